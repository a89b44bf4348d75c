// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_LEFT_NEIGHBOR_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_LEFT_NEIGHBOR_RULE_H

// Validators for the Left-Neighbor Rule of Chávez et al.

#include <CGAL/Markless/subdivision/Quasi_planar_graph_2.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless {
namespace internal {

template <class Graph, class Predicate>
bool any_halfedge_into(const Graph& graph, typename Graph::Vertex v, const Predicate& predicate) {
  const typename Graph::Halfedge first = graph.vertex_halfedge(v);
  if (first == Graph::none) return false;
  typename Graph::Halfedge h = first;
  do {
    if (predicate(h)) return true;
    h = graph.opposite(graph.next(h));
  } while (h != first);
  return false;
}

}  // namespace internal

/// Returns the first vertex that breaks the Left-Neighbor Rule, or nothing if the rule holds.
///
/// A quasi-planar subdivision is a connected plane graph, with further vertices and edges that may cross one
/// another inside its faces. The rule of Chávez et al. asks that each further vertex have a neighbour with a
/// smaller x-coordinate. Then the quasi-faces form one tree, and `find_root` gives the same halfedge
/// from everywhere.
///
/// \param is_planar `is_planar(v)` tells whether the vertex `v` belongs to the underlying plane graph
///
/// Takes O(n + m) time.
template <class Traits, class IsPlanar>
std::optional<std::size_t> find_left_neighbor_violation(const Quasi_planar_graph_2<Traits>& graph,
                                                        const IsPlanar& is_planar) {
  using Graph = Quasi_planar_graph_2<Traits>;
  const auto comes_from_the_left = [&](typename Graph::Halfedge h) -> bool {
    return graph.geom_traits().compare_x_2_object()(graph.point(graph.source(h)),
                                                    graph.point(graph.target(h))) == SMALLER;
  };
  for (typename Graph::Vertex v = 0; v < graph.number_of_vertices(); ++v) {
    if (!is_planar(v) && !internal::any_halfedge_into(graph, v, comes_from_the_left)) return v;
  }
  return std::nullopt;
}

/// Returns the first vertex that breaks the Left-Neighbor Rule whatever the underlying plane graph is, or
/// nothing if the quasi-faces form one tree. Use it when the plane graph is not known.
///
/// Such a vertex has no left neighbour and is not the least vertex of the graph, yet it is isolated or has a
/// root of its own, as in the paper's Figure 4. No vertex of a connected underlying graph can be like that.
///
/// Takes O((n + m) log m) time.
template <class Traits>
std::optional<std::size_t> find_left_neighbor_violation(const Quasi_planar_graph_2<Traits>& graph) {
  using Graph = Quasi_planar_graph_2<Traits>;
  using Vertex = typename Graph::Vertex;
  const internal::Lexicographic_rule<Subdivision_access<Graph>> rule(subdivision_access(graph), {});
  const auto is_root = [&](typename Graph::Halfedge in) -> bool {
    return rule.is_least_of_root(graph.opposite(in));
  };
  Vertex least = 0;
  for (Vertex v = 1; v < graph.number_of_vertices(); ++v) {
    if (graph.compare_xy(v, least) == SMALLER) least = v;
  }
  for (Vertex v = 0; v < graph.number_of_vertices(); ++v) {
    if (v != least && (rule.drawing().is_isolated(v) || internal::any_halfedge_into(graph, v, is_root)))
      return v;
  }
  return std::nullopt;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_LEFT_NEIGHBOR_RULE_H
