// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_KERNELS_FROM_CGAL_RECIPES_H
#define MARKLESS_TEST_KERNELS_FROM_CGAL_RECIPES_H

// The inputs on which the recipes of doc/coming-from-cgal.md run beside CGAL's calls.

#include "support/grid_inputs.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <gtest/gtest.h>

namespace markless::test::from_cgal {

namespace ML = CGAL::Markless;
using CGAL::Epeck;
using CGAL::Epick;
using Point = Epick::Point_2;
using Segment = Epick::Segment_2;
using Exact_polygons = std::vector<CGAL::Polygon_with_holes_2<Epeck>>;

template <class Test>
void for_seeds(std::uint64_t count, const Test& test) {
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    test(dice);
  }
}

template <class Kernel = Epick>
std::vector<typename Kernel::Point_2> grid_points(Dice& dice, std::size_t count, std::size_t size) {
  return points_of<typename Kernel::Point_2>({distinct_grid_points(dice, count, size), {}});
}

/// No three of them are on a line, and no four on a circle, but by a rare chance.
inline std::vector<Point> scattered_points(Dice& dice, std::size_t count) {
  std::vector<Point> points(count);
  for (Point& p : points) {
    const double x = dice.unit();
    p = {x, dice.unit()};
  }
  return points;
}

/// A simple counterclockwise ring on a grid of side 8.
template <class Kernel>
CGAL::Polygon_2<Kernel> simple_ring(Dice& dice, std::size_t corners) {
  for (;;) {
    auto points = grid_points<Kernel>(dice, corners, 8);
    dice.shuffle(points);
    const CGAL::Polygon_2<Kernel> ring(points.begin(), points.end());
    if (ring.size() > 2 && ring.is_simple() && ring.is_counterclockwise_oriented()) return ring;
  }
}

inline Epeck::FT exact_area(const Exact_polygons& polygons) {
  Epeck::FT area = 0;
  for (const auto& polygon : polygons) {
    area += polygon.outer_boundary().area();
    for (const auto& hole : polygon.holes()) area += hole.area();
  }
  return area;
}

}  // namespace markless::test::from_cgal

#endif  // MARKLESS_TEST_KERNELS_FROM_CGAL_RECIPES_H
