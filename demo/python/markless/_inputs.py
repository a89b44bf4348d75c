# SPDX-License-Identifier: GPL-3.0-or-later
"""What a job takes, and the way back to the same kind."""

import sys
import warnings
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _core
from ._arguments import Floats, Indices
from ._shapes import Shapes, geometry_array

Features: TypeAlias = Any
"""A `Shapes`, an array of points, one Shapely geometry, an array of geometries, a `GeoSeries` or a `GeoDataFrame`."""


def _are_numbers(given: Features) -> bool:
    if hasattr(given, "crs"):
        return False
    array = np.asarray(given)
    return array.dtype.kind != "O" and (array.size > 0 or array.ndim > 1 or "shapely" not in sys.modules)


class Kind:
    """Makes results like an argument. It keeps no geometry."""

    __slots__ = ("crs", "index", "missing", "name")

    def __init__(self, name: str, crs: Any = None, index: Any = None, missing: NDArray[np.bool_] | None = None) -> None:
        self.name, self.crs, self.index, self.missing = name, crs, index, missing

    def new(self, shapes: _core.Table | Shapes, empty: str = "Polygon", index: Any = None) -> Features:
        """For features that are not those of the argument."""
        if isinstance(shapes, _core.Table):
            shapes = Shapes._of_table(shapes)
        if self.name == "shapes":
            shapes.crs = self.crs
            return shapes
        from ._shapely import geometries_of

        return self._dressed(geometries_of(shapes._layout, empty), index)

    def each(self, shapes: _core.Table | Shapes, empty: str = "Polygon") -> Features:
        """For one feature for each feature of the argument. What was missing stays missing."""
        if self.name == "shapes":
            return self.new(shapes)
        geometries = Kind("array").new(shapes, empty)
        geometries[self.missing] = None
        return geometries[0] if self.name == "geometry" else self._dressed(geometries, self.index)

    def _dressed(self, geometries: NDArray[np.object_], index: Any) -> Features:
        if self.name not in ("series", "geometry array"):
            return geometries
        import geopandas

        array = geopandas.array.GeometryArray(geometries, crs=self.crs)
        return geopandas.GeoSeries(array, index=index) if self.name == "series" else array


def read(given: Features) -> tuple[Shapes, Kind]:
    if isinstance(given, Shapes):
        return given, Kind("shapes", given.crs)
    if _are_numbers(given):
        return Shapes.from_points(given), Kind("shapes")
    if "shapely" not in sys.modules:
        raise TypeError(f"expected points, a Shapes or geometries, not a {type(given).__name__} of objects")
    import shapely

    name = (
        "geometry"
        if given is None or isinstance(given, shapely.Geometry)
        else "array"
        if not hasattr(given, "crs")
        else "series"
        if hasattr(given, "index")
        else "geometry array"
    )
    shapes = Shapes.from_shapely(given)
    return shapes, Kind(name, shapes.crs, given.index if name == "series" else None, shapely.is_missing(geometry_array(given)))


def read_two(first: Features, second: Features) -> tuple[Shapes, Shapes, Kind]:
    """With the kind of the first."""
    (a, kind), (b, _) = read(first), read(second)
    if a.crs is not None and b.crs is not None and a.crs != b.crs:
        warnings.warn("the two inputs have different coordinate systems", stacklevel=3)
    return a, b, kind


class Points:
    """The points of an argument, and its *rows*, to which results refer.

    The rows are the features if none has more than one point, so a missing point keeps its row. Otherwise they are all
    the vertices, in the order of `shapely.get_coordinates`.
    """

    def __init__(self, given: Features) -> None:
        self.rows: Indices | None = None
        if not isinstance(given, Shapes) and _are_numbers(given):
            self.xy: Floats = _arguments.require_finite(_arguments.coordinates(given, "points")[0], "point")
            self.kind, self.count, self.are_features = Kind("shapes"), len(self.xy), True
            return
        shapes, self.kind = read(given)
        sizes = np.diff(shapes._layout.first_points())
        self.xy, self.are_features = shapes.coordinates, bool((sizes <= 1).all())
        self.count = len(shapes) if self.are_features else len(self.xy)
        if self.count > len(self.xy):
            self.rows = np.flatnonzero(sizes).astype(np.int32)

    def rows_of(self, points: Indices) -> Indices:
        return points if self.rows is None else self.rows[points]

    def spread(self, values: NDArray[Any], missing: Any) -> NDArray[Any]:
        """From one value for each point to one for each row."""
        return values if self.rows is None else spread(values, self.rows, self.count, missing)


def spread(values: NDArray[Any], rows: NDArray[Any], count: int, missing: Any) -> NDArray[Any]:
    result = np.full((count, *values.shape[1:]), missing, values.dtype)
    result[rows] = values
    return result


def some_points(given: Features, name: str) -> Floats:
    """For a query: a pair of numbers too, and no missing points."""
    if not isinstance(given, Shapes) and _are_numbers(given) and np.ndim(given) == 1 and len(given) > 0:
        given = [given]
    points = Points(given)
    if points.rows is not None:
        raise ValueError(f"{name}: point {np.setdiff1d(np.arange(points.count), points.rows)[0]} is missing")
    return points.xy
