// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_TRAVERSAL_MESH_RUNNERS_H
#define MARKLESS_BENCHMARK_TRAVERSAL_MESH_RUNNERS_H

// The ways to list the elements of a mesh. Each returns the sum of the indices that it reported.

#include "inputs.h"
#include "support/race.h"

#include <CGAL/Markless/traversal.h>

#include <cstdint>
#include <string>
#include <vector>

namespace markless::bench {

struct Index_sum {
  std::uint64_t sum = 0;

  void visit_vertex(Mesh::Vertex_index v) { sum += v.idx() + 1; }
  void visit_edge(Mesh::Edge_index e) { sum += e.idx() + 1; }
  void visit_face(Mesh::Face_index f) { sum += f.idx() + 1; }
};

/// The peer: a depth-first search over the faces of a connected mesh, with a byte of marks for each.
///
/// Its stack holds the halfedge by which a face was found, which spares a look-up and one neighbour in each
/// face. It tells edges and vertices apart without marks, as the traversal does.
template <bool all_kinds, class Point>
std::uint64_t search_with_marks(const CGAL::Surface_mesh<Point>& mesh) {
  using Halfedge = Mesh::Halfedge_index;
  Index_sum report;
  std::vector<unsigned char> is_marked(mesh.num_faces());
  std::vector<Halfedge> stack;
  const auto discover = [&](Halfedge h) -> void {
    const Mesh::Face_index f = mesh.face(h);
    if (f == Mesh::null_face() || is_marked[f]) return;
    is_marked[f] = 1;
    stack.push_back(h);
  };
  const auto report_halfedge = [&](Halfedge h) -> void {
    if (h.idx() % 2 == 0) report.visit_edge(mesh.edge(h));
    if (mesh.halfedge(mesh.target(h)) == h) report.visit_vertex(mesh.target(h));
  };

  const Halfedge start = mesh.halfedge(*mesh.faces_begin());
  discover(start);
  discover(mesh.opposite(start));
  while (!stack.empty()) {
    const Halfedge entry = stack.back();
    stack.pop_back();
    report.visit_face(mesh.face(entry));
    for (Halfedge h = entry;;) {
      if constexpr (all_kinds) {
        report_halfedge(h);
        if (mesh.is_border(mesh.opposite(h))) report_halfedge(mesh.opposite(h));
      }
      h = mesh.next(h);
      if (h == entry) break;
      discover(mesh.opposite(h));
    }
  }
  return report.sum;
}

/// The floor: the containers, in no useful order.
template <bool all_kinds, class Point>
std::uint64_t iterate_containers(const CGAL::Surface_mesh<Point>& mesh) {
  Index_sum report;
  for (const Mesh::Face_index f : mesh.faces()) report.visit_face(f);
  if constexpr (all_kinds) {
    for (const Mesh::Edge_index e : mesh.edges()) report.visit_edge(e);
    for (const Mesh::Vertex_index v : mesh.vertices()) report.visit_vertex(v);
  }
  return report.sum;
}

/// All kinds through the visitor, or the faces through the range.
template <bool all_kinds, class Order, class Search = CGAL::Markless::Two_way_search, class Point>
std::uint64_t walk(const CGAL::Surface_mesh<Point>& mesh) {
  Index_sum report;
  if constexpr (all_kinds) {
    CGAL::Markless::traverse(mesh, report, Order(), Search());
  } else {
    for (const Mesh::Face_index f : CGAL::Markless::traverse_faces(mesh, Order(), Search()))
      report.visit_face(f);
  }
  return report.sum;
}

/// One run goes through all the meshes.
template <class AnyMesh>
Runner runner_on(const std::vector<AnyMesh>& meshes, const std::string& name,
                 std::uint64_t (*list)(const AnyMesh&)) {
  return {name, [&meshes, list]() -> std::uint64_t {
            std::uint64_t sum = 0;
            for (const AnyMesh& mesh : meshes) sum += list(mesh);
            return sum;
          }};
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_TRAVERSAL_MESH_RUNNERS_H
