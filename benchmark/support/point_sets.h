// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_POINT_SETS_H
#define MARKLESS_BENCHMARK_SUPPORT_POINT_SETS_H

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cmath>
#include <string>
#include <vector>

namespace markless::bench {

/// Uniform in a "square" or a "disc", or on a "circle".
inline std::vector<CGAL::Epick::Point_2> random_points(const std::string& shape, std::size_t count) {
  test::Dice dice(count);
  std::vector<CGAL::Epick::Point_2> points(count);
  for (CGAL::Epick::Point_2& p : points) {
    const double u = dice.unit(), v = dice.unit(), radius = shape == "disc" ? std::sqrt(u) : 1;
    p = shape == "square"
            ? CGAL::Epick::Point_2(u, v)
            : CGAL::Epick::Point_2(radius * std::cos(2 * CGAL_PI * v), radius * std::sin(2 * CGAL_PI * v));
  }
  return points;
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_POINT_SETS_H
