// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H
#define CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/hull/convex_hull_3.h>
#include <CGAL/Markless/hull/internal/add_hull_to_graph.h>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// Adds a hull to a graph. A flat hull is one face with a border, a segment is an edge, and a point is an
/// isolated vertex.
///
/// \tparam Graph a `MutableFaceGraph`
/// \param range the points from which `hull` was computed
/// \param np optional: `point_map` (a readable property map to the points; default: identity),
///   `vertex_point_map` (a writable property map from the graph's vertices to points; default: the
///   graph's own)
/// \return the graph's vertex for each of `hull.corners`
/// \throws Invalid_input_error with a corner that is no index into `range`
template <class PointRange, class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> hull_to_graph_3(
    const PointRange& range, const Convex_hull_3& hull, Graph& graph,
    const NamedParameters& np = parameters::default_values()) {
  const internal::Point_reader<PointRange, NamedParameters> points(range, np);
  if (!hull.corners.empty() && hull.corners.back() >= points.size())
    throw Invalid_input_error("the hull is not of these points", {hull.corners.back()});
  return internal::add_hull_to_graph(points, hull, graph, np, false);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_HULL_HULL_TO_GRAPH_3_H
