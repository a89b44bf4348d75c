// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_CUTTER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_CUTTER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/triangulation/Monotone_vertex_type.h>
#include <CGAL/Markless/triangulation/internal/Monotone_pieces.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The stretch of the sweep line between two edges, where it is inside the polygon.
struct Gap {
  /// The last vertex that the gap has met, and its chain in `piece`.
  Index helper = no_index;
  Chain helper_chain = Chain::lower;
  /// The piece that is growing here. After a merge vertex there are two, until a diagonal ends one.
  Index piece = no_index;
  Index upper_piece = no_index;

  bool has_merge_helper() const { return upper_piece != no_index; }
};

/// The five handlers of MakeMonotone, for a sweep from left to right. Where the textbook inserts a diagonal
/// into its edge list, they hand the vertex to the pieces on both sides of it.
template <class Visitor>
class Monotone_cutter {
  using Type = Monotone_vertex_type;

public:
  /// `names` has the index in the input of each vertex.
  Monotone_cutter(const std::vector<Index>& names, Visitor& visitor)
      : pieces(names.size()), names_(names), visitor_(visitor) {}

  Gap handle_start_vertex(Index v) {
    announce(v, Type::start);
    return {v, Chain::lower, pieces.open(v)};
  }

  void handle_end_vertex(Index v, const Gap& gap) {
    announce(v, Type::end);
    extend(v, gap, Chain::lower);
  }

  /// Returns the gaps below and above `v`.
  std::pair<Gap, Gap> handle_split_vertex(Index v, const Gap& gap) {
    announce(v, Type::split);
    announce_diagonal(gap.helper, v);
    Index lower = gap.piece, upper = gap.upper_piece;
    if (!gap.has_merge_helper()) {
      // A new piece starts at the helper, between the diagonal and the helper's own chain.
      upper = pieces.open(gap.helper);
      if (gap.helper_chain == Chain::lower) std::swap(lower, upper);
    }
    pieces.add(lower, v, Chain::upper);
    pieces.add(upper, v, Chain::lower);
    return {{v, Chain::upper, lower}, {v, Chain::lower, upper}};
  }

  Gap handle_merge_vertex(Index v, const Gap& below, const Gap& above) {
    announce(v, Type::merge);
    return {v, Chain::upper, extend(v, below, Chain::upper), extend(v, above, Chain::lower)};
  }

  Gap handle_regular_vertex(Index v, const Gap& gap, Chain chain) {
    announce(v, Type::regular);
    return {v, chain, extend(v, gap, chain)};
  }

  Monotone_pieces pieces;

private:
  /// Adds `v` to one chain of a gap, and returns the piece that goes on. A diagonal to a merge helper ends
  /// the piece on that side.
  Index extend(Index v, const Gap& gap, Chain chain) {
    pieces.add(gap.piece, v, chain);
    if (!gap.has_merge_helper()) return gap.piece;
    announce_diagonal(gap.helper, v);
    pieces.add(gap.upper_piece, v, chain);
    return chain == Chain::lower ? gap.upper_piece : gap.piece;
  }

  void announce(Index v, Type type) {
    CGAL_MARKLESS_NOTIFY(visitor_, visit_vertex, std::size_t{names_[v]}, type);
  }
  void announce_diagonal(Index u, Index v) {
    CGAL_MARKLESS_NOTIFY(visitor_, visit_diagonal, std::size_t{names_[u]}, std::size_t{names_[v]});
  }

  const std::vector<Index>& names_;
  Visitor& visitor_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_CUTTER_H
