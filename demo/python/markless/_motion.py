# SPDX-License-Identifier: GPL-3.0-or-later
"""Minkowski sums, shortest paths and what a point sees."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _core
from ._arguments import Floats
from ._inputs import Features, read, read_two, some_points
from ._layout import LINES, equal_paths
from ._shapes import Shapes

_STATUSES = np.array(["found", "start-forbidden", "goal-forbidden", "no-path"])


class Route(NamedTuple):
    """One shortest path. Without a path there are no points, and the length is NaN."""

    points: Floats
    length: float
    status: str
    """"found", "start-forbidden", "goal-forbidden" or "no-path"."""


class Routes(NamedTuple):
    """Many paths, with the members of `Route` as arrays."""

    geometry: Features
    lengths: Floats
    statuses: NDArray[np.str_]


class Planner:
    """Answers many questions about one set of obstacles. Threads can share it.

    The polygons are the obstacles, or with `inside` the free space. With `walls`, lines are obstacles too. What moves is
    a point, or the polygons of a `robot`, which translates by the origin of its coordinates.

    >>> markless.Planner(shapely.box(4, -3, 7, 3)).route((0, 0), (11, 0)).length
    13.0
    """

    def __init__(self, obstacles: Features, *, robot: Features = None, walls: bool = False, inside: bool = False) -> None:
        shapes, self._kind = read(obstacles)
        self._core = _core.make_planner(
            shapes._table, None if robot is None else read(robot)[0]._table, bool(walls), bool(inside)
        )

    def _find(self, starts: Features, goals: Features) -> tuple[Shapes, Floats, NDArray[np.str_]]:
        ends = np.stack(np.broadcast_arrays(some_points(starts, "starts"), some_points(goals, "goals")), axis=1)
        table, statuses, lengths = self._core.routes(Shapes._of_layout(equal_paths(ends.reshape(-1, 2), 2, LINES))._table)
        return Shapes._of_table(table), np.where(statuses == 0, lengths, np.nan), _STATUSES[statuses]

    def route(self, start: Features, goal: Features) -> Route:
        """Returns the shortest path between two points.

        >>> markless.Planner(shapely.box(0, 0, 2, 2)).route((1, 1), (5, 5)).status
        'start-forbidden'
        """
        paths, lengths, statuses = self._find(start, goal)
        if len(paths) != 1:
            raise ValueError("route takes one start and one goal; routes takes many")
        return Route(paths.coordinates, float(lengths[0]), str(statuses[0]))

    def routes(self, starts: Features, goals: Features) -> Routes:
        """Returns the shortest path from each start to its goal. One start or one goal may serve for all.

        >>> markless.Planner(shapely.box(4, -3, 7, 3)).routes((0, 0), [(11, 0), (0, 2)]).lengths.tolist()
        [13.0, 2.0]
        """
        paths, lengths, statuses = self._find(starts, goals)
        return Routes(self._kind.new(paths, "LineString"), lengths, statuses)

    def visible(self, points: Features, *, box: ArrayLike | None = None) -> Features:
        """Returns one feature for each point, which is all that the point sees. An open view needs a box x0, y0, x1, y1.

        >>> markless.Planner(shapely.box(0, 0, 4, 3), inside=True).visible((1, 1))[0].area
        12.0
        """
        return self._kind.new(
            self._core.visible(some_points(points, "points"), None if box is None else _arguments.box(box, "box"))
        )


def visible(
    obstacles: Features, points: Features, *, box: ArrayLike | None = None, walls: bool = False, inside: bool = False
) -> Features:
    """Returns what each point sees, as `Planner.visible` does. A point in an obstacle raises `ValueError`.

    >>> markless.visible(shapely.LineString([(2, -1), (2, 1)]), (0, 0), box=(-4, -4, 4, 4), walls=True)[0].area
    58.0
    """
    return Planner(obstacles, walls=walls, inside=inside).visible(points, box=box)


def minkowski(a: Features, b: Features) -> Features:
    """Returns the Minkowski sum of all of `a` and all of `b`, as one feature.

    >>> markless.minkowski(shapely.box(0, 0, 1, 1), shapely.LineString([(0, 0), (3, 0)]))[0].area
    4.0
    """
    first, second, kind = read_two(a, b)
    return kind.new(_core.minkowski(first._table, second._table))
