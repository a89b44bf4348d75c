// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_H
#define CGAL_MARKLESS_HULL_H

#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/hull/convex_hull_3.h>
#include <CGAL/Markless/hull/hull_to_graph_3.h>

#endif  // CGAL_MARKLESS_HULL_H
