// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_FACING_LISTS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_FACING_LISTS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// For each strand of a layered graph, the vertices that have it straight below them, and those that have it
/// straight above. A repair reads few of these lists. So they are only linked at first, and each is copied to
/// an array when it is first read.
class Facing_lists {
public:
  Facing_lists() = default;

  explicit Facing_lists(const Layered_graph& graph)
      : heads_(2 * graph.strands.size(), no_index), links_(2 * graph.vertices.size()) {
    for (Index vertex = static_cast<Index>(graph.vertices.size()); vertex-- > 0;) {
      for (const Index way : {downward, upward}) {
        if (const Index strand = graph.vertices[vertex].facing[way]; strand != no_index)
          links_[2 * vertex + way] = std::exchange(heads_[2 * strand + way], vertex);
      }
    }
    // Room for each vertex twice and a count for each list, so that no range ever moves.
    copies_.reserve(to_index(2 * links_.size(), "vertices"));
  }

  /// Those that see the strand when they look that way, in ascending order.
  Index_range vertices(Index strand, Index way) {
    Index& head = heads_[2 * strand + way];
    if (head == no_index) return {nullptr, nullptr};
    if (head < copied_bit) {
      const Index start = static_cast<Index>(copies_.size());
      copies_.push_back(0);
      for (Index vertex = head; vertex != no_index; vertex = links_[2 * vertex + way])
        copies_.push_back(vertex);
      copies_[start] = static_cast<Index>(copies_.size()) - start - 1;
      head = start + copied_bit;
    }
    const Index* const count = copies_.data() + (head - copied_bit);
    return {count + 1, count + 1 + *count};
  }

private:
  /// Set in the head of a list that has been copied, whose other bits are then its place among the copies.
  static constexpr Index copied_bit = Index{1} << 31;

  std::vector<Index> heads_;
  std::vector<Index> links_;
  /// Each list after its length.
  std::vector<Index> copies_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_FACING_LISTS_H
