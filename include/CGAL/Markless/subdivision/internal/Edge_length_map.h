// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_EDGE_LENGTH_MAP_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_EDGE_LENGTH_MAP_H

#include <CGAL/boost/graph/properties.h>
#include <CGAL/number_utils.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cmath>

namespace CGAL::Markless::internal {

/// The property `edge_weight`: the distance between the ends of an edge, in doubles.
template <class Graph>
struct Edge_length_map {
  using key_type = typename boost::graph_traits<Graph>::edge_descriptor;
  using value_type = double;
  using reference = double;
  using category = boost::readable_property_map_tag;

  double operator[](const key_type& e) const {
    const auto p = get(vertex_point, *graph, source(e, *graph)),
               q = get(vertex_point, *graph, target(e, *graph));
    return std::hypot(CGAL::to_double(q.x()) - CGAL::to_double(p.x()),
                      CGAL::to_double(q.y()) - CGAL::to_double(p.y()));
  }
  friend double get(const Edge_length_map& map, const key_type& e) { return map[e]; }

  const Graph* graph = nullptr;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_EDGE_LENGTH_MAP_H
