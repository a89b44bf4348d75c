// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/constraints.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Surface_mesh.h>
#include <gtest/gtest.h>

namespace markless::test::terrain_test {
namespace {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_3;
using Points = std::vector<Point>;
using Lines = std::vector<Points>;

template <class Kernel>
void expect_plane(std::uint64_t seed) {
  SCOPED_TRACE(seed);
  Dice dice(seed);
  const auto lifted = [](Xy p) { return typename Kernel::Point_3(p[0], p[1], 3 * p[0] - 5 * p[1] + 7); };
  std::vector points = {lifted({0, 0}), lifted({8, 0}), lifted({8, 8}), lifted({0, 8})};
  std::vector<decltype(points)> lines;
  for (int i = 0; i < 6; ++i) {
    points.push_back(lifted(dice.grid_point(9)));
    lines.push_back({lifted(dice.grid_point(9)), lifted(dice.grid_point(9)), lifted(dice.grid_point(9))});
  }
  const auto terrain = ML::make_terrain_2(points, lines);
  EXPECT_TRUE(terrain.conflicts().empty());
  for (int i = -1; i <= 17; ++i) {
    for (int j = -1; j <= 17; ++j) {
      const auto height = terrain.height(typename Kernel::Point_2(i / 2.0, j / 2.0));
      ASSERT_EQ(height.has_value(), std::min(i, j) >= 0 && std::max(i, j) <= 16);
      // The heights of crossings are rounded.
      EXPECT_NEAR(height.value_or(1.5 * i - 2.5 * j + 7), 1.5 * i - 2.5 * j + 7, 1e-13);
    }
  }
}

TEST(Terrain, APlaneStaysAPlaneWhereBreaklinesCross) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) expect_plane<CGAL::Epick>(seed);
  expect_plane<CGAL::Epeck>(1);
}

TEST(Terrain, InterpolatesToTheNearestDouble) {
  const auto terrain = ML::make_terrain_2(Points{{0, 0, 0}, {3, 0, 1}, {0, 7, 1}});
  EXPECT_EQ(terrain.height({1, 0}), 1.0 / 3);
  EXPECT_EQ(terrain.height({1, 1}), 10.0 / 21);
  EXPECT_EQ(terrain.height({0, 7}), 1.0);
  EXPECT_EQ(terrain.height({3, 1}), std::nullopt);
}

TEST(Terrain, SettlesHeightsThatDisagree) {
  const auto crossed = ML::make_terrain_2(Points{}, Lines{{{0, 0, 0}, {4, 4, 4}}, {{0, 4, 10}, {4, 0, 10}}});
  ASSERT_EQ(crossed.conflicts().size(), 1U);
  EXPECT_TRUE(crossed.triangulation().is_crossing(crossed.conflicts()[0]));
  EXPECT_EQ(crossed.height({2, 2}), 6.0);

  const auto repeated =
      ML::make_terrain_2(Points{{0, 0, 1}, {0, 0, 2}, {0, 0, 9}, {1, 0, 3}, {1, 0, 3}, {0, 1, 0}});
  ASSERT_EQ(repeated.conflicts().size(), 1U);
  EXPECT_EQ(repeated.height(repeated.conflicts()[0]), 5.0);

  const auto on_line = ML::make_terrain_2(Points{{1, 0, 8}, {0, 1, 0}}, Lines{{{0, 0, 0}, {2, 0, 0}}});
  ASSERT_EQ(on_line.conflicts().size(), 1U);
  EXPECT_EQ(on_line.height({1, 0}), 8.0);
}

TEST(Terrain, CountsEachHeightOfARepeatedVertex) {
  for (const Points& line : Lines{{{0, 0, 0}, {0, 0, 10}, {4, 0, 0}, {4, 4, 0}},
                                  {{0, 0, 10}, {0, 0, 0}, {0, 0, 0}, {4, 0, 0}, {4, 4, 0}},
                                  {{4, 0, 0}, {0, 0, 0}, {0, 0, 10}, {0, 0, 0}, {4, 4, 0}},
                                  {{4, 4, 0}, {4, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0, 0, 10}}}) {
    const auto terrain = ML::make_terrain_2(Points{}, Lines{line});
    EXPECT_EQ(terrain.conflicts().size(), 1U);
    EXPECT_EQ(terrain.height({0, 0}), 5.0);
  }
}

TEST(Terrain, HasNoHeightWithoutTriangles) {
  EXPECT_EQ(ML::make_terrain_2(Points{}).height({0, 0}), std::nullopt);
  EXPECT_EQ(ML::make_terrain_2(Points{{0, 0, 1}, {2, 0, 1}}).height({1, 0}), std::nullopt);
}

TEST(Terrain, RefusesHeightsThatAreMissingOrNotFinite) {
  const auto triangle = ML::make_delaunay_2(std::vector<CGAL::Epick::Point_2>{{0, 0}, {1, 0}, {0, 1}});
  using Terrain = ML::Terrain_2<CGAL::Epick>;
  EXPECT_THROW(Terrain(triangle, {1, 2}), ML::Invalid_input_error);
  EXPECT_THROW(Terrain(triangle, {1, 2, HUGE_VAL}), ML::Non_finite_error);
  EXPECT_THROW(Terrain(triangle, {1, 2, 3}).height({HUGE_VAL, 0}), ML::Non_finite_error);
}

TEST(Terrain, BecomesAMeshInSpace) {
  const auto terrain = ML::make_terrain_2(Points{}, Lines{{{0, 0, 0}, {4, 4, 4}}, {{0, 4, 1}, {4, 0, 3}}});
  CGAL::Surface_mesh<Point> mesh;
  ML::terrain_to_graph_2(terrain, mesh);
  EXPECT_TRUE(mesh.is_valid());
  EXPECT_EQ(mesh.number_of_faces(), 4U);
  EXPECT_EQ(std::set<Point>(mesh.points().begin(), mesh.points().end()),
            (std::set<Point>{{0, 0, 0}, {4, 4, 4}, {0, 4, 1}, {4, 0, 3}, {2, 2, 2}}));
}

}  // namespace
}  // namespace markless::test::terrain_test
