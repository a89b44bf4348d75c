# SPDX-License-Identifier: GPL-3.0-or-later
"""Triangles and contours."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _arguments, _core
from ._arguments import Floats, Indices
from ._inputs import Features, Kind, read
from ._layout import POLYGON, equal_paths
from ._shapes import Shapes


class Triangles(NamedTuple):
    """What `triangulate` makes."""

    geometry: Features
    """One polygon for each triangle."""
    features: Indices
    """The feature that each triangle is part of."""


class Contours(NamedTuple):
    """What `contour` makes."""

    geometry: Features
    """One line for each contour, with the higher ground on its left."""
    levels: Floats


@dataclass(frozen=True)
class Mesh:
    """What `refine` makes."""

    points: Floats
    """A vertex of the input that is outside the mesh is among them."""
    triangles: Indices
    """Counterclockwise rows of three indices into the points."""
    features: Indices
    """For each triangle, the first feature that covers it, or -1."""
    bad_triangles: Indices
    """Those that fall short, as beside a small angle of the input."""
    heights: Floats | None
    min_angle: float
    _kind: Kind = field(repr=False)

    @property
    def geometry(self) -> Features:
        """One polygon for each triangle."""
        rings = self.triangles[:, [0, 1, 2, 0]].ravel()
        return self._kind.new(
            Shapes._of_layout(equal_paths(self.points[rings], 4, POLYGON, None if self.heights is None else self.heights[rings]))
        )


def _heights_of(shapes: Shapes, heights: ArrayLike | None) -> Floats | None:
    if heights is None:
        return shapes._heights
    values = _arguments.numbers(heights, "heights")
    if values.shape == (len(shapes),):
        return np.repeat(values, np.diff(shapes._layout.first_points()))
    if values.shape != (len(shapes.coordinates),):
        raise ValueError(f"heights must have one value for each feature or each vertex, not the shape {values.shape}")
    return np.ascontiguousarray(values)


def triangulate(polygons: Features) -> Triangles:
    """Cuts each polygon into triangles on its own vertices.

    >>> markless.triangulate([shapely.box(0, 0, 1, 1)]).features.tolist()
    [0, 0]
    """
    shapes, kind = read(polygons)
    table, features = _core.triangulate(shapes._table)
    return Triangles(kind.new(table), features)


def refine(
    features: Features,
    *,
    min_angle: float = 20.0,
    max_area: float | None = None,
    heights: ArrayLike | None = None,
    max_triangles: int = 50_000_000,
) -> Mesh:
    """Meshes the polygons, or the convex hull if there are none, with all lines and points as constraints.

    The angle is in degrees, up to 34. Heights are the third coordinates, or are given for each feature or each vertex.

    >>> markless.refine(shapely.box(0, 0, 10, 1), min_angle=30).min_angle >= 30
    True
    """
    shapes, kind = read(features)
    given = _heights_of(shapes, heights)
    points, triangles, owners, bad, found, least = _core.refine(
        shapes._table, min_angle, math.inf if max_area is None else max_area, max_triangles, given
    )
    return Mesh(points, triangles, owners, bad, None if given is None else found, least, kind)


def contour(terrain: Features, interval: float, *, base: float = 0.0, heights: ArrayLike | None = None) -> Contours:
    """Traces the contours of some points and breaklines, at `base` plus each multiple of the interval.

    Heights are the third coordinates, or are given for each feature or each vertex.

    >>> markless.contour([(0, 0, 1), (10, 0, 1), (10, 10, 1), (0, 10, 1), (5, 5, 11)], 4).levels.tolist()
    [4.0, 8.0]
    """
    shapes, kind = read(terrain)
    given = _heights_of(shapes, heights)
    if given is None and len(shapes.coordinates) > 0:
        raise ValueError("the terrain has no third coordinate, so it needs the argument heights")
    table, levels = _core.contour(shapes._table, np.empty(0) if given is None else given, interval, base)
    return Contours(kind.new(table), levels)
