// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H
#define CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H

#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/hull/convex_hull_3.h>

#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace CGAL::Markless {

/// Adds a hull to a `MutableFaceGraph`, and returns the vertex of each of its corners. A flat hull is one
/// face with a border, a segment is an edge, and a point an isolated vertex.
///
/// Named parameters: `point_map` and `vertex_point_map`.
template <class PointRange, class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> hull_to_graph_3(
    const PointRange& range, const Convex_hull_3& hull, Graph& graph,
    const NamedParameters& np = parameters::default_values()) {
  using Bgl = boost::graph_traits<Graph>;
  using Halfedge = typename Bgl::halfedge_descriptor;
  const internal::Point_reader<PointRange, NamedParameters> points(range, np);
  if (!hull.corners.empty() && hull.corners.back() >= points.size())
    throw Invalid_input_error("the hull is not of these points", {hull.corners.back()});
  const auto point_map = parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::vertex_point), get(CGAL::vertex_point, graph));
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
  for (const std::vector<std::uint32_t>& facet : hull.facets) {
    const typename Bgl::face_descriptor face = add_face(graph);
    set_halfedge(face, add_cycle(facet, face), graph);
  }
  if (hull.dimension == 1) add_cycle(hull.corners, Bgl::null_face());
  if (hull.dimension == 2) add_cycle({hull.facets[0].rbegin(), hull.facets[0].rend()}, Bgl::null_face());
  return vertices;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H
