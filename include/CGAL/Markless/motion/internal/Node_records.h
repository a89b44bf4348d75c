// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_NODE_RECORDS_H
#define CGAL_MARKLESS_MOTION_INTERNAL_NODE_RECORDS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What a search knows of each node that it has seen. It is a hash table, so that a search need not clear an
/// entry for each node of the map.
class Node_records {
public:
  struct Record {
    Index node = no_index;
    /// The shortest way on which a path could turn there.
    Index way = no_index;
    /// No less than the distance from the start.
    double upper = HUGE_VAL;
  };

  /// A blank record if the node has none.
  CGAL_MARKLESS_INLINE const Record& find(Index node) const { return slots_[slot_of(node)]; }

  /// The reference lasts until the next call.
  CGAL_MARKLESS_INLINE Record& operator[](Index node) {
    if (CGAL_MARKLESS_UNLIKELY(4 * count_ > slots_.size())) grow();
    Record& record = slots_[slot_of(node)];
    count_ += std::exchange(record.node, node) == no_index ? 1 : 0;
    return record;
  }

private:
  CGAL_MARKLESS_INLINE std::size_t slot_of(Index node) const {
    std::size_t slot = node * golden_ratio >> shift_;
    while (slots_[slot].node != node && slots_[slot].node != no_index)
      slot = (slot + 1) & (slots_.size() - 1);
    return slot;
  }

  CGAL_MARKLESS_NOINLINE void grow() {
    shift_ -= 2;
    for (const Record& record : std::exchange(slots_, std::vector<Record>(4 * slots_.size()))) {
      if (record.node != no_index) slots_[slot_of(record.node)] = record;
    }
  }

  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;

  int shift_ = 64 - 6;
  std::vector<Record> slots_ = std::vector<Record>(64);
  std::size_t count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_NODE_RECORDS_H
