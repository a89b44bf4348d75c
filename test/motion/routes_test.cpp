// SPDX-License-Identifier: GPL-3.0-or-later
// Routes on larger maps, round walls and inside rooms.
#include "support/effort.h"
#include "support/meshes.h"
#include "support/motion_oracles.h"

#include <CGAL/Markless/motion/Road_map_2.h>
#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/find_routes_2.h>
#include <CGAL/Markless/motion/retraction_path_2.h>
#include <CGAL/Markless/motion/visibility_graph_2.h>

namespace markless::test::routes_test {
namespace {

using Point = Epick::Point_2;
using Polygons = std::vector<CGAL::Polygon_2<Epick>>;
using Lines = std::vector<std::vector<Point>>;
using Planner = ML::Route_planner_2<Epick>;
using Status = ML::Path_status;

Polygons random_polygons(Dice& dice, std::size_t count, std::size_t grid) {
  Polygons polygons;
  while (polygons.size() < count) polygons.push_back(polygon_of<Epick>(random_convex_shape(dice, grid, 4)));
  return polygons;
}

/// Negative if there is no path.
double length_of(const ML::Path_2<Epick>& path) {
  return path.status == Status::found ? path.length : -static_cast<double>(path.status);
}

/// The planner's frame is at -2 and 18, and the road map's at -1 and 17.
TEST(Routes, NoHelperStructureChangesAnAnswer) {
  const Polygons square = {polygon_of<Epick>({{0, 0}, {16, 0}, {16, 16}, {0, 16}})};
  const auto space = ML::make_forbidden_space_2(square);
  const Planner planner(space);
  const ML::Road_map_2<Epick> roads(space);
  const auto graph = ML::make_visibility_graph_2(space);
  const Convex_union oracle{{polygon_of<Exact>({{0, 0}, {16, 0}, {16, 16}, {0, 16}}).container()}};
  std::vector<Point> ends;
  for (const double x : {-4, -2, -1, 0, 17, 18, 20}) {
    for (const double y : {-4, -2, -1, 8, 18, 19}) ends.emplace_back(x, y);
  }
  for (const Point& p : ends) {
    for (const Point& q : ends) {
      ASSERT_EQ(length_of(planner.shortest_path(p, q)), ML::shortest_path_2(space, graph, p, q).length)
          << p << ", " << q;
      const auto way = roads.find_path(p, q).exact_points;
      ASSERT_FALSE(way.empty());
      for (std::size_t i = 1; i < way.size(); ++i)
        ASSERT_TRUE(oracle.is_free(unlazy(way[i - 1]), unlazy(way[i])));
    }
  }
  EXPECT_EQ(planner.shortest_path({17, 8}, {18, 8}).length, 1);
  const std::vector<Epick::Segment_2> sides(square[0].edges_begin(), square[0].edges_end());
  for (const double x : {17.0, 18.0, 20.0, 1e9})
    EXPECT_EQ(ML::retraction_path_2(sides, {x, x}, {-2, 8}, 0.5).status, Status::found);
}

TEST(Routes, ATableOfQueriesGivesATableOfPaths) {
  const auto space = ML::make_forbidden_space_2(polygon_of<Epick>({{3, -4}, {6, -4}, {6, 9}, {3, 9}}));
  ML::Shapes_2<Epick> queries;
  for (const auto& line : Lines{{{0, 0}, {50, 50}, {9, 0}}, {{1, 1}}, {{0, 0}, {4, 0}}})
    queries.push_back({{}, {line}, {}});
  const ML::Routes_2<Epick> routes = ML::find_routes_2(Planner(space), queries);
  EXPECT_EQ(routes.statuses, (std::vector{Status::found, Status::found, Status::goal_forbidden}));
  EXPECT_EQ(routes.lengths, (std::vector<double>{13, 0, 0}));
  EXPECT_EQ(routes.shapes[0].lines, (Lines{{{0, 0}, {3, -4}, {6, -4}, {9, 0}}}));
  EXPECT_EQ(routes.shapes[1].points, (std::vector<Point>{{1, 1}}));
  EXPECT_TRUE(routes.shapes[2].is_empty());
  EXPECT_EQ(ML::find_routes_2(ML::Road_map_2<Epick>(space), queries).statuses, routes.statuses);
  queries.close_shape();
  EXPECT_THROW(ML::find_routes_2(Planner(space), queries), ML::Invalid_input_error);
}

TEST(Routes, SnappingLooksAtLittleOfALongCoast) {
  const auto work_for = [](int count) {
    CGAL::Polygon_2<Epick> island;
    for (int i = 0; i < count; ++i) {
      const double angle = 2 * CGAL_PI * i / count, radius = 4 + std::sin(5 * angle);
      island.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
    const auto space = ML::make_forbidden_space_2(island);
    std::size_t work = 0;
    for (int i = 0; i < 20; ++i) {
      const Point p(2.9 * std::cos(i), 2.9 * std::sin(i));
      auto search = ML::internal::Insider::free_point_search<Point>(space, {p.x(), p.y()});
      const Point found = search.run();
      work += search.work();
      double least = HUGE_VAL;
      for (const auto& edge : island.edges()) least = std::min(least, CGAL::squared_distance(edge, p));
      EXPECT_NEAR(CGAL::squared_distance(found, p), least, 1e-12);
      EXPECT_TRUE(space.contains(p));
      EXPECT_FALSE(space.contains(found));
    }
    return work;
  };
  EXPECT_LT(work_for(5000), 3 * work_for(500));
}

TEST(Routes, StepsInAnotherOrderCancelWithoutExactNumbers) {
  using Tree = ML::internal::Way_tree<CGAL::Epeck>;
  using Spot = ML::internal::Spot<CGAL::Epeck>;
  for (const int count : {20, 200}) {
    // One way takes all its steps of (1, 2) first, and the other all its steps of (3, 1).
    std::vector<Spot> spots;
    for (const bool is_first : {true, false}) {
      CGAL::Epeck::Point_2 p(0, 0);
      for (int i = 1; i < 2 * count; ++i) {
        p += (i <= count) == is_first ? CGAL::Epeck::Vector_2(1, 2) : CGAL::Epeck::Vector_2(3, 1);
        spots.emplace_back(p);
      }
    }
    Tree tree(spots, Spot(CGAL::Epeck::Point_2(0, 0)), Spot(CGAL::Epeck::Point_2(4 * count, 3 * count)));
    std::array<std::uint32_t, 2> ends = {0, 0};
    for (std::uint32_t node = 0; node < spots.size(); ++node) {
      std::uint32_t& end = ends[std::size_t{2} * node / spots.size()];
      end = tree.add(tree.extended(end, node));
    }
    for (std::uint32_t& end : ends) end = tree.add(tree.extended(end, tree.goal()));
    EXPECT_FALSE(tree.is_shorter(tree[ends[0]], ends[1]));
    EXPECT_FALSE(tree.is_shorter(tree[ends[1]], ends[0]));
    EXPECT_EQ(tree.exact_terms(), 0U);
  }
}

TEST(Routes, AgainstTheVisibilityGraphOnGrids) {
  std::set<Status> seen;
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const std::size_t grid = 4 + 4 * dice.below(6);
    const Polygons polygons = random_polygons(dice, 1 + dice.below(grid * grid / 6), grid),
                   robot = {polygon_of<Epick>({{3, 0}, {3.3, 0}, {3, 0.7}})};
    const auto space = seed % 2 == 0 ? (seed % 3 == 0 ? ML::make_forbidden_space_2(polygons, robot)
                                                      : ML::make_forbidden_space_2(polygons))
                                     : (seed % 3 == 0 ? ML::make_forbidden_outside_2(polygons, robot)
                                                      : ML::make_forbidden_outside_2(polygons));
    if (space.number_of_vertices() == 0) continue;
    const Planner planner(space);
    const ML::Road_map_2<Epick> roads(space);
    const auto graph = ML::make_visibility_graph_2(space);
    const auto probe = [&] {
      return Point(dice.below(2 * grid + 20) / 2.0 - 4, dice.below(2 * grid + 20) / 2.0 - 4);
    };
    for (int query = 0; query < 25; ++query) {
      const Point p = space.nearest_free_point(probe()),
                  q = query % 5 == 0 ? probe() : space.nearest_free_point(probe());
      const auto path = planner.shortest_path(p, q);
      ASSERT_EQ(length_of(path), length_of(ML::shortest_path_2(space, graph, p, q)))
          << seed << ": " << p << ", " << q;
      ASSERT_EQ(roads.find_path(p, q).status, path.status) << seed;
      ASSERT_NE(path.status, Status::start_forbidden) << seed;
      seen.insert(path.status);
    }
  }
  EXPECT_EQ(seen.size(), 3U);
}

/// The oracle makes the walls a little thick, and lets each end choose the best place near it.
TEST(Routes, WallsAreLikeThinObstacles) {
  constexpr double thin = 0x1p-24;
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Polygons polygons = random_polygons(dice, dice.below(3), 6), thick = polygons;
    Lines walls(1 + dice.below(5));
    for (auto& wall : walls) {
      for (const Xy& p : distinct_grid_points(dice, 2 + dice.below(2), 7)) wall.emplace_back(p[0], p[1]);
      for (std::size_t i = 1; i < wall.size(); ++i) {
        auto& ring = thick.emplace_back();
        for (const auto& p : convex_sum({{wall[i - 1].x(), wall[i - 1].y()}, {wall[i].x(), wall[i].y()}},
                                        {{thin, 0}, {0, thin}, {-thin, 0}, {0, -thin}}, 1))
          ring.push_back({CGAL::to_double(p.x()), CGAL::to_double(p.y())});
      }
    }
    const Planner planner(ML::make_forbidden_space_2(polygons), walls);
    const auto space = ML::make_forbidden_space_2(thick);
    const auto graph = ML::make_visibility_graph_2(space);
    for (int query = 0; query < 12; ++query) {
      const Point p(dice.below(17) / 2.0 - 1, dice.below(17) / 2.0 - 1),
          q(dice.below(9) - 1.0, dice.below(9) - 1.0);
      if (space.contains(p) || space.contains(q)) continue;
      const double expected = length_of(ML::shortest_path_2(space, graph, p, q));
      ASSERT_NEAR(length_of(planner.shortest_path(p, q)), expected, 1e-4) << seed << ": " << p << ", " << q;
    }
  }
}

TEST(Routes, WallsAreTouchedButNotCrossed) {
  const auto length = [](const Lines& walls, const Point& p, const Point& q) {
    return length_of(Planner(ML::make_forbidden_space_2(Polygons()), walls).shortest_path(p, q));
  };
  EXPECT_EQ(length({{{4, -3}, {4, 3}}}, {0, 0}, {8, 0}), 10);
  EXPECT_EQ(length({{{4, -3}, {4, 0}}, {{4, 0}, {4, 3}}}, {0, 0}, {8, 0}), 10);
  EXPECT_EQ(length({{{4, -3}, {4, 3}}}, {4, -5}, {4, 5}), 10);
  // An end on a wall is on both sides, but a path along it is on one.
  for (const double x : {0, 8}) EXPECT_EQ(length({{{4, -3}, {4, 3}}}, {4, 0}, {x, 0}), 4);
  EXPECT_EQ(length({{{0, -9}, {0, 9}}, {{0, 1}, {12, 1}}, {{0, -1}, {-3, -1}}}, {0, -5}, {0, 3}), 10);
  EXPECT_EQ(length({{{0, 0}, {4, 0}, {0, 4}, {0, 0}}}, {1, 1}, {-1, -1}),
            -static_cast<double>(Status::no_path));
  EXPECT_EQ(length({{{1, 0}, {1, 0}}, {}}, {0, 0}, {2, 0}), 2);
  const auto room = ML::make_forbidden_outside_2(polygon_of<Epick>({{0, -3}, {8, -3}, {8, 9}, {0, 9}}));
  EXPECT_EQ(Planner(room, std::vector<Epick::Segment_2>{{{4, -3}, {4, 3}}})
                .shortest_path({0, -0.0}, {8, 0})
                .points.at(1),
            Point(4, 3));
  EXPECT_THROW(length({{}, {{0, 0}, {NAN, 0}}}, {0, 0}, {1, 1}), ML::Non_finite_error);
}

TEST(Routes, TheWallsOfATableAreItsLines) {
  const auto space = ML::make_forbidden_space_2(Polygons());
  ML::Shapes_2<Epick> table;
  ML::Shape_2<Epick> shape;
  shape.points = {{1, -9}, {1, 9}};
  shape.lines = {{{4, -3}, {4, 3}}};
  shape.polygons.emplace_back(polygon_of<Epick>({{6, -9}, {7, -9}, {7, 9}}));
  table.push_back(shape);
  EXPECT_EQ(length_of(Planner(space, table).shortest_path({0, 0}, {8, 0})), 10);
  shape.lines = {{{0, 0}, {NAN, 0}}};
  table.push_back(shape);
  EXPECT_THROW(Planner(space, table), ML::Non_finite_error);
}

TEST(Routes, ARobotKeepsWithinRoomsAndOffLines) {
  const auto room = polygon_of<Epick>({{0, 0}, {10, 0}, {10, 10}, {0, 10}}),
             robot = polygon_of<Epick>({{50, 0}, {52, 0}, {52, 1}, {50, 1}});
  const auto space = ML::make_forbidden_outside_2(room, robot);
  EXPECT_TRUE(space.is_unbounded());
  EXPECT_EQ(space.area(), 8 * 9);
  EXPECT_FALSE(space.contains({-50, 0}));
  EXPECT_TRUE(space.contains({1, 1}));
  const ML::Shape_2<Epick> furnished({{8, 8}}, {{{4, 0}, {4, 3}}}, {CGAL::Polygon_with_holes_2<Epick>(room)});
  EXPECT_EQ(ML::make_forbidden_outside_2(furnished, robot).area(), 8 * 9 - 2 - 2 * 3);
  EXPECT_EQ(ML::make_forbidden_space_2(ML::Shape_2<Epick>({}, furnished.lines, {}), robot).area(), 2 * 4);
  EXPECT_EQ(Planner(ML::make_forbidden_outside_2(robot, room)).shortest_path({0, 0}, {1, 1}).status,
            Status::start_forbidden);
}

/// The far obstacles are merged apart from the rest, after which a ring may touch another in the middle of an
/// edge.
TEST(Routes, ObstaclesThatWereMergedInSeveralSteps) {
  Polygons polygons(30, polygon_of<Epick>({{0, 0}, {100, 0}, {100, 2}, {0, 2}}));
  polygons.push_back(polygon_of<Epick>({{10, 2}, {12, 9}, {8, 9}}));
  polygons.insert(polygons.end(), 31, polygon_of<Epick>({{99, 0}, {200, 0}, {200, 1}, {99, 1}}));
  EXPECT_EQ(Planner(ML::make_forbidden_space_2(polygons)).shortest_path({7, 6}, {13, 6}).length, 10);
}

struct Turn_counter {
  void visit_edge(const Point&, const Point& q) { ++(q.y() < 0 && q.y() > -9 ? in_bays : count); }
  int count = 0, in_bays = 0;
};

TEST(Routes, ThereIsNoSearchInDeadEndsOrBetweenPartsThatAreApart) {
  std::vector<Xy> comb = {{200, 0}, {200, -9}, {0, -9}, {0, 0}};
  for (double x = 1; x < 199; x += 4)
    comb.insert(comb.end(), {{x, 0}, {x, -3}, {x + 1, -3}, {x + 1, -4}, {x + 2, -4}, {x + 2, 0}});
  Polygons land = {polygon_of<Epick>(comb), polygon_of<Epick>({{300, 0}, {309, 0}, {300, 9}})};
  const Planner planner(ML::make_forbidden_space_2(land), Lines{{{0, 20}, {9, 20}, {0, 29}, {0, 20}}});
  Turn_counter counter;
  const auto visitor = CGAL::parameters::visitor(std::ref(counter));
  EXPECT_EQ(planner.shortest_path({100, 5}, {1, 21}, visitor).status, Status::no_path);
  EXPECT_EQ(counter.count, 0);
  EXPECT_EQ(planner.shortest_path({100, 5}, {100, -20}, visitor).points.size(), 4U);
  EXPECT_GT(counter.count, 0);
  EXPECT_EQ(counter.in_bays, 0);
}

}  // namespace
}  // namespace markless::test::routes_test
