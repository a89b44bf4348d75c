// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_JUNCTION_GRAPH_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_JUNCTION_GRAPH_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/sweep/internal/Operand_rings.h>

namespace CGAL::Markless::internal {

/// The subdivision that some rings make, with vertices only where the rings meet or start. These are its
/// *junctions*. Between two of them runs an *arc*, which is a stretch of one ring, or a segment that several
/// share. Arc a has two *darts*: 2a leaves its start, and 2a + 1 leaves its end.
template <class Kernel>
struct Junction_graph {
  struct Junction {
    /// A crossing is at its nearest doubles.
    typename Kernel::Point_2 point;
    bool is_crossing;
    /// False if those are known to be exact.
    bool moves;
  };

  struct Dart {
    Index junction;
    /// The next dart round the junction.
    Index clockwise;
    /// The ends of the edge along which it leaves, in its direction.
    Index from, to;
  };

  struct Arc {
    /// The points strictly between its junctions are those from `first` to before `end`.
    Index first, end;
    /// The polygons that lie on just one side of it.
    Cover bounded;
  };

  static Index twin(Index dart) { return twin_of(dart); }
  const Arc& arc_of(Index dart) const { return arcs[dart / 2]; }

  Index add_junction(const typename Kernel::Point_2& point, bool is_crossing, bool is_exact = false) {
    junctions.push_back({point, is_crossing, is_crossing && !is_exact});
    return to_index(junctions.size() - 1, "vertices");
  }

  /// Adds the arc that starts on one edge of a ring and ends on the same or a later one. Returns its first
  /// dart. Neither dart is linked yet.
  CGAL_MARKLESS_INLINE Index add_arc(Index start, Index first_edge, Index end, Index last_edge,
                                     Cover bounded) {
    arcs.push_back({first_edge + 1, last_edge + 1, bounded});
    darts.push_back({start, no_index, first_edge, first_edge + 1});
    darts.push_back({end, no_index, last_edge + 1, last_edge});
    return to_index(darts.size() - 2, "edges");
  }

  /// For the only two darts of a junction.
  void link_pair(Index a, Index b) {
    darts[a].clockwise = b;
    darts[b].clockwise = a;
  }

  Small_vector<Junction, 64> junctions;
  Small_vector<Dart, 256> darts;
  Small_vector<Arc, 128> arcs;
  /// For each ring, a dart that leaves its first point.
  Small_vector<Index, 16> ring_darts;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_JUNCTION_GRAPH_H
