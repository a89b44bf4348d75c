// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_CONSTRAINTS_H
#define MARKLESS_TEST_SUPPORT_CONSTRAINTS_H

// Lineworks for constrained triangulations.

#include "grid_inputs.h"

#include <CGAL/Markless/sweep/Linework_2.h>

namespace markless::test {

/// Segments that cross, overlap and pass through points, among many points. Every third seed has most of them
/// through one place, which is no vertex for half of those seeds.
inline Sketch random_constraints(std::uint64_t seed) {
  Dice dice(seed);
  const std::size_t size = 2 + dice.below(seed % 4 == 0 ? 30 : 8);
  Sketch sketch;
  for (std::size_t count = dice.below(seed % 5 == 0 ? 3 : 12); count > 0; --count) {
    const Xy p = dice.grid_point(size),
             q = seed % 3 == 0 && count > 2 ? Xy{size - 1 - p[0], size - 1 - p[1]} : dice.grid_point(size);
    sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
    sketch.points.insert(sketch.points.end(), {p, q});
  }
  for (std::size_t count = dice.below(seed % 2 == 0 ? 40 : 3); count > 0; --count)
    sketch.points.push_back(dice.grid_point(size));
  for (Xy& p : sketch.points) {
    if (seed % 13 == 1) p[1] = p[0];
    p = seed % 11 == 5 ? Xy{0.6 * p[0] - 0.8 * p[1] + 0.1, 0.8 * p[0] + 0.6 * p[1]} : placed(p, seed);
  }
  return sketch;
}

/// Each edge is a feature. The points that end no edge follow, and the first three of those are a ring too.
template <class Kernel>
CGAL::Markless::Linework_2<Kernel> constraints_of(const Sketch& sketch) {
  const auto points = points_of<typename Kernel::Point_2>(sketch);
  CGAL::Markless::Linework_2<Kernel> linework;
  for (const auto& [u, v] : sketch.edges)
    linework.add_segment(points[u], points[v], linework.number_of_features());
  const std::size_t first = 2 * sketch.edges.size();
  for (std::size_t i = first; i < points.size(); ++i) linework.add_point(points[i]);
  if (points.size() > first + 20)
    linework.add_ring(std::vector(points.begin() + first, points.begin() + first + 3),
                      linework.number_of_features());
  return linework;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_CONSTRAINTS_H
