// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/plain_threads.h"

#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/find_routes_2.h>

#include <gtest/gtest.h>

#include <numeric>
#include <thread>

namespace markless::test::motion_threads_test {
namespace {

using Kernel = CGAL::Epick;

/// The corners are sums that no double holds, so the threads also share lazy points.
TEST(Routes, ThreadsShareASpaceAndAPlanner) {
  const auto triangle = [](double x, double y, double size) {
    const std::vector<Kernel::Point_2> corners = {{x, y}, {x + size, y}, {x, y + size}};
    return CGAL::Polygon_2<Kernel>(corners.begin(), corners.end());
  };
  std::vector<CGAL::Polygon_2<Kernel>> obstacles;
  for (int x = 0; x < 30; x += 4) {
    for (int y = 0; y < 30; y += 4) obstacles.push_back(triangle(x, y, 2));
  }
  const auto space = CGAL::Markless::make_forbidden_space_2(obstacles, triangle(0, 0, 0.3));
  const CGAL::Markless::Route_planner_2<Kernel> planner(space);
  const auto total = [&] {
    double sum = 0;
    for (int i = 0; i < 30; ++i)
      sum += planner.shortest_path({-1, i}, space.nearest_free_point({28.1, 30 - i})).length;
    return sum;
  };
  double other = 0;
  std::thread thread([&] { other = total(); });
  const double own = total();
  thread.join();
  EXPECT_GT(own, 30 * 28);
  EXPECT_EQ(own, other);

  CGAL::Markless::Shapes_2<Kernel> queries;
  for (int i = 0; i < 30; ++i)
    queries.push_back({{}, {{{-1, i}, space.nearest_free_point({28.1, 30 - i})}}, {}});
  const auto lengths = CGAL::Markless::find_routes_2<Plain_threads_tag>(planner, queries).lengths;
  EXPECT_EQ(std::accumulate(lengths.begin(), lengths.end(), 0.0), own);
}

}  // namespace
}  // namespace markless::test::motion_threads_test
