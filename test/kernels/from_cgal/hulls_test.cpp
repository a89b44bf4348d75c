// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of hulls and optimization.
#include "recipes.h"

#include <CGAL/Exact_integer.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>

#include <set>

namespace markless::test::from_cgal {
namespace {

TEST(FromCgal, HullsAndDiscs) {
  for_seeds(100, [](Dice& dice) {
    const std::vector<Point> points = grid_points(dice, 12, 6);
    std::vector<Point> ours, theirs;
    ML::convex_hull_2(points.begin(), points.end(), std::back_inserter(ours));
    CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(theirs));
    EXPECT_EQ(ours, theirs);

    std::vector<CGAL::Epeck::Point_2> exact;
    exact.reserve(points.size());
    for (const Point& p : points) exact.emplace_back(p.x(), p.y());
    const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<CGAL::Epeck>> circle(exact.begin(), exact.end());
    EXPECT_EQ(ML::smallest_disc_2(exact).center, circle.circle().center());
  });
}

TEST(FromCgal, HullsInSpace) {
  for_seeds(30, [](Dice& dice) {
    std::vector<Epick::Point_3> points;
    for (const Point& p : scattered_points(dice, 30)) points.emplace_back(p.x(), p.y(), dice.unit());
    std::set<Epick::Point_3> ours, theirs;
    CGAL::extreme_points_3(points, std::inserter(theirs, theirs.end()));
    const ML::Convex_hull_3 hull = ML::convex_hull_3(points);
    for (const std::uint32_t i : hull.corners) ours.insert(points[i]);
    EXPECT_EQ(ours, theirs);
  });
}

TEST(FromCgal, ALinearProgramChangesItsSigns) {
  std::set<bool> answers;
  for_seeds(100, [&](Dice& dice) {
    const auto number = [&] { return static_cast<int>(dice.below(9)) - 4; };
    // CGAL minimises c x where A x <= b, so we maximise -c x where -A x + b >= 0.
    CGAL::Quadratic_program<int> program(CGAL::SMALLER, false, 0, false, 0);
    std::vector<std::array<double, 3>> constraints(5);
    for (int row = 0; row < 5; ++row) {
      const int x = number(), y = number(), b = 2 + number();
      program.set_a(0, row, x);
      program.set_a(1, row, y);
      program.set_b(row, b);
      constraints[row] = {-1.0 * x, -1.0 * y, 1.0 * b};
    }
    program.set_c(0, 2);
    program.set_c(1, 3);
    const auto theirs = CGAL::solve_linear_program(program, CGAL::Exact_integer());
    const auto ours = ML::solve_linear_program(constraints, std::array<double, 2>{-2, -3});
    EXPECT_EQ(ours.status == ML::Lp_status::infeasible, theirs.is_infeasible());
    EXPECT_EQ(ours.status == ML::Lp_status::unbounded, theirs.is_unbounded());
    answers.insert(theirs.is_optimal());
    if (!theirs.is_optimal()) return;
    EXPECT_NEAR(2 * CGAL::to_double(ours.point[0]) + 3 * CGAL::to_double(ours.point[1]),
                CGAL::to_double(theirs.objective_value()), 1e-12);
  });
  EXPECT_EQ(answers.size(), 2U);
}

TEST(FromCgal, HalfPlanesKeepThePositiveSide) {
  const std::vector<Epick::Line_2> lines = {{1, 0, 0}, {0, 1, 0}, {-1, -1, 2}};
  const std::vector<Point> corners = ML::intersect_halfplanes_2(lines).vertices;
  ASSERT_EQ(corners.size(), 3U);
  for (const Epick::Line_2& line : lines)
    EXPECT_TRUE(line.has_on_positive_side(CGAL::centroid(corners[0], corners[1], corners[2])));
}

}  // namespace
}  // namespace markless::test::from_cgal
