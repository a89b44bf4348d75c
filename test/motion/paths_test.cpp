// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/motion_oracles.h"

#include <CGAL/Markless/motion/Road_map_2.h>
#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/visibility_graph_2.h>

namespace markless::test::paths_test {
namespace {

using Point = Epick::Point_2;
using Status = ML::Path_status;

/// Every third has a robot of one or two parts. In every fourth, the obstacles are squares of a board.
struct World {
  explicit World(std::uint64_t its_seed) : seed(its_seed), dice(seed) {
    std::vector<Exact_ring> parts = {{{0, 0}}};
    const Xy zero = placed(Xy{0, 0}, seed);
    for (std::size_t count = seed % 3 == 0 ? 1 + dice.below(2) : 0; count > 0; --count) {
      std::vector<Xy> shape = placed(Sketch{random_convex_shape(dice, 2, 1), {}}, seed).points;
      for (Xy& p : shape) p = {p[0] - zero[0], p[1] - zero[1]};
      if (robot.empty()) parts.clear();
      robot.push_back(polygon_of<Epick>(shape));
      parts.push_back(polygon_of<Exact>(shape).container());
    }
    for (std::size_t count = dice.below(seed % 4 == 1 ? 16 : 9); count > 0; --count) {
      const Xy p = dice.grid_point(5);
      const std::vector<Xy> square = {{2 * p[0], 2 * p[1]},
                                      {2 * p[0] + 2, 2 * p[1]},
                                      {2 * p[0] + 2, 2 * p[1] + 2},
                                      {2 * p[0], 2 * p[1] + 2}};
      const std::vector<Xy> shape =
          placed(Sketch{seed % 4 == 1 ? square : random_convex_shape(dice, 8, 5), {}}, seed).points;
      obstacles.push_back(polygon_of<Epick>(shape));
      for (const Exact_ring& part : parts)
        oracle.rings.push_back(convex_sum(polygon_of<Exact>(shape).container(), part, -1));
    }
  }

  ML::Forbidden_space_2<Epick> space() const {
    return robot.empty() ? ML::make_forbidden_space_2(obstacles)
                         : ML::make_forbidden_space_2(obstacles, robot);
  }

  /// Often on a vertex or an edge, and sometimes far outside.
  Point probe() {
    const Xy p = dice.grid_point(14),
             q = placed(dice.below(4) == 0 ? Xy{3 * p[0] - 15, 3 * p[1] - 15} : Xy{p[0] - 1, p[1] - 1}, seed);
    return {q[0], q[1]};
  }

  std::uint64_t seed;
  Dice dice;
  std::vector<CGAL::Polygon_2<Epick>> obstacles, robot;
  Convex_union oracle;
};

void check_path(const ML::Path_2<Epick>& path, Status expected, const World& world, const Point& start,
                const Point& goal) {
  ASSERT_EQ(path.status, expected);
  ASSERT_EQ(path.points.empty(), expected != Status::found);
  if (path.points.empty()) return;
  EXPECT_EQ(path.points.front(), start);
  EXPECT_EQ(path.points.back(), goal);
  for (std::size_t i = 1; i < path.exact_points.size(); ++i)
    EXPECT_TRUE(world.oracle.is_free(unlazy(path.exact_points[i - 1]), unlazy(path.exact_points[i])));
}

TEST(Paths, AllPlannersAgainstBruteForce) {
  std::set<Status> seen;
  for (std::uint64_t seed = 0; seed < scaled(250) && !HasFailure(); ++seed) {
    World world(seed);
    const auto space = world.space();
    const auto graph = ML::make_visibility_graph_2(space);
    const ML::Route_planner_2<Epick> planner(space);
    const ML::Road_map_2<Epick> road_map(space, CGAL::parameters::random_seed(static_cast<unsigned>(seed)));
    const double unit = std::fabs(placed(Xy{1, 1}, seed)[0] - placed(Xy{0, 0}, seed)[0]);
    for (int query = 0; query < 6; ++query) {
      const Point start = world.probe(), goal = query == 0 ? start : world.probe();
      SCOPED_TRACE(testing::PrintToString(std::tuple(seed, start, goal, world.obstacles, world.robot)));
      const Exact::Point_2 from(start.x(), start.y()), to(goal.x(), goal.y());
      Status expected = !world.oracle.is_free(from) ? Status::start_forbidden
                        : !world.oracle.is_free(to) ? Status::goal_forbidden
                                                    : Status::found;
      const double length = expected == Status::found ? world.oracle.shortest_length(from, to, unit) : 0;
      if (length == HUGE_VAL) expected = Status::no_path;
      seen.insert(expected);
      EXPECT_EQ(space.contains(start), expected == Status::start_forbidden);
      const ML::Path_2<Epick> lazy = planner.shortest_path(start, goal),
                              full = ML::shortest_path_2(space, graph, start, goal),
                              roads = road_map.find_path(start, goal);
      for (const auto& path : {lazy, full, roads}) check_path(path, expected, world, start, goal);
      if (expected != Status::found) continue;
      EXPECT_NEAR(lazy.length / unit, length, 1e-12 + 0x1p-1074 / unit);
      EXPECT_EQ(full.length, lazy.length);
      EXPECT_GE(roads.length, lazy.length);
    }
  }
  EXPECT_GE(seen.size(), 3U);
}

TEST(Paths, VisibilityAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(250) && !HasFailure(); ++seed) {
    World world(seed);
    SCOPED_TRACE(testing::PrintToString(std::tuple(seed, world.obstacles, world.robot)));
    const auto space = world.space();
    const auto graph = ML::make_visibility_graph_2(space);
    const Point probe = world.probe();
    const Exact::Point_2 eye(probe.x(), probe.y());
    std::vector<std::uint32_t> visible;
    std::size_t edges = 0;
    for (std::uint32_t v = 0; v < space.number_of_vertices(); ++v) {
      const auto p = space.vertex<Exact::Point_2>(v);
      if (p != eye && world.oracle.is_free(eye, p)) visible.push_back(v);
      for (std::uint32_t w = 0; w < v; ++w) {
        const bool sees = world.oracle.is_free(p, space.vertex<Exact::Point_2>(w));
        EXPECT_EQ(boost::edge(v, w, graph).second, sees) << v << ' ' << w;
        edges += sees ? 1 : 0;
      }
    }
    EXPECT_EQ(boost::num_edges(graph), edges);
    EXPECT_EQ(ML::visible_vertices_2(space, probe), visible) << probe;
  }
}

std::vector<CGAL::Polygon_2<Epick>> boxes(const std::vector<std::array<double, 4>>& sides) {
  std::vector<CGAL::Polygon_2<Epick>> all;
  all.reserve(sides.size());
  for (const auto& [x0, y0, x1, y1] : sides)
    all.push_back(polygon_of<Epick>({{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}));
  return all;
}

TEST(Paths, BordersAreClosedAndCornersOpen) {
  const auto length = [](const std::vector<std::array<double, 4>>& sides, const Point& start,
                         const Point& goal) {
    const auto space = ML::make_forbidden_space_2(boxes(sides));
    const ML::Path_2<Epick> path = ML::Route_planner_2<Epick>(space).shortest_path(start, goal);
    EXPECT_EQ(ML::Road_map_2<Epick>(space).find_path(start, goal).status, path.status);
    return path.status == Status::no_path ? -1 : path.length;
  };
  EXPECT_EQ(length({{0, 0, 1, 2}, {1, 0, 2, 2}}, {1, 0}, {1, 2}), 4);
  EXPECT_EQ(length({{0, 0, 3, 1}, {0, 2, 3, 3}, {0, 0, 1, 3}, {2, 0, 3, 3}}, {1.5, 1.5}, {9, 9}), -1);
  EXPECT_EQ(length({{1, 0, 2, 1}, {1, 2, 2, 3}, {0, 1, 1, 2}, {2, 1, 3, 2}}, {1.5, 1.5}, {3, 3}),
            std::sqrt(4.5));
}

TEST(Paths, LengthsAreComparedExactly) {
  // The two ways round differ by about 1e-24, in lengths of 2e4.
  for (const double way : {1.0, -1.0}) {
    const auto space = ML::make_forbidden_space_2(polygon_of<Epick>({{0, way}, {0x1p-20, -way}, {1, 0}}));
    const Point start(-1e4, 0), goal(1e4, 0);
    const std::vector<Point> expected = {start, {0, way}, goal};
    EXPECT_EQ(ML::Route_planner_2<Epick>(space).shortest_path(start, goal).points, expected);
    EXPECT_EQ(ML::shortest_path_2(space, ML::make_visibility_graph_2(space), goal, start).points.at(1),
              expected[1]);
  }
}

TEST(Paths, TheLazySearchVisitsLittle) {
  std::vector<std::array<double, 4>> sides;
  for (int x = 0; x < 30; ++x) {
    for (int y = 0; y < 30; ++y)
      sides.push_back({3.0 * x, 3.0 * y + x % 3, 3.0 * x + 2, 3.0 * y + x % 3 + 2});
  }
  struct Counter {
    void visit_edge(const Point&, const Point&) { ++count; }
    int count = 0;
  } counter;
  const ML::Route_planner_2<Epick> planner(ML::make_forbidden_space_2(boxes(sides)));
  EXPECT_EQ(planner.shortest_path({-1, 40}, {91, 41}, CGAL::parameters::visitor(std::ref(counter))).status,
            Status::found);
  EXPECT_GT(counter.count, 20);
  EXPECT_LT(counter.count, 900);
  EXPECT_THROW(planner.shortest_path({NAN, 0}, {0, 0}), ML::Non_finite_error);
}

template <class Kernel>
void check_kernel() {
  using P = typename Kernel::Point_2;
  const auto space = ML::make_forbidden_space_2(polygon_of<Kernel>({{0, 0}, {2, 0}, {0, 2}}));
  const P start(-typename Kernel::FT(1) / 3, 1);
  EXPECT_EQ(ML::Route_planner_2<Kernel>(space).shortest_path(start, P(2, 1)).points,
            (std::vector<P>{start, P(0, 2), P(2, 1)}));
  EXPECT_EQ(ML::Road_map_2<Kernel>(space).find_path(start, P(2, 1)).points.front(), start);
  EXPECT_EQ(boost::num_edges(ML::make_visibility_graph_2(space)), 3U);
}

TEST(Paths, WithExactKernels) {
  check_kernel<CGAL::Epeck>();
  check_kernel<Exact>();
}

}  // namespace
}  // namespace markless::test::paths_test
