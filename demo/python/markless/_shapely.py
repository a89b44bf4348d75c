# SPDX-License-Identifier: GPL-3.0-or-later
"""From an array of Shapely's geometries to a layout, and back. Only this module imports Shapely."""

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ._arguments import offsets_of, owners_of, runs
from ._layout import FURTHER_POLYGON, LINES, POINTS, POLYGON, Layout

Geometries = NDArray[np.object_]
Type = shapely.GeometryType


def _opened(items: Geometries, is_closed: NDArray[np.bool_], contents_of: Any) -> tuple[Geometries, NDArray[np.intp]]:
    """Puts its contents in the place of each closed item. Returns the new items, and the index that each came from."""
    if not is_closed.any():
        return items, np.arange(len(items))
    contents, inner = contents_of(items[is_closed], return_index=True)
    origins = np.concatenate([np.flatnonzero(~is_closed), np.flatnonzero(is_closed)[inner]])
    order = np.argsort(origins, kind="stable")
    return np.concatenate([items[~is_closed], contents])[order], origins[order]


def layout_of(geometries: Geometries) -> Layout:
    if (wrong := np.flatnonzero(~shapely.is_valid_input(geometries))).size > 0:
        raise TypeError(f"feature {wrong[0]} is a {type(geometries[wrong[0]]).__name__}, not a geometry or None")
    members, owners = geometries, np.arange(len(geometries))
    while (is_collection := shapely.get_type_id(members) == Type.GEOMETRYCOLLECTION).any():
        members, origins = _opened(members, is_collection, shapely.get_parts)
        owners = owners[origins]
    parts, origins = _opened(members, shapely.get_type_id(members) >= Type.MULTIPOINT, shapely.get_parts)
    has_points = shapely.get_num_coordinates(parts) > 0
    parts, origins = parts[has_points], origins[has_points]
    kinds = np.array([POINTS, LINES, LINES, POLYGON])[shapely.get_type_id(parts)]
    kinds[(kinds == POLYGON) & (np.diff(origins, prepend=-1) == 0)] = FURTHER_POLYGON
    paths, part_of_path = _opened(parts, shapely.get_num_interior_rings(parts) > 0, shapely.get_rings)
    points = shapely.get_coordinates(geometries, include_z=bool(shapely.has_z(geometries).any()))
    return Layout(
        points[:, :2],
        offsets_of(shapely.get_num_coordinates(paths)),
        offsets_of(np.bincount(part_of_path, minlength=len(parts))),
        offsets_of(np.bincount(owners[origins], minlength=len(geometries))),
        kinds,
        points[:, 2].copy() if points.shape[1] == 3 else None,
    )


def _simple_geometries(layout: Layout, dimension: int) -> tuple[Geometries, NDArray[np.intp]]:
    """The points, the lines or the polygons, each with its feature."""
    parts = np.flatnonzero(np.minimum(layout.kinds, POLYGON) == dimension)
    if parts.size == 0:
        return np.empty(0, object), parts
    paths, part_offsets = runs(layout.parts, parts)
    points, path_offsets = runs(layout.paths, paths) if parts.size < len(layout.kinds) else (slice(None), layout.paths)
    rows = layout.coordinates[points]
    if layout.heights is not None:
        rows = np.column_stack([rows, layout.heights[points]])
    owners = owners_of(layout.features)[parts]
    if dimension == POLYGON:
        return shapely.from_ragged_array(Type.POLYGON, rows, (path_offsets, part_offsets)), owners
    if dimension == LINES:
        return shapely.from_ragged_array(Type.LINESTRING, rows, (path_offsets,)), owners[owners_of(part_offsets)]
    return shapely.points(rows), owners[owners_of(path_offsets[part_offsets])]


def _gathered(items: Geometries, owners: NDArray[np.intp], count: int, collect: Any) -> Geometries:
    """For each feature: None, its only item, or the collection of its items. The owners never descend."""
    result = np.full(count, None, object)
    is_alone = np.bincount(owners, minlength=count)[owners] == 1
    result[owners[is_alone]] = items[is_alone]
    if not is_alone.all():
        collect(items[~is_alone], indices=owners[~is_alone], out=result)
    return result


def geometries_of(layout: Layout, empty: str) -> Geometries:
    """A feature without points becomes an empty geometry of the named type."""
    count = len(layout.features) - 1
    by_dimension = np.column_stack(
        [
            _gathered(*_simple_geometries(layout, dimension), count, collect)
            for dimension, collect in enumerate([shapely.multipoints, shapely.multilinestrings, shapely.multipolygons])
        ]
    )
    is_there = shapely.is_geometry(by_dimension)
    result = _gathered(by_dimension[is_there], np.nonzero(is_there)[0], count, shapely.geometrycollections)
    result[~is_there.any(axis=1)] = getattr(shapely, empty)()
    return result
