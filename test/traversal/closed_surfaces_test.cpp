// SPDX-License-Identifier: GPL-3.0-or-later
// Surfaces in space that are no terrain. A whole walk reports every element once, or throws.
#include "support/meshes.h"
#include "support/walk_checks.h"

#include <CGAL/Markless/hull/hull_to_graph_3.h>
#include <CGAL/Markless/traversal/internal/parts/Shared_walk.h>
#include <CGAL/boost/graph/Euler_operations.h>

namespace markless::test::closed_surfaces_test {
namespace {

using Mesh = CGAL::Surface_mesh<Epick::Point_3>;

struct Counts {
  explicit Counts(const Mesh& mesh)
      : vertices(mesh.num_vertices()), edges(mesh.num_edges()), faces(mesh.num_faces()) {}
  void visit_vertex(Mesh::Vertex_index v) { ++vertices[v]; }
  void visit_edge(Mesh::Edge_index e) { ++edges[e]; }
  void visit_face(Mesh::Face_index f) { ++faces[f]; }

  bool are_all_one() const {
    const auto is_ones = [](const std::vector<int>& counts) {
      return counts == std::vector<int>(counts.size(), 1);
    };
    return is_ones(vertices) && is_ones(edges) && is_ones(faces);
  }
  std::vector<int> vertices, edges, faces;
};

/// A convex polyhedron, of triangles or of polygons. Some have a twin of the same size, and some a hole.
Mesh polyhedron(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Epick::Point_3> points(4 + dice.below(9));
  const auto draw = [&] { return seed % 2 == 0 ? dice.unit() : static_cast<double>(dice.below(3)); };
  for (auto& p : points) {
    const double x = draw(), y = draw(), z = draw();
    p = {x + z / 8, y + z / 32, z};
  }
  Mesh mesh;
  for (int copy = seed % 5 == 0 ? 2 : 1; copy > 0; --copy) {
    ML::hull_to_graph_3(points, ML::convex_hull_3(points), mesh);
    for (auto& p : points) p += Epick::Vector_3(4, 0, 0);
  }
  if (seed % 3 == 0 && mesh.number_of_faces() > 3) {
    CGAL::Euler::remove_face(mesh.halfedge(Mesh::Face_index(dice.below(mesh.number_of_faces()))), mesh);
    mesh.collect_garbage();
  }
  return mesh;
}

template <class Walk>
void expect_all_or_error(const Walk& walk) {
  std::size_t refused = 0, accepted = 0;
  for (std::uint64_t seed = 0; seed < scaled(20000); ++seed) {
    const Mesh mesh = polyhedron(seed);
    Counts counts(mesh);
    try {
      walk(mesh, counts);
      ASSERT_TRUE(counts.are_all_one()) << "seed " << seed;
      ++accepted;
    } catch (const ML::Invalid_input_error&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 100U);
  EXPECT_GT(accepted, 100U);
}

TEST(ClosedSurfaces, InOnePass) {
  expect_all_or_error([](const Mesh& mesh, Counts& counts) { ML::traverse(mesh, counts); });
}

TEST(ClosedSurfaces, InADistanceOrder) {
  expect_all_or_error(
      [](const Mesh& mesh, Counts& counts) { ML::traverse(mesh, counts, ML::Distance_order()); });
}

TEST(ClosedSurfaces, PageByPageThroughTokens) {
  expect_all_or_error([](const Mesh& mesh, Counts& counts) {
    using Position = ML::Traversal_position<Mesh>;
    for (Position p; !p.is_end();)
      p = Position::from_token(ML::traverse(mesh, counts, p, ML::Limit(5)).token());
  });
}

TEST(ClosedSurfaces, AsOnePart) {
  expect_all_or_error([](const Mesh& mesh, Counts& counts) { ML::traverse(mesh, counts, ML::Part(0, 1)); });
}

TEST(ClosedSurfaces, InPiecesAsThreadsTakeThem) {
  expect_all_or_error([](const Mesh& mesh, Counts& counts) {
    ML::internal::Shared_walk<ML::Subdivision_access<Mesh>, ML::Two_way_search>(ML::subdivision_access(mesh),
                                                                                std::nullopt, 2)
        .run(counts, [](const auto& work) { work(); });
  });
}

}  // namespace
}  // namespace markless::test::closed_surfaces_test
