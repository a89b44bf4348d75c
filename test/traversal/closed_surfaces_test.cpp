// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes in space that are no terrain.
#include "support/surfaces.h"
#include "support/walk_logs.h"

#include <CGAL/Markless/hull/hull_to_graph_3.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/copy_face_graph.h>

namespace markless::test::closed_surfaces_test {
namespace {

/// A convex polyhedron, of triangles or of polygons. It is empty if the points drawn lie in a plane.
Surface polytope(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Epick::Point_3> points(4 + dice.below(20));
  const auto draw = [&] { return seed % 2 == 0 ? dice.unit() : static_cast<double>(dice.below(3)); };
  for (auto& p : points) {
    const double x = draw(), y = draw(), z = draw();
    p = seed % 4 == 1 ? Epick::Point_3(x, y, z) : Epick::Point_3(x + z / 8, y + z / 32, z);
  }
  Surface mesh;
  ML::hull_to_graph_3(points, ML::convex_hull_3(points), mesh);
  return mesh.number_of_faces() > 3 ? mesh : Surface();
}

/// Joins some faces across an edge, so that a face may come to one vertex or edge twice.
void join_faces(Surface& mesh, Dice& dice) {
  const std::size_t share = dice.below(4);
  for (const auto e : mesh.edges()) {
    const auto h = mesh.halfedge(e), twin = mesh.opposite(h);
    if (dice.below(4) < share && mesh.face(h) != mesh.face(twin)) CGAL::Euler::join_face(h, mesh);
  }
}

void remove_faces(Surface& mesh, Dice& dice) {
  std::set<Surface::Vertex_index> on_border;
  for (const auto f : mesh.faces()) {
    const auto corners = mesh.vertices_around_face(mesh.halfedge(f));
    if (std::any_of(corners.begin(), corners.end(), [&](auto v) { return on_border.count(v) > 0; }) ||
        (!on_border.empty() && dice.below(3) > 0))
      continue;
    on_border.insert(corners.begin(), corners.end());
    CGAL::Euler::remove_face(mesh.halfedge(f), mesh);
  }
}

/// The vertices that are the least of all the faces round them.
std::size_t count_pits(const Surface& mesh) {
  std::set<Surface::Vertex_index> pits(mesh.vertices().begin(), mesh.vertices().end());
  for (const auto h : mesh.halfedges()) {
    const auto v = mesh.target(h);
    for (const auto w : mesh.vertices_around_face(h)) {
      if (std::pair(mesh.point(w), w) < std::pair(mesh.point(v), v)) pits.erase(v);
    }
  }
  return pits.size();
}

template <class Graph, class... Options>
auto check_surface(const Graph& graph, const Options&... options) {
  auto inventory = graph_inventory(graph);
  inventory.is_surface = true;
  return check_traversal(graph, inventory, options...);
}

TEST(ClosedSurfaces, AConvexPolytopeIsOneTree) {
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Surface mesh = polytope(seed);
    if (mesh.is_empty()) continue;
    EXPECT_EQ(check_face_graph(mesh).roots(), 1U);
    const auto root = ML::find_root(mesh, Surface::Halfedge_index(seed % mesh.num_halfedges()));
    EXPECT_EQ(mesh.face(root), *ML::traverse_faces(mesh).begin());
    EXPECT_EQ(mesh.point(mesh.source(root)), *std::min_element(mesh.points().begin(), mesh.points().end()));
  }
}

TEST(ClosedSurfaces, ACrumpledTorusHasOneTreeForEachPit) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Surface mesh = crumpled_torus(seed, 3 + seed % 5);
    if (seed % 5 == 0) add_torus(mesh, 3, 4, dice, [] { return Epick::Point_3(0, 0, 0); });
    join_faces(mesh, dice);
    const std::size_t pits = count_pits(mesh);
    if (seed % 3 == 0) mesh.add_vertex({1, 1, 1});
    EXPECT_EQ(check_surface(mesh).roots(), pits);
    check_resuming(mesh, 1 + seed % 4);
    check_resumed_faces(mesh);
    check_parts(mesh, 1 + seed % 5);
    check_resuming<Log>(mesh, 1 + seed % 3, ML::Part(seed % 2, 2));
  }
}

TEST(ClosedSurfaces, AnOpenMeshThatFoldsOverIsWalkedOnRequest) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Surface mesh = seed % 2 == 0 ? crumpled_torus(seed / 2, 5) : polytope(seed / 2);
    remove_faces(mesh, dice);
    check_surface(mesh, ML::Surface_order());
    check_parts(mesh, 3, ML::Surface_order());
  }
}

TEST(ClosedSurfaces, APolyhedron) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    CGAL::Polyhedron_3<Epick> polyhedron;
    CGAL::copy_face_graph(seed % 2 == 0 ? crumpled_torus(seed / 2, 4) : polytope(seed / 2), polyhedron);
    check_surface(polyhedron);
    check_parts(polyhedron, 3);
  }
}

TEST(ClosedSurfaces, AHeightThatIsNotFiniteThrows) {
  Surface mesh = crumpled_torus(0, 4);
  mesh.point(Surface::Vertex_index(5)) = {1, 1, NAN};
  EXPECT_THROW(log_of(mesh), ML::Non_finite_error);
  EXPECT_THROW(keys(ML::traverse_faces(mesh)), ML::Non_finite_error);
}

/// A mesh with a border is taken for a terrain, and so is any mesh in a distance order.
template <class Walk>
void expect_all_or_error(bool has_hole, const Walk& walk) {
  std::size_t refused = 0, accepted = 0;
  for (std::uint64_t seed = 0; seed < scaled(10000); ++seed) {
    Dice dice(seed);
    Surface mesh = polytope(seed);
    if (has_hole) remove_faces(mesh, dice);
    const auto access = ML::subdivision_access(mesh);
    Log<ML::Subdivision_access<Surface>> log{&access};
    try {
      walk(mesh, log);
      ASSERT_EQ(sorted(keys_of(log.events, a_vertex)), keys(mesh.vertices())) << "seed " << seed;
      ASSERT_EQ(sorted(keys_of(log.events, an_edge)), keys(mesh.edges())) << "seed " << seed;
      ASSERT_EQ(sorted(keys_of(log.events, a_face)), keys(mesh.faces())) << "seed " << seed;
      ++accepted;
    } catch (const ML::Invalid_input_error&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 100U);
  EXPECT_GT(accepted, 50U);
}

TEST(FoldedTerrains, InOnePass) {
  expect_all_or_error(true, [](const Surface& mesh, auto& log) { ML::traverse(mesh, log); });
}

TEST(FoldedTerrains, InADistanceOrder) {
  for (const bool has_hole : {false, true})
    expect_all_or_error(
        has_hole, [](const Surface& mesh, auto& log) { ML::traverse(mesh, log, ML::Distance_order()); });
}

TEST(FoldedTerrains, PageByPageThroughTokens) {
  expect_all_or_error(true, [](const Surface& mesh, auto& log) {
    for (ML::Traversal_position<Surface> p; !p.is_end();)
      p = stored<Surface>(ML::traverse(mesh, log, p, ML::Limit(5)));
  });
}

TEST(FoldedTerrains, AsOnePart) {
  expect_all_or_error(true, [](const Surface& mesh, auto& log) { ML::traverse(mesh, log, ML::Part(0, 1)); });
}

TEST(FoldedTerrains, InPiecesAsThreadsTakeThem) {
  expect_all_or_error(true, [](const Surface& mesh, auto& log) {
    ML::internal::walk_together(mesh, log, 2, [](const auto& work) { work(); });
  });
}

}  // namespace
}  // namespace markless::test::closed_surfaces_test
