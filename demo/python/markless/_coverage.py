# SPDX-License-Identifier: GPL-3.0-or-later
"""The jobs on maps whose features share borders."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _core
from ._arguments import Indices
from ._inputs import Features, read


class Faults(NamedTuple):
    """What `check` finds."""

    is_coverage: bool
    invalid: int
    overlaps: int
    gaps: int
    mismatches: int
    geometry: Features
    """One feature for each fault: the face of an overlap or a gap, and otherwise a point."""
    kinds: NDArray[np.str_]
    """For each fault, "invalid", "overlap", "gap" or "mismatch"."""
    pairs: Indices
    """Rows of a fault and a feature that is involved in it."""


def neighbors(features: Features, *, touch: Literal["edge", "point"] = "edge") -> Indices:
    """Returns the pairs of features that overlap or share a stretch of border, or any point. The lesser index is first.

    >>> markless.neighbors([shapely.box(0, 0, 1, 1), shapely.box(1, 0, 2, 1), shapely.box(2, 1, 3, 2)]).tolist()
    [[0, 1]]
    """
    return _core.neighbors(read(features)[0]._table, _arguments.choice(touch, ("edge", "point"), "touch"))


def polygonize(lines: Features) -> Features:
    """Returns a polygon for each bounded face of some lines and rings, which may cross.

    >>> len(markless.polygonize(shapely.LineString([(0, 0), (2, 2), (2, 0), (0, 2), (0, 0)])))
    2
    """
    shapes, kind = read(lines)
    return kind.new(_core.polygonize(shapes._table))


def check(features: Features, *, gap_width: float = 0.0) -> Faults:
    """Finds invalid features, overlaps, enclosed gaps up to a width, and borders that do not match vertex for vertex.

    >>> markless.check([shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)]).overlaps
    1
    """
    shapes, kind = read(features)
    table, kinds, pairs = _core.check(shapes._table, gap_width)
    invalid, overlaps, gaps, mismatches = np.bincount(kinds, minlength=4).tolist()
    return Faults(
        kinds.size == 0,
        invalid,
        overlaps,
        gaps,
        mismatches,
        kind.new(table),
        np.array(["invalid", "overlap", "gap", "mismatch"])[kinds],
        pairs,
    )


def clean(features: Features, *, snap: float = 0.0, gap_width: float = 0.0) -> Features:
    """Makes a valid coverage. An overlap, or an enclosed gap up to a width, goes to the feature with the longest border.

    Vertices are first joined to the vertices and edges within the distance `snap`.

    >>> markless.check(markless.clean([shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)])).is_coverage
    True
    """
    shapes, kind = read(features)
    return kind.each(_core.clean(shapes._table, snap, gap_width))


def simplify(features: Features, tolerance: float) -> Features:
    """Removes vertices, so that nothing moves by more than the tolerance, nothing comes to cross, and borders still match.

    >>> markless.simplify(shapely.LineString([(0, 0), (1, 0.1), (2, 0)]), 0.5).wkt
    'LINESTRING (0 0, 2 0)'
    """
    shapes, kind = read(features)
    return kind.each(_core.simplify(shapes._table, tolerance))
