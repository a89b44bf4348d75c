// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_LONG_CHAINS_H
#define MARKLESS_TEST_SUPPORT_LONG_CHAINS_H

// Maps that are mostly long chains, as real ones are.

#include "flat_subdivisions.h"
#include "hard_shapes.h"

#include <vector>

namespace markless::test {

/// All edges have one feature, so that nothing but the shape ends a chain.
inline Flat unlabelled(const Sketch& sketch) {
  const auto points = points_of<Flat::Point_2>(sketch);
  CGAL::Markless::Linework_2<CGAL::Epick> linework;
  for (const auto& p : points) linework.add_point(p);
  for (const auto& [u, v] : sketch.edges) linework.add_segment(points[u], points[v], 0);
  return CGAL::Markless::make_subdivision_2(linework);
}

inline void add_path(Sketch& sketch, const std::vector<Xy>& path) {
  for (const Xy& p : path) {
    if (&p != path.data()) sketch.edges.emplace_back(sketch.points.size() - 1, sketch.points.size());
    sketch.points.push_back(p);
  }
}

/// A square spiral of unit steps round (8, 8), which comes back to any window once in each turn.
inline std::vector<Xy> square_spiral(std::size_t legs) {
  std::vector<Xy> path = {{8, 8}};
  Xy step = {1, 0};
  for (std::size_t leg = 0; leg < legs; ++leg, step = {-step[1], step[0]}) {
    for (std::size_t i = 0; i <= leg / 2; ++i)
      path.push_back({path.back()[0] + step[0], path.back()[1] + step[1]});
  }
  return path;
}

/// Within 0 to 16: spirals, meanders, rings round one another, random walks, islands and points.
inline Sketch winding_map(std::uint64_t seed) {
  Dice dice(seed);
  Sketch sketch;
  const auto number = [&](std::size_t bound) { return static_cast<double>(dice.below(bound)); };
  if (seed % 4 == 0) {
    add_path(sketch, square_spiral(4 + dice.below(28)));
  } else if (seed % 4 == 1) {
    std::vector<Xy> ring;
    ring.reserve(34);
    for (int x = 0; x < 32; ++x) ring.push_back({0.5 * x, x % 2 == 0 ? 1 + number(7) : 9 + number(8)});
    ring.insert(ring.end(), {{16, 0}, {0, 0}});
    add_ring(sketch, ring);
  } else if (seed % 4 == 2) {
    for (int radius = 1 + static_cast<int>(dice.below(2)); radius <= 8;
         radius += 1 + static_cast<int>(dice.below(2))) {
      std::vector<Xy> ring;
      for (int i = 0; i < 4 * radius; ++i) {
        const double a = i % radius, b = radius - a;
        const Xy corners[] = {{8 + b, 8 + a}, {8 - a, 8 + b}, {8 - b, 8 - a}, {8 + a, 8 - b}};
        ring.push_back(corners[i / radius]);
      }
      add_ring(sketch, ring);
    }
  }
  for (std::size_t walks = dice.below(3) + (seed % 4 == 3 ? 1 : 0); walks > 0; --walks) {
    std::vector<Xy> path = {{number(17), number(17)}};
    for (std::size_t steps = dice.below(30); steps > 0; --steps) {
      const Xy next = {path.back()[0] + number(5) - 2, path.back()[1] + number(5) - 2};
      if (next != path.back()) path.push_back(next);
    }
    add_path(sketch, path);
  }
  for (std::size_t islands = dice.below(3) * 10; islands > 0; --islands) {
    const Xy p = {number(16) + 0.25, number(16) + 0.5};
    add_ring(sketch, {p, {p[0] + 0.25, p[1] - 0.25}, {p[0] + 0.25, p[1]}});
    sketch.points.push_back({number(32) / 2, number(32) / 2});
  }
  return sketch;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_LONG_CHAINS_H
