// SPDX-License-Identifier: GPL-3.0-or-later
// The shortest path of a square robot round a wall.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/motion/Route_planner_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

CGAL::Polygon_2<K> box(double left, double bottom, double right, double top) {
  const std::vector<K::Point_2> corners = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
  return {corners.begin(), corners.end()};
}

int main() {
  const std::vector<CGAL::Polygon_2<K>> obstacles = {box(5, -9, 6, 0), box(5, 0, 6, 2)};
  const ML::Route_planner_2<K> planner(ML::make_forbidden_space_2(obstacles, box(-1, -1, 1, 1)));
  const ML::Path_2<K> path = planner.shortest_path({0, 0}, {11, 0});
  for (const K::Point_2& p : path.points) std::cout << p << ", ";
  std::cout << "length " << path.length << '\n';
}
