# SPDX-License-Identifier: GPL-3.0-or-later
"""Walks, packed maps and Dask."""

import gc
import json
import os
import pickle
import runpy
import subprocess
from xml.etree import ElementTree

import distributed
import numpy as np
import psutil
import pytest
import shapely

import markless


@pytest.fixture(scope="module")
def world(countries):
    return markless.Subdivision(countries)


def test_a_walk_reports_everything_once_in_connected_order(world):
    counts = world.number_of_vertices, world.number_of_edges, world.number_of_faces
    assert counts == (7537, 7698, 290)
    for lazy, whole, count in zip(
        (world.vertices, world.edges, world.faces), (world.vertex_array, world.edge_array, world.face_array), counts, strict=True
    ):
        assert list(lazy()) == whole().tolist() and sorted(whole()) == list(range(count))
        assert sorted(np.concatenate([whole(part=(i, 5)) for i in range(5)])) == list(range(count))
    faces, parents = world.tree()
    visits = np.argsort(faces)
    assert parents[0] == -1 and (visits[parents[1:]] < visits[faces[1:]]).all()
    assert {frozenset(pair) for pair in zip(faces[1:], parents[1:], strict=True)} <= set(map(frozenset, world.edge_faces))


def test_an_iterator_keeps_its_map_alive():
    edges = markless.Subdivision(shapely.Point(0, 0).buffer(1, quad_segs=100)).edges()
    next(edges)
    gc.collect()
    assert len(list(edges)) == 399


def test_windows_regions_and_zones(world, countries):
    polygons = world.polygons()
    assert polygons.crs == countries.crs and polygons[1:].is_valid.all()
    lines = shapely.linestrings(world.points[world.edge_vertices])
    box = shapely.box(-10, 35, 30, 60)
    assert set(world.faces(window=box.bounds)) == {0, *np.flatnonzero(polygons.intersects(box))}
    assert sorted(world.edges(window=box.bounds)) == np.flatnonzero(shapely.intersects(lines, box)).tolist()

    africa = {"region": world.covered_by(countries["continent"] == "Africa"), "seed": world.locate([(18, 15)]).faces[0]}
    assert (len(list(world.vertices(**africa))), len(list(world.edges(**africa))), len(list(world.faces(**africa)))) == (
        1200,
        1250,
        52,
    )
    names = [countries["name"][world.features(face)].tolist() for face in world.faces(along=[(-8.5, 39.5), (2, 47)])]
    assert names[:2] == [["Portugal"], ["Spain"]] and names[-1] == ["France"]


def test_faces_know_their_features(world, countries, cities):
    areas = shapely.area(world.polygons().values)
    pairs = world.face_features()
    assert np.allclose(np.bincount(pairs[:, 1], areas[pairs[:, 0]]), shapely.area(markless.repair(countries).values))
    assert np.array_equal(world.locate(cities).pairs, markless.locate(countries, cities).pairs)
    found = world.locate(world.points[:3])
    assert found.kinds.tolist() == ["vertex"] * 3 and found.elements.tolist() == [0, 1, 2]
    both = shapely.GeometryCollection([shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)])
    assert markless.Subdivision([None, shapely.Point(9, 9), both]).face_features()[:, 1].tolist() == [2, 2, 2]


@pytest.mark.parametrize(
    ("extent", "error"),
    [
        ({"window": (0, 0, 1)}, ValueError),
        ({"window": (0, 0, 1, np.nan)}, ValueError),
        ({"part": (3, 3)}, ValueError),
        ({"part": (-1, 3)}, ValueError),
        ({"part": (0.5, 3)}, TypeError),
        ({"region": [True], "seed": 0}, ValueError),
        ({"region": np.ones(290, bool), "seed": 290}, ValueError),
        ({"region": np.ones(290, bool)}, ValueError),
        ({"part": (0, 1), "window": (0, 0, 1, 1)}, ValueError),
        ({"along": [(0, np.inf)]}, ValueError),
        ({"windows": 1}, TypeError),
    ],
)
def test_a_bad_extent_is_refused_before_the_first_step(world, extent, error):
    with pytest.raises(error):
        world.faces(**extent)


def test_saving_opening_and_pickling(world, countries, tmp_path):
    world.save("wörld.mkl")
    opened = markless.Subdivision.open(tmp_path / "wörld.mkl", verify=True)
    assert len(pickle.dumps(opened)) < 400
    for same in opened, pickle.loads(pickle.dumps(opened)), pickle.loads(pickle.dumps(world)):
        assert np.array_equal(same.edge_array(), world.edge_array()) and np.array_equal(
            same.face_features(), world.face_features()
        )
        assert countries.crs == same.crs
    opened.save("wörld.mkl")
    assert markless.Subdivision.open("wörld.mkl").number_of_faces == 290
    with pytest.raises(OSError, match="nowhere"):
        markless.Subdivision.open("nowhere.mkl")
    with pytest.raises(OSError):
        world.save("no/folder.mkl")


def test_a_damaged_file_raises(world, tmp_path):
    world.save("whole.mkl")
    whole = np.fromfile("whole.mkl", np.uint8)
    random = np.random.default_rng(1)
    refused = 0
    for trial in range(40):
        damaged = whole[: len(whole) // 2 if trial == 0 else None].copy()
        damaged[random.integers(0, len(damaged), 30)] ^= 0x55
        damaged.tofile(f"{trial}.mkl")
        try:
            opened = markless.Subdivision.open(f"{trial}.mkl")
            opened.edge_array(), opened.face_features(), opened.polygons(), opened.locate([(18, 15)])
        except ValueError:
            refused += 1
    assert refused > 20


def test_it_opens_the_files_of_earlier_releases(root):
    files = sorted((root / "test/data").rglob("*.mkl"))
    assert files
    for file in files:
        opened = markless.Subdivision.open(file, verify=True)
        assert len(opened.edge_array()) == opened.number_of_edges
        assert set(opened.face_features()[:, 0]) <= set(opened.faces())


@pytest.mark.skipif("MARKLESS_COMMAND" not in os.environ, reason="the command is not built")
def test_the_command_and_the_package_read_each_others_files(world, root, cities):
    def run(*arguments):
        return json.loads(
            subprocess.run([os.environ["MARKLESS_COMMAND"], *arguments, "--json"], check=True, capture_output=True).stdout
        )

    world.save("ours.mkl")
    located = [
        run("locate", path, root / "demo/data/cities.geojson")["features"]
        for path in ("ours.mkl", root / "demo/data/countries.geojson")
    ]
    assert located[0] == located[1]
    run("pack", root / "demo/data/countries.geojson", "-o", "theirs.mkl")
    assert np.array_equal(markless.Subdivision.open("theirs.mkl").locate(cities).pairs, world.locate(cities).pairs)


def test_the_picture_has_every_edge(world):
    paths = ElementTree.fromstring(world._repr_svg_()).findall("{http://www.w3.org/2000/svg}path")
    assert paths[-2].get("d").count("M") == world.number_of_edges


def test_the_cluster_example_listens_on_loopback_only(root, countries, tmp_path, capsys, monkeypatch):
    addresses = []
    gather = distributed.Client.gather

    def note_listeners(client, futures):
        for process in psutil.Process(), *psutil.Process().children(recursive=True):
            addresses.extend(c.laddr.ip for c in process.net_connections() if c.status == psutil.CONN_LISTEN)
        return gather(client, futures)

    monkeypatch.setattr(distributed.Client, "gather", note_listeners)
    runpy.run_path(root / "demo/python/examples/on_a_cluster.py")["main"](root / "demo/data/countries.geojson", tmp_path)
    tropical = ((countries.bounds.miny < 23.5) & (countries.bounds.maxy > -23.5)).sum()
    assert capsys.readouterr().out == f"7698 edges\n{tropical} countries reach the tropics\n"
    assert set(addresses) == {"127.0.0.1"}
