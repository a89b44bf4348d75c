# SPDX-License-Identifier: GPL-3.0-or-later
"""The jobs on points. Of equal points, a result names the first."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _arguments, _core
from ._arguments import Box, Floats, Indices
from ._inputs import Features, Points, read, spread
from ._shapes import Shapes


class Disc(NamedTuple):
    """What `mindisc` finds. The numbers are the doubles nearest to the exact ones."""

    center: Floats
    squared_radius: float
    support: Indices
    """The one, two or three points that fix the disc."""


def delaunay(points: Features) -> Indices:
    """Returns the triangles of the Delaunay triangulation, as counterclockwise rows of three indices.

    >>> markless.delaunay([(0, 0), (4, 0), (0, 4), (1, 1)]).shape
    (3, 3)
    """
    sites = Points(points)
    return sites.rows_of(_core.delaunay(sites.xy))


def _box_round(points: Floats) -> Box:
    if len(points) == 0:
        return 0, 0, 1, 1
    low, high = points.min(axis=0), points.max(axis=0)
    margin = (high / 10 - low / 10).max() or 1
    return _arguments.box([*np.nextafter(low - margin, -np.inf), *np.nextafter(high + margin, np.inf)], "the box")


def voronoi(points: Features, *, box: ArrayLike | None = None, within: Features = None) -> Features:
    """Returns the Voronoi cell of each point, clipped to a box or to the polygons `within`.

    The box is x0, y0, x1, y1. By default it is wider than the points on each side, by a tenth of their extent.

    >>> shapely.area(markless.voronoi(shapely.points([(1, 1), (5, 1)]), box=(0, 0, 8, 2))).tolist()
    [6.0, 10.0]
    """
    sites = Points(points)
    mask = None if within is None else read(within)[0]
    frame = _box_round(sites.xy if mask is None else mask.coordinates) if box is None else _arguments.box(box, "box")
    table = _core.voronoi(sites.xy, frame)
    cells = Shapes._of_table(table if mask is None else _core.clip(table, mask._table, False))
    if sites.rows is not None:
        layout = cells._layout
        cells = Shapes._of_layout(
            layout._replace(features=_arguments.offsets_of(spread(np.diff(layout.features), sites.rows, sites.count, 0)))
        )
    return sites.kind.each(cells) if sites.are_features else sites.kind.new(cells)


def emst(points: Features) -> Indices:
    """Returns the edges of the Euclidean minimum spanning tree as rows of two indices, from the shortest up.

    >>> markless.emst([(0, 0), (5, 0), (1, 0)]).tolist()
    [[0, 2], [1, 2]]
    """
    sites = Points(points)
    return sites.rows_of(_core.emst(sites.xy))


def hull(points: Features) -> Indices:
    """Returns the indices of the corners of the convex hull, counterclockwise from the lexicographically least.

    >>> markless.hull([(0, 0), (1, 1), (4, 0), (0, 4)]).tolist()
    [0, 2, 3]
    """
    sites = Points(points)
    return sites.rows_of(_core.hull(sites.xy))


def mindisc(points: Features) -> Disc:
    """Returns the smallest disc that holds the points. Raises `ValueError` if there are no points.

    >>> markless.mindisc([(0, 0), (4, 0), (2, 1)]).squared_radius
    4.0
    """
    sites = Points(points)
    center, squared_radius, support = _core.mindisc(sites.xy)
    return Disc(np.array(center), squared_radius, sites.rows_of(support))
