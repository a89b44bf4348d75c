// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/hull_oracles.h"
#include "support/point_sets.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>

namespace markless::test::dynamic_hull_test {
namespace {

using Point = Epick::Point_2;

template <class Kernel>
typename Kernel::Point_2 in(const Xy& p) {
  return {p[0], p[1]};
}

std::vector<Xy> corners_of(const Sketch& sketch) {
  std::vector<Xy> corners;
  for (const std::uint32_t corner : wrapped_hull(sketch)) corners.push_back(sketch.points[corner]);
  return corners;
}

template <class Kernel>
void check_queries(const ML::Dynamic_convex_hull_2<Kernel>& hull, const std::vector<Xy>& corners, const Xy& q,
                   const Xy& direction) {
  Sketch grown{corners, {}};
  grown.points.push_back(q);
  const std::vector<Xy> ring = corners_of(grown);
  const std::size_t place = std::find(ring.begin(), ring.end(), q) - ring.begin();
  const bool is_outside = ring != corners;
  bool is_inside = corners.size() > 2;
  for (std::size_t i = 0; i < corners.size(); ++i)
    is_inside = is_inside && CGAL::left_turn(in<Exact>(corners[i]),
                                             in<Exact>(corners[(i + 1) % corners.size()]), in<Exact>(q));
  EXPECT_EQ(hull.bounded_side(in<Kernel>(q)), is_outside  ? CGAL::ON_UNBOUNDED_SIDE
                                              : is_inside ? CGAL::ON_BOUNDED_SIDE
                                                          : CGAL::ON_BOUNDARY);

  const auto tangents = hull.tangents(in<Kernel>(q));
  ASSERT_EQ(tangents.has_value(), is_outside && !corners.empty());
  if (tangents) {
    EXPECT_EQ((*tangents)[0], in<Kernel>(ring[(place + ring.size() - 1) % ring.size()]));
    EXPECT_EQ((*tangents)[1], in<Kernel>(ring[(place + 1) % ring.size()]));
  }

  const auto rank = [&](const Xy& p) {
    return std::pair(Exact::FT(-(Exact::Vector_2(p[0], p[1]) * Exact::Vector_2(direction[0], direction[1]))),
                     p);
  };
  const auto best = std::min_element(corners.begin(), corners.end(),
                                     [&](const Xy& a, const Xy& b) { return rank(a) < rank(b); });
  EXPECT_EQ(hull.extreme_point({direction[0], direction[1]}),
            corners.empty() ? std::nullopt : std::optional(in<Kernel>(*best)));
}

template <class Kernel>
void check_random_updates(std::size_t seeds) {
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    const std::size_t size = 2 + dice.below(12);
    const auto draw = [&] {
      Xy p = dice.grid_point(size);
      if (seed % 5 < 2)
        p[1] = seed % 5 == 0 ? p[0] * static_cast<double>(seed / 5 % 3)
                             : (p[0] - 6) * (p[0] - 6) * (p[1] > 3 ? 0.5 : -0.5) + (p[1] > 3 ? 0 : 49);
      return placed(p, seed);
    };
    Sketch sketch;
    for (std::size_t count = dice.below(2) * dice.below(30); count > 0; --count)
      sketch.points.push_back(draw());
    ML::Dynamic_convex_hull_2<Kernel> hull(points_of<typename Kernel::Point_2>(sketch));
    for (int step = 0; step < 120; ++step) {
      const bool grows = sketch.points.empty() || dice.below(4) < (step < 50 ? 3 : 1);
      const Xy p = grows || dice.below(5) == 0 ? draw() : sketch.points[dice.below(sketch.points.size())];
      SCOPED_TRACE(describe(seed, sketch) + ", step " + std::to_string(step));
      const auto found = std::find(sketch.points.begin(), sketch.points.end(), p);
      if (grows) {
        hull.insert(in<Kernel>(p));
        sketch.points.push_back(p);
      } else {
        ASSERT_EQ(hull.erase(in<Kernel>(p)), found != sketch.points.end());
        if (found != sketch.points.end()) sketch.points.erase(found);
      }
      EXPECT_EQ(hull.size(), sketch.points.size());
      EXPECT_EQ(hull.count(in<Kernel>(p)), std::count(sketch.points.begin(), sketch.points.end(), p));
      const std::vector<Xy> corners = corners_of(sketch);
      ASSERT_EQ(hull.corners(), points_of<typename Kernel::Point_2>({corners, {}}));
      const Xy q = dice.grid_point(size + 2), direction = dice.grid_point(5);
      check_queries(hull, corners, placed(Xy{q[0] - 1, q[1] - 1}, seed),
                    {direction[0] - 2, direction[1] - 2});
    }
  }
}

TEST(DynamicHull, RandomUpdatesAndQueries) { check_random_updates<Epick>(scaled(175)); }

TEST(DynamicHull, WithExactKernels) {
  check_random_updates<Exact>(scaled(10));
  check_random_updates<CGAL::Epeck>(scaled(10));
}

TEST(DynamicHull, SortedUpdatesTakePolylogarithmicWork) {
  const auto work = [](int n) {
    std::size_t count = 0;
    ML::Dynamic_convex_hull_2<Counting_kernel> hull(Counting_kernel{{}, &count});
    for (int i = 0; i < n; ++i) hull.insert(Point(i, 1.0 * i * i));
    EXPECT_EQ(hull.corners().size(), n);
    const std::size_t before = count;
    for (int i = 0; i < n; ++i) EXPECT_TRUE(hull.tangents(Point(i, 1.0 * i * i - 9)).has_value());
    const std::size_t queries = count - before;
    for (int i = 0; i < n; ++i) hull.erase(Point(i, 1.0 * i * i));
    EXPECT_TRUE(hull.empty());
    return std::pair(count - queries, queries);
  };
  const auto small = work(500), large = work(5000);
  EXPECT_LE(large.first, 21 * small.first);
  EXPECT_LE(large.second, 15 * small.second);
}

TEST(DynamicHull, RefusesWhatIsNotFiniteAndCanBeCopied) {
  ML::Dynamic_convex_hull_2<Epick> hull(std::vector<Point>{{0, 0}, {1, 0}, {0, 1}});
  EXPECT_THROW(hull.insert({NAN, 0}), ML::Non_finite_error);
  EXPECT_THROW(hull.bounded_side({0, HUGE_VAL}), ML::Non_finite_error);
  const ML::Dynamic_convex_hull_2<Epick> copy = hull;
  hull.erase({0, 0});
  EXPECT_EQ(copy.corners(), (std::vector<Point>{{0, 0}, {1, 0}, {0, 1}}));
  EXPECT_EQ(ML::Dynamic_convex_hull_2<Epick>(std::move(hull)).corners(),
            (std::vector<Point>{{0, 1}, {1, 0}}));
  hull.insert({5, 5});  // NOLINT(bugprone-use-after-move)
  EXPECT_EQ(hull.size(), 1U);
  EXPECT_EQ(hull.corners().size(), 1U);
}

}  // namespace
}  // namespace markless::test::dynamic_hull_test
