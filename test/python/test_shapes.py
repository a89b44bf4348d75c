# SPDX-License-Identifier: GPL-3.0-or-later
"""The way in and the way out."""

import pickle
import subprocess
import sys

import geopandas
import numpy as np
import pytest
import shapely

import markless

MIXED = shapely.from_wkt(
    [
        "POINT (1 2)",
        "MULTIPOINT (0 0, 1 1)",
        "LINESTRING (0 0, 1 1, 2 0)",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
        "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 2, 2 2, 1 1))",
        "POLYGON EMPTY",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 9 5, 9 9, 5 5), (7 6, 8 7, 8 6, 7 6)))",
        "GEOMETRYCOLLECTION (POINT (3 3), LINESTRING (0 0, 1 0), POLYGON ((0 0, 1 0, 1 1, 0 0)))",
    ]
)
SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]


def test_every_type_comes_back_as_it_was():
    for geometries in MIXED, shapely.force_3d(MIXED, 7):
        shapes = markless.Shapes.from_shapely(geometries)
        for same in shapes, pickle.loads(pickle.dumps(shapes)), shapes[::-1][::-1]:
            assert (
                shapely.to_wkt(same.to_shapely()[~shapely.is_empty(MIXED)]).tolist()
                == shapely.to_wkt(geometries[~shapely.is_empty(MIXED)]).tolist()
            )
    assert markless.Shapes.from_shapely(MIXED)[4].to_shapely()[0] == MIXED[4]


@pytest.mark.parametrize("rows", [[0], [0, 1], [2], [2, 3], [4], [4, 5, 6]])
def test_ragged_arrays_are_those_of_shapely(rows):
    shapes = markless.Shapes(*shapely.to_ragged_array(MIXED[rows]))
    assert shapely.equals(shapes.to_shapely(), MIXED[rows]).all()
    assert shapely.equals(shapely.from_ragged_array(*shapes.to_ragged_array()), MIXED[rows]).all()


def test_holes_need_an_outer_ring():
    with pytest.raises(ValueError, match="feature 1 has holes"):
        markless.Shapes("polygon", SQUARE, ([0, 0, 4], [0, 0, 2]))


def test_members_of_a_collection_unite_and_parts_of_a_multipolygon_cancel():
    a, b = shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)
    nested = shapely.GeometryCollection([shapely.GeometryCollection([a, shapely.Point()]), shapely.MultiPolygon([b])])
    assert shapely.area(markless.repair([nested, shapely.MultiPolygon([a, b])])).tolist() == [7, 6]


def test_a_result_is_of_the_kind_that_came_in():
    square = shapely.box(0, 0, 2, 2)
    series = geopandas.GeoSeries([square, None, shapely.Polygon()], index=["a", "b", "c"], crs=3857)
    for given in series, series.to_frame("shape").set_geometry("shape"):
        result = markless.buffer(given, 1, join="mitre")
        assert (result.crs, result.index.tolist()) == (series.crs, ["a", "b", "c"])
        assert result["a"].area == 16 and result["b"] is None and result["c"].is_empty
    assert markless.repair(series.values).crs == series.crs
    assert markless.repair(markless.Shapes.from_shapely(series)).crs == series.crs
    assert markless.repair([square, None]).tolist() == [square, None]
    assert markless.repair(square) == square
    assert isinstance(markless.buffer([(0, 0)], 1), markless.Shapes)
    assert markless.polygonize(series).crs == series.crs
    with pytest.warns(UserWarning, match="coordinate systems"):
        markless.join(series, series.set_crs(4326, allow_override=True))


def test_arrays_may_be_strided_read_only_or_of_integers():
    points = np.random.default_rng(1).integers(0, 50, (40, 2))
    expected = markless.delaunay(points.astype(float))
    frozen = points.astype(">f4")
    frozen.flags.writeable = False
    for same in (
        points,
        points.tolist(),
        np.asfortranarray(points),
        np.repeat(points, 2, axis=0)[::2],
        frozen,
        shapely.points(points),
    ):
        assert np.array_equal(markless.delaunay(same), expected)


def test_a_table_keeps_its_own_copy():
    points = np.array(SQUARE, float)
    shapes = markless.Shapes("polygon", points, ([0, 4], [0, 1]))
    points[:] = np.nan
    assert markless.repair(shapes).to_shapely()[0].area == 4
    with pytest.raises(ValueError, match="read-only"):
        shapes.coordinates[0, 0] = 1


ON_ONE_ARGUMENT = [
    "check",
    "clean",
    "delaunay",
    "dissolve",
    "emst",
    "hull",
    "intersect",
    "label",
    "neighbors",
    "polygonize",
    "refine",
    "repair",
    "triangulate",
    "voronoi",
    "Subdivision",
    "Planner",
]
JOBS = [getattr(markless, name) for name in ON_ONE_ARGUMENT] + [
    lambda x: markless.buffer(x, 1),
    lambda x: markless.simplify(x, 1),
    lambda x: markless.clip(x, x),
    lambda x: markless.join(x, x),
    lambda x: markless.locate(x, x),
    lambda x: markless.nearest(x, x),
    lambda x: markless.nearest(x, x, features=True),
    lambda x: markless.minkowski(x, x),
    lambda x: markless.contour(x, 1, heights=np.zeros(len(x))),
    lambda x: markless.Subdivision(x)._repr_svg_(),
]


@pytest.mark.parametrize("job", JOBS)
def test_every_job_takes_empty_and_odd_input_and_names_bad_input(job):
    stumps = markless.Shapes("multipolygon", SQUARE, ([0, 1, 1, 3, 4], [0, 0, 1, 2, 4], [0, 0, 2, 4]))
    for given in (
        [],
        np.empty((0, 2)),
        [None],
        geopandas.GeoSeries([]),
        MIXED,
        stumps,
        markless.Shapes("linestring", SQUARE, ([0, 0, 1, 4],)),
    ):
        job(given)
    with pytest.raises(ValueError, match=r"(feature|point) 2 "):
        job([(0, 0), (1, 1), (np.nan, 0)])
    with pytest.raises(ValueError, match="feature 1 "):
        job([shapely.Point(0, 0), shapely.LineString([(0, 0), (np.inf, 1)])])
    with pytest.raises(TypeError, match="feature 1 is a str"):
        job([shapely.Point(0, 0), "POINT (1 1)"])
    with pytest.raises(ValueError, match="shape"):
        job(np.zeros((3, 5)))
    with pytest.raises(TypeError, match="real numbers"):
        job(np.zeros((3, 2), complex))


@pytest.mark.parametrize(
    ("offsets", "error", "message"),
    [
        (([0, 5], [0, 1]), ValueError, "5 at index 1"),
        (([0, -1], [0, 1]), ValueError, "-1 at index 1"),
        (([0, 3, 2, 4], [0, 3]), ValueError, "index 2"),
        (([0, 3], [0, 1]), ValueError, "4 at its last"),
        (([], [0]), ValueError, "index 0"),
        (([0, 4],), ValueError, "takes 2 arrays"),
        (([0.0, 4.0], [0, 1]), TypeError, "integers"),
        (([0, 2**32 + 4], [0, 1]), ValueError, "at index 1"),
    ],
)
def test_bad_offsets_are_refused(offsets, error, message):
    with pytest.raises(error, match=message):
        markless.Shapes("polygon", SQUARE, offsets)


def test_numpy_is_the_only_dependency():
    program = (
        "import sys; sys.modules.update(dict.fromkeys(['pandas', 'scipy'])); import markless as m;"
        "s = m.buffer([(0, 0), (1, 0)], 1); m.Subdivision(m.dissolve(s, by=[1, 2]))._repr_svg_(); m.voronoi([(0, 0)]);"
        "assert not {'shapely', 'geopandas'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
