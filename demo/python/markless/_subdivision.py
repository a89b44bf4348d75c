# SPDX-License-Identifier: GPL-3.0-or-later
"""The subdivision of a map, and its walks."""

import operator
import os
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _core, _metadata, _picture
from ._arguments import Floats, Indices
from ._inputs import Features, Kind, Points, read, some_points
from ._shapes import Shapes

_VERTEX, _EDGE, _FACE = range(3)
_EVERYTHING = 2**31
_MOST_EDGES_DRAWN = 200_000


class Tree(NamedTuple):
    """The faces in the order of the walk, and the parent of each. A root has the parent -1."""

    faces: Indices
    parents: Indices


class Elements(NamedTuple):
    """What `Subdivision.locate` finds. A missing point has the kind "missing", and -1 for its element and its face."""

    kinds: NDArray[np.str_]
    """For each point, "vertex", "edge" or "face"."""
    elements: Indices
    """The number of that vertex, edge or face."""
    faces: Indices
    """A face that holds the point, inside or on its boundary."""
    pairs: Indices
    """Rows of a point and a feature whose polygons or lines hold it."""


class Subdivision:
    """The exact subdivision of the plane by some features, which may cross and overlap. Threads can share it.

    Vertices, edges and faces are numbers, and face 0 is the unbounded face. A *walk* reports each element once, and moves
    from each face to a neighbour. Each method for a walk takes one of these keywords, to walk only part of the map:

    - `window=(x0, y0, x1, y1)`: what meets this closed rectangle.
    - `region=flags, seed=face`: the faces with a true flag that can be reached from the seed, with their boundaries.
    - `along=points`: what a polyline passes through, in its order. An element comes again if the polyline returns to it.
    - `part=(index, count)`: one of `count` independent parts, from 0, which together report each element once.

    >>> two = markless.Subdivision([shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)])
    >>> sorted(two.features(face).tolist() for face in two.faces())
    [[], [0], [0, 1], [1]]
    """

    def __init__(self, geometries: Features) -> None:
        shapes, kind = read(geometries)
        flat, features = _core.subdivide(shapes._table)
        self._map = _core.pack(flat, _metadata.encode(features, len(shapes), shapes.crs))
        self._kind = Kind(kind.name, kind.crs)
        self._path: str | None = None

    @staticmethod
    def open(path: str | os.PathLike[str], *, verify: bool = False) -> "Subdivision":
        """Opens a packed map in place, from `save` or from the command. It pickles as its path.

        With `verify`, it first checks every byte. Raises `OSError` or, for a damaged file, `ValueError`.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).save("square.mkl")
        >>> markless.Subdivision.open("square.mkl").number_of_edges
        4
        """
        opened = object.__new__(Subdivision)
        opened._path = os.path.abspath(os.fsdecode(path))
        opened._map = _core.open_map(opened._path, bool(verify))
        opened._kind = Kind("shapes", _metadata.decode_crs(opened._map.metadata()))
        return opened

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a packed map, which the command reads too. An old file stays until the new one is complete.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).save("square.mkl")
        """
        self._map.save(os.fsdecode(path))

    @property
    def crs(self) -> Any:
        """The coordinate system of the input; for an opened map, as WKT."""
        return self._kind.crs

    @property
    def number_of_vertices(self) -> int:
        """Crossings are vertices too."""
        return self._map.counts()[_VERTEX]

    @property
    def number_of_edges(self) -> int:
        """Segments that overlap count once."""
        return self._map.counts()[_EDGE]

    @property
    def number_of_faces(self) -> int:
        """The unbounded face counts too."""
        return self._map.counts()[_FACE]

    @cached_property
    def points(self) -> Floats:
        """The point of each vertex. A crossing has the nearest doubles."""
        return _read_only(self._map.points())

    @cached_property
    def _edges(self) -> tuple[Indices, Indices]:
        ends, faces = self._map.edges()
        return _read_only(ends), _read_only(faces)

    @property
    def edge_vertices(self) -> Indices:
        """For each edge, its source and its target."""
        return self._edges[0]

    @property
    def edge_faces(self) -> Indices:
        """For each edge, the face on its left and the face on its right."""
        return self._edges[1]

    def _walk(
        self,
        kind: int,
        *,
        window: ArrayLike | None = None,
        region: ArrayLike | None = None,
        seed: int | None = None,
        along: Features = None,
        part: tuple[int, int] | None = None,
    ) -> _core.Walk | Indices:
        """A zone is found at once."""
        if sum(extent is not None for extent in (window, region, along, part)) > 1 or (region is None) != (seed is None):
            raise ValueError("a walk takes at most one of window, region, along and part; region goes with seed")
        if window is not None:
            return _core.walk_window(self._map, kind, _arguments.box(window, "window"))
        if region is not None and seed is not None:
            flags = np.ascontiguousarray(region)
            if flags.dtype != np.bool_ or flags.ndim != 1:
                raise TypeError("region must be an array with one bool for each face")
            return _core.walk_region(self._map, kind, flags.view(np.uint8), int(self._faces([seed])[0]))
        if along is not None:
            return _core.zone(self._map, kind, some_points(along, "along"))
        if part is not None:
            index, count = map(operator.index, part)
            if not 0 <= index < count < _EVERYTHING:
                raise ValueError(f"part must be an index from 0 and a greater count, not {part}")
            return _core.walk_part(self._map, kind, index, count)
        return _core.walk_all(self._map, kind)

    def _faces(self, faces: ArrayLike | None) -> NDArray[np.uint32]:
        count = self.number_of_faces
        return np.arange(count, dtype=np.uint32) if faces is None else _arguments.indices(faces, count, "faces")

    def faces(self, **extent: Any) -> Iterator[int]:
        """Yields the faces lazily, in the order of the walk. The iterator keeps the map alive.

        >>> next(markless.Subdivision(shapely.box(0, 0, 1, 1)).faces())
        0
        """
        return _one_by_one(self._walk(_FACE, **extent))

    def edges(self, **extent: Any) -> Iterator[int]:
        """Yields the edges lazily, in the order of the walk.

        >>> len(list(markless.Subdivision(shapely.box(0, 0, 4, 4)).edges(window=(-1, -1, 1, 1))))
        2
        """
        return _one_by_one(self._walk(_EDGE, **extent))

    def vertices(self, **extent: Any) -> Iterator[int]:
        """Yields the vertices lazily, in the order of the walk.

        >>> len(list(markless.Subdivision(shapely.box(0, 0, 4, 4)).vertices(along=[(-1, -1), (5, 5)])))
        2
        """
        return _one_by_one(self._walk(_VERTEX, **extent))

    def face_array(self, **extent: Any) -> Indices:
        """Returns at once what `faces` yields.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).face_array().tolist()
        [0, 1]
        """
        return _all_at_once(self._walk(_FACE, **extent))

    def edge_array(self, **extent: Any) -> Indices:
        """Returns at once what `edges` yields.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).edge_array().size
        4
        """
        return _all_at_once(self._walk(_EDGE, **extent))

    def vertex_array(self, **extent: Any) -> Indices:
        """Returns at once what `vertices` yields.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).vertex_array().size
        4
        """
        return _all_at_once(self._walk(_VERTEX, **extent))

    def tree(self, **extent: Any) -> Tree:
        """Returns the tree of faces. Each face shares an edge with its parent. A zone has no tree.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).tree().parents.tolist()
        [-1, 0]
        """
        walk = self._walk(_FACE, **extent)
        if not isinstance(walk, _core.Walk):
            raise ValueError("the faces along a polyline form no tree")
        return Tree(*walk.next(_EVERYTHING))

    @cached_property
    def _input_features(self) -> Indices:
        return _metadata.decode_features(self._map.metadata(), self._map.counts()[3])

    def _with_input_features(self, pairs: Indices) -> Indices:
        """One feature of the input may be several features of the subdivision, which follow each other."""
        if pairs.size > 0 and pairs[:, 1].max() >= len(self._input_features):
            raise ValueError("the packed map is damaged: it names a feature that it does not have")
        pairs[:, 1] = self._input_features[pairs[:, 1]]
        return pairs[np.diff(pairs, axis=0, prepend=-1).any(axis=1)]

    def features(self, face: int) -> Indices:
        """Returns the features whose polygons cover a face.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).features(1).tolist()
        [0]
        """
        return self.face_features([face])[:, 1]

    def face_features(self, faces: ArrayLike | None = None) -> Indices:
        """Returns rows of a face and a feature that covers it, for some faces or for all.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).face_features().tolist()
        [[1, 0]]
        """
        chosen = self._faces(faces)
        pairs = self._with_input_features(self._map.features(chosen))
        pairs[:, 0] = chosen[pairs[:, 0]]
        return pairs

    def covered_by(self, features: ArrayLike) -> NDArray[np.bool_]:
        """Returns a flag for each face, as for a region: whether one of these features covers it. They are indices or a mask.

        >>> markless.Subdivision(shapely.box(0, 0, 1, 1)).covered_by([0]).tolist()
        [False, True]
        """
        chosen = np.asarray(features)
        pairs = self.face_features()
        is_chosen = np.isin(
            pairs[:, 1],
            np.flatnonzero(chosen) if chosen.dtype == np.bool_ else _arguments.indices(chosen, _EVERYTHING, "features"),
        )
        return np.bincount(pairs[is_chosen, 0], minlength=self.number_of_faces) > 0

    def _polygons(self, faces: ArrayLike | None) -> Shapes:
        distinct, order = np.unique(self._faces(faces), return_inverse=True)
        return Shapes._of_table(self._map.polygons(distinct))[order]

    def polygons(self, faces: ArrayLike | None = None) -> Features:
        """Returns some faces, or all, as valid polygons that fit together. The unbounded face is empty.

        >>> shapely.area(markless.Subdivision(shapely.box(0, 0, 2, 1)).polygons()).tolist()
        [0.0, 2.0]
        """
        return self._kind.new(self._polygons(faces))

    def locate(self, points: Features) -> Elements:
        """Finds the vertex, the edge or the face that holds each point.

        >>> markless.Subdivision(shapely.box(0, 0, 2, 2)).locate([(1, 1), (3, 3)]).faces.tolist()
        [1, 0]
        """
        queries = Points(points)
        kinds, elements, faces, pairs = _core.locate_in_map(self._map, queries.xy)
        pairs[:, 0] = queries.rows_of(pairs[:, 0])
        return Elements(
            np.array(["vertex", "edge", "face", "missing"])[queries.spread(kinds, 3)],
            queries.spread(elements, -1),
            queries.spread(faces, -1),
            self._with_input_features(pairs),
        )

    def __reduce__(self) -> tuple[Any, ...]:
        if self._path is not None:
            return Subdivision.open, (self._path,)
        return _unpickle_subdivision, (self._map.to_bytes(), self._kind.name, self._kind.crs)

    def __repr__(self) -> str:
        vertices, edges, faces, _ = self._map.counts()
        return f"<markless.Subdivision: {vertices} vertices, {edges} edges, {faces} faces>"

    def _repr_svg_(self) -> str | None:
        """A map that is too large to draw is shown as text."""
        if max(self.number_of_edges, self.number_of_vertices) > _MOST_EDGES_DRAWN:
            return None
        return _picture.svg(self.points, self.edge_vertices, self._polygons(self.face_array())._layout)


def _unpickle_subdivision(packed: bytes, kind: str, crs: Any) -> Subdivision:
    """Stored pickles name this function, so it keeps its name, its module and its arguments."""
    subdivision = object.__new__(Subdivision)
    subdivision._map, subdivision._kind, subdivision._path = _core.map_of_bytes(packed), Kind(kind, crs), None
    return subdivision


def _read_only(array: NDArray[Any]) -> NDArray[Any]:
    array.flags.writeable = False
    return array


def _all_at_once(walk: _core.Walk | Indices) -> Indices:
    return walk.next(_EVERYTHING)[0] if isinstance(walk, _core.Walk) else walk


def _one_by_one(walk: _core.Walk | Indices) -> Iterator[int]:
    if not isinstance(walk, _core.Walk):
        yield from walk.tolist()
        return
    size = 16
    while (batch := walk.next(size)[0]).size > 0:
        yield from batch.tolist()
        size = min(4 * size, 16384)
