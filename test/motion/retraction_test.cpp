// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/motion_oracles.h"

#include <CGAL/Markless/motion/retraction_path_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>

namespace markless::test::retraction_test {
namespace {

using CGAL::Epeck;
using Status = ML::Path_status;

Epeck::Point_2 nearest_on(const Epeck::Segment_2& s, const Epeck::Point_2& p) {
  if (s.is_degenerate()) return s[0];
  return s[0] + s.to_vector() * std::clamp<Epeck::FT>((p - s[0]) * s.to_vector() / s.squared_length(), 0, 1);
}

/// Wherever two segments leave the disc no room, a wall between their nearest points does no harm. The disc
/// can then move within each face.
Status expected_status(std::vector<Epeck::Segment_2> walls, const Epeck::Point_2& start,
                       const Epeck::Point_2& goal, const Epeck::FT& radius) {
  const std::vector<Epeck::Segment_2> segments = walls;
  for (const auto& p : {start, goal}) {
    for (const auto& s : segments) {
      if (CGAL::squared_distance(p, nearest_on(s, p)) <= radius * radius)
        return p == start ? Status::start_forbidden : Status::goal_forbidden;
    }
  }
  for (const auto& s : segments) {
    for (const auto& t : segments) {
      for (const int end : {0, 1}) {
        if (const Epeck::Segment_2 gap(t[end], nearest_on(s, t[end]));
            gap.squared_length() <= 4 * radius * radius)
          walls.push_back(gap);
      }
    }
  }
  const ML::Trapezoidal_map_2<Epeck> map(ML::make_subdivision_2(walls));
  return map.locate(start).face == map.locate(goal).face ? Status::found : Status::no_path;
}

Status check(const Sketch& sketch, const Xy& start, const Xy& goal, double radius) {
  SCOPED_TRACE(describe(0, sketch) + testing::PrintToString(std::tuple(start, goal, radius)));
  const auto segments = kernel_segments<Epeck>(sketch);
  const Epeck::Point_2 from(start[0], start[1]), to(goal[0], goal[1]);
  const ML::Path_2<Epick> path =
      ML::retraction_path_2(kernel_segments<Epick>(sketch), {start[0], start[1]}, {goal[0], goal[1]}, radius);
  EXPECT_EQ(path.status, expected_status(segments, from, to, radius));
  const auto& p = path.exact_points;
  EXPECT_TRUE(path.status == Status::found ? p.front() == from && p.back() == to : p.empty());
  for (std::size_t i = 1; i < p.size(); ++i) {
    for (const auto& s : segments)
      EXPECT_GT(CGAL::squared_distance(Epeck::Segment_2(p[i - 1], p[i]), s), Epeck::FT(radius) * radius);
  }
  return path.status;
}

TEST(Retraction, RandomAgainstClosingTheGaps) {
  std::set<Status> seen;
  for (std::uint64_t seed = 0; seed < scaled(250) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Sketch sketch = random_segments(seed);
    if (!sketch.points.empty()) sketch.edges.emplace_back(sketch.points.size() - 1, sketch.points.size() - 1);
    const auto probe = [&] {
      const Xy p = dice.grid_point(seed % 3 == 0 ? 34 : 18);
      return placed(Xy{p[0] / 2 - 1, p[1] / 2 - 1}, seed);
    };
    const double unit = std::fabs(placed(Xy{1, 1}, seed)[0] - placed(Xy{0, 0}, seed)[0]);
    const Xy start = probe(), goal = probe();
    seen.insert(
        check(placed(sketch, seed), start, goal, unit * std::array{0.0, 0.25, 0.5, 0.3, 1.0}[seed % 5]));
  }
  EXPECT_EQ(seen.size(), 4U);
}

TEST(Retraction, ADoorMustBeWiderThanTheDisc) {
  // From a room, between a corner and a slanted wall, which are 2 apart; and through a slanted corridor as
  // wide.
  const Sketch room = {{{-8, -6}, {8, 6}, {-8, 20}, {0, 2.5}, {-20, 0}}, {{0, 1}, {0, 4}, {4, 2}, {2, 3}}};
  const Sketch corridor = {{{-8, -6}, {8, 6}, {-8, 20}, {0, 2.5}, {-20, 0}, {4, 5.5}},
                           {{0, 1}, {0, 4}, {4, 2}, {2, 3}, {3, 5}}};
  for (const Sketch& sketch : {room, corridor}) {
    EXPECT_EQ(check(sketch, {-9, 3}, {20, 20}, 1), Status::no_path);
    EXPECT_EQ(check(sketch, {-9, 3}, {20, 20}, 1 - 0x1p-53), Status::found);
  }
}

TEST(Retraction, PointsNearWallsAndAnUlpApart) {
  EXPECT_EQ(check({{{10, 1}, {0, 0}, {20, 0}}, {{0, 0}, {1, 2}}}, {9.5, 1}, {0, 20}, 0.25), Status::found);
  EXPECT_EQ(check({{{4, 4}, {1, 3}}, {{0, 1}}}, {4, 2}, {4, 4 + 0x1p-50}, 0), Status::found);
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const auto draw = [&] {
      const Xy p = dice.grid_point(7), nudge = dice.grid_point(seed % 4 == 0 ? 1 : 3);
      return seed % 4 == 3 ? Xy{1 + p[0] * 0x1p-52, 1 + p[1] * 0x1p-52}
                           : Xy{p[0] + nudge[0] * 0x1p-50, p[1] + nudge[1] * 0x1p-50};
    };
    Sketch sketch;
    for (std::size_t count = 1 + dice.below(5); count > 0; --count) {
      sketch.edges.emplace_back(sketch.points.size(),
                                sketch.points.size() + dice.below(3) / 2 + (count % 2 == 1 ? 0 : 1));
      sketch.points.insert(sketch.points.end(), {draw(), draw(), draw()});
    }
    const Xy start = draw(), goal = draw();
    check(sketch, start, goal, static_cast<double>(seed % 3) * (seed % 4 == 3 ? 0x1p-54 : 0.25));
  }
}

TEST(Retraction, APlannerBuildsOneDiagramForTheQueriesInItsBox) {
  Dice dice(1);
  const auto point = [&] { return Epick::Point_2(10 * dice.unit(), 10 * dice.unit()); };
  std::vector<Epick::Segment_2> segments = {{{0, 0}, {0, 0}}, {{10, 10}, {10, 10}}};
  for (int i = 0; i < 6; ++i) segments.emplace_back(point(), point());
  const ML::Retraction_planner_2<Epick> planner(segments, 0.1);
  std::size_t found = 0;
  for (int i = 0; i < 20; ++i) {
    const Epick::Point_2 start = point(), goal = point();
    const ML::Path_2<Epick> path = planner.find_path(start, goal),
                            alone = ML::retraction_path_2(segments, start, goal, 0.1);
    EXPECT_EQ(path.status, alone.status);
    EXPECT_EQ(path.points, alone.points);
    found += path.status == Status::found;
  }
  EXPECT_GT(found, 5U);
  EXPECT_EQ(ML::internal::Insider::diagram_count(planner), 1U);
  EXPECT_EQ(planner.find_path({-50, 0}, {60, 5}).status, Status::found);
}

TEST(Retraction, RefusesABadRadius) {
  const std::vector<Epick::Segment_2> none;
  EXPECT_EQ(ML::retraction_path_2(none, {0, 0}, {0, 0}, 0).points.size(), 1U);
  EXPECT_THROW(ML::retraction_path_2(none, {0, 0}, {1, 1}, -1), ML::Invalid_input_error);
  EXPECT_THROW(ML::retraction_path_2(none, {0, 0}, {1, 1}, NAN), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::retraction_test
