// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/hull_oracles.h"
#include "support/point_sets.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/convex_hull_2.h>

#include <list>

namespace markless::test::hull_2_test {
namespace {

using Point = Epick::Point_2;
using Merging = ML::Divide_and_conquer<>;

template <class Range, class... Parameters>
void expect_every_policy(const Corners& expected, const Range& points, const Parameters&... np) {
  EXPECT_EQ(ML::convex_hull_2(points, np...), expected);
  EXPECT_EQ(ML::convex_hull_2<ML::Plain_scan>(points, np...), expected);
  EXPECT_EQ(ML::convex_hull_2<Merging>(points, np...), expected);
}

TEST(Hull, SmallCases) {
  using Points = std::vector<Point>;
  expect_every_policy({}, Points{});
  expect_every_policy({0}, Points{{3, 3}, {3, 3}});
  expect_every_policy({2, 1}, Points{{0, 1}, {0, 2}, {0, 0}, {0, 2}});
  expect_every_policy({4, 0, 2, 5}, Points{{2, 0}, {1, 1}, {2, 2}, {1, 0}, {0, 0}, {0, 2}, {-0.0, 0}});
}

TEST(Hull, RandomAgainstGiftWrapping) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Corners expected = wrapped_hull(sketch);
    expect_every_policy(expected, points_of<Point>(sketch));
    expect_every_policy(expected, points_of<Exact::Point_2>(sketch));
    expect_every_policy(expected, points_of<CGAL::Epeck::Point_2>(sketch));
    EXPECT_EQ(ML::slow_convex_hull_2(points_of<Point>(sketch)), expected);
  }
}

/// Large enough for the filter and for merges: grid points in a disc, a slanted strip or a diamond.
TEST(Hull, FiltersAndBridgesOnGrids) {
  for (std::uint64_t seed = 0; seed < scaled(210) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch;
    const std::size_t size = 4 + dice.below(60), count = 40 + dice.below(1500);
    while (sketch.points.size() < count) {
      const Xy p = dice.grid_point(size);
      const double r = static_cast<double>(size) / 2, x = p[0] - r, y = p[1] - r;
      const std::array<bool, 3> is_in = {x * x + y * y <= r * r, std::fabs(x - y) <= seed % 4,
                                         std::fabs(x) + std::fabs(y) <= r};
      if (is_in[seed % 3]) sketch.points.push_back(placed(p, seed));
    }
    SCOPED_TRACE(describe(seed, sketch));
    expect_every_policy(wrapped_hull(sketch), points_of<Point>(sketch));
  }
}

TEST(Hull, LargeInputsAgreeWithCgal) {
  for (std::size_t kind = 0; kind < large_input_kinds; ++kind) {
    const std::vector<Point> points = large_input(kind, scaled(50000));
    std::vector<Point> ours, theirs;
    const Corners corners = ML::convex_hull_2(points);
    for (const std::uint32_t corner : corners) ours.push_back(points[corner]);
    CGAL::ch_graham_andrew(points.begin(), points.end(), std::back_inserter(theirs));
    EXPECT_EQ(ours, theirs) << kind;
    expect_every_policy(corners, points);
  }
}

TEST(Hull, TheFilterKeepsAPointThatIsOneUlpOutside) {
  Dice dice(1);
  std::vector<Point> points = {{1, 1}, {3, 2}, {1, 3}};
  while (points.size() < 2000) points.push_back(points[points.size() % 3]);
  for (int trial = 0; trial < 200; ++trial) {
    const double x = 1 + static_cast<double>(1 + dice.below(1023)) / 512, y = 1 + (x - 1) / 2;
    points.back() = {x, std::nextafter(y, 0)};
    EXPECT_EQ(ML::convex_hull_2(points), (Corners{0, 1999, 1, 2})) << x;
    points.back() = {x, y};
    EXPECT_EQ(ML::convex_hull_2(points), (Corners{0, 1, 2})) << x;
  }
}

TEST(Hull, MergesTakeLinearWork) {
  const auto work = [](std::size_t n) {
    std::size_t count = 0;
    ML::convex_hull_2<Merging>(large_input(2, n), CGAL::parameters::geom_traits(Counting_kernel{{}, &count}));
    return count;
  };
  EXPECT_LE(work(20000), 11 * work(2000));
}

TEST(Hull, TakesListsMapsAndProjections) {
  using Item = std::pair<int, Point>;
  const std::list<Item> items = {{7, {1, 1}}, {8, {4, 0}}, {9, {0, 4}}, {6, {0, 0}}};
  expect_every_policy({3, 1, 2}, items,
                      CGAL::parameters::point_map(CGAL::Second_of_pair_property_map<Item>()));
  std::vector<Epick::Point_3> lifted;
  const std::vector<Point> points = large_input(0, 3000);
  lifted.reserve(points.size());
  for (const Point& p : points) lifted.emplace_back(p.x(), -p.y(), p.y());
  expect_every_policy(ML::convex_hull_2(points), lifted,
                      CGAL::parameters::geom_traits(CGAL::Projection_traits_xz_3<Epick>()));
}

TEST(Hull, RefusesPointsThatAreNotFinite) {
  for (const Point& bad : {Point(NAN, 0.5), Point(0.5, NAN), Point(HUGE_VAL, 0.5), Point(0.5, -HUGE_VAL)}) {
    std::vector<Point> points = large_input(0, 5000);
    // A sample meets the later one first.
    points[1234] = points[3400] = bad;
    try {
      ML::convex_hull_2(points);
      ADD_FAILURE();
    } catch (const ML::Non_finite_error& error) {
      EXPECT_EQ(error.indices(), Indices{1234});
    }
    EXPECT_THROW(ML::convex_hull_2<Merging>(points), ML::Non_finite_error);
    EXPECT_THROW(ML::slow_convex_hull_2(points), ML::Non_finite_error);
  }
}

TEST(Hull, TheVisitorSeesTheChainsGrow) {
  struct Chains {
    void push_point(std::size_t index, bool is_upper) { (*stacks)[is_upper].push_back(index); }
    void pop_point(std::size_t index, bool is_upper) {
      EXPECT_EQ((*stacks)[is_upper].back(), index);
      (*stacks)[is_upper].pop_back();
    }
    std::array<Indices, 2>* stacks;
  };
  std::array<Indices, 2> stacks;
  const std::vector<Point> points = {{0, 0}, {1, 1}, {2, 5}, {3, -1}, {4, 0}};
  ML::convex_hull_2(points, CGAL::parameters::visitor(Chains{&stacks}));
  EXPECT_EQ(stacks, (std::array<Indices, 2>{{{0, 3, 4}, {0, 2, 4}}}));
}

}  // namespace
}  // namespace markless::test::hull_2_test
