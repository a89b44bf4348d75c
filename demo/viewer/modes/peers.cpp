// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/modes/peers.h>

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/Interval_skip_list.h>
#include <CGAL/Interval_skip_list_interval.h>
#include <CGAL/Kd_tree.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>
#include <CGAL/Quadtree.h>
#include <CGAL/Range_segment_tree_traits.h>
#include <CGAL/Range_tree_k.h>
#include <CGAL/Search_traits_2.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace markless::viewer {

void cgal_kd_tree(const std::vector<Point>& points) {
  CGAL::Kd_tree<CGAL::Search_traits_2<Kernel>> tree(points.begin(), points.end());
  if (!points.empty()) tree.build();
}

void cgal_range_tree(const std::vector<Point>& points) {
  // It takes some kilobytes a point.
  require_at_most(200000, points.size(), "points");
  using Traits = CGAL::Range_tree_map_traits_2<Kernel, std::size_t>;
  std::vector<Traits::Key> keys;
  keys.reserve(points.size());
  for (const Point& p : points) keys.emplace_back(p, keys.size());
  if (!keys.empty()) CGAL::Range_tree_2<Traits>(keys.begin(), keys.end());
}

void cgal_nearest_neighbors(const std::vector<Point>& points) {
  using Search = CGAL::Orthogonal_k_neighbor_search<CGAL::Search_traits_2<Kernel>>;
  const Search::Tree tree(points.begin(), points.end());
  // The nearest of all is the point itself.
  for (const Point& p : points) Search(tree, p, 2);
}

void cgal_line_arrangement(const std::vector<Line>& lines) {
  using Traits = CGAL::Arr_linear_traits_2<CGAL::Epeck>;
  std::vector<Traits::Curve_2> curves;
  curves.reserve(lines.size());
  for (const Line& line : lines) curves.emplace_back(CGAL::Epeck::Line_2(line.a(), line.b(), line.c()));
  // One at a time, a line that is already there breaks a precondition.
  CGAL::Arrangement_2<Traits> arrangement;
  CGAL::insert(arrangement, curves.begin(), curves.end());
}

void cgal_quadtree(std::vector<Point> points, bool grades) {
  if (points.size() < 2) return;
  CGAL::Quadtree<Kernel, std::vector<Point>> tree(points);
  tree.refine(30, 1);
  if (grades) tree.grade();
}

void cgal_skip_list(const std::vector<std::pair<double, double>>& intervals) {
  using Interval = CGAL::Interval_skip_list_interval<double>;
  CGAL::Interval_skip_list<Interval> list;
  for (const auto& [low, high] : intervals) list.insert(Interval(low, high));
}

void cgal_linear_program(const std::vector<Line>& halfplanes, const Kernel::Vector_2& objective) {
  CGAL::Quadratic_program<double> program(CGAL::LARGER, false, 0, false, 0);
  int row = 0;
  for (const Line& line : halfplanes) {
    program.set_a(0, row, line.a());
    program.set_a(1, row, line.b());
    program.set_b(row++, -line.c());
  }
  program.set_c(0, -objective.x());
  program.set_c(1, -objective.y());
  if (row > 0) CGAL::solve_linear_program(program, CGAL::Gmpzf());
}

}  // namespace markless::viewer
