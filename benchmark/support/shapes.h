// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_SHAPES_H
#define MARKLESS_BENCHMARK_SUPPORT_SHAPES_H

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cmath>
#include <vector>

namespace markless::bench {

/// Its radii are random within the outer `depth` of its size.
inline std::vector<CGAL::Epick::Point_2> star(test::Dice& dice, std::size_t count,
                                              const CGAL::Epick::Point_2& center, double size, double depth) {
  std::vector<CGAL::Epick::Point_2> ring;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * CGAL_PI * i / count, radius = size * (1 - depth * dice.unit());
    ring.emplace_back(center.x() + radius * std::cos(angle), center.y() + radius * std::sin(angle));
  }
  return ring;
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_SHAPES_H
