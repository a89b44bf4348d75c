// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_LINK_BY_SWEEP_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_LINK_BY_SWEEP_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/internal/Junction_graph.h>
#include <CGAL/Markless/sweep/internal/Operand_rings.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <CGAL/assertions.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Makes the graph of rings that meet in any way. Only the edges that are `is_swept` go through the sweep.
/// They must include the first of each ring, and every edge that meets more than its two neighbours at its
/// two ends. The runs of other edges become arcs between their loose ends.
template <class Kernel>
void link_by_sweep(const Operand_rings<Kernel>& rings, const std::vector<bool>& is_swept,
                   Junction_graph<Kernel>& graph) {
  Linework_2<Kernel> linework;
  std::vector<Index> edges;
  for (Index e = 0; e < is_swept.size(); ++e) {
    if (!is_swept[e]) continue;
    linework.add_segment(rings.point(e), rings.point(e + 1), rings.ring_of(e));
    edges.push_back(e);
  }
  Sweep_input<Kernel> input = sweep_input(linework, false);
  const std::vector<Piece> pieces = input.pieces;
  const Flat_arrays<Kernel> flat = Subdivision_builder<Kernel>::build(std::move(input));
  const auto ring_of = [&linework](Index stroke) -> Index {
    return Insider::strokes(linework)[stroke].feature;
  };

  // The vertices, edges and halfedges of the sweep keep their numbers as junctions, arcs and darts.
  std::vector<Index> dart_at(flat.pool.points.size());
  for (Index v = 0; v < flat.vertex_sites.size(); ++v) {
    const Index site = flat.vertex_sites[v];
    graph.add_junction(flat.pool.template construct<typename Kernel::Point_2>(site),
                       flat.pool.is_crossing(site));
    if (!flat.pool.is_crossing(site)) dart_at[site] = graph.twin(flat.vertex_links[v]);
  }
  for (Index arc = 0; arc < flat.supports.size(); ++arc) {
    Cover bounded = 0;
    for (const Index stroke : flat.edge_features[arc]) bounded ^= rings.bit_of(ring_of(stroke));
    const Index e = edges[*flat.edge_features[arc].begin()], left = rings.is_less(e, e + 1) ? e : e + 1,
                right = left == e ? e + 1 : e;
    const Halfedge_record &rightward = flat.halfedges[2 * arc], &leftward = flat.halfedges[2 * arc + 1];
    graph.arcs.push_back({0, 0, bounded});
    graph.darts.push_back({leftward.target, leftward.next, left, right});
    graph.darts.push_back({rightward.target, rightward.next, right, left});
  }

  const auto dart_at_end = [&](Index stroke, bool is_start) -> Index {
    return dart_at[rings.is_less(edges[stroke], edges[stroke] + 1) == is_start ? pieces[stroke].left
                                                                               : pieces[stroke].right];
  };
  for (Index stroke = 0, first_of_ring = 0; stroke < edges.size(); ++stroke) {
    const Index ring = ring_of(stroke);
    if (edges[stroke] == rings.first(ring))
      graph.ring_darts.push_back(dart_at_end(first_of_ring = stroke, true));
    const bool is_last = stroke + 1 == edges.size() || ring_of(stroke + 1) != ring;
    const Index run = edges[stroke] + 1, end = is_last ? rings.last(ring) : edges[stroke + 1];
    if (run == end) continue;
    const Index before = dart_at_end(stroke, false),
                after = dart_at_end(is_last ? first_of_ring : stroke + 1, true);
    CGAL_assertion(graph.darts[before].clockwise == before && graph.darts[after].clockwise == after);
    const Index dart = graph.add_arc(graph.darts[before].junction, run, graph.darts[after].junction, end - 1,
                                     rings.bit_of(ring));
    graph.link_pair(before, dart);
    graph.link_pair(after, graph.twin(dart));
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_LINK_BY_SWEEP_H
