// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_H
#define CGAL_MARKLESS_SEARCH_H

#include <CGAL/Markless/search/Arr_point_location_2.h>
#include <CGAL/Markless/search/Canonical_subset.h>
#include <CGAL/Markless/search/Compass.h>
#include <CGAL/Markless/search/Cutting_tree_2.h>
#include <CGAL/Markless/search/Interval_tree.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/search/Partition_tree_2.h>
#include <CGAL/Markless/search/Priority_search_tree_2.h>
#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Markless/search/Range_tree_1.h>
#include <CGAL/Markless/search/Range_tree_2.h>
#include <CGAL/Markless/search/Segment_partition_tree_2.h>
#include <CGAL/Markless/search/Segment_tree.h>
#include <CGAL/Markless/search/Segment_window_tree_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/search/make_bsp_tree.h>

#endif  // CGAL_MARKLESS_SEARCH_H
