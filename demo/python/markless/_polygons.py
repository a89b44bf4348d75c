# SPDX-License-Identifier: GPL-3.0-or-later
"""The jobs that make features from features."""

from typing import Any, Literal

import numpy as np

from . import _arguments, _core
from ._inputs import Features, read, read_two


def dissolve(features: Features, *, by: Any = None) -> Features:
    """Returns the union of all polygons as one feature, or one feature for each distinct value of `by`, in sorted order.

    `by` has a value for each feature, or names a column of a `GeoDataFrame`. A `GeoSeries` comes back with the values as
    its index, and with missing values as a last group. Points and lines are left out.

    >>> squares = [shapely.box(0, 0, 2, 2), shapely.box(2, 0, 4, 2), shapely.box(0, 5, 1, 6)]
    >>> shapely.area(markless.dissolve(squares, by=["a", "a", "b"])).tolist()
    [8.0, 1.0]
    """
    shapes, kind = read(features)
    if by is None:
        return kind.new(_core.dissolve(shapes._table))
    if isinstance(by, str):
        if by not in getattr(features, "columns", ()):
            raise ValueError(f"there is no column {by!r}")
        by = features[by]
    if np.shape(by) != (len(shapes),):
        raise ValueError(f"by must have one value for each of the {len(shapes)} features, not the shape {np.shape(by)}")
    if kind.name == "series":
        import pandas

        groups, keys = pandas.factorize(pandas.Index(by), sort=True, use_na_sentinel=False)
        keys.name = getattr(by, "name", None)
    else:
        keys, groups = np.unique(by, return_inverse=True)
    return kind.new(_core.dissolve_by(shapes._table, groups.astype(np.uint32)), index=keys)


def clip(features: Features, mask: Features, *, outside: bool = False) -> Features:
    """Returns what each feature has inside the polygons of the mask or on their boundary, or else the rest.

    Each part keeps its dimension. A feature of which nothing is left comes back empty.

    >>> markless.clip(shapely.LineString([(0, 1), (9, 1)]), shapely.box(2, 0, 4, 2)).wkt
    'LINESTRING (2 1, 4 1)'
    """
    shapes, polygons, kind = read_two(features, mask)
    return kind.each(_core.clip(shapes._table, polygons._table, bool(outside)))


def repair(features: Features) -> Features:
    """Makes the polygons of each feature valid, by the even-odd rule. A valid polygon keeps its vertices.

    >>> markless.repair(shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])).area
    2.0
    """
    shapes, kind = read(features)
    return kind.each(_core.repair(shapes._table))


def buffer(
    features: Features,
    distance: float,
    *,
    tolerance: float | None = None,
    join: Literal["round", "mitre", "bevel"] = "round",
    cap: Literal["round", "flat", "square"] = "round",
    mitre_limit: float = 5.0,
) -> Features:
    """Grows each feature by a distance, or shrinks it if the distance is negative.

    Arcs lie within the tolerance of the true ones, by default a thousandth of the distance. A mitre is cut off at
    `mitre_limit` times the distance.

    >>> markless.buffer(shapely.box(0, 0, 16, 16), 2, join="mitre").area
    400.0
    """
    shapes, kind = read(features)
    return kind.each(
        _core.buffer(
            shapes._table,
            distance,
            tolerance,
            _arguments.choice(join, ("round", "mitre", "bevel"), "join"),
            _arguments.choice(cap, ("round", "flat", "square"), "cap"),
            mitre_limit,
        )
    )


def label(features: Features) -> Features:
    """Returns a point for each feature, strictly inside its area and near the centre of its largest circle.

    >>> markless.label(shapely.box(0, 0, 2, 2)).distance(shapely.Point(1, 1)) < 0.02
    True
    """
    shapes, kind = read(features)
    return kind.each(_core.label(shapes._table), "Point")
