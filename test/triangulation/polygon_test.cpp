// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/flat_subdivisions.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"
#include "support/triangle_oracles.h"
#include "support/walk_checks.h"

#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Projection_traits_xz_3.h>

namespace markless::test::polygon_test {
namespace {

using Point = Epick::Point_2;
using Ring = std::vector<Xy>;

template <class Kernel = Epick>
CGAL::Polygon_with_holes_2<Kernel> polygon_of(const std::vector<Ring>& rings) {
  CGAL::Polygon_with_holes_2<Kernel> polygon;
  for (const Ring& ring : rings) {
    const auto points = points_of<typename Kernel::Point_2>({ring, {}});
    const CGAL::Polygon_2<Kernel> boundary(points.begin(), points.end());
    if (&ring == &rings.front()) {
      polygon.outer_boundary() = boundary;
    } else {
      polygon.add_hole(boundary);
    }
  }
  return polygon;
}

/// Without the library's validator: the triangles have the polygon's area, lie inside it, and have no vertex
/// in them or on their sides.
void expect_tiling(const std::vector<Ring>& rings, const ML::Index_triples& triangles) {
  const auto polygon = polygon_of<Exact>(rings);
  const std::vector<Exact::Point_2> p = ML::polygon_points_2(polygon);
  Exact::FT area = CGAL::abs(polygon.outer_boundary().area());
  for (const auto& hole : polygon.holes()) area -= CGAL::abs(hole.area());
  for (const ML::Index_triple& t : triangles) {
    ASSERT_GT(area_of(p, t), 0);
    area -= area_of(p, t);
    const Exact::Triangle_2 triangle(p[t[0]], p[t[1]], p[t[2]]);
    const Exact::Point_2 center = CGAL::centroid(triangle);
    bool is_inside = false;
    for (std::size_t ring = 0, first = 0; ring < rings.size(); first += rings[ring++].size()) {
      for (std::size_t i = 0; i < rings[ring].size(); ++i) {
        const Exact::Point_2 &a = p[first + i], &b = p[first + (i + 1) % rings[ring].size()];
        is_inside ^=
            (a.y() > center.y()) != (b.y() > center.y()) && CGAL::left_turn(a, b, center) == (a.y() < b.y());
        EXPECT_TRUE(a == p[t[0]] || a == p[t[1]] || a == p[t[2]] || triangle.has_on_unbounded_side(a));
      }
    }
    EXPECT_TRUE(is_inside);
    for (const std::uint32_t corner : t)
      EXPECT_EQ(std::find(p.begin(), p.end(), p[corner]) - p.begin(), corner);
  }
  EXPECT_EQ(area, 0);
}

/// Unions of faces of a random plane graph, whose holes touch in every way. Some straight vertices are
/// dropped, so that they also touch in the middle of an edge, and some points are repeated.
std::vector<std::vector<Ring>> random_polygons(std::uint64_t seed) {
  Dice dice(seed);
  const Flat flat = flat_of(seed % 4 == 0 ? square_grid(3 + seed % 6) : random_plane_graph(2 * seed + 1));
  std::vector<std::vector<Ring>> polygons;
  for (const auto& rings :
       ML::merge_faces_2(flat, [&](Flat::Face f) { return f != 0 && dice.below(5) > 0; })) {
    std::vector<Ring>& polygon = polygons.emplace_back();
    for (const auto& halfedges : rings) {
      Ring& ring = polygon.emplace_back();
      for (std::size_t i = 0; i < halfedges.size(); ++i) {
        const Point p = flat.point(flat.target(halfedges[i]));
        if (CGAL::collinear(flat.point(flat.source(halfedges[i])), p,
                            flat.point(flat.target(halfedges[(i + 1) % halfedges.size()]))) &&
            dice.below(3) > 0)
          continue;
        ring.insert(ring.end(), dice.below(10) == 0 ? 2 : 1, placed(Xy{p.x(), p.y()}, seed));
      }
      if (dice.below(2) == 0) std::reverse(ring.begin(), ring.end());
      std::rotate(ring.begin(), ring.begin() + dice.below(ring.size()), ring.end());
    }
  }
  return polygons;
}

std::string text_of(std::uint64_t seed, const std::vector<Ring>& rings) {
  Sketch sketch;
  for (const Ring& ring : rings) add_ring(sketch, ring);
  return describe(seed, sketch);
}

TEST(Polygons, RandomWithTouchingHoles) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    for (const std::vector<Ring>& rings : random_polygons(seed)) {
      SCOPED_TRACE(text_of(seed, rings));
      const auto polygon = polygon_of(rings);
      const ML::Index_triples triangles = ML::triangulate_polygon_2(polygon),
                              legal = ML::constrained_delaunay_triangulation_2(polygon);
      expect_tiling(rings, triangles);
      EXPECT_EQ(ML::triangulate_polygon_2(polygon_of<Exact>(rings)), triangles);
      EXPECT_EQ(ML::validate_polygon_triangulation_2(polygon, triangles), std::nullopt);
      EXPECT_EQ(ML::validate_polygon_triangulation_2(polygon, legal), std::nullopt);
      const std::vector<Point> points = ML::polygon_points_2(polygon);
      EXPECT_EQ(ML::validate_legal_triangulation_2(points, legal), std::nullopt);

      ML::Index_triples of_pieces;
      for (const auto& piece : ML::make_monotone_2(polygon)) {
        for (const auto& t : ML::triangulate_monotone_polygon_2(
                 piece, CGAL::parameters::point_map(CGAL::make_property_map(points))))
          of_pieces.push_back({piece[t[0]], piece[t[1]], piece[t[2]]});
      }
      EXPECT_EQ(canonical(of_pieces), canonical(ML::triangulate_polygon_2<ML::Monotone_partition>(polygon)));

      CGAL::Surface_mesh<Point> mesh;
      ML::triangles_to_graph_2(points, triangles, mesh);
      EXPECT_TRUE(mesh.is_valid());
      EXPECT_EQ(check_face_graph(mesh).components.size(), 1U);
    }
  }
}

TEST(Polygons, AnyRingsGiveATilingOrARefusal) {
  std::size_t accepted = 0, crossings = 0;
  for (std::uint64_t seed = 0; seed < scaled(20000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    std::vector<Ring> rings(1 + seed % 3);
    for (Ring& ring : rings) {
      for (std::size_t count = 3 + dice.below(seed % 3 == 0 ? 5 : 1); count > 0; --count)
        ring.push_back(dice.grid_point(5));
    }
    if (seed % 3 > 0 && seed % 2 == 0) rings[0] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    SCOPED_TRACE(text_of(seed, rings));
    const auto polygon = polygon_of(rings);
    try {
      expect_tiling(rings, ML::triangulate_polygon_2(polygon));
      ++accepted;
    } catch (const ML::Invalid_input_error& error) {
      EXPECT_FALSE(rings.size() == 1 && polygon.outer_boundary().is_simple()) << error.what();
      if (rings.size() > 1 || error.indices().size() < 2) continue;
      const auto edge = [&](std::size_t i) { return polygon.outer_boundary().edge(error.indices()[i]); };
      EXPECT_TRUE(CGAL::do_intersect(edge(0), edge(1))) << error.what();
      ++crossings;
    }
  }
  EXPECT_GT(accepted, scaled(2000));
  EXPECT_GT(crossings, scaled(2000));
}

TEST(Polygons, RefusalsNameTheEdges) {
  const auto refusal = [](const std::vector<Ring>& rings) {
    return refusal_of([&] { ML::triangulate_polygon_2(polygon_of(rings)); });
  };
  const Ring square = {{0, 0}, {9, 0}, {9, 9}, {0, 9}};
  EXPECT_EQ(refusal({{{0, 0}, {2, 2}, {2, 0}, {0, 2}}}), (Indices{0, 2})) << "a bow tie";
  EXPECT_EQ(refusal({{{0, 0}, {1, 1}, {2, 2}, {2, 0}, {0, 2}}}), (Indices{0, 3})) << "through a vertex";
  EXPECT_EQ(refusal({{{0, 0}, {4, 0}, {2, 0}, {2, 2}}}), (Indices{0, 1})) << "a spike";
  EXPECT_EQ(refusal({square, {{8, 4}, {12, 4}, {12, 5}}}).size(), 2U) << "a hole across the ring";
  EXPECT_EQ(refusal({square, {{12, 4}, {14, 4}, {14, 5}}}), Indices{4}) << "a hole outside";
  EXPECT_EQ(refusal({square, {{1, 1}, {8, 1}, {8, 8}}, {{6, 2}, {7, 2}, {7, 3}}}), Indices{7})
      << "a hole in a hole";
  EXPECT_EQ(refusal({square, {{1, 1}, {1, 1}}}), Indices{4}) << "a collapsed hole";
  EXPECT_THROW(ML::triangulate_polygon_2(polygon_of({{{0, 0}, {1, NAN}, {1, 1}}})), ML::Non_finite_error);
  EXPECT_TRUE(ML::triangulate_polygon_2(polygon_of({})).empty());
  const auto monotone = [](const Ring& ring) {
    return refusal_of([&] { ML::triangulate_monotone_polygon_2(points_of<Point>({ring, {}})); });
  };
  EXPECT_EQ(monotone({{0, 0}, {4, 0}, {2, 1}, {4, 2}}), Indices{2});
  EXPECT_EQ(monotone({{0, 0}, {2, -1}, {3, 3}, {4, 0}, {2, 1}}), Indices{2});
}

TEST(Polygons, TheValidatorFindsEveryKindOfFault) {
  const auto polygon = polygon_of({{{0, 0}, {2, 0}, {4, 0}, {4, 4}, {2, 1}, {0, 4}}});
  const auto fault = [&](const ML::Index_triples& triangles) {
    return ML::validate_polygon_triangulation_2(polygon, triangles).value_or("none");
  };
  EXPECT_EQ(fault({{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}}), "none");
  EXPECT_EQ(fault({{0, 2, 4}, {2, 3, 4}, {0, 4, 5}}), "point 1 is in no triangle");
  EXPECT_EQ(fault({{0, 1, 2}}), "triangle 0 is flat or clockwise");
  EXPECT_EQ(fault({{0, 1, 9}}), "triangle 0 names a point that is not there");
  EXPECT_EQ(fault({{0, 1, 4}, {0, 1, 5}}), "triangle 1 overlaps another along an edge");
  EXPECT_EQ(fault({{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}, {4, 3, 5}}),
            "edge 3 of the boundary does not have triangles on just its inner side");
}

TEST(Polygons, TheVisitorSeesTheFiveKindsOfVertex) {
  using Type = ML::Monotone_vertex_type;
  struct {
    void visit_vertex(std::size_t point, Type type) { types[point] = type; }
    void visit_diagonal(std::size_t helper, std::size_t point) { diagonals.emplace_back(helper, point); }
    std::array<Type, 7> types{};
    std::vector<Index_pair> diagonals;
  } seen;
  ML::make_monotone_2(polygon_of({{{0, 0}, {4, -1}, {9, 0}, {6, 2}, {9, 4}, {0, 4}, {3, 2}}}),
                      CGAL::parameters::visitor(std::ref(seen)));
  EXPECT_EQ(seen.types, (std::array{Type::start, Type::regular, Type::end, Type::split, Type::end,
                                    Type::start, Type::merge}));
  EXPECT_EQ(seen.diagonals, (std::vector<Index_pair>{{6, 1}, {1, 3}}));
}

TEST(Polygons, AWallIntoAPolyhedron) {
  const std::vector<Epick::Point_3> wall = {{0, 7, 0}, {4, 5, 0}, {4, 6, 3}, {2, 9, 1}, {0, 7, 3}};
  const auto from_the_front = CGAL::parameters::geom_traits(CGAL::Projection_traits_xz_3<Epick>());
  CGAL::Polyhedron_3<Epick> polyhedron;
  const auto vertices = ML::triangles_to_graph_2(
      wall, ML::constrained_delaunay_triangulation_2(wall, from_the_front), polyhedron, from_the_front);
  EXPECT_TRUE(polyhedron.is_valid());
  EXPECT_EQ(polyhedron.size_of_facets(), 3U);
  EXPECT_EQ(vertices[3]->point(), wall[3]);
}

TEST(Faces, WithCrossingsAntennasAndIsolatedVertices) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 2 == 0 ? hard_segments(seed / 2) : random_plane_graph(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    std::vector<Exact::Point_2> p;
    for (const Flat::Vertex v : flat.vertices()) p.push_back(flat.point<Exact::Point_2>(v));
    for (const Flat::Face f : flat.faces()) {
      if (f == Flat::unbounded_face()) continue;
      // The sides of the triangles must cancel but for the halfedges of the face.
      std::multiset<Index_pair> sides;
      std::set<std::size_t> corners;
      for (const auto& t : ML::triangulate_face_2(flat, f)) {
        EXPECT_GT(area_of(p, {t[0], t[1], t[2]}), 0);
        for (std::size_t i = 0; i < 3; ++i) sides.emplace(t[i], t[(i + 1) % 3]), corners.insert(t[i]);
      }
      for (const Flat::Halfedge h : flat.halfedges())
        EXPECT_EQ(sides.erase({flat.source(h), flat.target(h)}), flat.face(h) == f ? 1U : 0U);
      for (const auto& [u, v] : sides) EXPECT_EQ(sides.count({v, u}), 1U);
      for (auto v = flat.first_isolated_vertex(f); v; v = flat.next_isolated_vertex(*v))
        EXPECT_EQ(corners.count(*v), 1U);
    }
    EXPECT_THROW(ML::triangulate_face_2(flat, Flat::unbounded_face()), ML::Invalid_input_error);
  }
}

TEST(Faces, OfAMeshFromEitherSide) {
  for (std::uint64_t seed = 0; seed < scaled(200); ++seed) {
    auto mesh = mesh_of(random_plane_graph(seed));
    for (const auto v : mesh.vertices())
      mesh.point(v) = {seed % 2 == 0 ? mesh.point(v).x() : -mesh.point(v).x(), mesh.point(v).y()};
    for (const auto f : mesh.faces())
      EXPECT_EQ(ML::triangulate_face_2(mesh, f).size(), mesh.degree(f) - 2) << seed;
  }
}

struct Counting_kernel : Epick {
  auto orientation_2_object() const {
    return [this](const Point& p, const Point& q, const Point& r) {
      return ++*count, CGAL::orientation(p, q, r);
    };
  }
  std::size_t* count = nullptr;
};

TEST(Polygons, TakeNearlyLinearWork) {
  const auto work = [](const Sketch& ring) {
    std::size_t count = 0;
    EXPECT_EQ(ML::triangulate_polygon_2(points_of<Point>(ring),
                                        CGAL::parameters::geom_traits(Counting_kernel{{}, &count}))
                  .size(),
              ring.points.size() - 2);
    return count;
  };
  EXPECT_LE(work(spiral(scaled(20000))), 15 * work(spiral(scaled(2000))));
  EXPECT_LE(work(comb(scaled(20000), true)), 15 * work(comb(scaled(2000), true)));
}

}  // namespace
}  // namespace markless::test::polygon_test
