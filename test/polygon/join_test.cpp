// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/shape_oracles.h"

#include <CGAL/Markless/polygon.h>

#include <gtest/gtest.h>

namespace markless::test::join_test {
namespace {

using namespace shapes;
using Pairs = std::vector<ML::Index_pair>;
using ML::Join_relation;

bool is_inside(const Shape& inner, const Shape& outer) {
  return !ML::join_shapes_2(Table(std::vector{inner}), Table(std::vector{outer}), Join_relation::within)
              .empty();
}

TEST(Join, AgreesWithSamplesOfTheSubdivision) {
  std::size_t nested = 0;
  for_random_maps(200, [&](const std::vector<Shape>& shapes, double, Dice&) {
    const auto exact = in_kernel<Exact>(shapes);
    std::vector<std::set<Exact::Point_2>> held(shapes.size());
    for (const auto& samples : samples_of(shapes)) {
      for (std::size_t i = 0; i < shapes.size(); ++i)
        std::copy_if(samples.begin(), samples.end(), std::inserter(held[i], held[i].end()),
                     [&](const auto& p) { return holds(exact[i], p); });
    }
    Pairs meeting, within, containing;
    for (std::uint32_t a = 0; a < shapes.size(); ++a) {
      for (std::uint32_t b = 0; b < shapes.size(); ++b) {
        const std::size_t common = std::count_if(held[a].begin(), held[a].end(),
                                                 [&](const auto& p) { return held[b].count(p) > 0; });
        if (common == 0) continue;
        meeting.push_back({a, b});
        if (common == held[a].size()) within.push_back({a, b});
        if (common == held[b].size()) containing.push_back({a, b});
        nested += a != b && common == held[a].size();
      }
    }
    const Table table(shapes);
    EXPECT_EQ(ML::join_shapes_2(table, table), meeting);
    EXPECT_EQ(ML::join_shapes_2(table, table, Join_relation::within), within);
    EXPECT_EQ(ML::join_shapes_2(table, table, Join_relation::contains), containing);
    const ML::Shapes_2<Exact> rational(exact);
    EXPECT_EQ(ML::join_shapes_2(rational, rational, Join_relation::within), within);
  });
  EXPECT_GT(nested, scaled(50));
}

TEST(Join, SeesAHoleThatNoEdgeOfTheInnerShapeMeets) {
  const Shape frame = area_of({{{0, 0}, {9, 0}, {9, 9}, {0, 9}}, {{4, 4}, {5, 4}, {5, 5}, {4, 5}}});
  EXPECT_FALSE(is_inside(box(1, 1, 8, 8), frame));
  EXPECT_FALSE(is_inside(box(4, 4, 5, 5), frame));
  EXPECT_TRUE(is_inside(line_of({{4, 4}, {5, 4}, {5, 5}, {4, 5}, {4, 4}}), frame));
  EXPECT_TRUE(is_inside(box(0, 0, 4, 9), frame));

  // Four bars leave a void at whose border none of their rings starts.
  Shape bars;
  for (const Shape& bar : {box(0, 1, 9, 3), box(0, 6, 9, 8), box(1, 0, 3, 9), box(6, 0, 8, 9)})
    bars.polygons.push_back(bar.polygons[0]);
  EXPECT_FALSE(is_inside(box(2, 2, 7, 7), bars));
  bars.polygons.push_back(box(3, 3, 6, 6).polygons[0]);
  EXPECT_TRUE(is_inside(box(2, 2, 7, 7), bars));
}

TEST(Join, LetsALinePassWhereTwoPolygonsTouch) {
  Shape two = box(0, 0, 4, 2);
  two.polygons.push_back(area_of({{{2, 2}, {4, 4}, {0, 4}}}).polygons[0]);
  EXPECT_TRUE(is_inside(line_of({{2, 1}, {2, 3}}), two));
  EXPECT_FALSE(is_inside(line_of({{2.25, 1}, {2.25, 3}}), two));
}

TEST(Join, FindsEachOfManyIslandsOfOneShape) {
  Table islands, probes;
  Pairs expected;
  for (std::uint32_t i = 0; i < 300; ++i) {
    const double x = 3.0 * (i * 7 % 300);
    islands.add_part(ML::Part_kind::further_polygon);
    islands.add_path(box(x, 0, x + 1, 1).polygons[0].outer_boundary().container());
    probes.push_back(i % 2 == 0 ? box(x - 0.5, -1, x + 1.5, 2) : box(x + 1.5, -1, x + 2.5, 2));
    if (i % 2 == 0) expected.push_back({0, i});
  }
  islands.close_shape();
  EXPECT_EQ(ML::join_shapes_2(islands, probes), expected);
}

TEST(Join, NamesAShapeThatIsNotFinite) {
  try {
    ML::join_shapes_2(Table(zone()), Table(std::vector{box(0, 0, 1, 1), box(0, 0, NAN, 1)}));
    FAIL();
  } catch (const ML::Non_finite_error& error) {
    EXPECT_EQ(error.indices(), Indices{2});
  }
}

TEST(ShapeMeasures, AreThoseOfEachShapeAlone) {
  for_random_maps(100, [](const std::vector<Shape>& shapes, double, Dice&) {
    const std::vector<double> areas = ML::shape_areas_2(Table(shapes)),
                              lengths = ML::shape_lengths_2(Table(shapes));
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      ML::Shape_measures exact;
      ML::repair_2(in_kernel<Exact>(std::vector{shapes[i]}), &exact);
      EXPECT_EQ(areas.at(i), exact.area);
      EXPECT_EQ(lengths.at(i), exact.length);
    }
  });
}

TEST(ShapeMeasures, AreExactFarFromTheOrigin) {
  const Table far(moved(discs(30), [](const Xy& p) { return Xy{p[0] + 5e6, p[1] - 7e8}; }));
  std::vector<ML::Pair_measures> measures;
  const auto pairs = ML::overlay_pairs_2(far, far, std::logical_and<>(), &measures);
  const auto exact = in_kernel<Exact>(listed(far));
  ASSERT_GT(measures.size(), 200U);
  for (std::size_t i = 0; i < measures.size(); i += 5) {
    const auto &a = exact[*pairs.places[i].first], &b = exact[*pairs.places[i].second];
    const double area = ML::total_area_2(ML::clip_2(a, b)[0].polygons);
    EXPECT_EQ(measures[i].area, area);
    EXPECT_EQ(measures[i].share_of_first, area / ML::total_area_2(a.polygons));
    EXPECT_EQ(measures[i].share_of_second, area / ML::total_area_2(b.polygons));
  }
}

}  // namespace
}  // namespace markless::test::join_test
