// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_MESHES_H
#define MARKLESS_TEST_SUPPORT_MESHES_H

#include "grid_inputs.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Quasi_planar_graph_2.h>
#include <CGAL/Surface_mesh.h>

#include <vector>

namespace markless::test {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

/// Whether the cycle runs round the outside of its component: the left of its least vertex is on its side.
template <class Graph>
bool is_outer_cycle(const Graph& graph, typename Graph::Halfedge first) {
  auto least = graph.source(first);
  for (auto h = graph.next(first); h != first; h = graph.next(h)) {
    if (graph.point(graph.source(h)) < graph.point(least)) least = graph.source(h);
  }
  auto h = first;
  do {
    if (graph.source(h) == least && !CGAL::left_turn(graph.point(graph.source(graph.prev(h))),
                                                     graph.point(least), graph.point(graph.target(h))))
      return true;
    h = graph.next(h);
  } while (h != first);
  return false;
}

/// The plane graph as a mesh with the same vertex and edge numbers, and a border round each component.
template <class Kernel = Epick>
CGAL::Surface_mesh<typename Kernel::Point_2> mesh_of(const Sketch& sketch) {
  using Mesh = CGAL::Surface_mesh<typename Kernel::Point_2>;
  using Vertex = typename Mesh::Vertex_index;
  using Halfedge = typename Mesh::Halfedge_index;
  const CGAL::Markless::Quasi_planar_graph_2<Epick> graph(points_of<Epick::Point_2>(sketch), sketch.edges);
  Mesh mesh;
  for (const Xy& p : sketch.points) mesh.add_vertex({p[0], p[1]});
  for (const auto& [u, v] : sketch.edges) mesh.add_edge(Vertex(u), Vertex(v));
  std::vector<typename Mesh::Face_index> faces(graph.number_of_faces());
  for (std::uint32_t f = 0; f < faces.size(); ++f) {
    if (is_outer_cycle(graph, graph.face_halfedge(f))) continue;
    faces[f] = mesh.add_face();
    mesh.set_halfedge(faces[f], Halfedge(graph.face_halfedge(f)));
  }
  for (const Halfedge h : mesh.halfedges()) {
    mesh.set_next(h, Halfedge(graph.next(h)));
    mesh.set_face(h, faces[graph.face(h)]);
    mesh.set_halfedge(mesh.target(h), h);
  }
  return mesh;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_MESHES_H
