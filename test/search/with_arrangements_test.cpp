// SPDX-License-Identifier: GPL-3.0-or-later
// Where the flat structures meet Arrangement_2: conversion, overlay and point location.
#include "support/arrangements.h"
#include "support/flat_subdivisions.h"

#include <CGAL/Arr_naive_point_location.h>
#include <CGAL/Arr_simple_point_location.h>
#include <CGAL/Markless/search.h>
#include <CGAL/Markless/sweep.h>

#include <gtest/gtest.h>

namespace markless::test::with_arrangements_test {
namespace {

namespace ML = CGAL::Markless;
using Arrangement = Segment_arrangement;
using Point = Epeck::Point_2;

Sketch sketch_of(std::uint64_t seed) { return placed(random_segments(seed), safe_placement(seed)); }

TEST(Conversion, BothWays) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    const Sketch sketch = sketch_of(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    Arrangement arrangement = arrangement_of(sketch_of(seed + 1));
    ML::copy_to_arrangement_2(flat, arrangement);
    EXPECT_TRUE(arrangement.is_valid());
    EXPECT_EQ(arrangement.number_of_faces(), arrangement_of(sketch).number_of_faces());

    const auto copy = ML::make_flat_copy_2(arrangement);
    EXPECT_EQ(ML::validate_subdivision_2(copy.subdivision), std::nullopt);
    ASSERT_EQ(copy.halfedges.size(), flat.number_of_halfedges());
    ASSERT_EQ(copy.vertices.size(), flat.number_of_vertices());
    for (const auto h : flat.halfedges()) {
      EXPECT_TRUE(copy.halfedges[h]->next() == copy.halfedges[flat.next(h)]);
      EXPECT_TRUE(copy.halfedges[h]->face() == copy.faces[flat.face(h)]);
    }
    for (const auto v : flat.vertices()) EXPECT_EQ(copy.vertices[v]->point(), flat.point<Point>(v));
  }
}

TEST(Conversion, RefusesAnArrangementWhoseEdgesCross) {
  Arrangement arrangement = arrangement_of({{{0, 0}, {2, 0}, {1, 1}, {1, 2}}, {{0, 1}, {2, 3}}});
  for (const auto v : arrangement.vertex_handles()) {
    if (v->point() == Point(1, 1)) v->point() = Point(1, -1);
  }
  EXPECT_THROW(ML::make_flat_copy_2(arrangement), ML::Invalid_input_error);
}

TEST(Overlay, OfArrangementsIsLabelledWithTheirFaces) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Arrangement a = arrangement_of(sketch_of(seed)),
                      b = arrangement_of(sketch_of(seed + placement_count));
    const auto overlay = ML::map_overlay_2(a, b);
    const auto& flat = overlay.subdivision;
    EXPECT_TRUE(overlay.faces[0].first->is_unbounded() && overlay.faces[0].second->is_unbounded());
    for (const auto f : flat.faces()) {
      if (f == flat.unbounded_face()) continue;
      const Point p = flat.point(flat.source(flat.halfedge(f)));
      const Epeck::Vector_2 d = flat.point(flat.target(flat.halfedge(f))) - p;
      const Point inside = p + d / 2 + d.perpendicular(CGAL::LEFT_TURN) * 0x1p-60;
      Arrangement::Face_const_handle in_a, in_b;
      CGAL::assign(in_a, CGAL::Object(CGAL::Arr_naive_point_location<Arrangement>(a).locate(inside)));
      CGAL::assign(in_b, CGAL::Object(CGAL::Arr_naive_point_location<Arrangement>(b).locate(inside)));
      EXPECT_TRUE(overlay.faces[f] == std::pair(in_a, in_b));
    }
  }
}

/// The element, with both halfedges of an edge alike.
const void* address_of(const CGAL::Object& found) {
  Arrangement::Vertex_const_handle v;
  Arrangement::Halfedge_const_handle h;
  Arrangement::Face_const_handle f;
  if (CGAL::assign(v, found)) return &*v;
  if (CGAL::assign(h, found)) return &h->curve();
  return CGAL::assign(f, found) ? &*f : nullptr;
}

/// CGAL's answer is no oracle for a ray that meets the end of a vertical edge, so a vertex is checked by
/// brute force.
void check_ray(const Arrangement& arrangement, const Point& p, const CGAL::Object& ours,
               const CGAL::Object& theirs) {
  Arrangement::Vertex_const_handle hit;
  if (!CGAL::assign(hit, ours)) {
    EXPECT_EQ(address_of(ours), address_of(theirs)) << p;
    return;
  }
  EXPECT_TRUE(theirs.is<Arrangement::Vertex_const_handle>() ||
              theirs.is<Arrangement::Halfedge_const_handle>());
  EXPECT_TRUE(hit->point().x() == p.x()) << p;
  for (auto v = arrangement.vertices_begin(); v != arrangement.vertices_end(); ++v)
    EXPECT_FALSE(CGAL::are_strictly_ordered_along_line(p, v->point(), hit->point())) << p;
}

TEST(PointLocation, AgreesWithCgal) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Arrangement arrangement = arrangement_of(sketch);
    const ML::Arr_point_location_2<Arrangement> ours(arrangement);
    const CGAL::Arr_simple_point_location<Arrangement> theirs(arrangement);
    Dice dice(seed);
    for (int round = 0; round < 30; ++round) {
      const Xy thrice = dice.grid_point(24);
      const Point p(Epeck::FT(thrice[0]) / 3, Epeck::FT(thrice[1]) / 3);
      const CGAL::Object found = ours.locate(p);
      EXPECT_EQ(address_of(found),
                address_of(CGAL::Arr_naive_point_location<Arrangement>(arrangement).locate(p)))
          << p;
      // CGAL's strategies differ among themselves for a ray from a vertex or an edge.
      if (!found.is<Arrangement::Face_const_handle>()) continue;
      check_ray(arrangement, p, ours.ray_shoot_up(p), theirs.ray_shoot_up(p));
      check_ray(arrangement, p, ours.ray_shoot_down(p), theirs.ray_shoot_down(p));
      Arrangement::Halfedge_const_handle hit;
      if (CGAL::assign(hit, CGAL::Object(ours.ray_shoot_up(p)))) {
        EXPECT_EQ(&*hit->face(), address_of(found));
      }
    }
  }
}

TEST(PointLocation, StaysRightWhileTheArrangementChanges) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Arrangement arrangement;
    const ML::Arr_point_location_2<Arrangement> ours(arrangement);
    const CGAL::Arr_naive_point_location<Arrangement> naive(arrangement);
    const auto draw = [&] {
      const Xy p = dice.grid_point(7);
      return Point(p[0], p[1]);
    };
    for (int round = 0; round < 25; ++round) {
      const Point p = draw(), q = draw();
      if (round == 20) {
        arrangement.clear();
      } else if (dice.below(4) == 0 && arrangement.number_of_edges() > 0) {
        arrangement.remove_edge(arrangement.edges_begin());
      } else if (p == q || dice.below(5) == 0) {
        CGAL::insert_point(arrangement, p, ours);
      } else {
        CGAL::insert(arrangement, Arrangement::X_monotone_curve_2(p, q), ours);
      }
      if (dice.below(5) == 0) ours.ray_shoot_up(p);
      for (std::size_t queries = dice.below(5) == 0 ? 80 : 3; queries > 0; --queries) {
        const Point at = draw();
        ASSERT_EQ(address_of(ours.locate(at)), address_of(naive.locate(at))) << round << ": " << at;
      }
    }
    EXPECT_TRUE(arrangement.is_valid());
  }
}

TEST(PointLocation, MustBeAttached) {
  const Arrangement arrangement;
  ML::Arr_point_location_2<Arrangement> location;
  location.attach(arrangement);
  EXPECT_EQ(address_of(location.locate(Point(0, 0))), &*arrangement.unbounded_face());
  location.detach();
  EXPECT_THROW(location.locate(Point(0, 0)), ML::Invalid_input_error);
  location.attach(Arrangement());
  EXPECT_THROW(location.locate(Point(0, 0)), ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::with_arrangements_test
