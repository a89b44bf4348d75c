// SPDX-License-Identifier: GPL-3.0-or-later
// Building, overlaying, validating and walking flat subdivisions.
#include "support/flat_subdivisions.h"
#include "support/hard_shapes.h"
#include "support/walk_checks.h"

#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/copy_face_graph.h>
#include <CGAL/boost/graph/graph_concepts.h>
#include <CGAL/boost/graph/helpers.h>

namespace markless::test::subdivision_test {
namespace {

using Point = CGAL::Epick::Point_2;

BOOST_CONCEPT_ASSERT((CGAL::HalfedgeListGraphConcept<Flat>));
BOOST_CONCEPT_ASSERT((CGAL::FaceListGraphConcept<Flat>));

/// A point between two vertices that is on no edge, but for bad luck.
template <class AnyFlat>
Exact::Point_2 probe(const AnyFlat& flat, Dice& dice) {
  const auto any = [&] {
    return flat.template point<Exact::Point_2>(
        flat.vertices().begin()[dice.below(flat.number_of_vertices())]);
  };
  const Exact::Point_2 p = any();
  const Exact::Vector_2 d = any() - p;
  const CGAL::Exact_rational along = dice.unit(), across = dice.unit() / 8;
  return p + d * along + d.perpendicular(CGAL::LEFT_TURN) * across;
}

template <class AnyFlat>
void expect_same(const AnyFlat& flat, const Sketch& sketch) {
  const Brute_subdivision brute = brute_force(sketch);
  ASSERT_EQ(flat.number_of_vertices(), brute.vertices.size());
  for (const auto v : flat.vertices()) EXPECT_EQ(flat.template point<Exact::Point_2>(v), brute.vertices[v]);
  std::map<Index_pair, Indices> edges;
  for (const auto e : flat.edges())
    edges[{flat.source(flat.halfedge(e)), flat.target(flat.halfedge(e))}] = indices(flat.features(e));
  EXPECT_EQ(edges, brute.edges);
  EXPECT_EQ(flat.number_of_edges(), brute.edges.size());
  EXPECT_EQ(flat.number_of_faces(), brute.faces);
  EXPECT_EQ(ML::validate_subdivision_2(flat), std::nullopt);
  // If every hole is in the right face, the faces cover each isolated vertex, and each other point, once.
  for (const auto v : flat.vertices()) {
    if (!flat.is_isolated(v)) continue;
    for (const auto f : flat.faces()) EXPECT_EQ(is_in_face(flat, f, brute.vertices[v]), f == flat.face(v));
  }
  Dice dice(flat.number_of_edges());
  for (int round = 0; round < 3 && flat.number_of_edges() > 0; ++round) {
    const Exact::Point_2 p = probe(flat, dice);
    if (std::binary_search(brute.vertices.begin(), brute.vertices.end(), p)) continue;
    EXPECT_EQ(std::count_if(flat.faces().begin(), flat.faces().end(),
                            [&](auto f) { return is_in_face(flat, f, p); }),
              1);
  }
}

template <class... Options>
auto check_walk(const Flat& flat, const Options&... options) {
  const Inventory<Flat::Edge> inventory{[](Flat::Edge e) { return key(e); }, keys(flat.vertices()),
                                        keys(flat.edges()), keys(flat.faces())};
  auto record = check_traversal(flat, inventory, options...);
  EXPECT_EQ(record.roots(), 1U);
  return record;
}

TEST(FlatSubdivision, EmptyIsThePlane) {
  for (const Flat& flat : {Flat(), flat_of({}), ML::map_overlay_2(Flat(), Flat()).subdivision}) {
    expect_same(flat, {});
    EXPECT_TRUE(flat.features(flat.unbounded_face()).empty());
    check_walk(flat);
  }
}

TEST(FlatSubdivision, RandomAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(1200) && !HasFailure(); ++seed) {
    const Sketch sketch = hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    expect_same(flat_of(sketch), sketch);
    if (seed % 8 == 3) expect_same(flat_of<Exact>(sketch), sketch);
  }
}

TEST(FlatSubdivision, IsWalkedInEveryOrder) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    const Sketch sketch = hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    check_walk(flat);
    check_walk(flat, ML::Distance_order());
    const Point p(2.7182818, 3.1415926);
    EXPECT_TRUE(is_in_face(flat, check_walk(flat, ML::Distance_order_from(p)).faces.front(), {p.x(), p.y()}));
  }
}

TEST(FlatSubdivision, IgnoresWhatHasNoLength) {
  const Flat flat = ML::make_subdivision_2(
      std::vector<CGAL::Epick::Segment_2>{{{1, 0}, {1, 0}}, {{0, 0}, {2, 0}}, {{5, 5}, {5, 5}}});
  EXPECT_EQ(flat.number_of_vertices(), 2U);
  EXPECT_EQ(indices(flat.features(Flat::Edge(0))), Indices{1});
}

TEST(FlatSubdivision, IsAFaceGraph) {
  Sketch sketch = sieve(3);
  add_ring(sketch, {{-9, 0}, {-5, 0}, {-7, 4}});
  add_ring(sketch, {{-9, 2}, {-7, -2}, {-5, 2}});
  const Flat flat = flat_of(sketch);
  EXPECT_TRUE(CGAL::is_valid_face_graph(flat));
  CGAL::Surface_mesh<Point> mesh;
  CGAL::copy_face_graph(flat, mesh);
  EXPECT_TRUE(mesh.is_valid());
  EXPECT_EQ(mesh.number_of_faces(), 11U);
  EXPECT_EQ(get(boost::face_index, flat, *faces(flat).begin()), 0U);
  for (const auto h : halfedges(flat)) EXPECT_EQ(halfedge(source(h, flat), target(h, flat), flat).first, h);
}

TEST(FlatSubdivision, TheValidatorSaysWhatIsWrong) {
  Sketch sketch = sieve(2);
  sketch.points.insert(sketch.points.end(), {{10, 0}, {12, 2}, {10, 2}, {12, 0}, {20, 1}});
  sketch.edges.insert(sketch.edges.end(), {{10, 11}, {12, 13}});
  const Flat flat = flat_of(sketch);
  const auto fault = [&](const std::function<void(ML::internal::Flat_arrays<CGAL::Epick>&)>& damage) {
    auto arrays = ML::internal::Insider::arrays(flat);
    damage(arrays);
    return ML::validate_subdivision_2(Flat(std::move(arrays))).value_or("valid");
  };
  EXPECT_EQ(fault([](auto&) {}), "valid");
  EXPECT_EQ(fault([](auto& a) { a.halfedges[3].next = 999; }), "halfedge 3 is linked wrongly");
  EXPECT_EQ(fault([](auto& a) { a.halfedges[2].target = 999; }),
            "edge 1 does not run rightward along its segment");
  EXPECT_EQ(fault([](auto& a) { a.cycles[2].face = 0; }), "cycle 2 is in the wrong face");
  EXPECT_EQ(fault([](auto& a) { a.isolated[0].face = 0; }), "isolated vertex 0 is in the wrong face");
  EXPECT_EQ(fault([](auto& a) { a.pool.points[3] = Point(-7, 0); }),
            "vertex 3 is out of lexicographic order");
  EXPECT_EQ(fault([](auto& a) { a.pool.points[3] = Point(1, 50); }),
            "edges cross, overlap or pass through a vertex");
  EXPECT_EQ(fault([](auto& a) { a.pool.crossings[0].rising = a.pool.crossings[0].falling; }),
            "crossing 0 is not one of two segments that cross");
  EXPECT_EQ(fault([](auto& a) { a.edge_features.items[0] = 999; }), "a list of features is malformed");
}

Sketch joined(Sketch first, const Sketch& second) {
  const std::size_t offset = first.points.size();
  first.points.insert(first.points.end(), second.points.begin(), second.points.end());
  for (const auto& [u, v] : second.edges) first.edges.emplace_back(u + offset, v + offset);
  return first;
}

TEST(Overlay, OfOverlaysIsTheSubdivisionOfAllSegments) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    // Seeds 28 apart are placed alike. Every fifth map is laid over itself.
    const Sketch a = hard_segments(seed), b = hard_segments(seed % 5 == 0 ? seed : seed + 28),
                 c = hard_segments(seed + 56);
    const Sketch all = joined(joined(a, b), c);
    SCOPED_TRACE(describe(seed, all));
    const Flat first = ML::map_overlay_2(flat_of(a), flat_of(b)).subdivision, second = flat_of(c);
    const auto overlay = ML::map_overlay_2(first, second);
    expect_same(overlay.subdivision, all);

    const auto polygons = ML::face_polygons_2(overlay.subdivision);
    for (const auto f : overlay.subdivision.faces()) {
      if (f == Flat::unbounded_face()) continue;
      // A point a very little way inside the face.
      const Flat::Halfedge h = polygons[f].front().front();
      const auto p = overlay.subdivision.point<Exact::Point_2>(overlay.subdivision.source(h));
      const auto d = overlay.subdivision.point<Exact::Point_2>(overlay.subdivision.target(h)) - p;
      const Exact::Point_2 inside =
          p + d / 2 + d.perpendicular(CGAL::LEFT_TURN) * CGAL::Exact_rational(0x1p-300);
      EXPECT_TRUE(is_in_face(first, overlay.faces[f].first, inside) &&
                  is_in_face(second, overlay.faces[f].second, inside));
    }
  }
}

}  // namespace
}  // namespace markless::test::subdivision_test
