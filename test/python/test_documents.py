# SPDX-License-Identifier: GPL-3.0-or-later
"""The docstrings, the manual, the stubs and the build."""

import ast
import doctest
import inspect
import re
import subprocess
from pathlib import Path

import geopandas
import pytest
import shapely

import markless


@pytest.mark.parametrize("name", markless.__all__)
def test_each_call_has_an_example_that_runs(name):
    item = getattr(markless, name)
    assert item.__doc__
    for function in (
        [item] if inspect.isfunction(item) else [f for n, f in inspect.getmembers(item, inspect.isfunction) if n[0] != "_"]
    ):
        assert ">>>" in function.__doc__
    runner = doctest.DocTestRunner()
    for test in doctest.DocTestFinder().find(
        item, name, globs={"markless": markless, "shapely": shapely, "geopandas": geopandas}
    ):
        runner.run(test)
    assert runner.failures == 0


def test_the_code_of_the_manual_runs(root, tmp_path):
    """The blocks of a page run one after another. A comment after a `print` is what it prints."""
    (tmp_path / "demo").symlink_to(root / "demo")
    checked = 0
    for page in [root / "README.md", *sorted((root / "doc").glob("*.md"))]:
        code = "".join(re.findall(r"(?<!-->\n)```python\n(.*?)```", page.read_text(), re.S))
        printed = []
        exec(code, {"print": lambda *items, printed=printed: printed.append(" ".join(map(str, items)))})
        assert printed == re.findall(r"^print\(.*\)  +# (.*)", code, re.M), page
        checked += len(printed)
    assert checked > 5


def test_the_stubs_name_what_the_module_has():
    folder = Path(markless.__file__).parent
    assert (folder / "py.typed").exists() and "site" in folder.parts
    stubs = {node.name: node for node in ast.parse((folder / "_core.pyi").read_text()).body if hasattr(node, "body")}
    assert set(stubs) == {name for name in dir(markless._core) if name[0] != "_"}
    for name, node in stubs.items():
        if isinstance(node, ast.FunctionDef):
            assert len(re.findall(r"arg\d*:", getattr(markless._core, name).__doc__)) == len(node.args.posonlyargs), name


def test_a_missing_cgal_says_what_to_install(root, tmp_path):
    done = subprocess.run(
        ["cmake", "-S", root / "demo/python", "-B", tmp_path, "-G", "Ninja", "-DCMAKE_DISABLE_FIND_PACKAGE_CGAL=ON"],
        capture_output=True,
        text=True,
    )
    assert done.returncode != 0 and "apt-get install libcgal-dev" in done.stderr
