// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/order_oracles.h"

#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Arr_naive_point_location.h>
#include <CGAL/Arrangement_with_history_2.h>

namespace markless::test::arrangement_test {
namespace {

using Arrangement = Segment_arrangement;
using Point = Epeck::Point_2;

static_assert(std::is_same_v<ML::Face_range<Arrangement>::value_type, Arrangement::Face_const_handle>);
static_assert(std::is_same_v<ML::Edge_range<Arrangement>::value_type, Arrangement::Halfedge_const_handle>);
static_assert(std::is_same_v<ML::Vertex_range<Arrangement>::value_type, Arrangement::Vertex_const_handle>);

/// Whether the closed face holds `p`, by CGAL's point location.
bool holds(const Arrangement& arrangement, Arrangement::Face_const_handle f, const Point& p) {
  const CGAL::Object found = CGAL::Arr_naive_point_location<Arrangement>(arrangement).locate(p);
  Arrangement::Face_const_handle face;
  Arrangement::Halfedge_const_handle h;
  Arrangement::Vertex_const_handle v;
  if (CGAL::assign(face, found)) return face == f;
  if (CGAL::assign(h, found)) return h->face() == f || h->twin()->face() == f;
  if (!CGAL::assign(v, found) || v->is_isolated()) return v->face() == f;
  auto around = v->incident_halfedges();
  for (std::size_t i = 0; i < v->degree(); ++i, ++around) {
    if (around->face() == f) return true;
  }
  return false;
}

void check_all_orders(const Arrangement& arrangement, const Point& p) {
  const auto access = ML::subdivision_access(arrangement);
  const auto lexicographic = check_arrangement(arrangement);
  check_lexicographic_entries(access, lexicographic);
  EXPECT_TRUE(lexicographic.faces.front()->is_unbounded());

  const auto by_distance = check_arrangement(arrangement, ML::Distance_order_from(p));
  check_distance_entries(access, by_distance, rational(p));
  EXPECT_TRUE(holds(arrangement, by_distance.faces.front(), p));
  check_arrangement(arrangement, ML::Distance_order());
}

TEST(Arrangement, EmptyHasItsUnboundedFace) {
  const Arrangement arrangement;
  check_all_orders(arrangement, Point(0, 0));
  EXPECT_EQ(keys(ML::traverse_faces(arrangement)).size(), 1U);
}

TEST(Arrangement, OnlyIsolatedVertices) {
  const Arrangement arrangement = arrangement_of({{{0, 0}, {1, 0}, {0, 1}}, {}});
  check_all_orders(arrangement, Point(0, 0));
  EXPECT_EQ(check_arrangement(arrangement).components.size(), 3U);
}

TEST(Arrangement, FacePinchedAtItsLeastVertex) {
  Sketch sketch{{{12, 0}, {8, 2}}, {{0, 1}}};
  add_ring(sketch, {{0, 0}, {12, 0}, {6, 10}});
  add_ring(sketch, {{0, 0}, {5, 1}, {4, 3}});
  const Arrangement arrangement = arrangement_of(sketch);
  check_all_orders(arrangement, Point(3, 1));
  const auto record = check_arrangement(arrangement);
  EXPECT_EQ(record.vertices.size(), 6U);
  EXPECT_EQ(record.edges.size(), 7U);
  EXPECT_EQ(record.faces.size(), 3U);
}

TEST(Arrangement, IslandsNestedTwentyThousandDeep) {
  const std::size_t depth = scaled(20000);
  Arrangement arrangement;
  Arrangement::Face_handle face = arrangement.unbounded_face();
  for (std::size_t i = depth; i > 0; --i) {
    const auto r = static_cast<double>(i);
    const Point a(-2 * r, -r), b(2 * r, -r), c(0, r);
    const auto base = arrangement.insert_in_face_interior(Epeck::Segment_2(a, b), face);
    const auto side = arrangement.insert_from_right_vertex({c, b}, base->target());
    arrangement.insert_at_vertices({a, c}, base->source(), side->target());
    face = base->face();
  }
  EXPECT_EQ(check_arrangement(arrangement).components.size(), depth);
  EXPECT_EQ(check_arrangement(arrangement, ML::Distance_order_from(Point(0, 0))).faces.front(), face);
}

TEST(Arrangement, HardShapes) {
  for (const Sketch& sketch : {spiral(100), comb(100, true), fan(40, true), fan(40, false), sieve(30)})
    check_all_orders(arrangement_of(sketch), Point(1, 1));
}

TEST(Arrangement, RandomSegments) {
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    const Sketch sketch =
        placed(seed % 5 == 0 ? random_plane_graph(seed) : random_segments(seed), safe_placement(seed));
    Dice dice(seed + 1);
    const Xy twice = dice.grid_point(18);
    const Xy p = placed(Xy{twice[0] / 2, twice[1] / 2}, safe_placement(seed));
    SCOPED_TRACE(testing::Message() << describe(seed, sketch) << " from " << p[0] << ' ' << p[1]);
    const Arrangement arrangement = arrangement_of(sketch);
    check_all_orders(arrangement, Point(p[0], p[1]));
    if (arrangement.number_of_edges() == 0) continue;

    const auto start =
        std::next(arrangement.halfedges_begin(), dice.below(arrangement.number_of_halfedges()));
    EXPECT_EQ(check_arrangement(arrangement, ML::Distance_order_beside(start)).faces.front(), start->face());
    EXPECT_TRUE(ML::find_root(arrangement, start)->is_on_inner_ccb());
  }
}

TEST(Arrangement, AfterEdgesAreRemoved) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    Arrangement arrangement = arrangement_of(sketch);
    Dice dice(seed);
    while (arrangement.number_of_edges() > 0) {
      const bool keeps_ends = dice.below(2) == 0;
      arrangement.remove_edge(std::next(arrangement.edges_begin(), dice.below(arrangement.number_of_edges())),
                              !keeps_ends, !keeps_ends);
      check_arrangement(arrangement);
    }
  }
}

TEST(Arrangement, CrossingEdgesEndOrThrow) {
  // Moving the vertices behind the arrangement's back makes its stored directions and its geometry disagree.
  std::size_t errors = 0;
  for (std::uint64_t seed = 0; seed < scaled(400); ++seed) {
    Arrangement arrangement = arrangement_of(random_segments(seed));
    Dice dice(seed);
    for (const auto v : arrangement.vertex_handles()) v->point() = Point(dice.unit(), dice.unit());
    const auto count_edges = [&](const auto& order) {
      try {
        EXPECT_EQ(keys(ML::traverse_edges(arrangement, order)).size(), arrangement.number_of_edges()) << seed;
      } catch (const ML::Invalid_input_error&) {
        ++errors;
      }
    };
    count_edges(ML::Lexicographic_order());
    count_edges(ML::Distance_order());
  }
  EXPECT_GT(errors, scaled(100));
}

TEST(Arrangement, WithHistoryAndAnExtendedDcel) {
  using Traits = CGAL::Arr_segment_traits_2<Epeck>;
  using With_history =
      CGAL::Arrangement_with_history_2<Traits, CGAL::Arr_extended_dcel<Traits, int, int, int>>;
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto segments = segments_of<Arrangement>(sketch);
    With_history arrangement;
    CGAL::insert(arrangement, segments.begin(), segments.end());
    check_arrangement(arrangement);
    check_arrangement(arrangement, ML::Distance_order_from(Point(2, 2)));
    for (const auto e : ML::traverse_edges(arrangement))
      EXPECT_GT(arrangement.number_of_originating_curves(e), 0U);
  }
}

}  // namespace
}  // namespace markless::test::arrangement_test
