# SPDX-License-Identifier: GPL-3.0-or-later
"""The jobs, against Shapely, GeoPandas, SciPy and exact arithmetic."""

import threading
import time
from fractions import Fraction

import geopandas
import numpy as np
import pandas
import pytest
import shapely
from scipy import sparse, spatial

import markless

HOWS = ["intersection", "union", "identity", "symmetric_difference", "difference"]


def rows_of(array):
    return sorted(map(tuple, np.asarray(array).tolist()))


@pytest.mark.parametrize("how", HOWS)
@pytest.mark.parametrize("seed", range(4))
def test_overlay_has_the_rows_and_columns_of_geopandas(how, seed):
    random = np.random.default_rng(seed)

    def frame(count, **columns):
        corners = random.integers(0, 12, (count, 2))
        return geopandas.GeoDataFrame(
            {
                "geometry": shapely.box(*corners.T, *(corners + random.integers(1, 5, (count, 2))).T),
                "n": np.arange(count),
                **columns,
            },
            index=np.arange(count)[::-1] // 2,
            crs=3857,
        )

    a, b = frame(12, name=list("abcdefghijkl")).rename_geometry("outline"), frame(9, flag=np.arange(9) % 2 == 0)
    ours, theirs = markless.overlay(a, b, how=how), geopandas.overlay(a, b, how=how, keep_geom_type=True)
    assert ours.crs == theirs.crs and ours.columns.tolist() == theirs.columns.tolist()
    pandas.testing.assert_frame_equal(ours.drop(columns=ours.geometry.name), theirs.drop(columns=theirs.geometry.name))
    assert ours.geom_equals(theirs.geometry).all()


def test_overlay_takes_invalid_missing_and_empty_rows(countries):
    bow_tie = geopandas.GeoDataFrame(
        {"k": [1, 2]}, geometry=[None, shapely.Polygon([(0, -30), (60, 30), (60, -30), (0, 30)])], crs=4326
    )
    result = markless.overlay(countries, bow_tie, how="union")
    assert result.is_valid.all() and result.columns.tolist() == ["name", "continent", "k", "geometry"]
    assert shapely.area(result.geometry[result["k"] == 2].values).sum() == pytest.approx(1800)
    assert markless.overlay(countries, bow_tie[:0]).columns.tolist() == result.columns.tolist()
    with pytest.raises(ValueError, match="row 14 of df1"):
        markless.overlay(countries, bow_tie, make_valid=False)
    with pytest.raises(TypeError, match="row 0 of df2"):
        markless.overlay(countries, countries.set_geometry(countries.boundary))
    with pytest.raises(ValueError, match="how must be"):
        markless.overlay(countries, bow_tie, how="inner")


def test_jobs_on_a_real_map(countries, cities):
    valid = markless.repair(countries)
    assert valid.is_valid.all()
    continents = markless.dissolve(countries, by="continent")
    expected = countries.set_geometry(valid).dissolve("continent").geometry
    assert continents.index.equals(expected.index) and continents.index.name == "continent"
    assert np.allclose(shapely.area(continents.values), shapely.area(expected.values))
    assert len(markless.dissolve(valid[:3], by=["a", None, "a"])) == 2

    box = shapely.box(-20, -10, 40, 50)
    assert np.allclose(shapely.area(markless.clip(valid, box).values), shapely.area(valid.intersection(box).values))
    assert np.allclose(shapely.area(markless.clip(valid, box, outside=True).values), shapely.area(valid.difference(box).values))
    pairs = rows_of(valid.sindex.query(cities.geometry, "intersects").T)
    assert rows_of(markless.join(cities, valid)) == rows_of(markless.locate(valid, cities).pairs) == pairs
    assert rows_of(markless.join(valid, cities, relation="contains")[:, ::-1]) == pairs
    assert rows_of(markless.neighbors(valid, touch="point")) == [
        p for p in rows_of(valid.sindex.query(valid, "intersects").T) if p[0] < p[1]
    ]
    assert valid.contains(markless.label(valid)).all()

    faults = markless.check(countries)
    assert (faults.invalid, faults.overlaps, faults.kinds.tolist()) == (1, 1, ["invalid", "overlap"])
    assert faults.pairs[faults.pairs[:, 0] == 1, 1].tolist() == [14, 165, 176]
    simple = markless.simplify(markless.clean(countries), 1)
    assert markless.check(simple).is_coverage and simple.count_coordinates().sum() < valid.count_coordinates().sum() / 2

    triangles = markless.triangulate(valid)
    assert np.allclose(np.bincount(triangles.features, shapely.area(triangles.geometry.values)), shapely.area(valid.values))
    distances = shapely.distance(np.asarray(cities.geometry)[:, None], np.asarray(valid))
    assert np.allclose(markless.nearest(valid, cities, k=2, features=True).distances, np.sort(distances)[:, :2])


def test_jobs_on_points():
    points = np.random.default_rng(1).random((300, 2))
    assert rows_of(np.sort(markless.delaunay(points))) == rows_of(np.sort(spatial.Delaunay(points).simplices))
    assert set(markless.hull(points)) == set(spatial.ConvexHull(points).vertices)
    tree = sparse.csgraph.minimum_spanning_tree(spatial.distance.cdist(points, points))
    assert rows_of(np.sort(markless.emst(points))) == rows_of(np.sort(np.transpose(tree.nonzero())))
    assert np.array_equal(markless.nearest(points, points / 2, k=3).indices, spatial.KDTree(points).query(points / 2, 3)[1])
    cells = markless.voronoi(points, box=(0, 0, 1, 1)).to_shapely()
    assert shapely.contains_xy(cells, *points.T).all() and shapely.area(cells).sum() == pytest.approx(1)
    disc = shapely.Point(0.5, 0.5).buffer(5)
    assert shapely.area(markless.voronoi(points, within=disc).to_shapely()).sum() == pytest.approx(disc.area)
    assert markless.mindisc(points).squared_radius == pytest.approx(
        shapely.minimum_bounding_radius(shapely.MultiPoint(points)) ** 2
    )


def test_a_missing_point_keeps_its_row():
    points = [None, shapely.Point(0, 0), shapely.Point(), shapely.Point(4, 0), shapely.Point(0, 4)]
    assert sorted(markless.delaunay(points)[0]) == markless.hull(points).tolist() == [1, 3, 4]
    assert markless.nearest(points, points).indices.ravel().tolist() == [-1, 1, -1, 3, 4]
    assert markless.nearest(points, points, features=True).indices.ravel().tolist() == [-1, 1, -1, 3, 4]
    found = markless.locate(shapely.box(3, -1, 5, 1), points)
    assert found.kinds.tolist() == ["missing", "unbounded", "missing", "face", "unbounded"] and found.pairs.tolist() == [[3, 0]]
    cells = markless.voronoi(points, box=(0, 0, 4, 4))
    assert cells[0] is None and shapely.area(cells[1:]).tolist() == [4, 0, 6, 6]


def test_meshes_contours_and_meetings():
    plate = shapely.force_3d(shapely.box(0, 0, 10, 1).difference(shapely.box(5, 0.25, 5.25, 0.75)), 3)
    mesh = markless.refine([None, plate], min_angle=30, max_area=0.05)
    areas = shapely.area(mesh.geometry)
    assert areas.sum() == pytest.approx(9.875) and areas.max() <= 0.05 and mesh.min_angle >= 30
    assert set(mesh.features) == {1} and set(mesh.heights) == {3} and mesh.bad_triangles.size == 0
    for wrong in {"min_angle": 35}, {"max_area": 0}, {"max_area": 1e-12}, {"heights": [1, 2, 3]}:
        with pytest.raises(ValueError):
            markless.refine(plate, **wrong)
    lines, levels = markless.contour(shapely.points([(0, 0), (10, 0), (10, 10), (0, 10), (5, 5)]), 4, heights=[1, 1, 1, 1, 11])
    assert shapely.length(lines).tolist() == [28, 12] and levels.tolist() == [4, 8]
    meetings = markless.intersect(shapely.from_wkt(["LINESTRING (0 0, 4 4, 4 0)", "POINT (1 1)", "LINESTRING (0 2, 2 0)"]))
    assert (meetings.points.tolist(), meetings.is_interior.tolist()) == ([[1, 1], [4, 4]], [True, False])
    assert meetings.pairs.tolist() == [[0, 0], [0, 2], [1, 0]]


def test_planners():
    wall = shapely.LineString([(4, -3), (4, 3)])
    assert markless.Planner(wall).route((0, 0), (8, 0)).length == 8
    assert markless.Planner(wall, walls=True).route((0, 0), shapely.Point(8, 0)).length == 10
    assert markless.Planner(wall, walls=True, robot=shapely.box(0, -1, 2, 1)).route((-1, 0), (7, 0)).length == 12
    routes = markless.Planner(shapely.box(0, 0, 4, 4), inside=True).routes([(1, 1), (9, 9)], (1, 3))
    assert (
        routes.statuses.tolist() == ["found", "start-forbidden"] and np.isnan(routes.lengths[1]) and routes.geometry[1].is_empty
    )
    with pytest.raises(ValueError, match="point 1: .*forbidden"):
        markless.visible(shapely.box(0, 0, 4, 4), [(5, 5), (1, 1)], box=(0, 0, 9, 9))


def test_predicates_are_exact_and_counted():
    steps = np.arange(16) * 2.0**-53
    near = np.stack(np.meshgrid(0.5 + steps, 0.5 + steps), axis=-1)
    signs, counts = markless.orientation(near, (12, 12), (24, 24), counts=True)
    assert np.array_equal(signs, np.sign(near[..., 1] - near[..., 0])) and sum(counts) == 256 and counts.exact > 0
    assert np.array_equal(markless.orientation(near, (12, 12), (24, 24)), signs)
    rim = np.column_stack([np.cos(np.arange(50)), np.sin(np.arange(50))])
    assert markless.in_circle((1, 0), (0, 1), (-1, 0), rim).tolist() == [
        np.sign(1 - Fraction(x) ** 2 - Fraction(y) ** 2) for x, y in rim
    ]
    with pytest.raises(ValueError, match="row 1 "):
        markless.orientation((0, 0), (1, 1), [(0, 1), (np.nan, 0)])


def test_calls_release_the_gil():
    """Python goes on in this thread, many times over, while the other thread is within one call."""
    shapes = markless.Shapes.from_points(np.random.default_rng(1).random((100_000, 2)))
    worker = threading.Thread(target=markless.buffer, args=(shapes, 0.01), kwargs={"cap": "square"})
    worker.start()
    turns = 0
    while worker.is_alive():
        time.sleep(0.001)
        turns += 1
    assert turns > 10
