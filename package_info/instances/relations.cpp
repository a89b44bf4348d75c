// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_relations
#define MARKLESS_GROUP_relations

#include <CGAL/Markless/polygon/internal/related_pairs.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
