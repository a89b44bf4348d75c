// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_VISIBILITY_GRAPH_2_H
#define CGAL_MARKLESS_MOTION_VISIBILITY_GRAPH_2_H

// Visibility among the vertices of a forbidden space. See doc/motion.md.

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/internal/Rotational_sweep.h>
#include <CGAL/Markless/motion/internal/Way_tree.h>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// A Boost graph that joins the vertices of a forbidden space that see each other.
///
/// Two points see each other if the segment between them stays out of the forbidden space. The segment may
/// run along the boundary and through corners. Vertex i of the graph is vertex i of the space, and `graph[i]`
/// is its point. The `edge_weight` is the length in doubles.
template <class Kernel>
using Visibility_graph_2 =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, typename Kernel::Point_2,
                          boost::property<boost::edge_weight_t, double>>;

/// Returns the numbers of the vertices that `p` sees, in ascending order. This is the textbook's
/// VisibleVertices. A forbidden point sees no vertex, and a vertex does not see itself.
///
/// \throws Non_finite_error if `p` is not finite
///
/// Takes O(n log n) time.
template <class Kernel>
std::vector<std::uint32_t> visible_vertices_2(const Forbidden_space_2<Kernel>& space,
                                              const typename Kernel::Point_2& p) {
  using Exact = internal::Motion_kernel<Kernel>;
  const typename internal::Scene<Exact>::Place place =
      internal::Insider::scene(space).place_of(internal::query_point<Exact>(p));
  std::vector<std::uint32_t> visible;
  if (!place.is_free) return visible;
  internal::Rotational_sweep<Exact> sweep(internal::Insider::scene(space));
  for (const bool is_right : {false, true})
    sweep.visible_vertices(place, is_right, [&visible](std::uint32_t w) -> void { visible.push_back(w); });
  std::sort(visible.begin(), visible.end());
  return visible;
}

/// Returns the visibility graph of a forbidden space. This is the textbook's VisibilityGraph.
///
/// \param np optional: `visitor` (a model of VisibilityVisitor; default: none), whose `visit_vertex(number)`
///   is called before the sweep round each vertex
/// \throws Size_error if the graph does not fit into memory
///
/// Takes O(n^2 log n) time.
template <class Kernel, class NamedParameters = parameters::Default_named_parameters>
Visibility_graph_2<Kernel> make_visibility_graph_2(const Forbidden_space_2<Kernel>& space,
                                                   const NamedParameters& np = parameters::default_values()) {
  using Exact = internal::Motion_kernel<Kernel>;
  const internal::Scene<Exact>& scene = internal::Insider::scene(space);
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  Visibility_graph_2<Kernel> graph(scene.size());
  for (std::size_t v = 0; v < scene.size(); ++v) graph[v] = space.vertex(v);
  internal::Rotational_sweep<Exact> sweep(scene);
  for (internal::Index v = 0; v < scene.size(); ++v) {
    CGAL_MARKLESS_NOTIFY(visitor, visit_vertex, std::size_t{v});
    if (v % 64 == 0)
      internal::require_memory(120.0 * static_cast<double>(boost::num_edges(graph)), "the visibility graph");
    // The vertices on its left have seen it.
    sweep.visible_vertices(scene.place_of(v), true, [&](internal::Index w) -> void {
      const internal::Xy<double> step = scene.spots[w].at - scene.spots[v].at;
      boost::add_edge(v, w, std::hypot(step.x, step.y), graph);
    });
  }
  return graph;
}

/// Returns a shortest path, or the reason why there is no path. This is the textbook's ShortestPath, by
/// Dijkstra's algorithm. For only a few queries, `Route_planner_2` is much faster.
///
/// \param graph the visibility graph of `space`. It is not changed, and serves any number of queries.
/// \throws Non_finite_error if an end is not finite
/// \throws Invalid_input_error if the graph and the space differ in their number of vertices
template <class Kernel>
Path_2<Kernel> shortest_path_2(const Forbidden_space_2<Kernel>& space,
                               const Visibility_graph_2<Kernel>& graph, const typename Kernel::Point_2& start,
                               const typename Kernel::Point_2& goal) {
  using Exact = internal::Motion_kernel<Kernel>;
  using internal::Index;
  const internal::Scene<Exact>& scene = internal::Insider::scene(space);
  if (boost::num_vertices(graph) != scene.size())
    throw Invalid_input_error("the visibility graph is not of this space");
  const typename internal::Scene<Exact>::Place from = scene.place_of(internal::query_point<Exact>(start)),
                                               to = scene.place_of(internal::query_point<Exact>(goal));
  if (!from.is_free || !to.is_free)
    return internal::no_path<Kernel>(from.is_free ? Path_status::goal_forbidden
                                                  : Path_status::start_forbidden);
  const std::vector<Index> first = visible_vertices_2(space, start), last = visible_vertices_2(space, goal);
  internal::Way_tree<Exact> ways(scene.spots, from.spot, to.spot);
  std::vector<Index> best(ways.goal() + std::size_t{1}, internal::no_index);
  internal::Search_queue queue;
  const auto reach = [&](Index way, std::size_t node) -> void {
    const typename internal::Way_tree<Exact>::Way longer = ways.extended(way, static_cast<Index>(node));
    if (ways.is_shorter(longer, best[node])) queue.emplace(longer.length.low, best[node] = ways.add(longer));
  };
  for (const Index w : first) reach(0, w);
  if (scene.sees(from, to.spot)) reach(0, ways.goal());
  // The queue is ordered by lower bounds. So a node may be taken twice, and the search goes on until nothing
  // in the queue could be shorter.
  while (!queue.empty() &&
         (best.back() == internal::no_index || queue.top().first <= ways[best.back()].length.high)) {
    const Index way = queue.top().second, v = ways[way].node;
    queue.pop();
    if (best[v] != way || v == ways.goal()) continue;
    for (const std::size_t w : make_range(boost::adjacent_vertices(v, graph))) reach(way, w);
    if (std::binary_search(last.begin(), last.end(), v)) reach(way, ways.goal());
  }
  return ways.template path<Kernel>(best.back());
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_VISIBILITY_GRAPH_2_H
