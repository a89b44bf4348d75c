// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/hard_shapes.h"
#include "support/meshes.h"
#include "support/order_oracles.h"

#include <CGAL/boost/graph/Euler_operations.h>

#include <limits>

namespace markless::test::mesh_test {
namespace {

using Point = Epick::Point_2;
using Mesh = CGAL::Surface_mesh<Point>;

Point point(const Xy& p) { return {p[0], p[1]}; }

/// On a vertex, on an edge or off the drawing, as it falls.
Xy half_grid_point(Dice& dice) {
  const Xy p = dice.grid_point(22);
  return {p[0] / 2 - 1, p[1] / 2 - 1};
}

template <class M>
void check_all_orders(const M& mesh, const typename M::Point& center) {
  check_face_graph(mesh);
  check_face_graph(mesh, ML::Distance_order());
  check_face_graph(mesh, ML::Distance_order_from(center));
}

TEST(Mesh, EmptyHasNothing) {
  const Mesh mesh;
  check_all_orders(mesh, Point(0, 0));
  EXPECT_TRUE(ML::traverse_faces(mesh).empty());
  EXPECT_TRUE(ML::traverse_vertices(mesh).empty());
}

TEST(Mesh, SingleTriangleIsReportedOnce) {
  const Mesh mesh = mesh_of({{{0, 0}, {4, 0}, {0, 4}}, {{0, 1}, {1, 2}, {2, 0}}});
  EXPECT_EQ(check_face_graph(mesh).faces.size(), 1U);
  for (const Point& p : {Point(1, 1), Point(0, 0), Point(2, 2), Point(9, 9)})
    EXPECT_EQ(check_face_graph(mesh, ML::Distance_order_from(p)).faces.size(), 1U);
}

TEST(Mesh, TriangleWithATailToTheLeft) {
  const Mesh mesh = mesh_of({{{0, 0}, {4, 0}, {2, 4}, {-3, 0}}, {{0, 1}, {1, 2}, {2, 0}, {3, 0}}});
  check_all_orders(mesh, Point(-5, 0));
  for (const auto h : mesh.halfedges())
    EXPECT_EQ(mesh.point(mesh.source(ML::find_root(mesh, h))), Point(-3, 0));
}

TEST(Mesh, RandomPlaneGraphsInLexicographicOrder) {
  for (std::uint64_t seed = 0; seed < scaled(3000) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_plane_graph(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Mesh mesh = mesh_of(sketch);
    check_lexicographic_entries(ML::subdivision_access(mesh), check_face_graph(mesh));
  }
}

TEST(Mesh, RandomPlaneGraphsInDistanceOrder) {
  for (std::uint64_t seed = 0; seed < scaled(2000) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_plane_graph(seed), seed);
    Dice dice(seed + 1);
    const Point p = point(placed(half_grid_point(dice), seed));
    SCOPED_TRACE(testing::Message() << describe(seed, sketch) << " from " << p);
    const Mesh mesh = mesh_of(sketch);
    const auto access = ML::subdivision_access(mesh);
    check_distance_entries(access, check_face_graph(mesh, ML::Distance_order_from(p)), rational(p));
    if (sketch.edges.empty()) continue;

    const Mesh::Halfedge_index start(dice.below(mesh.number_of_halfedges()));
    const auto record = check_face_graph(mesh, ML::Distance_order_beside(start));
    check_distance_entries(access, record, rational(mesh.point(mesh.source(start))));
    EXPECT_EQ(mesh.face(record.halfedges.front()), mesh.face(start));
  }
}

TEST(Mesh, EachComponentMayBeSeenFromBehind) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    Sketch sketch = random_plane_graph(seed);
    const Sketch second = random_plane_graph(seed + 5000);
    const std::size_t offset = sketch.points.size();
    for (const Xy& p : second.points) sketch.points.push_back({p[0] + 20, p[1]});
    for (const auto& [u, v] : second.edges) sketch.edges.emplace_back(u + offset, v + offset);
    SCOPED_TRACE(describe(seed, sketch));
    Mesh mesh = mesh_of(sketch);
    for (const auto v : mesh.vertices()) {
      if ((v.idx() < offset) == (seed % 2 == 0))
        mesh.point(v) = Point(mesh.point(v).x(), 8 - mesh.point(v).y());
    }
    Dice dice(seed);
    check_all_orders(mesh, point(half_grid_point(dice)));
    for (const auto h : mesh.halfedges()) EXPECT_TRUE(mesh.is_border(ML::find_root(mesh, h)));
  }
}

TEST(Mesh, RemovedFacesLeaveSeveralBordersAndGarbage) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Mesh mesh = mesh_of(square_grid(8));
    for (std::size_t count = 1 + dice.below(60); count > 0; --count) {
      const Mesh::Face_index f(dice.below(mesh.num_faces()));
      if (!mesh.is_removed(f)) CGAL::Euler::remove_face(mesh.halfedge(f), mesh);
    }
    ASSERT_TRUE(mesh.has_garbage());
    check_all_orders(mesh, point(half_grid_point(dice)));
  }
}

TEST(Mesh, TheOuterFaceMayBeReal) {
  Mesh mesh = mesh_of(square_grid(5));
  CGAL::Euler::fill_hole(ML::find_root(mesh, *mesh.halfedges_begin()), mesh);
  const auto record = check_face_graph(mesh);
  EXPECT_EQ(record.roots(), 1U);
  EXPECT_EQ(mesh.degree(record.faces.front()), 16U);
}

TEST(Mesh, DistanceOrderGrowsOneTreeOnAConvexDomain) {
  const Mesh mesh = mesh_of(square_grid(9));
  EXPECT_EQ(check_face_graph(mesh, ML::Distance_order()).roots(), 1U);
  const auto record = check_face_graph(mesh, ML::Distance_order_from(Point(2.5, 6.5)));
  EXPECT_EQ(record.roots(), 1U);
  for (const auto v : mesh.vertices_around_face(mesh.halfedge(record.faces.front())))
    EXPECT_EQ(CGAL::squared_distance(mesh.point(v), Point(2.5, 6.5)), 0.5);
}

TEST(Mesh, HardShapes) {
  for (const Sketch& sketch :
       {spiral(200), comb(200, true), comb(200, false), fan(60, true), fan(60, false), sieve(50)})
    check_all_orders(mesh_of(sketch), Point(0, 0));
}

TEST(Mesh, APointMapOverridesThePoints) {
  Mesh mesh = mesh_of(square_grid(4));
  auto drawing = mesh.add_property_map<Mesh::Vertex_index, Point>("v:drawing").first;
  for (const auto v : mesh.vertices()) drawing[v] = std::exchange(mesh.point(v), Point(0, 0));
  EXPECT_THROW(ML::traverse_faces(mesh).begin(), ML::Error);
  EXPECT_EQ(check_face_graph(mesh, CGAL::parameters::vertex_point_map(drawing)).faces.size(), 9U);
}

// Drawings that are not plane.

struct Step_counter {
  std::size_t steps = 0;
  void visit_halfedge(Mesh::Halfedge_index) { ++steps; }
  void visit_vertex(Mesh::Vertex_index) {}
};

template <class... Options>
std::optional<ML::Error> error_of_walk(const Mesh& mesh, const Options&... options) {
  Step_counter counter;
  std::optional<ML::Error> error;
  try {
    ML::traverse(mesh, counter, options...);
    EXPECT_EQ(counter.steps, mesh.number_of_halfedges());
  } catch (const ML::Error& thrown) {
    error = thrown;
  }
  EXPECT_LE(counter.steps, mesh.number_of_halfedges());
  return error;
}

TEST(BadDrawing, ScrambledPointsEndOrThrow) {
  std::size_t errors = 0;
  for (std::uint64_t seed = 0; seed < scaled(4000) && !HasFailure(); ++seed) {
    const Sketch sketch = random_plane_graph(seed);
    SCOPED_TRACE(describe(seed, sketch));
    Mesh mesh = mesh_of(sketch);
    Dice dice(seed);
    for (const auto v : mesh.vertices()) {
      if (dice.below(3) == 0) mesh.point(v) = point(dice.grid_point(seed % 2 == 0 ? 5 : 1000));
    }
    errors += error_of_walk(mesh).has_value();
    errors += error_of_walk(mesh, ML::Distance_order()).has_value();
    errors += error_of_walk(mesh, ML::Distance_order_from(Point(2, 2)), ML::One_way_search()).has_value();
  }
  EXPECT_GT(errors, scaled(1000));
}

TEST(BadDrawing, ScrambledLinksEndOrThrow) {
  std::size_t errors = 0;
  for (std::uint64_t seed = 0; seed < scaled(2000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Mesh mesh = mesh_of(square_grid(5));
    Dice dice(seed);
    const auto any = [&] { return Mesh::Halfedge_index(dice.below(mesh.number_of_halfedges())); };
    for (std::size_t count = 1 + dice.below(3); count > 0; --count) {
      const auto h = any();
      mesh.set_next(h, any());
    }
    errors += error_of_walk(mesh).has_value();
    errors += error_of_walk(mesh, ML::Distance_order()).has_value();
  }
  EXPECT_GT(errors, scaled(1000));
}

TEST(BadDrawing, ANonFiniteVertexIsNamed) {
  const double infinity = std::numeric_limits<double>::infinity();
  Sketch sketch = square_grid(4);
  sketch.points.push_back({9, 9});
  for (const double bad : {infinity, -infinity, std::nan("")}) {
    for (std::size_t i = 0; i < 2 * sketch.points.size(); ++i) {
      Mesh mesh = mesh_of(sketch);
      Point& p = mesh.point(Mesh::Vertex_index(i / 2));
      p = i % 2 == 0 ? Point(bad, p.y()) : Point(p.x(), bad);
      for (const auto& error : {error_of_walk(mesh), error_of_walk(mesh, ML::Distance_order())}) {
        ASSERT_TRUE(error) << p;
        EXPECT_EQ(error->what(), "vertex " + std::to_string(i / 2) + " has a coordinate that is not finite");
        EXPECT_EQ(error->indices(), std::vector<std::size_t>{i / 2});
      }
    }
  }
}

/// Triangles with no two vertices above each other, through which a walk of the faces alone glides.
Mesh sheared_triangles(std::size_t size) {
  Sketch sketch = square_grid(size);
  for (std::size_t v = 0; v + size < size * size; ++v) {
    if (v % size + 1 < size)
      sketch.edges.emplace_back(v % 3 == 0 ? v : v + 1, v + size + (v % 3 == 0 ? 1 : 0));
  }
  for (Xy& p : sketch.points) p[0] += p[1] / 16;
  return mesh_of(sketch);
}

TEST(BadDrawing, AWalkOfTheFacesAloneNamesTheSameVertices) {
  const Mesh sound = sheared_triangles(6);
  Record<ML::Subdivision_access<Mesh>> record;
  ML::traverse(sound, record);
  EXPECT_EQ(keys(ML::traverse_faces(sound)), keys(record.faces));
  for (const Mesh::Halfedge_index h : sound.halfedges()) {
    const Point p = sound.point(sound.target(h));
    for (const Point& bad : {Point(NAN, p.y()), Point(p.x(), HUGE_VAL), sound.point(sound.source(h))}) {
      Mesh mesh = sound;
      mesh.point(mesh.target(h)) = bad;
      const std::optional<ML::Error> expected = error_of_walk(mesh);
      ASSERT_TRUE(expected);
      try {
        keys(ML::traverse_faces(mesh));
        ADD_FAILURE() << "no error for " << h << " at " << bad;
      } catch (const ML::Error& error) {
        EXPECT_EQ(std::set(error.indices().begin(), error.indices().end()),
                  std::set(expected->indices().begin(), expected->indices().end()))
            << h;
      }
    }
  }
}

TEST(BadDrawing, ANonFiniteCenterIsRefused) {
  const Mesh mesh = mesh_of(square_grid(2));
  EXPECT_THROW(ML::traverse_faces(mesh, ML::Distance_order_from(Point(std::nan(""), 0))).begin(),
               ML::Non_finite_error);
}

TEST(BadDrawing, TheEndsOfAZeroLengthEdgeAreNamed) {
  Mesh mesh = mesh_of(square_grid(4));
  mesh.point(Mesh::Vertex_index(5)) = mesh.point(Mesh::Vertex_index(6));
  const auto error = error_of_walk(mesh);
  ASSERT_TRUE(error);
  EXPECT_EQ(std::set<std::size_t>(error->indices().begin(), error->indices().end()),
            (std::set<std::size_t>{5, 6}));
}

}  // namespace
}  // namespace markless::test::mesh_test
