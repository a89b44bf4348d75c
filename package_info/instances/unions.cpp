// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_unions
#define MARKLESS_GROUP_unions

#include <CGAL/Markless/sweep/internal/Polygon_union.h>
