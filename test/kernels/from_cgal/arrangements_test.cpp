// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of intersections, arrangements and point location.
#include "support/arrangements.h"
#include "recipes.h"
#include "support/flat_subdivisions.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_overlay_2.h>
#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Arrangement_with_history_2.h>
#include <CGAL/Markless/search/Arr_point_location_2.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include <set>

namespace markless::test::from_cgal {
namespace {

bool do_segments_intersect(const std::vector<Segment>& segments) {
  std::set<std::pair<Point, Point>> seen;
  for (const Segment& s : segments) {
    if (!seen.emplace(s.min(), s.max()).second) return true;
  }
  return !ML::for_each_intersection_2(segments, [](const auto& event) { return !event.is_interior(); });
}

TEST(FromCgal, Intersections) {
  std::set<bool> answers;
  for_seeds(1000, [&](Dice& dice) {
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
  });
  EXPECT_EQ(answers.size(), 2U);
}

template <class Subdivision>
std::array<std::size_t, 3> counts_of(const Subdivision& s) {
  return {s.number_of_vertices(), s.number_of_edges(), s.number_of_faces()};
}

TEST(FromCgal, ArrangementsAndOverlays) {
  for_seeds(100, [](Dice& dice) {
    const Sketch first = random_segments(dice.below(1000)), second = random_segments(dice.below(1000));
    const Segment_arrangement a = arrangement_of(first), b = arrangement_of(second);
    EXPECT_EQ(counts_of(flat_of(first)), counts_of(a));
    Segment_arrangement theirs;
    CGAL::overlay(a, b, theirs);
    EXPECT_EQ(counts_of(ML::map_overlay_2(flat_of(first), flat_of(second)).subdivision), counts_of(theirs));
  });
}

TEST(FromCgal, ArrangementsOfLines) {
  for_seeds(50, [](Dice& dice) {
    std::vector<Epeck::Line_2> lines;
    while (lines.size() < 6) {
      const auto ends = grid_points<Epeck>(dice, 2, 4);
      if (ends.size() == 2) lines.emplace_back(ends[0], ends[1]);
    }
    const std::vector<CGAL::Arr_linear_traits_2<Epeck>::Curve_2> curves(lines.begin(), lines.end());
    CGAL::Arrangement_2<CGAL::Arr_linear_traits_2<Epeck>> theirs;
    CGAL::insert(theirs, curves.begin(), curves.end());
    EXPECT_EQ(counts_of(ML::make_line_arrangement_2(lines)), counts_of(theirs));
  });
}

/// The address of a vertex, of an edge's curve or of a face.
template <class Found>
const void* element_of(const Found& found) {
  using Result = CGAL::Arr_point_location_result<Segment_arrangement>;
  if (const auto* v = Result::assign<Segment_arrangement::Vertex_const_handle>(&found)) return &**v;
  if (const auto* h = Result::assign<Segment_arrangement::Halfedge_const_handle>(&found))
    return &(*h)->curve();
  return &**Result::assign<Segment_arrangement::Face_const_handle>(&found);
}

TEST(FromCgal, PointLocation) {
  std::set<ML::Location_kind> kinds;
  for_seeds(50, [&](Dice& dice) {
    const Segment_arrangement arrangement = arrangement_of(random_segments(dice.below(1000)));
    const CGAL::Arr_walk_along_line_point_location<Segment_arrangement> theirs(arrangement);
    const ML::Arr_point_location_2<Segment_arrangement> ours(arrangement);
    for (const auto& p : grid_points<Epeck>(dice, 20, 8)) {
      const void* const expected = element_of(theirs.locate(p));
      EXPECT_EQ(element_of(ours.locate(p)), expected);
      const auto found = ML::locate_2(arrangement, p);
      kinds.insert(found.kind);
      if (found.kind == ML::Location_kind::vertex) {
        EXPECT_EQ(&*found.vertex, expected);
      } else if (found.kind == ML::Location_kind::edge) {
        EXPECT_EQ(&found.edge->curve(), expected);
      } else {
        EXPECT_EQ(&*found.face, expected);
      }
    }
  });
  EXPECT_EQ(kinds.size(), 3U);
}

struct Zone {
  void visit_vertex(Segment_arrangement::Vertex_const_handle v) { elements.push_back(&*v); }
  void visit_edge(Segment_arrangement::Halfedge_const_handle h) { elements.push_back(&h->curve()); }
  void visit_face(Segment_arrangement::Face_const_handle f) { elements.push_back(&*f); }
  std::vector<const void*> elements;
};

TEST(FromCgal, Zones) {
  for_seeds(50, [](Dice& dice) {
    Segment_arrangement arrangement = arrangement_of(random_segments(dice.below(1000)));
    const std::vector<Point> ends = scattered_points(dice, 2);
    const Epeck::Point_2 p(8 * ends[0].x(), 8 * ends[0].y()), q(8 * ends[1].x(), 8 * ends[1].y());
    // CGAL always goes from left to right.
    const Epeck::Segment_2 segment(std::min(p, q), std::max(p, q));
    Zone ours, theirs;
    ML::traverse_along(arrangement, segment, ours);
    std::vector<CGAL::Object> zone;
    CGAL::zone(arrangement, Segment_arrangement::X_monotone_curve_2(segment), std::back_inserter(zone));
    for (const CGAL::Object& element : zone) {
      if (const auto* v = CGAL::object_cast<Segment_arrangement::Vertex_handle>(&element))
        theirs.visit_vertex(*v);
      if (const auto* h = CGAL::object_cast<Segment_arrangement::Halfedge_handle>(&element))
        theirs.visit_edge(*h);
      if (const auto* f = CGAL::object_cast<Segment_arrangement::Face_handle>(&element))
        theirs.visit_face(*f);
    }
    EXPECT_EQ(ours.elements, theirs.elements);
  });
}

TEST(FromCgal, AnEdgeKnowsItsLines) {
  for_seeds(50, [](Dice& dice) {
    const auto segments = segments_of<Segment_arrangement>(random_segments(dice.below(1000)));
    CGAL::Arrangement_with_history_2<Segment_arrangement::Geometry_traits_2> theirs;
    CGAL::insert(theirs, segments.begin(), segments.end());
    ML::Linework_2<Epeck> lines;
    for (std::size_t i = 0; i < segments.size(); ++i)
      lines.add_segment(segments[i].source(), segments[i].target(), i);
    const auto ours = ML::make_subdivision_2(lines);
    std::multiset<std::size_t> counts, expected;
    for (const auto e : ours.edges()) counts.insert(ours.features(e).size());
    for (const auto h : theirs.edge_handles()) expected.insert(theirs.number_of_originating_curves(h));
    EXPECT_EQ(counts, expected);
  });
}

}  // namespace
}  // namespace markless::test::from_cgal
