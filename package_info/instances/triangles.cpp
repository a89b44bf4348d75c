// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_triangles
#define MARKLESS_GROUP_triangles

#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>
