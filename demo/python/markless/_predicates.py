# SPDX-License-Identifier: GPL-3.0-or-later
"""The exact predicates, on arrays of points that broadcast together."""

from typing import Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _core

Signs = NDArray[np.int8]


class Counts(NamedTuple):
    """How many calls of a predicate each stage settled."""

    static_filter: int
    intervals: int
    exact: int


def _signs(points: list[ArrayLike], counts: bool) -> Signs | tuple[Signs, Counts]:
    arrays = [_arguments.numbers(p, "points") for p in points]
    for index, array in enumerate(arrays):
        if array.shape[-1:] != (2,):
            raise ValueError(f"argument {index} must have the shape (..., 2), not {array.shape}")
    rows = np.stack(np.broadcast_arrays(*arrays), axis=-2)
    signs, stages = _core.signs(np.ascontiguousarray(rows).reshape(-1, 2), len(points) == 4, bool(counts))
    signs = signs.reshape(rows.shape[:-2])
    return (signs, Counts(*stages)) if counts else signs


@overload
def orientation(p: ArrayLike, q: ArrayLike, r: ArrayLike, *, counts: Literal[False] = False) -> Signs: ...
@overload
def orientation(p: ArrayLike, q: ArrayLike, r: ArrayLike, *, counts: Literal[True]) -> tuple[Signs, Counts]: ...
def orientation(p: ArrayLike, q: ArrayLike, r: ArrayLike, *, counts: bool = False) -> Signs | tuple[Signs, Counts]:
    """Returns 1 where pqr turns left, -1 where it turns right, and 0 on a line. With `counts`, it also returns those.

    >>> markless.orientation((0, 0), (2, 2), [(0, 1), (1, 1), (1, 0)]).tolist()
    [1, 0, -1]
    """
    return _signs([p, q, r], counts)


@overload
def in_circle(a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike, *, counts: Literal[False] = False) -> Signs: ...
@overload
def in_circle(a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike, *, counts: Literal[True]) -> tuple[Signs, Counts]: ...
def in_circle(a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike, *, counts: bool = False) -> Signs | tuple[Signs, Counts]:
    """Returns 1 where d is inside the circle through the counterclockwise a, b and c, -1 outside it, and 0 on it.

    >>> markless.in_circle((0, 0), (2, 0), (2, 2), [(1, 1), (0, 2)]).tolist()
    [1, 0]
    """
    return _signs([a, b, c, d], counts)
