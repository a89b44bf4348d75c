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

/// Starting in the unit square, in random directions.
inline test::Sketch random_segments(std::size_t count, double length) {
  test::Dice dice(1);
  test::Sketch sketch;
  for (std::size_t i = 0; i < count; ++i) {
    const double x = dice.unit(), y = dice.unit(), angle = 2 * CGAL_PI * dice.unit();
    sketch.points.insert(sketch.points.end(),
                         {{x, y}, {x + length * std::cos(angle), y + length * std::sin(angle)}});
    sketch.edges.emplace_back(2 * i, 2 * i + 1);
  }
  return sketch;
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_SHAPES_H
