# SPDX-License-Identifier: GPL-3.0-or-later
from pathlib import Path

import geopandas
import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def countries():
    return geopandas.read_file(ROOT / "demo/data/countries.geojson")


@pytest.fixture(scope="session")
def cities():
    return geopandas.read_file(ROOT / "demo/data/cities.geojson")


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
