// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/flat_subdivisions.h"

#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <gtest/gtest.h>

namespace markless::test::boolean_test {
namespace {

namespace ML = CGAL::Markless;
template <class Kernel>
using Polygons = std::vector<CGAL::Polygon_with_holes_2<Kernel>>;

template <class Kernel>
CGAL::Polygon_2<Kernel> ring_of(const std::vector<Xy>& points) {
  const auto corners = points_of<typename Kernel::Point_2>({points, {}});
  return {corners.begin(), corners.end()};
}

/// Rings at random, and so mostly invalid.
Polygons<Exact> random_polygons(Dice& dice) {
  const auto ring = [&] {
    std::vector<Xy> points(3 + dice.below(3));
    for (Xy& p : points) p = dice.grid_point(5);
    return ring_of<Exact>(points);
  };
  Polygons<Exact> polygons;
  for (std::size_t count = dice.below(3); count > 0; --count) {
    polygons.emplace_back(ring());
    if (dice.below(2) == 0) polygons.back().add_hole(ring());
  }
  return polygons;
}

std::vector<CGAL::Polygon_2<Exact>> rings_of(const CGAL::Polygon_with_holes_2<Exact>& polygon) {
  std::vector<CGAL::Polygon_2<Exact>> rings = {polygon.outer_boundary()};
  rings.insert(rings.end(), polygon.holes_begin(), polygon.holes_end());
  return rings;
}

/// How many of the polygons hold `p`, each by the even-odd rule.
int coverage(const Polygons<Exact>& polygons, const Exact::Point_2& p) {
  int count = 0;
  for (const auto& polygon : polygons) {
    bool is_inside = false;
    for (const auto& ring : rings_of(polygon)) {
      for (auto e = ring.edges_begin(); e != ring.edges_end(); ++e)
        is_inside ^= is_over(e->source(), e->target(), p);
    }
    count += is_inside;
  }
  return count;
}

/// Simple rings that run the right way round, and share no stretch. Each polygon is then one face.
void expect_valid(const Polygons<Exact>& polygons) {
  ML::Linework_2<Exact> linework;
  std::size_t count = 0;
  for (const auto& polygon : polygons) {
    const auto rings = rings_of(polygon);
    for (const auto& ring : rings) {
      ASSERT_TRUE(ring.is_simple());
      EXPECT_EQ(ring.is_counterclockwise_oriented(), &ring == &rings.front());
      linework.add_ring(ring, count++);
    }
  }
  const auto flat = ML::make_subdivision_2(linework);
  for (const auto e : flat.edges()) EXPECT_EQ(flat.features(e).size(), 1U);
  EXPECT_EQ(std::count_if(flat.faces().begin(), flat.faces().end(),
                          [&](auto f) { return flat.features(f).size() % 2 == 1; }),
            static_cast<std::ptrdiff_t>(polygons.size()));
}

TEST(Boolean, RandomAgainstPointTests) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Polygons<Exact> a = random_polygons(dice), b = random_polygons(dice);
    std::array<Polygons<Exact>, 5> results;
    ML::polygon_union_2(a, b, std::back_inserter(results[0]));
    ML::polygon_intersection_2(a, b, std::back_inserter(results[1]));
    ML::polygon_difference_2(a, b, std::back_inserter(results[2]));
    ML::polygon_symmetric_difference_2(a, b, std::back_inserter(results[3]));
    ML::repair_even_odd_2(a, std::back_inserter(results[4]));
    for (const Polygons<Exact>& result : results) expect_valid(result);
    for (int round = 0; round < 20; ++round) {
      const Exact::Point_2 p(4 * dice.unit(), 4 * dice.unit());
      const bool in_a = coverage(a, p) > 0, in_b = coverage(b, p) > 0;
      const std::array<int, 5> expected = {in_a || in_b, in_a && in_b, in_a && !in_b, in_a != in_b,
                                           coverage(a, p) % 2};
      for (std::size_t i = 0; i < results.size(); ++i) EXPECT_EQ(coverage(results[i], p), expected[i]) << i;
    }
  }
}

TEST(Boolean, ABowTieIsRepairedToTwoTriangles) {
  Polygons<CGAL::Epick> result;
  ML::repair_even_odd_2(ring_of<CGAL::Epick>({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), std::back_inserter(result));
  ASSERT_EQ(result.size(), 2U);
  for (const auto& polygon : result) EXPECT_EQ(polygon.outer_boundary().area(), 1);
}

TEST(Boolean, ACrossingOnAStraightSideIsLeftOut) {
  // The flat ring sticks out of the triangle, but adds no area to it.
  const auto triangle = ring_of<CGAL::Epick>({{0, 0}, {7, 0}, {0, 3}}),
             needle = ring_of<CGAL::Epick>({{1, 1}, {5, 5}});
  Polygons<CGAL::Epick> result;
  ML::polygon_union_2(triangle, needle, std::back_inserter(result));
  ASSERT_EQ(result.size(), 1U);
  EXPECT_EQ(result[0].outer_boundary(), triangle);
}

TEST(Boolean, BadPolygonsAreNamed) {
  const auto good = ring_of<CGAL::Epick>({{0, 0}, {1, 0}, {0, 1}});
  CGAL::Polygon_with_holes_2<CGAL::Epick> unbounded;
  unbounded.add_hole(good);
  Polygons<CGAL::Epick> result;
  for (const auto& bad :
       {unbounded, decltype(unbounded)(ring_of<CGAL::Epick>({{0, 0}, {HUGE_VAL, 0}, {0, 1}}))}) {
    try {
      ML::polygon_union_2(good, bad, std::back_inserter(result));
      ADD_FAILURE() << "no error";
    } catch (const ML::Error& error) {
      EXPECT_EQ(error.indices(), Indices{1});
    }
  }
  EXPECT_TRUE(result.empty());
}

TEST(Area, IsTheNearestDoubleToTheExactArea) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const auto is_selected = [](Flat::Face f) { return f % 3 == 1; };
    const auto polygons = ML::face_polygons_2(flat);
    CGAL::Exact_rational area = 0;
    for (const auto f : flat.faces()) {
      for (const auto& ring : polygons[f]) {
        CGAL::Polygon_2<Exact> corners;
        for (const auto h : ring) corners.push_back(flat.point<Exact::Point_2>(flat.source(h)));
        if (is_selected(f)) area += corners.area();
      }
    }
    EXPECT_EQ(ML::area_2(flat, is_selected), ML::internal::nearest_double(area));
  }
  EXPECT_THROW(ML::area_2(Flat(), [](Flat::Face) { return true; }), ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::boolean_test
