// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/point_sets.h"
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>

namespace markless::test::smallest_disc_test {
namespace {

/// A disc that holds all points is the smallest if its support has the centre inside its hull.
template <class Kernel>
Exact::Circle_2 checked_disc(const Sketch& sketch, const ML::Smallest_disc_2<Kernel>& disc) {
  const auto p = points_of<Exact::Point_2>(sketch);
  const std::vector<std::uint32_t>& s = disc.support;
  EXPECT_TRUE(std::is_sorted(s.begin(), s.end()));
  for (const std::uint32_t i : s) EXPECT_EQ(std::find(p.begin(), p.end(), p[i]) - p.begin(), i);
  Exact::Circle_2 circle =
      s.size() == 3 ? Exact::Circle_2(p[s[0]], p[s[1]], p[s[2]]) : Exact::Circle_2(p[s.at(0)], p[s.back()]);
  for (std::size_t i = 0; s.size() == 3 && i < 3; ++i)
    EXPECT_EQ(CGAL::angle(p[s[i]], p[s[(i + 1) % 3]], p[s[(i + 2) % 3]]), CGAL::ACUTE);
  EXPECT_EQ(s.size() == 1, circle.squared_radius() == 0);
  for (const auto& q : p) EXPECT_FALSE(circle.has_on_unbounded_side(q));
  return circle;
}

TEST(SmallestDisc, RandomOnGrids) {
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    if (sketch.points.empty()) continue;
    SCOPED_TRACE(describe(seed, sketch));
    const auto disc = ML::smallest_disc_2(points_of<Epick::Point_2>(sketch),
                                          CGAL::parameters::random_seed(static_cast<unsigned>(seed)));
    const Exact::Circle_2 circle = checked_disc(sketch, disc);
    EXPECT_EQ(disc.center.x(), ML::internal::nearest_double(circle.center().x()));
    EXPECT_EQ(disc.center.y(), ML::internal::nearest_double(circle.center().y()));
    EXPECT_EQ(disc.squared_radius, ML::internal::nearest_double(circle.squared_radius()));
    const auto exact = ML::smallest_disc_2<ML::All_points>(points_of<Exact::Point_2>(sketch));
    EXPECT_EQ(exact.center, circle.center());
    EXPECT_EQ(exact.squared_radius, circle.squared_radius());
    checked_disc(sketch, ML::smallest_disc_2(points_of<CGAL::Epeck::Point_2>(sketch)));
  }
}

TEST(SmallestDisc, OnOneCircleTheSupportHoldsTheCentre) {
  std::vector<Xy> circle;
  for (int x = -65; x <= 65; ++x) {
    for (int y = -65; y <= 65; ++y) {
      if (x * x + y * y == 65 * 65) circle.push_back({1.0 * x, 1.0 * y});
    }
  }
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    dice.shuffle(circle);
    const Sketch sketch{{circle.begin(), circle.begin() + 3 + static_cast<int>(seed % 9)}, {}};
    SCOPED_TRACE(describe(seed, sketch));
    checked_disc(sketch, ML::smallest_disc_2(points_of<Epick::Point_2>(sketch)));
  }
}

TEST(SmallestDisc, TakesLinearWorkOnSortedInput) {
  for (std::size_t kind = 0; kind < large_input_kinds; ++kind) {
    std::vector<Epick::Point_2> points = large_input(kind, scaled(10000));
    std::sort(points.begin(), points.end());
    std::size_t count = 0;
    const auto disc = ML::smallest_disc_2<ML::All_points>(
        points, CGAL::parameters::geom_traits(Counting_kernel{{}, &count}));
    EXPECT_LE(count, 40 * points.size()) << kind;
    EXPECT_EQ(ML::smallest_disc_2(points).center, disc.center) << kind;
  }
}

TEST(SmallestDisc, NeedsFinitePoints) {
  EXPECT_THROW(ML::smallest_disc_2(std::vector<Epick::Point_2>()), ML::Invalid_input_error);
  EXPECT_THROW(ML::smallest_disc_2(std::vector<Epick::Point_2>{{0, 0}, {0, NAN}}), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::smallest_disc_test
