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

/// 1,000 normal clusters of 1,000 points in the unit square, with spreads from 1e-6 to 1e-2.
inline std::vector<CGAL::Epick::Point_2> clustered_points() {
  test::Dice dice(1);
  std::vector<CGAL::Epick::Point_2> points;
  for (int cluster = 0; cluster < 1000; ++cluster) {
    const double x = dice.unit(), y = dice.unit(), spread = std::pow(10, -2 - 4 * dice.unit());
    for (int i = 0; i < 1000; ++i) {
      const double radius = spread * std::sqrt(-std::log(1 - dice.unit())), angle = 2 * CGAL_PI * dice.unit();
      points.emplace_back(x + radius * std::cos(angle), y + radius * std::sin(angle));
    }
  }
  return points;
}

/// Uniform in a box.
inline std::vector<CGAL::Epick::Point_2> points_in(const CGAL::Bbox_2& box, std::size_t count) {
  std::vector<CGAL::Epick::Point_2> points = random_points("square", count);
  for (CGAL::Epick::Point_2& p : points)
    p = {box.xmin() + p.x() * box.x_span(), box.ymin() + p.y() * box.y_span()};
  return points;
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_POINT_SETS_H
