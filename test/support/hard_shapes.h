// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_HARD_SHAPES_H
#define MARKLESS_TEST_SUPPORT_HARD_SHAPES_H

// Plane graphs of about n edges on which a careless entry test is quadratic.

#include "grid_inputs.h"

#include <vector>

namespace markless::test {

inline void add_ring(Sketch& sketch, const std::vector<Xy>& ring) {
  const std::size_t first = sketch.points.size();
  sketch.points.insert(sketch.points.end(), ring.begin(), ring.end());
  for (std::size_t i = 0; i < ring.size(); ++i)
    sketch.edges.emplace_back(first + i, first + (i + 1) % ring.size());
}

/// A corridor that winds inwards along its outer wall: each corner there is greater than the one before.
inline Sketch spiral(std::size_t n) {
  const std::array<Xy, 4> directions = {{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
  std::vector<Xy> ring(n / 2 * 2);
  for (std::size_t i = 0; i < n / 2; ++i) {
    const Xy& d = directions[i % 4];
    const double radius = 8.0 + static_cast<double>(i);
    ring[i] = {d[0] * (radius + 1), d[1] * (radius + 1)};
    ring[ring.size() - 1 - i] = {d[0] * radius, d[1] * radius};
  }
  Sketch sketch;
  add_ring(sketch, ring);
  return sketch;
}

/// Teeth that point left, their tips in the bit-reversed order that makes the two-way search work hardest,
/// or else each shorter than the one before.
inline Sketch comb(std::size_t n, bool is_bit_reversed) {
  std::vector<Xy> ring;
  const std::size_t teeth = n / 2;
  for (std::size_t i = 0; i < teeth; ++i) {
    std::size_t length = is_bit_reversed ? 0 : teeth - i;
    for (std::size_t bit = 0; is_bit_reversed && bit < 20; ++bit) length |= (i >> bit & 1U) << (19 - bit);
    ring.push_back({0, -2.0 * static_cast<double>(i)});
    ring.push_back({-1.0 - static_cast<double>(length), -2.0 * static_cast<double>(i) - 1});
  }
  const double bottom = -2.0 * static_cast<double>(teeth);
  ring.insert(ring.end(), {{0, bottom}, {1, bottom}, {1, 0}});
  Sketch sketch;
  add_ring(sketch, ring);
  return sketch;
}

/// n edges at the least vertex. Closed, it is a fan of triangles. Open, it is one triangle with antennas
/// inside, so that all the corners of one face have the same source.
inline Sketch fan(std::size_t n, bool is_closed) {
  Sketch sketch{{{0, 0}}, {}};
  for (std::size_t i = 1; i <= n; ++i) {
    const double scale = i == 1 || i == n ? 2 : 1;
    sketch.points.push_back({scale * static_cast<double>(n), scale * static_cast<double>(i)});
    sketch.edges.emplace_back(0, i);
    if (is_closed && i > 1) sketch.edges.emplace_back(i - 1, i);
  }
  if (!is_closed) sketch.edges.emplace_back(1, n);
  return sketch;
}

/// One face with `count` triangular holes.
inline Sketch sieve(std::size_t count) {
  const std::size_t columns = 300;
  const double top = 3.0 * std::ceil(static_cast<double>(count) / columns);
  Sketch sketch;
  add_ring(sketch, {{-1, -1}, {3.0 * columns, -1}, {3.0 * columns, top}, {-1, top}});
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = i / columns;
    const double x = 3.0 * static_cast<double>(i % columns), y = 3.0 * static_cast<double>(row);
    add_ring(sketch, {{x, y}, {x + 2, y + 1}, {x + 1, y + 2}});
  }
  return sketch;
}

/// Not plane: from each point of a grid, two segments along the axes that overlap their neighbours, and two
/// diagonals that cross many others at the same points.
inline Sketch overlapping_grid(std::size_t size) {
  Sketch sketch;
  for (const Xy& p : square_grid(size).points) {
    for (const Xy& step : {Xy{2, 0}, Xy{0, 2}, Xy{3, 3}, Xy{3, -3}}) {
      sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
      sketch.points.insert(sketch.points.end(), {p, {p[0] + step[0], p[1] + step[1]}});
    }
  }
  return sketch;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_HARD_SHAPES_H
