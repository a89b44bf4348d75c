// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/motion_oracles.h"

#include <CGAL/Markless/motion/buffer_2.h>

namespace markless::test::buffer_test {
namespace {

using Point = Epick::Point_2;
using Shape = ML::Shape_2<Epick>;

Shape buffer_of(const Shape& shape, double distance, std::optional<double> tolerance = std::nullopt) {
  Shape buffer = ML::buffer_2(std::vector{shape}, distance, tolerance).at(0);
  EXPECT_FALSE(ML::validate_polygon_2(buffer.polygons));
  return buffer;
}

Shape area_of(const std::vector<Xy>& ring) {
  return {{}, {}, {CGAL::Polygon_with_holes_2<Epick>(polygon_of<Epick>(ring))}};
}

/// By brute force: negative within the polygons.
struct Signed_distance {
  explicit Signed_distance(const Shape& shape) {
    for (const auto& polygon : shape.polygons) {
      sides.insert(sides.end(), polygon.outer_boundary().edges_begin(), polygon.outer_boundary().edges_end());
      for (const auto& hole : polygon.holes())
        sides.insert(sides.end(), hole.edges_begin(), hole.edges_end());
    }
    for (const Point& p : shape.points) others.emplace_back(p, p);
    for (const auto& line : shape.lines) {
      for (std::size_t i = 1; i < line.size(); ++i) others.emplace_back(line[i - 1], line[i]);
    }
  }

  double operator()(const Point& p) const {
    bool is_inside = false;
    double least = HUGE_VAL;
    for (const auto& s : sides) {
      if ((s[0].y() > p.y()) != (s[1].y() > p.y()))
        is_inside ^= CGAL::left_turn(s[0], s[1], p) == (s[1].y() > p.y());
      least = std::min(least, CGAL::squared_distance(s, p));
    }
    if (is_inside) return -std::sqrt(least);
    for (const auto& s : others) least = std::min(least, CGAL::squared_distance(s, p));
    return std::sqrt(least);
  }

  std::vector<Epick::Segment_2> sides, others;
};

/// A tangled ring, a rough coast or a random walk, with some lines and points, on a grid or off it.
Shape random_shape(Dice& dice, std::uint64_t seed) {
  std::vector<Xy> ring;
  if (seed % 3 == 0) ring = distinct_grid_points(dice, 3 + dice.below(7), 8);
  for (std::size_t i = 0, count = seed % 3 == 1 ? 20 + dice.below(100) : 0; i < count; ++i) {
    const double angle = 2 * CGAL_PI * i / count, radius = 4 - dice.unit() * (seed % 2 == 0 ? 3 : 0.01);
    ring.push_back({4 + radius * std::cos(angle), 4 + radius * std::sin(angle)});
  }
  Shape shape = area_of(ring);
  for (std::size_t count = dice.below(3); count > 0; --count) {
    auto& line = shape.lines.emplace_back(1, Point(dice.below(8), dice.below(8)));
    const double step = seed % 2 == 0 ? 1 : seed % 5 == 0 ? 1e-15 : 0.1;
    for (std::size_t i = 1 + dice.below(40); i > 0; --i)
      line.push_back(line.back() + Epick::Vector_2(dice.below(3) - 1.0, dice.below(3) - 1.0) * step);
    shape.points.emplace_back(dice.below(8), dice.below(8));
  }
  // So many that it grows in stages.
  for (int count = seed % 20 == 7 ? 150 : 0; count > 0; --count)
    shape.points.emplace_back(dice.unit(), 9 * dice.unit());
  return shape;
}

TEST(Buffer, HoldsJustThePointsWithinTheDistance) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Shape shape = random_shape(dice, seed);
    const double distance = std::array{0.5, -0.5, 1.0, -1.0, 0.05, 3.0, 40.0, -3.5}[dice.below(8)],
                 tolerance = std::fabs(distance) * std::array{1e-3, 1e-2, 0.1, 2.0}[dice.below(4)];
    const Shape valid = ML::repair_2(std::vector{shape}).at(0),
                buffer = buffer_of(shape, distance, tolerance);
    const Signed_distance to_shape(distance > 0 ? valid : Shape({}, {}, valid.polygons)), to_buffer(buffer);
    for (const auto& side : to_buffer.sides) {
      for (const Point& p : {side[0], CGAL::midpoint(side)})
        ASSERT_NEAR(to_shape(p), distance, tolerance * 1.00001) << p;
    }
    for (int i = 0; i < 100; ++i) {
      const double reach = 5 + std::fabs(distance);
      const Point p(4 + reach * (2 * dice.unit() - 1), 4 + reach * (2 * dice.unit() - 1));
      if (std::fabs(to_shape(p) - distance) > tolerance) {
        ASSERT_EQ(to_buffer(p) < 0, to_shape(p) < distance) << p;
      }
    }
  }
}

TEST(Buffer, OfASinglePolygon) {
  const Shape shape = area_of({{0, 0}, {9, 0}, {0, 9}});
  const auto expected = buffer_of(shape, 2).polygons;
  EXPECT_EQ(ML::buffer_2(shape.polygons[0], 2).at(0).polygons, expected);
  EXPECT_EQ(ML::buffer_2(shape.polygons[0].outer_boundary(), 2).at(0).polygons, expected);
}

/// One sweep would find millions of crossings.
TEST(Buffer, OfACrowd) {
  Dice dice(1);
  Shape crowd = area_of({{0, 0}, {9, 0}, {0, 9}});
  crowd.lines.emplace_back();
  for (std::size_t i = 0; i < scaled(2000); ++i) {
    crowd.points.emplace_back(dice.unit(), dice.unit());
    if (i % 4 == 0) crowd.lines[0].emplace_back(dice.unit() - 3, dice.unit());
  }
  const Shape buffer = buffer_of(crowd, 2);
  ASSERT_EQ(buffer.polygons.size(), 1U);
  EXPECT_EQ(buffer.polygons[0].number_of_holes(), 0U);
  const Signed_distance to_crowd(crowd);
  for (const Point& p : buffer.polygons[0].outer_boundary()) ASSERT_NEAR(to_crowd(p), 2, 0.002);
}

/// A track that never leaves its place, and so crosses itself a quadratic number of times.
Shape parked(std::size_t count) {
  Dice dice(count);
  Shape track;
  track.lines.resize(1);
  for (std::size_t i = 0; i < count; ++i) track.lines[0].emplace_back(dice.unit(), dice.unit());
  return track;
}

TEST(Buffer, OfATangledTrackAndItsCompany) {
  Shape shape = parked(200);
  shape.polygons = area_of({{2, 0}, {3, 0}, {1, 1}}).polygons;
  shape.points = {{-1, -1}};
  shape.lines.insert(shape.lines.end(), {{}, {{5, 5}, {5, 5}}});
  const Signed_distance to_shape(shape);
  for (const double distance : {0.01, 2.0}) {
    const Signed_distance to_buffer(buffer_of(shape, distance));
    for (const auto& side : to_buffer.sides) ASSERT_NEAR(to_shape(side[0]), distance, distance / 999);
    for (const Point& p : {Point(-1, -1), Point(5, 5), Point(2, 0.25)}) EXPECT_LT(to_buffer(p), 0);
    for (const Point& p : shape.lines[0]) ASSERT_LT(to_buffer(p), -0.99 * distance);
  }
}

TEST(Buffer, TheWorkForAParkedTrackIsLinear) {
  const auto work_for = [](std::size_t count) {
    std::size_t work = 0;
    EXPECT_EQ(ML::internal::Buffer_builder(parked(count), 0, 0.2, 0.01).build(work).size(), 1U);
    return work;
  };
  EXPECT_LT(work_for(2000), 15 * work_for(200));
}

TEST(Buffer, KnownAreasAtEveryScale) {
  for (const double unit : {1.0, 0x1p-300, 0x1p300}) {
    const Shape square = area_of({{0, 0}, {0, 16 * unit}, {16 * unit, 16 * unit}, {16 * unit, 0}});
    const auto area = [&](const Shape& shape, double distance) {
      return ML::total_area_2(buffer_of(shape, distance * unit).polygons) / unit / unit;
    };
    EXPECT_NEAR(area(square, 1), 320 + CGAL_PI, 0.005);
    EXPECT_EQ(area(square, 0), 256);
    EXPECT_EQ(area(square, -1), 196);
    EXPECT_EQ(area(square, -8), 0);
    EXPECT_EQ(area(square, -9), 0);
    EXPECT_NEAR(area({{{unit, unit}}, {}, {}}, 1), CGAL_PI, 0.005);
    EXPECT_NEAR(area({{}, {{{0, 0}, {3 * unit, 4 * unit}}}, {}}, 1), 10 + CGAL_PI, 0.005);
    EXPECT_EQ(area({{{0, 0}}, {{{0, 0}, {unit, 0}}}, {}}, -1), 0);
  }
  const std::vector lazy = {polygon_of<CGAL::Epeck>({{0, 0}, {4, 0}, {4, 4}, {0, 4}})};
  EXPECT_EQ(ML::total_area_2(ML::buffer_2(lazy, -1).at(0).polygons), 4);
}

TEST(Buffer, AHoleLivesAsLongAsItIsWiderThanTheTolerance) {
  const Shape loop({}, {{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}}}, {});
  EXPECT_EQ(buffer_of(loop, 1.9999).polygons.at(0).number_of_holes(), 1U);
  EXPECT_EQ(buffer_of(loop, 2).polygons.at(0).number_of_holes(), 0U);
}

TEST(Buffer, RefusesBadNumbersAtOnce) {
  const std::vector<Shape> dot = {{}, {{{1e308, 0}}, {}, {}}};
  EXPECT_THROW(ML::buffer_2(dot, 1, 0), ML::Invalid_input_error);
  EXPECT_THROW(ML::buffer_2(dot, 1, -1), ML::Invalid_input_error);
  EXPECT_THROW(ML::buffer_2(dot, NAN), ML::Non_finite_error);
  EXPECT_THROW(ML::buffer_2(dot, 1, 1e-15), ML::Size_error);
  EXPECT_THROW(ML::buffer_2(dot, 1e300, 1e-300), ML::Size_error);
  EXPECT_THROW(ML::buffer_2(dot, 1e308), ML::Non_finite_error);
  EXPECT_THROW(ML::buffer_2(std::vector<Shape>(100, dot[1]), 1, 1e-12), ML::Size_error);
}

}  // namespace
}  // namespace markless::test::buffer_test
