// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_POINT_SETS_H
#define MARKLESS_TEST_SUPPORT_POINT_SETS_H

#include "meshes.h"

namespace markless::test {

inline constexpr std::size_t large_input_kinds = 6;

/// Uniform, in nested clusters, on a circle, on a parabola, on a grid and on two lines.
inline std::vector<Epick::Point_2> large_input(std::size_t kind, std::size_t n) {
  Dice dice(kind);
  std::vector<Epick::Point_2> points;
  for (std::size_t i = 0; i < n; ++i) {
    const double u = dice.unit(), v = dice.unit(), scale = std::ldexp(1, -20 * static_cast<int>(i % 5));
    const std::array<Epick::Point_2, 6> choices = {
        {{u, v},
         {u * scale, v * scale},
         {std::cos(7 * u), std::sin(7 * u)},
         {u, u * u},
         {0.1 * std::floor(u * std::sqrt(n)), 0.1 * std::floor(v * std::sqrt(n))},
         {u, static_cast<double>(i % 2)}}};
    points.push_back(choices[kind]);
  }
  return points;
}

struct Counting_kernel : Epick {
  auto orientation_2_object() const {
    return [this](const auto&... p) { return ++*count, CGAL::orientation(p...); };
  }
  auto side_of_oriented_circle_2_object() const {
    return [this](const auto&... p) { return ++*count, CGAL::side_of_oriented_circle(p...); };
  }
  std::size_t* count = nullptr;
};

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_POINT_SETS_H
