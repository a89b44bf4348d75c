// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_ADD_HULL_TO_GRAPH_H
#define CGAL_MARKLESS_HULL_INTERNAL_ADD_HULL_TO_GRAPH_H

#include <CGAL/Markless/core/internal/named_parameters.h>

#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace CGAL::Markless::internal {

/// `Hull` is `Convex_hull_3`. Returns the vertex of each of its corners.
template <class Points, class Hull, class Graph, class NamedParameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> add_hull_to_graph(
    const Points& points, const Hull& hull, Graph& graph, const NamedParameters& np, bool as_triangles) {
  using Bgl = boost::graph_traits<Graph>;
  using Halfedge = typename Bgl::halfedge_descriptor;

  const auto point_map = parameters::choose_parameter(parameter_of(np, internal_np::vertex_point),
                                                      get(CGAL::vertex_point, graph));
  std::vector<typename Bgl::vertex_descriptor> vertices;
  for (const std::uint32_t corner : hull.corners) {
    vertices.push_back(add_vertex(graph));
    put(point_map, vertices.back(), points[corner]);
  }

  std::unordered_map<std::uint64_t, Halfedge> twins;
  const auto add_cycle = [&](const std::vector<std::uint32_t>& ring,
                             typename Bgl::face_descriptor face) -> Halfedge {
    std::vector<Halfedge> cycle;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const std::uint64_t from = ring[i], to = ring[(i + 1) % ring.size()];
      const auto twin = twins.find(to << 32 | from);
      const Halfedge h = cycle.emplace_back(twin == twins.end() ? halfedge(add_edge(graph), graph)
                                                                : opposite(twin->second, graph));
      twins.emplace(from << 32 | to, h);
      const typename Bgl::vertex_descriptor target =
          vertices[std::lower_bound(hull.corners.begin(), hull.corners.end(), to) - hull.corners.begin()];
      set_target(h, target, graph);
      set_halfedge(target, h, graph);
      set_face(h, face, graph);
    }
    for (std::size_t i = 0; i < cycle.size(); ++i) set_next(cycle[i], cycle[(i + 1) % cycle.size()], graph);
    return cycle.back();
  };
  const auto add_polygon = [&](const std::vector<std::uint32_t>& ring) -> void {
    const typename Bgl::face_descriptor face = add_face(graph);
    set_halfedge(face, add_cycle(ring, face), graph);
  };
  for (const std::vector<std::uint32_t>& facet : hull.facets) {
    if (!as_triangles) add_polygon(facet);
    for (std::size_t i = 2; as_triangles && i < facet.size(); ++i)
      add_polygon({facet[0], facet[i - 1], facet[i]});
  }
  if (hull.dimension == 1) add_cycle(hull.corners, Bgl::null_face());
  if (hull.dimension == 2) add_cycle({hull.facets[0].rbegin(), hull.facets[0].rend()}, Bgl::null_face());
  return vertices;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_ADD_HULL_TO_GRAPH_H
