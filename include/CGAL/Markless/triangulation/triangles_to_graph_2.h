// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGLES_TO_GRAPH_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGLES_TO_GRAPH_2_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// Pairs of a side that has no twin and the one whose border halfedge follows its own. Where triangles meet
/// at just a vertex, the border is linked in the order of the drawing.
template <class Traits>
std::vector<std::pair<Side, Side>> border_links(const Triangle_store& store,
                                                const std::vector<typename Traits::Point_2>& points,
                                                const Plane_predicates<Traits>& predicates) {
  // Each fan of triangles begins with a side that leaves its vertex.
  std::vector<Side> fans;
  store.for_each_side([&](Side s) -> void {
    if (store.twin(s) == no_index) fans.push_back(s);
  });
  const auto is_leftward = [&](Side s) -> bool {
    return predicates.compare_xy(points[store.source(s)], points[store.target(s)]) == LARGER;
  };
  std::sort(fans.begin(), fans.end(), [&](Side a, Side b) -> bool {
    if (store.source(a) != store.source(b)) return store.source(a) < store.source(b);
    if (is_leftward(a) != is_leftward(b)) return is_leftward(b);
    return predicates.orientation(points[store.source(a)], points[store.target(a)],
                                  points[store.target(b)]) == LEFT_TURN;
  });
  std::vector<std::pair<Side, Side>> links;
  for (std::size_t i = 0, first = 0; i < fans.size(); ++i) {
    Side end = prev_side(fans[i]);
    while (store.twin(end) != no_index) end = prev_side(store.twin(end));
    const bool is_last = i + 1 == fans.size() || store.source(fans[i + 1]) != store.source(fans[i]);
    links.emplace_back(fans[is_last ? std::exchange(first, i + 1) : i + 1], end);
  }
  return links;
}

/// A point in the plane gets a height of zero where the graph wants one.
template <class Target, class Point>
Target point_for_graph(const Point& p) {
  if constexpr (!holds_all_points<Target, Point>()) require_room_for_new_points<Coordinate_of<Target>>();
  if constexpr (std::is_convertible_v<Point, Target>) {
    return p;
  } else if constexpr (dimension_of<Point>() == 2 && fits_doubles<Target>() && !fits_doubles<Point>()) {
    return point_for_graph<Target>(convert_point<typename Kernel_of<Target>::Point_2>(p));
  } else if constexpr (dimension_of<Target>() == 3) {
    return {p.x(), p.y(), 0};
  } else {
    return {p.x(), p.y()};
  }
}

}  // namespace internal

/// Adds some triangles to a graph, with the points that they use. Both are added in the order in which they
/// are given. Triangles may meet at just a vertex.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \tparam Graph a `MutableFaceGraph`. If its points are in space, 2D points get a height of zero.
/// \param triangles counterclockwise triples of indices into `range`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), `vertex_point_map` (a writable property map
///   from the graph's vertices to points; default: the graph's own)
/// \return the graph's vertex for each point; the null vertex if no triangle uses the point
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error with a triangle that names no point, is flat or clockwise, or overlaps another
///   along an edge. After either error, the graph is as it was.
template <class PointRange, class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> triangles_to_graph_2(
    const PointRange& range, const Index_triples& triangles, Graph& graph,
    const NamedParameters& np = parameters::default_values()) {
  using internal::Side;
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  using Bgl = boost::graph_traits<Graph>;
  const internal::Plane_predicates<Traits> predicates(internal::geom_traits_parameter<Traits>(np));
  const std::vector<typename Traits::Point_2> points = internal::points_of(range, np);
  const internal::Triangle_store store = internal::link_triangles(triangles, points, predicates);
  const auto point_map = parameters::choose_parameter(internal::parameter_of(np, internal_np::vertex_point),
                                                      get(CGAL::vertex_point, graph));

  std::vector<bool> is_used(points.size());
  store.for_each_side([&](Side s) -> void { is_used[store.apex(s)] = true; });
  std::vector<typename Bgl::vertex_descriptor> vertices(points.size(), Bgl::null_vertex());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!is_used[i]) continue;
    vertices[i] = add_vertex(graph);
    put(point_map, vertices[i],
        internal::point_for_graph<
            typename boost::property_traits<std::decay_t<decltype(point_map)>>::value_type>(points[i]));
  }

  std::vector<typename Bgl::halfedge_descriptor> halfedges(4 * triangles.size());
  store.for_each_side([&](Side s) -> void {
    halfedges[s] =
        store.twin(s) < s ? opposite(halfedges[store.twin(s)], graph) : halfedge(add_edge(graph), graph);
    set_target(halfedges[s], vertices[store.target(s)], graph);
    set_halfedge(vertices[store.target(s)], halfedges[s], graph);
  });
  for (internal::Index t = 0; t < store.size(); ++t) {
    const typename Bgl::face_descriptor face = add_face(graph);
    for (const Side s : {4 * t, 4 * t + 1, 4 * t + 2}) {
      set_next(halfedges[s], halfedges[internal::next_side(s)], graph);
      set_face(halfedges[s], face, graph);
    }
    set_halfedge(face, halfedges[internal::side_of(t, 1)], graph);
  }
  for (const auto& [s, following] : internal::border_links(store, points, predicates)) {
    const typename Bgl::halfedge_descriptor border = opposite(halfedges[s], graph);
    set_next(border, opposite(halfedges[following], graph), graph);
    set_face(border, Bgl::null_face(), graph);
    set_target(border, vertices[store.source(s)], graph);
    set_halfedge(vertices[store.source(s)], border, graph);
  }
  return vertices;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGLES_TO_GRAPH_2_H
