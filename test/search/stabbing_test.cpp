// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/search_checks.h"

#include <CGAL/Markless/search/Interval_tree.h>
#include <CGAL/Markless/search/Segment_tree.h>
#include <CGAL/Markless/search/Segment_window_tree_2.h>

namespace markless::test::stabbing_test {
namespace {

TEST(Stabbing, RandomAgainstAScan) {
  check_grid_cases(300, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    using FT = typename K::FT;
    std::vector<std::pair<FT, FT>> intervals;
    for (const Xy& p : grid.points(200)) {
      const FT a = grid.point<K>({p[0], p[0]}).x(), b = grid.point<K>({p[1], p[1]}).x();
      intervals.emplace_back(std::min(a, b), std::max(a, b));
    }
    const ML::Interval_tree<FT> by_middles(intervals);
    const ML::Segment_tree<FT> by_slabs(intervals);
    for (int query = 0; query < 20; ++query) {
      const FT q = grid.point<K>(grid.probe()).x();
      const auto holds = [&](std::size_t i) { return intervals[i].first <= q && q <= intervals[i].second; };
      check_query(by_middles, q, holds);
      check_query(by_slabs, q, holds);
    }
  });
}

TEST(Stabbing, TreesAreShallowOnSortedNestedAndEqualIntervals) {
  for (int kind = 0; kind < 4; ++kind) {
    std::vector<std::array<int, 2>> intervals;
    intervals.reserve(1 << 14);
    for (int i = 0; i < 1 << 14; ++i)
      intervals.push_back(std::array<std::array<int, 2>, 4>{{{i, i}, {i, i + 9}, {-i, i}, {7, 7}}}[kind]);
    const ML::Interval_tree<int> by_middles(intervals);
    const ML::Segment_tree<int> by_slabs(intervals);
    for (int q = 7; q < 1 << 14; q += 100) {
      EXPECT_LE(by_middles.visited_nodes(q), 15U);
      EXPECT_LE(by_slabs.visited_nodes(q), 18U);
      EXPECT_EQ(by_middles.count(q), by_slabs.count(q));
    }
  }
}

TEST(Stabbing, TakesEndsOfANarrowerType) {
  const std::vector<std::pair<int, int>> intervals = {{0, 2}};
  EXPECT_EQ(ML::Interval_tree<double>(intervals).count(2.5), 0U);
  EXPECT_EQ(ML::Segment_tree<double>(intervals).count(2), 1U);
}

TEST(Stabbing, RefusesBadIntervals) {
  using Intervals = std::vector<std::pair<double, double>>;
  EXPECT_EQ(refusal_of([] { ML::Interval_tree<double>(Intervals{{0, 0}, {2, 1}}); }), Indices{1});
  EXPECT_THROW(ML::Segment_tree<double>(Intervals{{0, NAN}}), ML::Non_finite_error);
  EXPECT_THROW(ML::Segment_tree<double>(Intervals{}).count(NAN), ML::Non_finite_error);
}

TEST(SegmentWindows, RandomAgainstAScan) {
  check_grid_cases(420, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    grid.size = std::min<std::size_t>(grid.size, 12);
    // They touch, overlap, repeat and have length zero.
    Sketch sketch{grid.points(40), {}};
    for (std::size_t tries = 0; tries < 6 * sketch.points.size(); ++tries) {
      const Index_pair edge(grid.dice.below(sketch.points.size()), grid.dice.below(sketch.points.size()));
      if (std::none_of(sketch.edges.begin(), sketch.edges.end(),
                       [&](const Index_pair& other) { return edges_cross(sketch, edge, other); }))
        sketch.edges.push_back(edge);
    }
    SCOPED_TRACE(describe(grid.seed, sketch));
    const ML::Segment_window_tree_2<K> tree(kernel_segments<K>(placed(sketch, grid.seed)));
    for (int query = 0; query < 30; ++query) {
      const Xy a = grid.probe(), b = query % 10 == 0 ? a : grid.probe();
      check_query(tree, typename K::Iso_rectangle_2(grid.point<K>(a), grid.point<K>(b)), [&](std::size_t i) {
        const Xy &p = sketch.points[sketch.edges[i].first], &q = sketch.points[sketch.edges[i].second];
        for (const int axis : {0, 1}) {
          if (std::max(p[axis], q[axis]) < std::min(a[axis], b[axis]) ||
              std::min(p[axis], q[axis]) > std::max(a[axis], b[axis]))
            return false;
        }
        const auto [least, most] = std::minmax(
            {cross(p, q, a), cross(p, q, b), cross(p, q, {a[0], b[1]}), cross(p, q, {b[0], a[1]})});
        return least <= 0 && most >= 0;
      });
    }
  });
}

TEST(SegmentWindows, RefuseSegmentsThatCross) {
  const std::vector<Epick::Segment_2> segments = {{{0, 0}, {2, 2}}, {{5, 5}, {5, 5}}, {{0, 2}, {2, 0}}};
  EXPECT_EQ(refusal_of([&] { ML::Segment_window_tree_2<Epick>{segments}; }), (Indices{0, 2}));
}

}  // namespace
}  // namespace markless::test::stabbing_test
