// SPDX-License-Identifier: GPL-3.0-or-later
// The filtered predicates against their definitions in rational arithmetic.
#include "support/grid_inputs.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal/Distance_order_traits_2.h>
#include <CGAL/Simple_cartesian.h>

#include <gtest/gtest.h>

namespace markless::test::predicates_test {
namespace {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Number = CGAL::Exact_rational;
using Exact = CGAL::Simple_cartesian<Number>;

/// Five grid points, which are often degenerate, moved inexactly so that they become nearly so.
Sketch nearly_degenerate(std::uint64_t seed) {
  Dice dice(seed);
  const double angle = seed % 4 == 0 ? 0 : dice.unit(), shift = seed % 3 == 0 ? 1000 * dice.unit() : 0;
  const std::array<int, 8> exponents = {0, 0, 170, 255, 510, -178, -265, -535};
  Sketch sketch;
  while (sketch.points.size() < 5) sketch.points = distinct_grid_points(dice, 5, 4);
  for (Xy& p : sketch.points) {
    p = {p[0] * std::cos(angle) - p[1] * std::sin(angle) + shift,
         p[0] * std::sin(angle) + p[1] * std::cos(angle)};
    for (double& coordinate : p) coordinate = std::ldexp(coordinate, exponents[seed / 12 % exponents.size()]);
  }
  return sketch;
}

CGAL::Comparison_result compare_angles(const Exact::Point_2& p, const Exact::Point_2& u,
                                       const Exact::Point_2& v, const Exact::Point_2& w) {
  // With its sign, and negated, the squared cosine grows with the angle.
  const auto squared_cosine = [&](const Exact::Point_2& end) -> Number {
    const Number dot = (p - u) * (end - u);
    return -dot * CGAL::abs(dot) / (end - u).squared_length();
  };
  const CGAL::Comparison_result order = CGAL::compare(squared_cosine(v), squared_cosine(w));
  return order != CGAL::EQUAL
             ? order
             : CGAL::compare<int, int>(CGAL::orientation(u, p, w), CGAL::orientation(u, p, v));
}

TEST(Predicates, AreExactNearDegeneracyOverflowAndUnderflow) {
  const ML::Distance_order_traits_2<CGAL::Epick> traits;
  const auto distance = traits.compare_edge_distance_2_object();
  std::size_t wrong_in_doubles = 0;
  for (std::uint64_t seed = 0; seed < scaled(30000) && !HasFailure(); ++seed) {
    const Sketch sketch = nearly_degenerate(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto p = points_of<Point>(sketch);
    const auto q = points_of<Exact::Point_2>(sketch);
    const Number to_point = CGAL::squared_distance(q[0], q[3]);
    const Number to_line = CGAL::squared_distance(q[0], Exact::Line_2(q[1], q[2]));

    EXPECT_EQ(traits.orientation_2_object()(p[0], p[1], p[2]), CGAL::orientation(q[0], q[1], q[2]));
    EXPECT_EQ(traits.angle_2_object()(p[0], p[1], p[2]), CGAL::angle(q[0], q[1], q[2]));
    EXPECT_EQ(distance(p[0], p[3], p[4]), CGAL::compare(to_point, CGAL::squared_distance(q[0], q[4])));
    EXPECT_EQ(distance(p[0], p[1], p[2], p[3]), CGAL::compare(to_line, to_point));
    EXPECT_EQ(distance(p[0], p[1], p[2], p[3], p[4]),
              CGAL::compare(to_line, CGAL::squared_distance(q[0], Exact::Line_2(q[3], q[4]))));
    EXPECT_EQ(traits.compare_edge_angle_2_object()(p[0], p[1], p[2], p[3]),
              compare_angles(q[0], q[1], q[2], q[3]));
    wrong_in_doubles += CGAL::sign(cross(sketch.points[0], sketch.points[1], sketch.points[2])) !=
                        CGAL::orientation(q[0], q[1], q[2]);
  }
  EXPECT_GT(wrong_in_doubles, scaled(100)) << "the input is too easy";
}

TEST(Predicates, DoNotOverflowOnMachineIntegers) {
  using Kernel = CGAL::Simple_cartesian<int>;
  using P = Kernel::Point_2;
  const auto distance = ML::Distance_order_traits_2<Kernel>().compare_edge_distance_2_object();
  EXPECT_EQ(distance(P(0, 0), P(-150, 200), P(150, 200), P(0, 10)), CGAL::LARGER);
}

TEST(Predicates, RefuseNonFiniteCoordinates) {
  const ML::Distance_order_traits_2<CGAL::Epick> traits;
  for (const double bad : {HUGE_VAL, std::nan("")})
    EXPECT_THROW(traits.angle_2_object()(Point(bad, 0), Point(0, 0), Point(1, 1)), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::predicates_test
