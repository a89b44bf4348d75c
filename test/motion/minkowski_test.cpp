// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/motion_oracles.h"
#include "support/rounding_oracles.h"

#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

namespace markless::test::minkowski_test {
namespace {

using CGAL::Epeck;
using Polygons = std::vector<CGAL::Polygon_with_holes_2<Epeck>>;

template <class Kernel>
std::vector<CGAL::Polygon_with_holes_2<Kernel>> sum_of(const std::vector<std::vector<Xy>>& a,
                                                       const std::vector<Xy>& b) {
  CGAL::Polygon_with_holes_2<Kernel> first(polygon_of<Kernel>(a[0]));
  for (std::size_t i = 1; i < a.size(); ++i) first.add_hole(polygon_of<Kernel>(a[i]));
  std::vector<CGAL::Polygon_with_holes_2<Kernel>> sum;
  ML::minkowski_sum_2(first, polygon_of<Kernel>(b), std::back_inserter(sum));
  return sum;
}

std::vector<Exact_ring> triangles_of(const std::vector<std::vector<Xy>>& rings) {
  std::vector<CGAL::Polygon_2<Epeck>> given;
  given.reserve(rings.size());
  for (const auto& ring : rings) given.push_back(polygon_of<Epeck>(ring));
  Polygons valid;
  ML::repair_even_odd_2(given, std::back_inserter(valid));
  std::vector<Exact_ring> triangles;
  for (const auto& polygon : valid) {
    const auto p = ML::polygon_points_2(polygon);
    for (const auto& [a, b, c] : ML::triangulate_polygon_2(polygon))
      triangles.push_back({unlazy(p[a]), unlazy(p[b]), unlazy(p[c])});
  }
  return triangles;
}

void expect_same_set(const Polygons& result, const std::vector<Exact_ring>& pieces) {
  std::vector<CGAL::Polygon_2<Epeck>> expected(pieces.size());
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const auto& p : pieces[i]) expected[i].push_back({Epeck::FT(p.x()), Epeck::FT(p.y())});
  }
  Polygons difference;
  ML::polygon_symmetric_difference_2(result, expected, std::back_inserter(difference));
  EXPECT_TRUE(difference.empty());
}

TEST(Minkowski, SumsAndForbiddenSpacesAreValidInDoubles) {
  using CGAL::Epick;
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    // In decimals the tool fills the slot exactly.
    const double left = (1 + dice.below(20)) / 10.0, width = (1 + dice.below(9)) / 10.0,
                 right = std::round(10 * (left + width)) / 10,
                 shear = seed % 2 == 0 ? 0 : 0.1 * dice.below(9);
    std::vector<Xy> slot = {{0, 0}, {4, 0}, {4, 2}, {right, 2}, {right, 1}, {left, 1}, {left, 2}, {0, 2}},
                    tool = {{0, 0}, {width, 0}, {width, 0.3}, {0, 0.3}};
    for (std::vector<Xy>* ring : {&slot, &tool}) {
      for (Xy& p : *ring) p[0] += shear * p[1];
    }
    repairs +=
        expect_well_rounded({converted<Exact>(sum_of<Epeck>({slot}, tool))}, {sum_of<Epick>({slot}, tool)});
    const auto space = ML::make_forbidden_space_2(polygon_of<Epick>(slot), polygon_of<Epick>(tool));
    expect_well_rounded({converted<Exact>(space.polygons<Epeck>())}, {space.polygons()});
    EXPECT_FALSE(space.contains(space.nearest_free_point({left + shear * 1.5, 1.5})));
  }
  EXPECT_GT(repairs, scaled(10));
}

TEST(Minkowski, AConvexSumIsValidThoughOnePolygonIsSmallerThanAnUlp) {
  using CGAL::Epick;
  const auto sum = ML::convex_minkowski_sum_2(polygon_of<Epick>({{1, 1}, {2, 1}, {1, 2}}),
                                              polygon_of<Epick>({{0, 0}, {3e-20, 1e-20}, {1e-20, 2e-20}}));
  EXPECT_EQ(sum, polygon_of<Epick>({{1, 1}, {2, 1}, {1, 2}}));
}

TEST(Minkowski, ConvexSumsAreHullsOfSums) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::array<Exact_ring, 2> hulls;
    std::array<CGAL::Polygon_2<Exact>, 2> given;
    for (const int i : {0, 1}) {
      hulls[i] = convex_sum(
          points_of<Exact::Point_2>({distinct_grid_points(dice, 1 + dice.below(9), 2 + seed % 6), {}}),
          {{0, 0}}, 1);
      for (std::size_t k = 0; k < hulls[i].size(); ++k) {
        given[i].push_back(hulls[i][k]);
        if (dice.below(3) == 0)
          given[i].push_back(CGAL::midpoint(hulls[i][k], hulls[i][(k + dice.below(2)) % hulls[i].size()]));
      }
      std::rotate(given[i].begin(), given[i].begin() + static_cast<int>(dice.below(given[i].size())),
                  given[i].end());
      if (dice.below(2) == 0) given[i].reverse_orientation();
    }
    EXPECT_EQ(ML::convex_minkowski_sum_2(given[0], given[1]).container(), convex_sum(hulls[0], hulls[1], 1));
  }
}

TEST(Minkowski, RefusesWhatIsNotConvex) {
  const auto triangle = polygon_of<Epick>({{0, 0}, {1, 0}, {0, 1}});
  for (const std::vector<Xy>& ring : std::vector<std::vector<Xy>>{{{0, 0}, {4, 0}, {1, 1}, {0, 4}},
                                                                  {{0, 0}, {5, 3}, {-1, 3}, {4, 0}, {2, 5}},
                                                                  {{0, 0}, {2, 0}, {1, 0}, {1, 1}}})
    EXPECT_EQ(refusal_of([&] { ML::convex_minkowski_sum_2(triangle, polygon_of<Epick>(ring)); }), Indices{1});
  EXPECT_THROW(ML::convex_minkowski_sum_2(triangle, polygon_of<Epick>({{0, NAN}})), ML::Non_finite_error);
}

TEST(Minkowski, TangledRingsAgainstSumsOfTriangles) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    Dice dice(seed);
    std::vector<std::vector<Xy>> a = {distinct_grid_points(dice, 3 + dice.below(5), 4 + seed % 12)};
    if (seed % 2 == 0) a.push_back({{-1, -1}, {16, -1}, {16, 16}, {-1, 16}});
    const std::vector<Xy> b = distinct_grid_points(dice, 3 + dice.below(3), 3);
    SCOPED_TRACE(testing::PrintToString(std::tuple(seed, a, b)));
    std::vector<Exact_ring> pieces;
    for (const Exact_ring& s : triangles_of(a)) {
      for (const Exact_ring& t : triangles_of({b})) pieces.push_back(convex_sum(s, t, 1));
    }
    expect_same_set(sum_of<Epeck>(a, b), pieces);
  }
}

TEST(Minkowski, LinesAndPointsAgainstSumsOfSimplices) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::array<ML::Shape_2<Epeck>, 2> shapes;
    std::array<std::vector<Exact_ring>, 2> simplices;
    for (const int i : {0, 1}) {
      if (dice.below(2) == 0) {
        const std::vector<Xy> ring = distinct_grid_points(dice, 3 + dice.below(3), 5);
        shapes[i].polygons.emplace_back(polygon_of<Epeck>(ring));
        simplices[i] = triangles_of({ring});
      }
      auto& line = shapes[i].lines.emplace_back();
      for (std::size_t count = dice.below(6); count > 0; --count) {
        line.emplace_back(static_cast<int>(dice.below(4)), static_cast<int>(dice.below(4)));
        simplices[i].push_back(
            {unlazy(line.back()), unlazy(line[line.size() - std::min<std::size_t>(2, line.size())])});
      }
      if (dice.below(2) == 0) simplices[i].push_back({unlazy(shapes[i].points.emplace_back(7, 1))});
    }
    std::vector<Exact_ring> pieces;
    for (const Exact_ring& s : simplices[0]) {
      for (const Exact_ring& t : simplices[1]) {
        if (const Exact_ring piece = convex_sum(s, t, 1); piece.size() > 2) pieces.push_back(piece);
      }
    }
    Polygons sum;
    ML::minkowski_sum_2(shapes[0], std::vector{shapes[1]}, std::back_inserter(sum));
    expect_same_set(sum, pieces);
  }
}

/// One sweep would find some 10,000 crossings, so this takes the other method.
TEST(Minkowski, ASawAndALargeDiamond) {
  std::vector<Xy> saw = {{0, -1}, {240, -1}};
  for (int x = 240; x >= 0; --x) saw.push_back({static_cast<double>(x), x % 2 * 3.0});
  const std::vector<Xy> diamond = {{500, 0}, {0, 500}, {-500, 0}, {0, -500}};
  std::vector<Exact_ring> pieces;
  for (const Exact_ring& t : triangles_of({saw}))
    pieces.push_back(convex_sum(t, polygon_of<Exact>(diamond).container(), 1));
  expect_same_set(sum_of<Epeck>({saw}, diamond), pieces);
}

TEST(Minkowski, AHoleSurvivesAsLongAsItIsOpen) {
  for (const double side : {1.0, 4 - 0x1p-51, 4.0}) {
    const auto sum = sum_of<Epick>({{{-3, -3}, {7, -3}, {7, 7}, {-3, 7}}, {{0, 0}, {4, 0}, {4, 4}, {0, 4}}},
                                   {{0, 0}, {side, 0}, {side, side}, {0, side}});
    ASSERT_EQ(sum.size(), 1U);
    ASSERT_EQ(sum[0].number_of_holes(), side < 4 ? 1U : 0U);
    if (side < 4) {
      EXPECT_EQ(sum[0].holes_begin()->bbox(), CGAL::Bbox_2(side, side, 4, 4));
    }
  }
}

TEST(ForbiddenSpace, ManyObstaclesAreMergedAcrossTheCuts) {
  for (const std::size_t grid : {6, 100}) {
    Dice dice(grid);
    std::vector<CGAL::Polygon_2<Epick>> obstacles;
    std::vector<Exact_ring> pieces;
    const std::vector<Xy> robot = {{0, 0}, {0.5, 0}, {0, 0.25}};
    while (obstacles.size() < (grid == 6 ? 60 : scaled(1200))) {
      const std::vector<Xy> shape = random_convex_shape(dice, grid, 4);
      obstacles.push_back(polygon_of<Epick>(shape));
      pieces.push_back(
          convex_sum(polygon_of<Exact>(shape).container(), polygon_of<Exact>(robot).container(), -1));
    }
    const auto space = ML::make_forbidden_space_2(obstacles, polygon_of<Epick>(robot));
    expect_same_set(space.polygons<Epeck>(), pieces);
    const auto in_parallel =
        ML::make_forbidden_space_2<CGAL::Parallel_tag>(obstacles, polygon_of<Epick>(robot));
    EXPECT_EQ(in_parallel.area(), space.area());
    EXPECT_EQ(in_parallel.number_of_vertices(), space.number_of_vertices());
  }
}

/// There are so many that they grow in several groups. Each has a hole, and grows into its row.
TEST(ForbiddenSpace, ObstaclesThatKeepApartGrowTogether) {
  std::vector<CGAL::Polygon_with_holes_2<Epick>> obstacles;
  for (double y = 0; y < 33 * 8; y += 8) {
    for (double x = 0; x < 33 * 5; x += 5) {
      obstacles.emplace_back(polygon_of<Epick>({{x, y}, {x + 4, y}, {x + 4, y + 4}, {x, y + 4}}));
      obstacles.back().add_hole(
          polygon_of<Epick>({{x + 1, y + 1}, {x + 3, y + 1}, {x + 3, y + 3}, {x + 1, y + 3}}));
    }
  }
  const auto space = ML::make_forbidden_space_2<CGAL::Parallel_tag>(
      obstacles, polygon_of<Epick>({{0, 0}, {1, 0}, {1, 1}, {0, 1}}));
  EXPECT_EQ(space.area(), 33 * 33 * 24);
  EXPECT_EQ(space.number_of_vertices(), 33U * 4 + 33 * 33 * 4);
}

TEST(ForbiddenSpace, RefusesBadInput) {
  const std::vector<CGAL::Polygon_2<Epick>> flat = {polygon_of<Epick>({{0, 0}, {1, 1}})},
                                            bad = {{}, polygon_of<Epick>({{0, HUGE_VAL}})};
  EXPECT_EQ(ML::make_forbidden_space_2(flat).number_of_vertices(), 0U);
  EXPECT_THROW(ML::make_forbidden_space_2(flat, flat), ML::Invalid_input_error);
  EXPECT_THROW(ML::make_forbidden_space_2(bad), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::minkowski_test
