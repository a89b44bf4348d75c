// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/shape_oracles.h"

#include <CGAL/Markless/polygon.h>

#include <gtest/gtest.h>

namespace markless::test::label_test {
namespace {

using namespace shapes;

Rounded_point label_of(const Shape& shape) { return ML::label_points_2(Table(std::vector{shape})).point(0); }

/// The square of the distance from the boundary of valid polygons; zero outside them.
Exact::FT room_at(const Exact_shape& valid, const Exact::Point_2& p) {
  std::optional<Exact::FT> least;
  for (const auto& side : sides_of(valid.polygons)) {
    if (const Exact::FT square = squared_distance_to(p, side); !least || square < *least) least = square;
  }
  return encloses(valid, p) ? *least : 0;
}

TEST(Label, IsInsideAndHasAsMuchRoomAsAnySample) {
  for_random_maps(150, [](const std::vector<Shape>& shapes, double unit, Dice&) {
    Indices too_thin;
    const Table labels = ML::label_points_2(Table(shapes), &too_thin);
    const auto valid = ML::repair_2(in_kernel<Exact>(shapes));
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      ASSERT_EQ(labels[i].points.size(), shapes[i].is_empty() ? 0U : 1U);
      if (shapes[i].polygons.empty()) continue;
      const Exact::Point_2 label(labels[i].points[0].x(), labels[i].points[0].y());
      const Exact::FT room = room_at(valid[i], label);
      EXPECT_EQ(room == 0, std::count(too_thin.begin(), too_thin.end(), i) > 0);
      // Elsewhere the doubles are too coarse.
      if (label.x() > 1e9 * unit && label.x() / unit < 1e17) continue;
      if (unit < 1e-300) continue;
      const auto samples = samples_of({shapes[i]});
      for (const Exact::Point_2& p : samples[2])
        EXPECT_GE(room * Exact::FT(1.021), room_at(valid[i], p) - CGAL::square(Exact::FT(1e-12 * unit)));
    }
  });
}

TEST(Label, FindsTheWidestPartAndNotTheCentroid) {
  const Rounded_point p = label_of(area_of({{{0, 0}, {100, 0}, {100, 6}, {94, 6}, {94, 1}, {0, 1}}}));
  EXPECT_NEAR(p.x(), 97, 0.05);
  EXPECT_NEAR(p.y(), 3, 0.05);
  EXPECT_EQ(label_of(box(0, 0, 10, 2)), Rounded_point(5, 1));
}

TEST(Label, IsQuickInLongCorridorsOfAnyDirection) {
  for (const Xy& way : {Xy{1, 0}, Xy{0, 1}, Xy{1, 1}, Xy{1e-6, 1}, Xy{-3, 1}}) {
    const Xy end = {1e9 * way[0], 1e9 * way[1]}, side = {-way[1], way[0]};
    const Shape corridor = area_of({{{0, 0}, end, {end[0] + side[0], end[1] + side[1]}, side}});
    const Rounded_point p = label_of(corridor);
    EXPECT_GT(room_at(in_kernel<Exact>(std::vector{corridor})[0], {p.x(), p.y()}), 0.24);
  }
}

TEST(Label, FindsADoubleInASliverOrSaysThatItFoundNone) {
  const double above = std::nextafter(1.5, 2.0);
  const Shape sliver = area_of({{{1, 1.1}, {1.9, 1.5}, {1.9, above}}}), crack = box(0, 1.5, 1, above);
  Indices too_thin;
  const Table labels = ML::label_points_2(Table(std::vector{sliver, crack}), &too_thin);
  EXPECT_EQ(sliver.polygons[0].outer_boundary().bounded_side(labels.point(0)), CGAL::ON_BOUNDED_SIDE);
  EXPECT_EQ(crack.polygons[0].outer_boundary().bounded_side(labels.point(1)), CGAL::ON_BOUNDARY);
  EXPECT_EQ(too_thin, Indices{1});

  const auto exact = in_kernel<Exact>(std::vector{crack});
  EXPECT_GT(room_at(exact[0], ML::label_points_2(ML::Shapes_2<Exact>(exact), &too_thin).point(0)), 0);
  EXPECT_TRUE(too_thin.empty());
}

TEST(Label, TakesLinesAndPoints) {
  EXPECT_EQ(label_of({{{9, 9}}, {{{7, 7}, {8, 7}}, {{0, 0}, {2, 0}, {2, 6}}}, {}}), Rounded_point(2, 2));
  EXPECT_EQ(label_of({{{0, 0}, {4, 5}, {10, 10}}, {}, {}}), Rounded_point(4, 5));
}

}  // namespace
}  // namespace markless::test::label_test
