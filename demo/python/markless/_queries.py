# SPDX-License-Identifier: GPL-3.0-or-later
"""The jobs that say where features meet, and which are near."""

import operator
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _core
from ._arguments import Floats, Indices
from ._inputs import Features, Points, read, read_two, spread
from ._shapes import Shapes


class Meetings(NamedTuple):
    """What `intersect` finds."""

    points: Floats
    """The points on two or more segments, in lexicographic order, as the nearest doubles."""
    is_interior: NDArray[np.bool_]
    """Whether each point lies inside at least one segment."""
    pairs: Indices
    """Rows of a point and a feature that has it."""


class Locations(NamedTuple):
    """What `locate` finds."""

    kinds: NDArray[np.str_]
    """For each point, "vertex", "edge", "face" or "unbounded"; "missing" for a missing point."""
    pairs: Indices
    """Rows of a point and a feature that holds it, inside or on its boundary."""


class Nearest(NamedTuple):
    """What `nearest` finds. Both arrays have a row for each query, from the nearest site on."""

    indices: Indices
    """The features of the sites; -1 for a missing query."""
    distances: Floats
    """NaN for a missing query."""


def intersect(lines: Features) -> Meetings:
    """Finds the points where the segments of all lines and rings meet. A bend in a line is such a point.

    >>> markless.intersect(shapely.linestrings([[(0, 0), (2, 2)], [(0, 2), (2, 0)]])).points.tolist()
    [[1.0, 1.0]]
    """
    points, is_interior, pairs = _core.intersect(read(lines)[0]._table)
    return Meetings(points, is_interior.view(np.bool_), pairs)


def join(a: Features, b: Features, *, relation: Literal["meets", "within", "contains"] = "meets") -> Indices:
    """Returns the sorted pairs of a feature of `a` and a feature of `b` that it meets, lies within or contains.

    A boundary counts as part of its feature.

    >>> markless.join([(1, 1), (5, 5)], [shapely.box(4, 4, 6, 6)]).tolist()
    [[1, 0]]
    """
    first, second, _ = read_two(a, b)
    return _core.join(first._table, second._table, _arguments.choice(relation, ("meets", "within", "contains"), "relation"))


def locate(features: Features, points: Features) -> Locations:
    """Finds the features that hold each point, and where the point is in their subdivision.

    >>> markless.locate([shapely.box(0, 0, 2, 2)], [(1, 1), (2, 1), (3, 1)]).kinds.tolist()
    ['face', 'edge', 'unbounded']
    """
    shapes, given, _ = read_two(features, points)
    queries = Points(given)
    kinds, pairs = _core.locate(shapes._table, given._table)
    pairs[:, 0] = queries.rows_of(pairs[:, 0])
    return Locations(np.array(["vertex", "edge", "face", "unbounded", "missing"])[queries.spread(kinds, 4)], pairs)


def nearest(sites: Features, queries: Features, *, k: int = 1, features: bool = False) -> Nearest:
    """Finds the `k` nearest sites of each query, or all if there are fewer. A tie goes to the earlier site.

    Sites and queries are vertices. With `features`, they are whole features, and features that meet have the distance 0.

    >>> markless.nearest([(0, 0), (9, 9)], [(3, 4)]).distances.tolist()
    [[5.0]]
    """
    if operator.index(k) < 1:
        raise ValueError("k must be at least 1")
    known, asked, _ = read_two(sites, queries)
    rows: NDArray[Any]
    if features:
        rows, total = np.flatnonzero(np.diff(asked._layout.first_points())), len(asked)
        present: Shapes = asked if len(rows) == total else asked[rows]
        count, found, distances = _core.nearest_features(known._table, present._table, k)
    else:
        points = Points(asked)
        rows, total = points.rows_of(np.arange(len(points.xy), dtype=np.int32)), points.count
        count, found, distances = _core.nearest(known._table, asked._table, k)
    found, distances = found.reshape(len(rows), count), distances.reshape(len(rows), count)
    if len(rows) == total:
        return Nearest(found, distances)
    return Nearest(spread(found, rows, total, -1), spread(distances, rows, total, np.nan))
