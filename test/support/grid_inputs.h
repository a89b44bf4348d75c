// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_GRID_INPUTS_H
#define MARKLESS_TEST_SUPPORT_GRID_INPUTS_H

// Seeded inputs from small integer grids, where degeneracy is the rule, and exact ways to move them.

#include "effort.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace markless::test {

using Xy = std::array<double, 2>;
using Index_pair = std::pair<std::size_t, std::size_t>;

struct Sketch {
  std::vector<Xy> points;
  std::vector<Index_pair> edges;
};

/// The same numbers on every standard library, which the standard distributions do not promise.
class Dice {
public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  double unit() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
  Xy grid_point(std::size_t size) {
    return {static_cast<double>(below(size)), static_cast<double>(below(size))};
  }

  template <class T>
  void shuffle(std::vector<T>& values) {
    for (std::size_t i = values.size(); i > 1; --i) std::swap(values[i - 1], values[below(i)]);
  }

private:
  std::mt19937_64 engine_;
};

inline std::vector<Xy> distinct_grid_points(Dice& dice, std::size_t count, std::size_t size) {
  std::set<Xy> distinct;
  for (std::size_t i = 0; i < count; ++i) distinct.insert(dice.grid_point(size));
  std::vector<Xy> points(distinct.begin(), distinct.end());
  dice.shuffle(points);
  return points;
}

/// `size` by `size` points and the unit edges between them.
inline Sketch square_grid(std::size_t size) {
  Sketch sketch;
  for (std::size_t v = 0; v < size * size; ++v) {
    const std::size_t row = v / size;
    sketch.points.push_back({static_cast<double>(v % size), static_cast<double>(row)});
    if (v % size > 0) sketch.edges.emplace_back(v - 1, v);
    if (row > 0) sketch.edges.emplace_back(v - size, v);
  }
  return sketch;
}

/// Exact on small integers.
inline double cross(const Xy& p, const Xy& q, const Xy& r) {
  return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
}

inline bool passes_a_vertex(const Sketch& sketch, const Index_pair& edge) {
  const Xy p = std::min(sketch.points[edge.first], sketch.points[edge.second]);
  const Xy q = std::max(sketch.points[edge.first], sketch.points[edge.second]);
  return std::any_of(sketch.points.begin(), sketch.points.end(),
                     [&](const Xy& r) { return cross(p, q, r) == 0 && p < r && r < q; });
}

inline bool edges_cross(const Sketch& sketch, const Index_pair& e, const Index_pair& f) {
  const Xy &a = sketch.points[e.first], &b = sketch.points[e.second];
  const Xy &c = sketch.points[f.first], &d = sketch.points[f.second];
  return cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0;
}

/// Adds the edge if the drawing stays plane.
inline bool try_edge(Sketch& sketch, std::size_t u, std::size_t v) {
  const Index_pair edge = std::minmax(u, v);
  if (u == v || passes_a_vertex(sketch, edge)) return false;
  for (const Index_pair& other : sketch.edges) {
    if (other == edge || edges_cross(sketch, edge, other)) return false;
  }
  sketch.edges.push_back(edge);
  return true;
}

/// From a few loose edges to a triangulation, with bridges, cut vertices, islands and isolated vertices.
inline Sketch random_plane_graph(std::uint64_t seed) {
  Dice dice(seed);
  Sketch sketch{distinct_grid_points(dice, 1 + dice.below(40), 3 + dice.below(7)), {}};
  const std::size_t n = sketch.points.size();
  const double reach = seed % 3 == 0 ? 2.5 : 20;
  for (std::size_t tries = dice.below(n * (seed % 2 == 0 ? 4 : 20)); tries > 0; --tries) {
    const std::size_t u = dice.below(n), v = dice.below(n);
    const Xy &p = sketch.points[u], &q = sketch.points[v];
    if (std::hypot(p[0] - q[0], p[1] - q[1]) < reach) try_edge(sketch, u, v);
  }
  return sketch;
}

/// Segments that cross and overlap freely. Every third input is of rectangles, which nest and touch.
inline Sketch random_segments(std::uint64_t seed) {
  Dice dice(seed);
  Sketch sketch;
  const std::size_t size = seed % 3 == 0 ? 16 : 4 + dice.below(5);
  for (std::size_t count = dice.below(12); count > 0; --count) {
    const Xy p = dice.grid_point(size), q = dice.grid_point(size);
    const std::size_t first = sketch.points.size();
    if (p == q) continue;
    if (seed % 3 == 0 && p[0] != q[0] && p[1] != q[1]) {
      sketch.points.insert(sketch.points.end(), {p, {q[0], p[1]}, q, {p[0], q[1]}});
      for (std::size_t i = 0; i < 4; ++i) sketch.edges.emplace_back(first + i, first + (i + 1) % 4);
    } else {
      sketch.points.insert(sketch.points.end(), {p, q});
      sketch.edges.emplace_back(first, first + 1);
    }
  }
  for (std::size_t count = dice.below(5); count > 0; --count) sketch.points.push_back(dice.grid_point(size));
  return sketch;
}

inline constexpr std::size_t placement_count = 7;

/// A similarity that is exact on multiples of 1/2 below 64.
inline Xy placed(const Xy& p, std::size_t placement) {
  switch (placement % placement_count) {
    case 1:
      return {-p[1], p[0]};
    case 2:
      return {std::ldexp(p[0], 600), std::ldexp(p[1], 600)};  // products overflow
    case 3:
      return {std::ldexp(p[0], -1060), std::ldexp(p[1], -1060)};  // subnormal
    case 4:
      return {p[0] + 0x1p50, p[1] - 0x1p50};
    case 5:
      return {1.5 + p[0] * 0x1p-51, 1.5 + p[1] * 0x1p-51};  // halves are one ulp apart
    case 6:
      return {-p[0], -p[1]};
    default:
      return p;
  }
}

inline Sketch placed(Sketch sketch, std::size_t placement) {
  for (Xy& p : sketch.points) p = placed(p, placement);
  return sketch;
}

template <class Point>
std::vector<Point> points_of(const Sketch& sketch) {
  std::vector<Point> points;
  points.reserve(sketch.points.size());
  for (const Xy& p : sketch.points) points.emplace_back(p[0], p[1]);
  return points;
}

/// What a failure prints.
inline std::string describe(std::uint64_t seed, const Sketch& sketch) {
  std::ostringstream text;
  text.precision(17);
  text << "seed " << seed << ": GEOMETRYCOLLECTION (";
  const char* separator = "";
  for (const Xy& p : sketch.points)
    text << std::exchange(separator, ", ") << "POINT (" << p[0] << ' ' << p[1] << ')';
  for (const auto& [u, v] : sketch.edges) {
    const Xy &p = sketch.points[u], &q = sketch.points[v];
    text << ", LINESTRING (" << p[0] << ' ' << p[1] << ", " << q[0] << ' ' << q[1] << ')';
  }
  return text.str() + ")";
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_GRID_INPUTS_H
