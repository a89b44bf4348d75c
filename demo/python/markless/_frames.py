# SPDX-License-Identifier: GPL-3.0-or-later
"""The overlay of two frames."""

from typing import Any, Literal

import numpy as np

from . import _arguments, _core
from ._inputs import Kind, read_two
from ._layout import POLYGON
from ._shapes import Shapes

# Whether to keep what both frames cover, what only the first covers, and what only the second covers.
_KEPT = {
    "intersection": (True, False, False),
    "union": (True, True, True),
    "identity": (True, True, False),
    "symmetric_difference": (False, True, True),
    "difference": (False, True, False),
}


def _require_polygons(shapes: Shapes, name: str, must_be_valid: bool) -> None:
    layout = shapes._layout
    if (other := np.flatnonzero(layout.kinds < POLYGON)).size > 0:
        raise TypeError(f"row {_arguments.owners_of(layout.features)[other[0]]} of {name} has points or lines, not just polygons")
    if must_be_valid:
        _, kinds, pairs = _core.check(shapes._table, 0)
        if kinds.size > 0 and kinds[0] == 0:
            raise ValueError(f"row {pairs[0, 1]} of {name} is invalid, and make_valid is False")


def overlay(
    df1: Any,
    df2: Any,
    how: Literal["intersection", "union", "identity", "symmetric_difference", "difference"] = "intersection",
    keep_geom_type: bool | None = None,
    make_valid: bool = True,
) -> Any:
    """Stands in for `geopandas.overlay` on frames of polygons, with the same rows and columns.

    Invalid polygons are read by the even-odd rule, and no input gives a topology error. Only polygons come back, so
    `keep_geom_type` cannot be False. A piece that is thinner than the rounding to doubles has no row.

    >>> a = geopandas.GeoDataFrame({"zone": ["A"]}, geometry=[shapely.box(0, 0, 2, 2)])
    >>> b = geopandas.GeoDataFrame({"soil": ["clay"]}, geometry=[shapely.box(1, 1, 3, 3)])
    >>> markless.overlay(a, b, how="union").area.tolist()
    [1.0, 3.0, 3.0]
    """
    import geopandas
    import pandas

    _arguments.choice(how, list(_KEPT), "how")
    if not isinstance(df1, geopandas.GeoDataFrame) or not isinstance(df2, geopandas.GeoDataFrame):
        raise TypeError("overlay takes two GeoDataFrames")
    if keep_geom_type is not None and not keep_geom_type:
        raise ValueError("overlay returns only polygons, so keep_geom_type cannot be False")
    first, second, _ = read_two(df1, df2)
    _require_polygons(first, "df1", not make_valid)
    _require_polygons(second, "df2", not make_valid)
    table, pairs = _core.overlay(first._table, second._table, *_KEPT[how])
    pieces = Shapes._of_table(table)
    rows = np.flatnonzero(np.diff(pieces._layout.features))
    rows = rows[np.argsort((pairs[rows, 1] < 0) + 2 * (pairs[rows, 0] < 0), kind="stable")]
    geometry = Kind("geometry array", df1.crs).new(pieces)[rows]
    if how == "difference":
        result = df1.iloc[pairs[rows, 0]].reset_index(drop=True)
        result[df1.geometry.name] = geometry
        return result
    left, right = (
        pandas.DataFrame(frame.drop(columns=frame.geometry.name))
        .reset_index(drop=True)
        .reindex(pairs[rows, side])
        .reset_index(drop=True)
        for side, frame in enumerate([df1, df2])
    )
    return geopandas.GeoDataFrame(left.join(right, lsuffix="_1", rsuffix="_2"), geometry=geometry)
