// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_TO_GRAPH_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_TO_GRAPH_2_H

#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>

#include <CGAL/boost/graph/properties.h>
#include <boost/graph/graph_traits.hpp>

#include <type_traits>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// `point_of(v, Type_tag<Point>())` gives a vertex as a point of the graph.
template <class Traits, class Graph, class NamedParameters, class PointOf>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> add_to_graph(
    const Flat_triangulation_2<Traits>& t, Graph& graph, const NamedParameters& np, const PointOf& point_of) {
  using Bgl = boost::graph_traits<Graph>;
  using Triangulation = Flat_triangulation_2<Traits>;
  const auto point_map = parameters::choose_parameter(parameter_of(np, internal_np::vertex_point),
                                                      get(CGAL::vertex_point, graph));
  using Point = typename boost::property_traits<std::decay_t<decltype(point_map)>>::value_type;
  std::vector<typename Bgl::vertex_descriptor> vertices(t.number_of_vertices(), Bgl::null_vertex());
  if (t.number_of_triangles() == 0) return vertices;
  for (const typename Triangulation::Vertex v : t.vertices())
    put(point_map, vertices[v] = add_vertex(graph), point_of(v, Type_tag<Point>()));
  std::vector<typename Bgl::halfedge_descriptor> halfedges(t.number_of_halfedges());
  for (const typename Triangulation::Halfedge h : t.halfedges())
    halfedges[h] =
        t.opposite(h) < h ? opposite(halfedges[t.opposite(h)], graph) : halfedge(add_edge(graph), graph);
  std::vector<typename Bgl::face_descriptor> faces(t.number_of_faces(), Bgl::null_face());
  for (const typename Triangulation::Face f : t.triangles())
    set_halfedge(faces[f] = add_face(graph), halfedges[t.halfedge(f, 1)], graph);
  for (const typename Triangulation::Halfedge h : t.halfedges()) {
    set_target(halfedges[h], vertices[t.target(h)], graph);
    set_next(halfedges[h], halfedges[t.next(h)], graph);
    set_face(halfedges[h], faces[t.face(h)], graph);
  }
  for (const typename Triangulation::Vertex v : t.vertices())
    set_halfedge(vertices[v], halfedges[t.halfedge(v)], graph);
  return vertices;
}

/// A point of a graph, with a height if it has room for one.
template <class Point, class Traits>
Point graph_point(const Flat_triangulation_2<Traits>& t, typename Flat_triangulation_2<Traits>::Vertex v,
                  [[maybe_unused]] double height) {
  typename Kernel_of<Point>::Point_2 p = t.template point<typename Kernel_of<Point>::Point_2>(v);
  if constexpr (dimension_of<Point>() == 3) {
    return Point(p.x(), p.y(), Coordinate_of<Point>(height));
  } else {
    return p;
  }
}

}  // namespace internal

/// Adds the vertices and the triangles of a triangulation to a graph, each in the order of their numbers.
/// Without triangles it adds nothing.
///
/// \tparam Graph a `MutableFaceGraph` whose points are a kernel's. Points in space get a height of zero.
/// \param np optional: `vertex_point_map` (a writable property map from the graph's vertices to points;
///   default: the graph's own)
/// \return the graph's vertex for each vertex, by its number
///
/// A crossing is exact if the graph's kernel constructs exactly. Otherwise it has the nearest doubles, which
/// can turn a sliver over; the triangles of `round_triangles_2` are never turned over. Takes linear time.
template <class Traits, class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> triangulation_to_graph_2(
    const Flat_triangulation_2<Traits>& triangulation, Graph& graph,
    const NamedParameters& np = parameters::default_values()) {
  return internal::add_to_graph(
      triangulation, graph, np, [&](typename Flat_triangulation_2<Traits>::Vertex v, auto point) -> auto{
        return internal::graph_point<typename decltype(point)::type>(triangulation, v, 0);
      });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_TO_GRAPH_2_H
