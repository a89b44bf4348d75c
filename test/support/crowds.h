// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_CROWDS_H
#define MARKLESS_TEST_SUPPORT_CROWDS_H

// Layers of the awkward kinds that users have. Each lies in or about a square from the origin with a given
// side.

#include "grid_inputs.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/shape/Shape_2.h>

#include <cmath>
#include <vector>

namespace markless::test {

using Crowd = std::vector<CGAL::Markless::Shape_2<CGAL::Epick>>;

inline void add_polygon(Crowd& crowd, const std::vector<Xy>& ring) {
  CGAL::Polygon_2<CGAL::Epick>& outer = crowd.emplace_back().polygons.emplace_back().outer_boundary();
  for (const Xy& p : ring) outer.push_back({p[0], p[1]});
}

template <class Radius>
void add_blob(Crowd& crowd, const Xy& centre, std::size_t corners, const Radius& radius) {
  std::vector<Xy> ring;
  while (ring.size() < corners) {
    const double angle = 2 * CGAL_PI * static_cast<double>(ring.size()) / static_cast<double>(corners),
                 reach = radius(angle);
    ring.push_back({centre[0] + reach * std::cos(angle), centre[1] + reach * std::sin(angle)});
  }
  add_polygon(crowd, ring);
}

/// Catchments of radius 1.
inline Crowd make_discs(std::size_t count, double side, std::size_t corners) {
  Dice dice(count);
  Crowd crowd;
  while (crowd.size() < count)
    add_blob(crowd, {side * dice.unit(), side * dice.unit()}, corners, [](double) { return 1.0; });
  return crowd;
}

/// Rough rings that nearly all overlap.
inline Crowd make_isochrones(std::size_t count, double side, std::size_t corners) {
  Dice dice(count);
  Crowd crowd;
  while (crowd.size() < count) {
    const double a = 6 * dice.unit(), b = 6 * dice.unit();
    add_blob(
        crowd, {side * (0.3 + 0.4 * dice.unit()), side * (0.3 + 0.4 * dice.unit())}, corners, [&](double t) {
          return side * (0.2 + 0.05 * std::sin(3 * t + a) + 0.03 * std::sin(7 * t + b) + 0.01 * dice.unit());
        });
  }
  return crowd;
}

/// Nested polygons that never cross.
inline Crowd make_contours(std::size_t count, double side, std::size_t corners) {
  Crowd crowd;
  while (crowd.size() < count) {
    const double reach = 0.4 * side * static_cast<double>(crowd.size() + 1) / static_cast<double>(count);
    add_blob(crowd, {side / 2, side / 2}, corners,
             [reach](double t) { return reach * (1 + 0.2 * std::sin(3 * t)); });
  }
  return crowd;
}

/// Long segments that cross each other.
inline Crowd make_chords(std::size_t count, double side) {
  Dice dice(count);
  Crowd crowd(count);
  for (auto& shape : crowd)
    shape.lines = {{{side * dice.unit(), side * dice.unit()}, {side * dice.unit(), side * dice.unit()}}};
  return crowd;
}

/// So many rows of as many quadrilaterals, which share their borders.
inline Crowd make_parcels(std::size_t rows, double side, std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Xy> nodes = square_grid(rows + 1).points;
  for (Xy& p : nodes) {
    for (double& x : p) x = (x + 0.4 * dice.unit() - 0.2) * side / static_cast<double>(rows);
  }
  Crowd crowd;
  for (std::size_t i = 0; i < rows * (rows + 1); ++i) {
    if (i % (rows + 1) != rows)
      add_polygon(crowd, {nodes[i], nodes[i + 1], nodes[i + rows + 2], nodes[i + rows + 1]});
  }
  return crowd;
}

/// Calls `change` with each point of each shape.
template <class Change>
Crowd moved(Crowd shapes, const Change& change) {
  const auto move_all = [&change](auto& points) {
    for (auto& p : points) {
      const Xy q = change(Xy{p.x(), p.y()});
      p = {q[0], q[1]};
    }
  };
  for (auto& shape : shapes) {
    move_all(shape.points);
    for (auto& line : shape.lines) move_all(line);
    for (auto& polygon : shape.polygons) {
      move_all(polygon.outer_boundary().container());
      for (auto& hole : polygon.holes()) move_all(hole.container());
    }
  }
  return shapes;
}

/// Each vertex by itself, by up to `most` on each axis.
inline Crowd shaken(const Crowd& shapes, double most, std::uint64_t seed) {
  Dice dice(seed);
  return moved(shapes, [&](const Xy& p) {
    return Xy{p[0] + most * (2 * dice.unit() - 1), p[1] + most * (2 * dice.unit() - 1)};
  });
}

/// A quadrilateral that cuts through each of those layers.
inline Crowd make_zone(double side) {
  Crowd crowd;
  add_polygon(crowd, {{0.1 * side, 0.23 * side},
                      {0.7 * side, 0.07 * side},
                      {0.97 * side, 0.77 * side},
                      {0.37 * side, 0.87 * side}});
  return crowd;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_CROWDS_H
