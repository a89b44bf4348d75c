// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/core/Crossing_2.h>
#include <CGAL/Markless/core/filtered_sign_2.h>
#include <CGAL/Markless/core/to_nearest_double.h>

#include <gtest/gtest.h>

namespace markless::test::crossing_test {
namespace {

namespace ML = CGAL::Markless;
using Rational = CGAL::Exact_rational;
using Exact = CGAL::Simple_cartesian<Rational>;

/// On a small grid that rounds, at a scale from underflow to overflow.
std::vector<Xy> draw(std::uint64_t seed, std::size_t count) {
  Dice dice(seed);
  const double scale = std::array{1.0, 0.1, 0x1p-1070, 0x1.1p-140, 0x1.1p140, 0x1p1000}[seed % 6];
  std::vector<Xy> points(count);
  for (Xy& p : points) {
    p = dice.grid_point(4);
    p = {p[0] * scale, dice.below(20) == 0 ? std::nextafter(p[1] * scale, 0) : p[1] * scale};
  }
  return points;
}

std::optional<Exact::Point_2> crossing_of(const Exact::Point_2* p) {
  const Rational whole = CGAL::determinant(p[1] - p[0], p[3] - p[2]);
  if (whole == 0) return std::nullopt;
  const Rational s = CGAL::determinant(p[2] - p[0], p[3] - p[2]) / whole,
                 t = CGAL::determinant(p[2] - p[0], p[1] - p[0]) / whole;
  if (s < 0 || s > 1 || t < 0 || t > 1) return std::nullopt;
  return p[0] + s * (p[1] - p[0]);
}

template <class Kernel>
void check_crossings() {
  std::size_t ties = 0;
  for (std::uint64_t seed = 0; seed < scaled(20000) && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Sketch sketch = {draw(seed, 11), {}};
    const auto p = points_of<typename Kernel::Point_2>(sketch);
    const auto q = points_of<Exact::Point_2>(sketch);
    const auto first = ML::Crossing_2<Kernel>::of({p[0], p[1]}, {p[2], p[3]}),
               second = ML::Crossing_2<Kernel>::of({p[4], p[5]}, {p[6], p[7]});
    const std::optional<Exact::Point_2> x = crossing_of(&q[0]), y = crossing_of(&q[4]);
    ASSERT_EQ(std::pair(first.has_value(), second.has_value()), std::pair(x.has_value(), y.has_value()));
    if (!first || !x) continue;
    EXPECT_EQ(first->compare_xy(p[8]), CGAL::compare_xy(*x, q[8]));
    EXPECT_EQ(first->side_of_line(p[8], p[9]), CGAL::orientation(q[8], q[9], *x));
    EXPECT_EQ(first->side_of_oriented_circle(p[8], p[9], p[10]),
              CGAL::side_of_oriented_circle(q[8], q[9], q[10], *x));
    EXPECT_EQ(first->template point<CGAL::Epick::Point_2>(),
              CGAL::Epick::Point_2(ML::to_nearest_double(x->x()), ML::to_nearest_double(x->y())));
    const CGAL::Bbox_2 box = first->bbox();
    EXPECT_TRUE(x->x() >= box.xmin() && x->x() <= box.xmax() && x->y() >= box.ymin() && x->y() <= box.ymax());
    if (!second || !y) continue;
    EXPECT_EQ(first->compare_y(*second), CGAL::compare_y(*x, *y));
    EXPECT_EQ(std::pair(*first < *second, *first == *second), std::pair(*x < *y, *x == *y));
    ties += *x == *y ? 1 : 0;
  }
  EXPECT_GT(ties, 5U);
}

TEST(Crossing, WithEpick) { check_crossings<CGAL::Epick>(); }
TEST(Crossing, WithEpeck) { check_crossings<CGAL::Epeck>(); }

TEST(Crossing, RefusesWhatIsNotFinite) {
  using Crossing = ML::Crossing_2<CGAL::Epick>;
  EXPECT_THROW(Crossing::of({{0, 0}, {1, 1}}, {{0, 1}, {NAN, 0}}), ML::Non_finite_error);
  EXPECT_THROW(
      Crossing::of({{0, 0}, {1, 1}}, {{0, 1}, {1, 0}}).value().compare_x(CGAL::Epick::Point_2(INFINITY, 0)),
      ML::Non_finite_error);
}

struct Tenth_degree {
  static constexpr const char* name = "mine";

  template <class N>
  static N of(const ML::Coordinates_2<N>& p, const ML::Coordinates_2<N>& q, const ML::Coordinates_2<N>& r) {
    const N a = cross(q - p, r - p), b = dot(q - p, r - p);
    return a * a * a * (N(3) * a * b - b * b * N(2) - a * a);
  }
};

TEST(FilteredSign, OfAPolynomialOfTheUsersOwn) {
  using Counting = ML::Counting_traits_2<CGAL::Epick, Tenth_degree>;
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    const Sketch sketch = {draw(seed, 3), {}};
    const auto p = points_of<CGAL::Epick::Point_2>(sketch);
    const auto lazy = points_of<CGAL::Epeck::Point_2>(sketch);
    const auto exact = [&](std::size_t i) { return ML::Coordinates_2<Rational>{p[i].x(), p[i].y()}; };
    const CGAL::Sign expected = CGAL::sign(Tenth_degree::of(exact(0), exact(1), exact(2)));
    ASSERT_EQ((ML::filtered_sign_2<Tenth_degree, Counting>(p[0], p[1], p[2])), expected) << seed;
    ASSERT_EQ(ML::filtered_sign_2<Tenth_degree>(lazy[0], lazy[1], lazy[2]), expected) << seed;
  }
  const ML::Predicate_counts row = Counting::counts().at(0);
  EXPECT_EQ(std::tuple(row.name, row.degree, row.calls()), std::tuple("mine", 10, 3000U));
  EXPECT_GT(std::min({row.by_static_filter, row.by_intervals, row.by_exact_arithmetic}), 100U);
}

}  // namespace
}  // namespace markless::test::crossing_test
