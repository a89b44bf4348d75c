// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_VISIBILITY_GRAPH_2_H
#define CGAL_MARKLESS_MOTION_VISIBILITY_GRAPH_2_H

// Visibility among the vertices of a forbidden space. See doc/motion.md.
//
// Two points see each other if the segment between them stays out of it. It may run along the boundary and
// through corners.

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

/// Vertex i is vertex i of the forbidden space, and `graph[i]` is its point. The `edge_weight` is the length
/// in doubles.
template <class Kernel>
using Visibility_graph_2 =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, typename Kernel::Point_2,
                          boost::property<boost::edge_weight_t, double>>;

/// VisibleVertices, in O(n log n) time: their numbers, in ascending order. A forbidden point sees none, and a
/// vertex does not see itself.
template <class Kernel>
std::vector<std::uint32_t> visible_vertices_2(const Forbidden_space_2<Kernel>& space,
                                              const typename Kernel::Point_2& p) {
  using Exact = internal::Motion_kernel<Kernel>;
  const typename internal::Scene<Exact>::Place place =
      space.internal_scene().place_of(internal::query_point<Exact>(p));
  std::vector<std::uint32_t> visible;
  if (!place.is_free) return visible;
  internal::Rotational_sweep<Exact> sweep(space.internal_scene());
  for (const bool is_right : {false, true})
    sweep.visible_vertices(place, is_right, [&visible](std::uint32_t w) -> void { visible.push_back(w); });
  std::sort(visible.begin(), visible.end());
  return visible;
}

/// VisibilityGraph, in O(n^2 log n) time. Named parameter: a `visitor` with `visit_vertex(number)`, called
/// before each sweep.
template <class Kernel, class NamedParameters = parameters::Default_named_parameters>
Visibility_graph_2<Kernel> make_visibility_graph_2(const Forbidden_space_2<Kernel>& space,
                                                   const NamedParameters& np = parameters::default_values()) {
  using Exact = internal::Motion_kernel<Kernel>;
  const internal::Scene<Exact>& scene = space.internal_scene();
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

/// ShortestPath, by Dijkstra's algorithm on the visibility graph of this space. The graph serves any number
/// of queries, and is not changed. For a few, `Route_planner_2` is much faster.
template <class Kernel>
Path_2<Kernel> shortest_path_2(const Forbidden_space_2<Kernel>& space,
                               const Visibility_graph_2<Kernel>& graph, const typename Kernel::Point_2& start,
                               const typename Kernel::Point_2& goal) {
  using Exact = internal::Motion_kernel<Kernel>;
  using internal::Index;
  const internal::Scene<Exact>& scene = space.internal_scene();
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
