# SPDX-License-Identifier: GPL-3.0-or-later
"""A subdivision as SVG, for a notebook."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import Floats, Indices, owners_of
from ._layout import Layout

_WIDTH, _HEIGHT, _MARGIN = 640, 400, 8
_COLORS = ["#3b2a7a", "#3d4c9c", "#356fa8", "#2d8fa6", "#32ab99", "#5cc481", "#a0d66a", "#ece576"]


def _path_data(pixels: Floats, starts: NDArray[Any]) -> str:
    """Polylines, which begin where `starts` is true."""
    rows = np.empty((len(pixels), 3), object)
    rows[:, 0], rows[:, 1:] = np.where(starts, "M", " "), pixels
    return ("%s%.1f %.1f" * len(rows)) % tuple(rows.ravel().tolist())


def svg(points: Floats, edges: Indices, faces: Layout) -> str:
    """The faces are in the order of the walk, which their colours show."""
    low, high = (points.min(axis=0), points.max(axis=0)) if len(points) > 0 else (np.zeros(2), np.zeros(2))
    # Halves cannot overflow.
    halves = high / 2 - low / 2
    unit = max(halves[0] / _WIDTH, halves[1] / _HEIGHT) or 1.0
    width, height = halves / unit + 2 * _MARGIN

    def pixels(rows: Floats) -> Floats:
        return np.column_stack([rows[:, 0] / 2 - low[0] / 2, high[1] / 2 - rows[:, 1] / 2]) / unit + _MARGIN

    starts = np.isin(np.arange(len(faces.coordinates)), faces.paths)
    shades = owners_of(faces.first_points()) * len(_COLORS) // max(len(faces.features) - 1, 1)
    fills = "".join(
        f"<path fill='{color}' d='{_path_data(pixels(faces.coordinates[shades == i]), starts[shades == i])}'/>"
        for i, color in enumerate(_COLORS)
    )
    lines = _path_data(pixels(points[edges.ravel()]), np.arange(edges.size) % 2 == 0)
    lone = np.repeat(np.setdiff1d(np.arange(len(points)), edges), 2)
    dots = _path_data(pixels(points[lone]), np.arange(len(lone)) % 2 == 0)
    return (
        f"<svg xmlns='http://www.w3.org/2000/svg' width='{width:.0f}' height='{height:.0f}' stroke-linecap='round'>"
        f"<rect width='100%' height='100%' fill='#101826'/>{fills}"
        f"<path stroke='#f4f6fa' stroke-width='{min(1.5, 30 / (len(edges) + 1) ** 0.5):.2f}' d='{lines}'/>"
        f"<path stroke='#ffb347' stroke-width='4' d='{dots}'/></svg>"
    )
