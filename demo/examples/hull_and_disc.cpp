// SPDX-License-Identifier: GPL-3.0-or-later
// A hull, a hull that changes, the smallest disc and a linear program.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization.h>

#include <array>
#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

int main() {
  const std::vector<Point> points = {{0, 0}, {3, 1}, {6, 0}, {3, 4}};
  for (const std::uint32_t corner : ML::convex_hull_2(points)) std::cout << corner << ' ';
  std::cout << "are the corners\n";

  ML::Dynamic_convex_hull_2<CGAL::Epick> hull(points);
  hull.erase({3, 4});
  std::cout << "then the highest is " << hull.extreme_point({0, 1}).value_or(Point()) << '\n';

  std::cout << "the disc is round " << ML::smallest_disc_2(points).center << '\n';

  // The greatest x + y with 2x + y <= 4 and x + 2y <= 4.
  const std::vector<std::array<int, 3>> constraints = {{-2, -1, 4}, {-1, -2, 4}};
  std::cout << "the best x is " << ML::solve_linear_program(constraints, std::array<int, 2>{1, 1}).point[0]
            << '\n';
}
