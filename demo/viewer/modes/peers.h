// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_PEERS_H
#define MARKLESS_VIEWER_MODES_PEERS_H

// CGAL's counterparts of the modes that are no job of the command. The trees are only built.

#include <viewer/modes/inputs.h>

#include <utility>
#include <vector>

namespace markless::viewer {

/// The points are distinct.
void cgal_kd_tree(const std::vector<Point>& points);
void cgal_range_tree(const std::vector<Point>& points);
void cgal_quadtree(std::vector<Point> points, bool grades);
void cgal_nearest_neighbors(const std::vector<Point>& points);
void cgal_line_arrangement(const std::vector<Line>& lines);
void cgal_skip_list(const std::vector<std::pair<double, double>>& intervals);
void cgal_linear_program(const std::vector<Line>& halfplanes, const Kernel::Vector_2& objective);

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_PEERS_H
