// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of CGAL's calls and ours. The tests of each folder compare the larger
// algorithms with CGAL's: arrangements, overlays, Boolean operations, point location and linear programs.
#include "support/grid_inputs.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Fuzzy_iso_box.h>
#include <CGAL/Fuzzy_sphere.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits_2.h>
#include <CGAL/Surface_sweep_2_algorithms.h>
#include <CGAL/convex_hull_2.h>
#if CGAL_VERSION_MAJOR >= 6
#include <CGAL/Polygon_repair/repair.h>
#endif
#include <gtest/gtest.h>

#include <set>

namespace markless::test::from_cgal_test {
namespace {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Segment = CGAL::Epick::Segment_2;

std::vector<Point> grid_points(Dice& dice, std::size_t count, std::size_t size) {
  return points_of<Point>({distinct_grid_points(dice, count, size), {}});
}

bool do_segments_intersect(const std::vector<Segment>& segments) {
  std::set<std::pair<Point, Point>> seen;
  for (const Segment& s : segments) {
    if (!seen.emplace(s.min(), s.max()).second) return true;
  }
  return !ML::for_each_intersection_2(segments, [](const auto& event) { return !event.is_interior(); });
}

TEST(FromCgal, Intersections) {
  std::set<bool> answers;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Segment> segments;
    std::vector<CGAL::Epeck::Segment_2> exact;
    for (std::size_t count = 2 + dice.below(3); count > 0; --count) {
      const std::vector<Point> ends = grid_points(dice, 2, 3);
      if (ends.size() < 2) continue;
      segments.emplace_back(ends[0], ends[1]);
      exact.push_back({{ends[0].x(), ends[0].y()}, {ends[1].x(), ends[1].y()}});
    }
#if CGAL_VERSION_NR >= CGAL_VERSION_NUMBER(6, 2, 0)
    const bool theirs = CGAL::Surface_sweep_2::do_intersect(exact.begin(), exact.end(), false);
    // CGAL 6.2 overlooks a shared point at which one segment ends and the other starts.
    EXPECT_GE(ML::find_first_intersection_2(segments).has_value(),
              CGAL::Surface_sweep_2::do_intersect(exact.begin(), exact.end()));
#else
    const bool theirs = CGAL::do_curves_intersect(exact.begin(), exact.end());
#endif
    EXPECT_EQ(do_segments_intersect(segments), theirs);
    answers.insert(theirs);

    std::vector<CGAL::Epeck::Point_2> crossings;
    CGAL::compute_intersection_points(exact.begin(), exact.end(), std::back_inserter(crossings));
    std::set<CGAL::Epeck::Point_2> meetings;
    ML::for_each_intersection_2(segments, [&](const auto& event) {
      const auto p = event.template point_as<CGAL::Epeck::Point_2>();
      meetings.insert(p);
      EXPECT_TRUE(!event.is_interior() || std::count(crossings.begin(), crossings.end(), p) == 1);
    });
    for (const auto& p : crossings) EXPECT_EQ(meetings.count(p), 1U);
    std::vector<CGAL::Epeck::Segment_2> pieces;
    CGAL::compute_subcurves(exact.begin(), exact.end(), std::back_inserter(pieces));
    EXPECT_EQ(ML::make_subdivision_2(segments).number_of_edges(), pieces.size());
  }
  EXPECT_EQ(answers.size(), 2U);
}

TEST(FromCgal, Polygons) {
  std::set<bool> answers;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const std::vector<Point> points = grid_points(dice, 5, 5);
    const CGAL::Polygon_2<CGAL::Epick> ring(points.begin(), points.end());
    if (points.size() < 4) continue;
    ASSERT_EQ(!ML::validate_polygon_2(ring), ring.is_simple());
    answers.insert(ring.is_simple());
#if CGAL_VERSION_MAJOR >= 6
    std::vector<CGAL::Polygon_with_holes_2<CGAL::Epeck>> ours;
    CGAL::Polygon_2<CGAL::Epeck> exact;
    for (const Point& p : points) exact.push_back({p.x(), p.y()});
    ML::repair_even_odd_2(exact, std::back_inserter(ours));
    const auto theirs = CGAL::Polygon_repair::repair(exact);
    EXPECT_EQ(ML::total_area_2(ours), ML::total_area_2(std::vector(theirs.begin(), theirs.end())));
#endif
    if (!ring.is_simple()) continue;
    EXPECT_EQ(ML::total_area_2(ring), std::fabs(ring.area()));
    const ML::Polygon_index_2<CGAL::Epick> index(std::vector{ring});
    for (const Point& p : grid_points(dice, 10, 5)) {
      std::vector<std::size_t> found;
      index.report(p, std::back_inserter(found));
      EXPECT_EQ(found.empty(), ring.bounded_side(p) == CGAL::ON_UNBOUNDED_SIDE);
    }
  }
  EXPECT_EQ(answers.size(), 2U);
}

TEST(FromCgal, HullsDiscsAndTriangles) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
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

    const CGAL::Delaunay_triangulation_2<CGAL::Epick> delaunay(points.begin(), points.end());
    const ML::Index_triples triangles = ML::delaunay_triangulation_2(points);
    EXPECT_EQ(triangles.size(), delaunay.number_of_faces());
    for (const auto& [a, b, c] : triangles) {
      const auto face = delaunay.locate(CGAL::centroid(points[a], points[b], points[c]));
      // Among cocircular points, either diagonal is Delaunay.
      for (int i = 0; i < 3; ++i)
        EXPECT_EQ(CGAL::side_of_oriented_circle(points[a], points[b], points[c], face->vertex(i)->point()),
                  CGAL::ZERO);
    }
  }
}

TEST(FromCgal, Searches) {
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

}  // namespace
}  // namespace markless::test::from_cgal_test
