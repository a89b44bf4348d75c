# SPDX-License-Identifier: GPL-3.0-or-later
"""Exact planar geometry for NumPy, Shapely and GeoPandas, and walks of subdivisions without marks.

Points are arrays of shape (n, 2), and indices come back as arrays, with -1 for none. Features are a `Shapes`, Shapely
geometries or a `GeoSeries`, and a result is of the kind that came in. Every decision is exact, and every polygon that
comes back is valid. Polygons that go in may be invalid, and are read by the even-odd rule.

>>> len(markless.Subdivision([shapely.box(0, 0, 2, 2), shapely.box(1, 1, 3, 3)]).face_array())
4
"""

from ._coverage import Faults, check, clean, neighbors, polygonize, simplify
from ._frames import overlay
from ._meshes import Contours, Mesh, Triangles, contour, refine, triangulate
from ._motion import Planner, Route, Routes, minkowski, visible
from ._points import Disc, delaunay, emst, hull, mindisc, voronoi
from ._polygons import buffer, clip, dissolve, label, repair
from ._predicates import Counts, in_circle, orientation
from ._queries import Locations, Meetings, Nearest, intersect, join, locate, nearest
from ._shapes import Shapes
from ._subdivision import Elements, Subdivision, Tree

__all__ = [
    "Contours",
    "Counts",
    "Disc",
    "Elements",
    "Faults",
    "Locations",
    "Meetings",
    "Mesh",
    "Nearest",
    "Planner",
    "Route",
    "Routes",
    "Shapes",
    "Subdivision",
    "Tree",
    "Triangles",
    "buffer",
    "check",
    "clean",
    "clip",
    "contour",
    "delaunay",
    "dissolve",
    "emst",
    "hull",
    "in_circle",
    "intersect",
    "join",
    "label",
    "locate",
    "mindisc",
    "minkowski",
    "nearest",
    "neighbors",
    "orientation",
    "overlay",
    "polygonize",
    "refine",
    "repair",
    "simplify",
    "triangulate",
    "visible",
    "voronoi",
]
