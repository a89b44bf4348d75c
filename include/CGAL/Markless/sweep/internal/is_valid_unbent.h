// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_IS_VALID_UNBENT_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_IS_VALID_UNBENT_H

// A vertex that has passed an edge nearly always leaves a crossing. But the two ends of a tiny edge can pass
// each other's neighbours, and leave the drawing as good as it was. Then nothing may be bent.

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Whether a strand at the first pin of some bent strand would cross it. This settles most cases without a
/// sweep.
template <class Rounded>
bool has_plain_crossing(const Rounded& rounded) {
  const Layered_graph& graph = rounded.graph();
  const auto splits = [&](const Layered_graph::Strand& s, const Layered_graph::Strand& t) -> bool {
    const auto side = [&](Index vertex) -> Orientation {
      return orient(Epick(), rounded.point(s.left), rounded.point(s.right), rounded.point(vertex));
    };
    return side(t.left) * side(t.right) == NEGATIVE;
  };
  for (Index bent = 0; bent < graph.strands.size(); ++bent) {
    if (!rounded.bender().is_bent(bent)) continue;
    const Layered_graph::Strand& strand = graph.strands[bent];
    const Layered_graph::Vertex& pin = graph.vertices[rounded.bender().next_pin(graph, bent, strand.left)];
    if (pin.first_strand == pin.end_strand) continue;
    if (splits(strand, graph.strands[pin.first_strand]) && splits(graph.strands[pin.first_strand], strand))
      return true;
  }
  return false;
}

/// Whether the strands, drawn straight between their rounded ends, meet only there, and enclose the same
/// faces as before. An edge may have shrunk to a point.
template <class Traits, class Rounded>
bool is_valid_unbent(const Flat_arrays<Traits>& exact, const Kept_elements& kept, const Rounded& rounded) {
  if (has_plain_crossing(rounded)) return false;
  const Layered_graph& graph = rounded.graph();
  Sweep_input<Epick> input{{}, indices_below(rounded.number_of_spots()), {}};
  for (const Index spot : input.ends) input.pool.points.push_back(rounded.point_at(spot));
  // For each piece, the exact halfedge that now runs rightward.
  std::vector<Index> halfedges;
  for (const Layered_graph::Strand& strand : graph.strands) {
    const Index from = rounded.spot(strand.left), to = rounded.spot(strand.right), left = std::min(from, to),
                right = std::max(from, to);
    if (from == to) continue;
    input.pieces.push_back({left, right, {left, right}});
    halfedges.push_back(2 * strand.edge + (from < to ? 0 : 1));
  }
  if (graph.vertices.size() - input.ends.size() != graph.strands.size() - halfedges.size()) return false;
  const std::optional<Flat_arrays<Epick>> drawn = build_within_budget(std::move(input), 0);
  if (!drawn || drawn->supports.size() != halfedges.size() ||
      drawn->edge_features.items.size() != halfedges.size())
    return false;

  // Exact faces with no kept edge between them are one face here. Each must match one face of the drawing.
  boost::disjoint_sets_with_storage<> merged(exact.faces.size());
  for (Index edge = 0; edge < kept.edges.size(); ++edge) {
    if (kept.edges[edge] == 0)
      merged.union_set(std::size_t{exact.face_above(edge)}, std::size_t{exact.face_below(edge)});
  }
  std::vector<Index> old_of(drawn->faces.size(), no_index), new_of(exact.faces.size(), no_index);
  const auto matches = [&](Index face, std::size_t exact_face) -> bool {
    const Index old = static_cast<Index>(merged.find_set(exact_face));
    if (old_of[face] != no_index || new_of[old] != no_index) return old_of[face] == old;
    old_of[face] = old;
    new_of[old] = face;
    return true;
  };
  bool is_same = matches(0, 0);
  for (Index edge = 0; is_same && edge < halfedges.size(); ++edge) {
    const Index h = halfedges[drawn->edge_features.items[edge]];
    is_same = matches(drawn->face_above(edge), exact.face_of(h)) &&
              matches(drawn->face_below(edge), exact.face_of(twin_of(h)));
  }
  // A point of the result must stay in its face too.
  for (const Isolated_record& point : drawn->isolated) {
    const Index below = graph.vertices[rounded.vertex_at(point.vertex)].facing[downward];
    is_same =
        is_same && matches(point.face, below == no_index ? 0 : exact.face_above(graph.strands[below].edge));
  }
  return is_same;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_IS_VALID_UNBENT_H
