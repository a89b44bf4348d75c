// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_numbers
#define MARKLESS_GROUP_numbers

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/traversal/Distance_order_traits_2.h>
