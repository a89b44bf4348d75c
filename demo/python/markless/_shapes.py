# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of features."""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _core
from ._arguments import Floats
from ._layout import FURTHER_POLYGON, LINES, POINTS, Layout, equal_paths

# By Shapely's numbers: GeoArrow's name, the kind of the parts, and the levels of a layout that its offsets stand for.
_TYPES = {
    0: ("point", POINTS, ()),
    1: ("linestring", LINES, (0,)),
    3: ("polygon", FURTHER_POLYGON, (0, 1)),
    4: ("multipoint", POINTS, (0,)),
    5: ("multilinestring", LINES, (0, 1)),
    6: ("multipolygon", FURTHER_POLYGON, (0, 1, 2)),
}
_NUMBERS = {name: number for number, (name, _, _) in _TYPES.items()}


def _checked_offsets(values: ArrayLike, below: int, name: str) -> NDArray[np.uint32]:
    offsets = _arguments.indices(values, below + 1, name)
    if (falls := np.flatnonzero(offsets[1:] < offsets[:-1])).size > 0:
        raise ValueError(f"{name}: the offset at index {falls[0] + 1} is less than the one before it")
    if offsets.size == 0 or offsets[0] != 0 or offsets[-1] != below:
        raise ValueError(f"{name} must have 0 at index 0, and {below} at its last index")
    return offsets


def geometry_array(geometries: Any) -> NDArray[np.object_]:
    """Of a frame, a series, a list, an array or one geometry."""
    if "geopandas" in sys.modules and isinstance(geometries, sys.modules["geopandas"].GeoDataFrame):
        geometries = geometries.geometry
    array = np.atleast_1d(np.asarray(geometries, object))
    if array.ndim != 1:
        raise ValueError(f"geometries must have one dimension, not the shape {array.shape}")
    return array


class Shapes:
    """Features in GeoArrow's layout: one array of coordinates, and arrays of offsets. It never changes.

    The arguments are those of `shapely.from_ragged_array`, and are copied. The type is one of Shapely's, or its name,
    such as "multipolygon". A third column of coordinates is kept as the heights. A ring need not repeat its first point.

    >>> square = markless.Shapes("polygon", [(0, 0), (2, 0), (2, 2), (0, 2)], offsets=([0, 4], [0, 1]))
    >>> len(square), square.coordinates.shape
    (1, (4, 2))
    """

    __slots__ = ("_cached", "_heights", "_table", "crs")
    _cached: Layout | None
    _heights: Floats | None
    _table: _core.Table
    crs: Any
    """The coordinate system, which results inherit. It is not interpreted."""

    def __init__(
        self, geometry_type: str | int, coordinates: ArrayLike, offsets: Sequence[ArrayLike] | None = None, *, crs: Any = None
    ) -> None:
        number = _NUMBERS.get(geometry_type.lower()) if isinstance(geometry_type, str) else geometry_type
        if number not in _TYPES:
            raise ValueError(f"the type must be one of {', '.join(_NUMBERS)}, not {geometry_type!r}")
        name, kind, given = _TYPES[number]
        offsets = () if offsets is None else offsets
        if len(offsets) != len(given):
            raise ValueError(f"the type {name} takes {len(given)} arrays of offsets, not {len(offsets)}")
        points, heights = _arguments.coordinates(coordinates, "coordinates")
        levels: list[NDArray[Any]] = []
        for level in range(3):
            below = len(levels[-1]) - 1 if levels else len(points)
            levels.append(
                _checked_offsets(offsets[level], below, f"offsets[{level}]") if level in given else np.arange(below + 1)
            )
        layout = Layout(points, levels[0], levels[1], levels[2], np.full(len(levels[1]) - 1, kind), heights)
        self._fill(layout.without_empty_items(), crs)

    def _fill(self, layout: Layout, crs: Any) -> None:
        paths, parts, features = (np.ascontiguousarray(offsets, np.uint32) for offsets in layout[1:4])
        self._table = _core.make_table(
            np.ascontiguousarray(layout.coordinates), paths, parts, features, np.ascontiguousarray(layout.kinds, np.uint8)
        )
        self._cached, self._heights, self.crs = None, layout.heights, crs

    @staticmethod
    def _of_layout(layout: Layout, crs: Any = None) -> "Shapes":
        shapes = object.__new__(Shapes)
        shapes._fill(layout, crs)
        return shapes

    @staticmethod
    def _of_table(table: _core.Table, crs: Any = None) -> "Shapes":
        shapes = object.__new__(Shapes)
        shapes._table, shapes._cached, shapes._heights, shapes.crs = table, None, None, crs
        return shapes

    @property
    def _layout(self) -> Layout:
        if self._cached is None:
            layout = Layout(*self._table.arrays(), self._heights)
            for array in layout:
                if array is not None:
                    array.flags.writeable = False
            self._cached = layout
        return self._cached

    @staticmethod
    def from_points(points: ArrayLike, *, crs: Any = None) -> "Shapes":
        """Makes a feature of each point.

        >>> len(markless.Shapes.from_points([(0, 0), (1, 2)]))
        2
        """
        rows, heights = _arguments.coordinates(points, "points")
        return Shapes._of_layout(equal_paths(rows, 1, POINTS, heights), crs)

    @staticmethod
    def from_shapely(geometries: Any) -> "Shapes":
        """Takes geometries of any types, or a `GeoSeries` with its coordinate system. A missing geometry becomes empty.

        >>> len(markless.Shapes.from_shapely([shapely.Point(0, 0), None]))
        2
        """
        from ._shapely import layout_of

        return Shapes._of_layout(layout_of(geometry_array(geometries)), getattr(geometries, "crs", None))

    def to_shapely(self) -> NDArray[np.object_]:
        """Returns an array of geometries. A feature of one part is no multi-geometry, and an empty one is an empty polygon.

        >>> markless.Shapes.from_points([(1, 2)]).to_shapely()[0].wkt
        'POINT (1 2)'
        """
        from ._shapely import geometries_of

        return geometries_of(self._layout, "Polygon")

    def to_ragged_array(self) -> tuple[int, Floats, tuple[NDArray[Any], ...]]:
        """Returns the arguments of the constructor, for a multi-type. Raises `ValueError` if the features are of mixed types.

        >>> shapely.from_ragged_array(*markless.Shapes.from_points([(1, 2)]).to_ragged_array())[0].geom_type
        'MultiPoint'
        """
        layout = self._layout
        dimensions = np.minimum(layout.kinds, 2)
        if (other := np.flatnonzero(dimensions != dimensions[:1])).size > 0:
            raise ValueError(f"feature {_arguments.owners_of(layout.features)[other[0]]} has another type than the first")
        dimension = int(dimensions[0]) if dimensions.size > 0 else 2
        offsets = [
            (layout.first_points(),),
            (layout.paths, layout.parts[layout.features]),
            (layout.paths, layout.parts, layout.features),
        ][dimension]
        rows = layout.coordinates if layout.heights is None else np.column_stack([layout.coordinates, layout.heights])
        return 4 + dimension, rows, offsets

    @property
    def coordinates(self) -> Floats:
        """The x and y of all points, read-only."""
        return self._layout.coordinates

    @property
    def heights(self) -> Floats | None:
        """The third coordinate of all points, if there is one."""
        return self._layout.heights

    def __len__(self) -> int:
        return len(self._table)

    def __getitem__(self, chosen: int | slice | ArrayLike) -> "Shapes":
        """Returns the features that an index, a slice, a mask or a list of indices chooses."""
        return Shapes._of_layout(self._layout.take(np.atleast_1d(np.arange(len(self))[chosen])), self.crs)  # type: ignore[index]

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle_shapes, (tuple(self._layout), self.crs)

    def __repr__(self) -> str:
        return f"<markless.Shapes: {len(self)} features, {len(self.coordinates)} points>"


def _unpickle_shapes(arrays: tuple[Any, ...], crs: Any) -> Shapes:
    """Stored pickles name this function, so it keeps its name, its module and its arguments."""
    return Shapes._of_layout(Layout(*arrays), crs)
