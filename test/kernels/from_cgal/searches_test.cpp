// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of searching.
#include "recipes.h"

#include <CGAL/Fuzzy_iso_box.h>
#include <CGAL/Fuzzy_sphere.h>
#include <CGAL/Interval_skip_list.h>
#include <CGAL/Interval_skip_list_interval.h>
#include <CGAL/Markless/search.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Range_segment_tree_traits.h>
#include <CGAL/Range_tree_k.h>
#include <CGAL/Search_traits_2.h>

#include <set>

namespace markless::test::from_cgal {
namespace {

TEST(FromCgal, KdTrees) {
  using Traits = CGAL::Search_traits_2<CGAL::Epick>;
  using Search = CGAL::Orthogonal_k_neighbor_search<Traits>;
  Dice dice(1);
  const std::vector<Point> points = grid_points(dice, 200, 20);
  const Search::Tree theirs(points.begin(), points.end());
  const ML::Kd_tree_2<CGAL::Epick> ours(points);
  const auto by_cgal = [&](const auto& query) {
    std::set<Point> found;
    theirs.search(std::inserter(found, found.end()), query);
    return found;
  };
  std::vector<std::uint32_t> indices;
  const auto by_us = [&] {
    std::set<Point> found;
    for (const std::uint32_t i : std::exchange(indices, {})) found.insert(points[i]);
    return found;
  };
  for (const Point& p : grid_points(dice, 50, 20)) {
    const Point corner(p.x() + 3, p.y() + 4);
    ours.report({p, corner}, std::back_inserter(indices));
    EXPECT_EQ(by_us(), by_cgal(CGAL::Fuzzy_iso_box<Traits>(p, corner)));
    ours.within_distance(p, 5, std::back_inserter(indices));
    EXPECT_EQ(by_us(), by_cgal(CGAL::Fuzzy_sphere<Traits>(p, 5)));
    ours.k_nearest(p, 7, std::back_inserter(indices));
    std::vector<double> distances, expected;
    for (const std::uint32_t i : std::exchange(indices, {}))
      distances.push_back(CGAL::squared_distance(p, points[i]));
    for (const auto& found : Search(theirs, p, 7)) expected.push_back(found.second);
    EXPECT_EQ(distances, expected);
  }
}

TEST(FromCgal, OurRangesAreClosedWhereCgalsAreHalfOpen) {
  Dice dice(1);
  std::vector<Point> points = grid_points(dice, 200, 20);
  const ML::Range_tree_2<Epick> ours(points);
  CGAL::Range_tree_2<CGAL::Range_segment_tree_set_traits_2<Epick>> theirs(points.begin(), points.end());
  for (const Point& p : grid_points(dice, 50, 20)) {
    std::vector<Point> found;
    theirs.window_query({p, Point(p.x() + 4, p.y() + 5)}, std::back_inserter(found));
    EXPECT_EQ(ours.count({p, Point(p.x() + 3, p.y() + 4)}), found.size());
  }
}

TEST(FromCgal, Intervals) {
  Dice dice(1);
  std::vector<std::pair<double, double>> intervals;
  using Listed = CGAL::Interval_skip_list_interval<double>;
  CGAL::Interval_skip_list<Listed> theirs;
  for (const Point& p : grid_points(dice, 60, 20)) {
    intervals.emplace_back(p.x(), p.x() + p.y());
    theirs.insert(Listed(p.x(), p.x() + p.y()));
  }
  const ML::Interval_tree<double> by_middles(intervals);
  const ML::Segment_tree<double> by_slabs(intervals);
  for (int half = -1; half < 80; ++half) {
    std::vector<Listed> found;
    theirs.find_intervals(half / 2.0, std::back_inserter(found));
    EXPECT_EQ(by_middles.count(half / 2.0), found.size());
    EXPECT_EQ(by_slabs.count(half / 2.0), found.size());
  }
}

}  // namespace
}  // namespace markless::test::from_cgal
