# SPDX-License-Identifier: GPL-3.0-or-later
"""Checks of arguments, and their conversion to what the compiled module takes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int32]
Box = tuple[float, float, float, float]


def numbers(values: ArrayLike, name: str) -> Floats:
    array = np.asarray(values)
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must be real numbers, not {array.dtype}")
    if np.ma.is_masked(values):
        raise ValueError(f"{name} has a masked value at index {np.argwhere(np.ma.getmaskarray(values))[0, 0]}")
    return array.astype(np.float64, copy=False)


def coordinates(values: ArrayLike, name: str) -> tuple[Floats, Floats | None]:
    """Contiguous rows of x and y; and the heights, if there is a third column."""
    array = numbers(values, name)
    if array.shape == (0,):
        array = array.reshape(0, 2)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ValueError(f"{name} must have the shape (n, 2) or (n, 3), not {array.shape}")
    return np.ascontiguousarray(array[:, :2]), array[:, 2].copy() if array.shape[1] == 3 else None


def require_finite(rows: Floats, item: str) -> Floats:
    if not np.isfinite(rows).all():
        raise ValueError(f"{item} {np.argwhere(~np.isfinite(rows))[0, 0]} is not finite")
    return rows


def indices(values: ArrayLike, end: int, name: str) -> NDArray[np.uint32]:
    """A list of whole numbers from 0 to before `end`."""
    array = np.asarray(values)
    if array.ndim != 1:
        raise ValueError(f"{name} must have one dimension, not the shape {array.shape}")
    if array.size > 0 and array.dtype.kind not in "iu":
        raise TypeError(f"{name} must be integers, not {array.dtype}")
    if (wrong := np.flatnonzero((array < 0) | (array >= end))).size > 0:
        raise ValueError(f"{name}: {array[wrong[0]]} at index {wrong[0]} is not from 0 to {end - 1}")
    return np.ascontiguousarray(array, np.uint32)


def box(values: ArrayLike, name: str) -> Box:
    """From any two opposite corners."""
    array = numbers(values, name)
    if array.shape != (4,) or not np.isfinite(array).all():
        raise ValueError(f"{name} must be four finite numbers: x0, y0, x1, y1")
    x0, y0, x1, y1 = array.tolist()
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def choice(word: str, words: Sequence[str], name: str) -> int:
    if word not in words:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, words))}, not {word!r}")
    return words.index(word)


def offsets_of(counts: NDArray[Any]) -> NDArray[np.int64]:
    return np.concatenate([[0], np.cumsum(counts, dtype=np.int64)])


def owners_of(offsets: NDArray[Any]) -> NDArray[np.intp]:
    """For each item below, the run that it is in."""
    return np.repeat(np.arange(len(offsets) - 1), np.diff(offsets))


def runs(offsets: NDArray[Any], chosen: NDArray[Any]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The items of some runs, and the offsets of those runs among them."""
    counts = offsets[chosen + 1] - offsets[chosen]
    new_offsets = offsets_of(counts)
    return np.repeat(offsets[chosen] - new_offsets[:-1], counts) + np.arange(new_offsets[-1]), new_offsets
