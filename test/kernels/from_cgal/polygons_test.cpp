// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of polygons, Minkowski sums and visibility.

// CGAL's visibility would warn about its own choice of triangulation.
#define CGAL_NO_CDT_2_WARNING

#include "recipes.h"
#include "support/arrangements.h"

#include <CGAL/Boolean_set_operations_2.h>
#include <CGAL/Markless/motion.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Triangular_expansion_visibility_2.h>
#include <CGAL/minkowski_sum_2.h>
#if CGAL_VERSION_MAJOR >= 6
#include <CGAL/Polygon_repair/repair.h>
#endif

#include <set>

namespace markless::test::from_cgal {
namespace {

TEST(FromCgal, Polygons) {
  std::set<bool> answers;
  for_seeds(500, [&](Dice& dice) {
    const std::vector<Point> points = grid_points(dice, 5, 5);
    const CGAL::Polygon_2<CGAL::Epick> ring(points.begin(), points.end());
    if (points.size() < 4) return;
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
    if (!ring.is_simple()) return;
    EXPECT_EQ(ML::total_area_2(ring), std::fabs(ring.area()));
    const ML::Polygon_index_2<CGAL::Epick> index(std::vector{ring});
    for (const Point& p : grid_points(dice, 10, 5)) {
      std::vector<std::size_t> found;
      index.report(p, std::back_inserter(found));
      EXPECT_EQ(found.empty(), ring.bounded_side(p) == CGAL::ON_UNBOUNDED_SIDE);
    }
  });
  EXPECT_EQ(answers.size(), 2U);
}

TEST(FromCgal, BooleanOperations) {
  std::set<bool> answers;
  for_seeds(100, [&](Dice& dice) {
    const auto p = simple_ring<Epeck>(dice, 5), q = simple_ring<Epeck>(dice, 4);
    std::array<Exact_polygons, 4> ours, theirs;
    ML::polygon_intersection_2(p, q, std::back_inserter(ours[0]));
    ML::polygon_difference_2(p, q, std::back_inserter(ours[1]));
    ML::polygon_symmetric_difference_2(p, q, std::back_inserter(ours[2]));
    ML::polygon_union_2(p, q, std::back_inserter(ours[3]));
    CGAL::intersection(p, q, std::back_inserter(theirs[0]));
    CGAL::difference(p, q, std::back_inserter(theirs[1]));
    CGAL::symmetric_difference(p, q, std::back_inserter(theirs[2]));
    const std::vector both = {p, q};
    CGAL::join(both.begin(), both.end(), std::back_inserter(theirs[3]));
    for (std::size_t i = 0; i < ours.size(); ++i) EXPECT_EQ(exact_area(ours[i]), exact_area(theirs[i])) << i;
    answers.insert(theirs[0].empty());
  });
  EXPECT_EQ(answers.size(), 2U);
}

TEST(FromCgal, PolygonsThatOnlyTouchAreJoinedButDoNotIntersect) {
  CGAL::Polygon_2<Epeck> p, q;
  p.container() = {{0, 0}, {1, 0}, {0, 1}};
  q.container() = {{1, 0}, {1, 1}, {0, 1}};
  EXPECT_FALSE(CGAL::do_intersect(p, q));
  EXPECT_EQ(
      ML::join_shapes_2(ML::Shapes_2<Epeck>(std::vector{p}), ML::Shapes_2<Epeck>(std::vector{q})).size(), 1U);
}

TEST(FromCgal, MinkowskiSums) {
  for_seeds(30, [](Dice& dice) {
    const auto p = simple_ring<Epeck>(dice, 6), q = simple_ring<Epeck>(dice, 3);
    Exact_polygons ours;
    ML::minkowski_sum_2(p, q, std::back_inserter(ours));
    EXPECT_EQ(exact_area(ours), exact_area({CGAL::minkowski_sum_2(p, q)}));
  });
}

TEST(FromCgal, VisibilityPolygons) {
  using Expansion = CGAL::Triangular_expansion_visibility_2<Segment_arrangement, CGAL::Tag_true>;
  for_seeds(30, [](Dice& dice) {
    const auto room = simple_ring<Epeck>(dice, 7);
    Epeck::Point_2 eye(-1, -1);
    while (!room.has_on_bounded_side(eye)) {
      const Point p = scattered_points(dice, 1).front();
      eye = {8 * p.x(), 8 * p.y()};
    }
    Segment_arrangement walls, seen;
    CGAL::insert_non_intersecting_curves(walls, room.edges_begin(), room.edges_end());
    const auto inside = (*walls.unbounded_face()->holes_begin())->twin()->face();
    const auto first = Expansion(walls).compute_visibility(eye, inside, seen)->outer_ccb();
    Exact_polygons theirs(1);
    auto h = first;
    do {
      theirs[0].outer_boundary().push_back(h->target()->point());
    } while (++h != first);
    const ML::Route_planner_2<Epeck> planner(ML::make_forbidden_outside_2(room));
    EXPECT_EQ(exact_area(planner.visibility_polygon(eye).polygons()), exact_area(theirs));
  });
}

}  // namespace
}  // namespace markless::test::from_cgal
