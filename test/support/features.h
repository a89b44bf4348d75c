// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_FEATURES_H
#define MARKLESS_TEST_SUPPORT_FEATURES_H

// Features for the tests of polygon/: small degenerate ones, and crowds.

#include "crowds.h"
#include "rounding_oracles.h"
#include "slivers.h"

#include <CGAL/Markless/shape.h>

namespace markless::test::shapes {

namespace ML = CGAL::Markless;
using CGAL::Epick;
using Shape = ML::Shape_2<Epick>;
using Exact_shape = ML::Shape_2<Exact>;
using Line = std::vector<Rounded_point>;

template <class To, class From>
std::vector<ML::Shape_2<To>> in_kernel(const std::vector<ML::Shape_2<From>>& shapes) {
  const auto points_in = [](const auto& points) {
    std::vector<typename To::Point_2> copy;
    copy.reserve(points.size());
    for (const auto& p : points) copy.push_back(ML::internal::convert_point<typename To::Point_2>(p));
    return copy;
  };
  std::vector<ML::Shape_2<To>> result;
  for (const auto& shape : shapes) {
    result.push_back({points_in(shape.points), {}, converted<To>(shape.polygons), shape.fill_rule});
    for (const auto& line : shape.lines) result.back().lines.push_back(points_in(line));
  }
  return result;
}

template <class Kernel>
std::vector<Multipolygon<Kernel>> polygons_of(const std::vector<ML::Shape_2<Kernel>>& shapes) {
  std::vector<Multipolygon<Kernel>> polygons;
  polygons.reserve(shapes.size());
  for (const auto& shape : shapes) polygons.push_back(shape.polygons);
  return polygons;
}

inline Shape area_of(const Ring_list& rings) { return {{}, {}, {polygon_with_rings<Epick>(rings)}}; }
inline Shape line_of(const Line& points) { return {{}, {points}, {}}; }
inline Shape box(double left, double bottom, double right, double top) {
  return area_of({{{left, bottom}, {right, bottom}, {right, top}, {left, top}}});
}

/// On a small grid, so that they touch, overlap and are mostly invalid. In tenths, they only nearly touch.
inline std::vector<Shape> random_shapes(Dice& dice, double unit, std::size_t most = 3) {
  const auto path = [&](std::size_t count) {
    std::vector<Xy> points(count);
    for (Xy& p : points) p = {unit * dice.below(6), unit * dice.below(6)};
    return points;
  };
  std::vector<Shape> shapes(1 + dice.below(most));
  for (Shape& shape : shapes) {
    shape.fill_rule = dice.below(2) == 0 ? ML::Fill_rule::even_odd : ML::Fill_rule::nonzero;
    shape.points = points_of<Rounded_point>({path(dice.below(3)), {}});
    if (dice.below(2) == 0) shape.lines = {points_of<Rounded_point>({path(2 + dice.below(3)), {}})};
    for (std::size_t count = dice.below(3); count > 0; --count) {
      Ring_list rings = {path(3 + dice.below(3))};
      while (dice.below(3) == 0) rings.push_back(path(3));
      shape.polygons.push_back(polygon_with_rings<Epick>(rings));
    }
  }
  return shapes;
}

template <class Check>
void for_random_shapes(std::size_t seeds, const Check& check, std::size_t most = 3) {
  for (std::uint64_t seed = 0; seed < scaled(seeds) && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    const double unit = seed % 2 == 0 ? 1 : 0.9;
    const std::vector<Shape> a = random_shapes(dice, unit, most), b = random_shapes(dice, unit, most);
    std::string input = "seed " + std::to_string(seed);
    for (const auto* shapes : {&a, &b}) {
      for (const Shape& shape : *shapes) input += ", " + wkt_of(shape.polygons);
    }
    SCOPED_TRACE(input);
    check(dice, a, b);
  }
}

using Table = ML::Shapes_2<Epick>;

/// A few corners are enough, in a square of side 3.
inline std::vector<Shape> discs(std::size_t count) { return test::make_discs(count, 3, 12); }
inline std::vector<Shape> chords(std::size_t count) { return test::make_chords(count, 3); }
inline std::vector<Shape> contours(std::size_t count) { return test::make_contours(count, 3, 6); }
inline std::vector<Shape> parcels(std::size_t rows, std::uint64_t seed = 0) {
  return test::make_parcels(rows, 3, seed);
}
inline std::vector<Shape> zone() { return test::make_zone(3); }

template <class Kernel>
bool are_same(const ML::Shapes_2<Kernel>& a, const ML::Shapes_2<Kernel>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& s, const auto& t) {
    return s.points == t.points && s.lines == t.lines && s.polygons == t.polygons &&
           s.fill_rule == t.fill_rule;
  });
}

}  // namespace markless::test::shapes

#endif  // MARKLESS_TEST_SUPPORT_FEATURES_H
