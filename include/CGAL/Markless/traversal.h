// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_H
#define CGAL_MARKLESS_TRAVERSAL_H

#include <CGAL/Markless/traversal/Distance_order_traits_2.h>
#include <CGAL/Markless/traversal/Region.h>
#include <CGAL/Markless/traversal/Traversal_position.h>
#include <CGAL/Markless/traversal/Traversal_range.h>
#include <CGAL/Markless/traversal/Window_2.h>
#include <CGAL/Markless/traversal/Window_3.h>
#include <CGAL/Markless/traversal/find_root.h>
#include <CGAL/Markless/traversal/left_neighbor_rule.h>
#include <CGAL/Markless/traversal/locate_2.h>
#include <CGAL/Markless/traversal/policies.h>
#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/traversal/traverse_along.h>
#include <CGAL/Markless/traversal/traverse_in_parallel.h>

#endif  // CGAL_MARKLESS_TRAVERSAL_H
