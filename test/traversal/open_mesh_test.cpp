// SPDX-License-Identifier: GPL-3.0-or-later
// OpenMesh's handles have explicit default constructors, which clang does not let braces call.
#include <OpenMesh/Core/IO/MeshIO.hh>
#include <OpenMesh/Core/Mesh/PolyMesh_ArrayKernelT.hh>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/boost/graph/graph_traits_PolyMesh_ArrayKernelT.h>

#include <gtest/gtest.h>

namespace markless::test::open_mesh_test {
namespace {

namespace ML = CGAL::Markless;
using Mesh = OpenMesh::PolyMesh_ArrayKernelT<>;

template <class Range>
std::ptrdiff_t size_of(const Range& range) {
  return std::distance(range.begin(), range.end());
}

TEST(OpenMeshGraph, AsATerrainAndAsAClosedSurface) {
  Mesh mesh;
  const auto a = mesh.add_vertex({0, 0, 0}), b = mesh.add_vertex({4, 0, 0}), c = mesh.add_vertex({0, 4, 0}),
             top = mesh.add_vertex({1, 1, 1});
  const Mesh::FaceHandle first = mesh.add_face(a, b, top);
  mesh.add_face(b, c, top);
  mesh.add_face(c, a, top);
  EXPECT_EQ(size_of(ML::traverse_faces(mesh)), 3);
  EXPECT_EQ(
      size_of(ML::traverse_faces(mesh, ML::Window_2(CGAL::Bbox_2(0, 0, 0.5, 0.5)), ML::Start_at(first))), 2);
  EXPECT_EQ(
      size_of(ML::traverse_vertices(mesh, ML::Region(first, [&](Mesh::FaceHandle f) { return f == first; }))),
      3);
  mesh.add_face(c, b, a);
  EXPECT_EQ(size_of(ML::traverse_faces(mesh)), 4);
}

}  // namespace
}  // namespace markless::test::open_mesh_test
