// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_H
#define CGAL_MARKLESS_MOTION_H

#include <CGAL/Markless/motion/Buffer_style_2.h>
#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/motion/Road_map_2.h>
#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/Visibility_polygon_2.h>
#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/motion/find_routes_2.h>
#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/Markless/motion/retraction_path_2.h>
#include <CGAL/Markless/motion/visibility_graph_2.h>

#endif  // CGAL_MARKLESS_MOTION_H
