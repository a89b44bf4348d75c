// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_MOTION_ORACLES_H
#define MARKLESS_TEST_SUPPORT_MOTION_ORACLES_H

// Motion among convex obstacles by brute force, in rational arithmetic.

#include "triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_2.h>
#include <CGAL/ch_graham_andrew.h>

namespace markless::test {

using Exact_ring = std::vector<Exact::Point_2>;

inline Exact::Point_2 unlazy(const CGAL::Epeck::Point_2& p) { return {p.exact().x(), p.exact().y()}; }

/// The hull of a + sign * b.
inline Exact_ring convex_sum(const Exact_ring& a, const Exact_ring& b, int sign) {
  Exact_ring sums, hull;
  for (const auto& p : a) {
    for (const auto& q : b) sums.push_back(p + (q - CGAL::ORIGIN) * sign);
  }
  CGAL::ch_graham_andrew(sums.begin(), sums.end(), std::back_inserter(hull));
  return hull;
}

/// The interior of the union of counterclockwise convex rings.
struct Convex_union {
  bool is_free(const Exact::Point_2& p, const Exact::Point_2& q) const {
    const Exact::Vector_2 way = q - p;
    // For each side of the segment, the stretches that are covered there.
    std::array<std::vector<std::pair<Exact::FT, Exact::FT>>, 2> covered;
    for (const Exact_ring& ring : rings) {
      Exact::FT from = 0, to = 1;
      std::array<bool, 2> covers = {true, true};
      for (std::size_t i = 0; i < ring.size() && from < to; ++i) {
        const Exact::Vector_2 edge = ring[(i + 1) % ring.size()] - ring[i];
        const Exact::FT depth = CGAL::determinant(edge, p - ring[i]), rate = CGAL::determinant(edge, way);
        if (rate > 0) from = std::max(from, Exact::FT(-depth / rate));
        if (rate < 0) to = std::min(to, Exact::FT(-depth / rate));
        if (rate == 0 && depth < 0) to = 0;
        if (rate == 0 && depth == 0) covers[edge * way > 0] = false;
      }
      for (const int side : {0, 1}) {
        if (from < to && covers[side]) covered[side].emplace_back(from, to);
      }
    }
    for (const auto& a : covered[0]) {
      for (const auto& b : covered[1]) {
        if (a.first < b.second && b.first < a.second) return false;
      }
    }
    return true;
  }

  /// From a free point, a short step is free along some edge.
  bool is_free(const Exact::Point_2& p) const {
    for (const Exact_ring& ring : rings) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const Exact::Vector_2 step = (ring[(i + 1) % ring.size()] - ring[i]) / 1000000;
        if (is_free(p, p + step) || is_free(p, p - step)) return true;
      }
    }
    return rings.empty();
  }

  /// Infinite if there is no path. Lengths are in units of `unit`.
  double shortest_length(const Exact::Point_2& start, const Exact::Point_2& goal,
                         const Exact::FT& unit) const {
    std::map<Exact::Point_2, double> open = {{goal, HUGE_VAL}};
    for (const Exact_ring& ring : rings) {
      for (const auto& p : ring) open[p] = HUGE_VAL;
    }
    for (open[start] = 0;;) {
      const auto [p, length] = *std::min_element(
          open.begin(), open.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
      if (p == goal || length == HUGE_VAL) return length;
      open.erase(p);
      for (auto& [q, known] : open) {
        const double through = length + std::sqrt(CGAL::to_double(((q - p) / unit).squared_length()));
        if (through < known && is_free(p, q)) known = through;
      }
    }
  }

  std::vector<Exact_ring> rings;
};

/// A rectangle or a triangle with its least corner on a grid.
inline std::vector<Xy> random_convex_shape(Dice& dice, std::size_t grid, std::size_t most) {
  for (;;) {
    const Xy p = dice.grid_point(grid), u = dice.grid_point(most + 1), v = dice.grid_point(most + 1);
    const Xy q = {p[0] + u[0], p[1] + u[1]}, r = {p[0] + v[0], p[1] + v[1]};
    if (dice.below(2) == 0 && u[0] * u[1] > 0) return {p, {q[0], p[1]}, q, {p[0], q[1]}};
    if (cross(p, q, r) != 0) return {p, q, r};
  }
}

template <class Kernel>
CGAL::Polygon_2<Kernel> polygon_of(const std::vector<Xy>& ring) {
  const auto points = points_of<typename Kernel::Point_2>(Sketch{ring, {}});
  return {points.begin(), points.end()};
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_MOTION_ORACLES_H
