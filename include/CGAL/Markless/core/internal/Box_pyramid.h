// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_BOX_PYRAMID_H
#define CGAL_MARKLESS_CORE_INTERNAL_BOX_PYRAMID_H

#include <CGAL/Markless/core/internal/Box_group.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace CGAL::Markless::internal {

/// The boxes of some numbered items, a box round each sixteen of those in a row, and so on up to one group.
///
/// Building it sorts nothing, so the items should come in an order that keeps neighbours together: edges
/// along their ring, or anything along a Hilbert curve. `Groups` is a vector of `Box_group`s.
template <class Groups = Raw_vector<Box_group>>
class Box_pyramid {
  static constexpr Index width = Box_group::size;
  static constexpr unsigned width_bits = Box_group::size_bits, most_levels = 8;

public:
  /// Calls `box_of(item)` once for each item, in ascending order. A box is finite or empty.
  template <class BoxOf>
  void assign(Index count, BoxOf&& box_of) {
    top_ = 0;
    starts_[1] = groups_for(count);
    for (; group_count(top_) > 1; ++top_)
      starts_[top_ + 2] = starts_[top_ + 1] + groups_for(group_count(top_));
    resize_raw(groups_, starts_[top_ + 1]);
    fill(0, count, box_of);
    for (unsigned level = 0; level < top_; ++level)
      fill(level + 1, group_count(level), [&](Index g) -> Float_box { return group(level, g).bounds(); });
  }

  /// The boxes from 16g on. Level 0 has those of the items, and each further level those of the groups below.
  CGAL_MARKLESS_INLINE const Box_group& group(unsigned level, Index g) const {
    CGAL_assertion(level <= top_ && g < group_count(level));
    return groups_[starts_[level] + g];
  }

  Float_box box(Index item) const { return group(0, item / width)[item % width]; }

  /// The box round the items from `first` to `last`, both included.
  Float_box box_of(Index first, Index last) const {
    Float_box all;
    Index end = last + 1;
    for (unsigned level = 0; first < end; ++level, first /= width, end /= width) {
      for (; first < end && (first % width != 0 || level == top_); ++first)
        all.add(group(level, first / width)[first % width]);
      for (; first < end && end % width != 0; --end)
        all.add(group(level, (end - 1) / width)[(end - 1) % width]);
    }
    return all;
  }

  /// Calls `take(first, mask)` for each group of items whose box meets `box`. Bit i of the mask, which may
  /// be zero, says whether that of item `first + i` does. If `take` returns false, so does this, at once.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_group(const Float_box& box, const Take& take) const {
    return descend(top_, 0, take,
                   [&](unsigned level, Index g) -> unsigned { return group(level, g).meeting(box); });
  }

  /// The same for the items from `first` to `last`, both included.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_group(const Float_box& box, Index first, Index last,
                                           const Take& take) const {
    const auto meeting = [&](unsigned level, Index g) -> unsigned {
      const Index low = std::max(first >> width_bits * level, g * width) - g * width,
                  high = std::min(last >> width_bits * level, g * width + width - 1) - g * width;
      return group(level, g).meeting(box) & ((2U << high) - (1U << low));
    };
    unsigned level = 0;
    Index low = first / width, high = last / width;
    for (; high - low > 3; low /= width, high /= width) ++level;
    for (Index g = low; g <= high; ++g) {
      if (!descend(level, g, take, meeting)) return false;
    }
    return true;
  }

  /// Calls `take(item)` for each item whose box meets `box`, in ascending order.
  template <class Take>
  CGAL_MARKLESS_INLINE void for_each(const Float_box& box, const Take& take) const {
    for_each_group(box, [&take](Index first, unsigned mask) -> bool {
      for (; mask != 0; mask &= mask - 1) take(first + lowest_bit(mask));
      return true;
    });
  }

  /// The same for the items whose boxes meet a strip. If `take` returns false, so does this, at once.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_in(const Float_strip& strip, const Take& take) const {
    return descend(top_, 0, each_item(take),
                   [&](unsigned level, Index g) -> unsigned { return group(level, g).meeting(strip); });
  }

  /// Makes a `take(first, mask)` from a `take(item)`, which returns false to stop.
  template <class Take>
  CGAL_MARKLESS_INLINE static auto each_item(const Take& take) {
    return [&take](Index first, unsigned mask) -> bool {
      while (mask != 0 && take(first + lowest_bit(mask))) mask &= mask - 1;
      return mask == 0;
    };
  }

  /// Calls `take(i, j)` for each two items with i + 1 < j whose boxes meet. Returns false, at once, if that
  /// does or if the limit is passed.
  template <class Take>
  bool for_each_pair(Work_limit& limit, const Take& take) const {
    return pairs_of(top_, 0, 0, all_boxes, limit, take);
  }

private:
  static constexpr unsigned all_boxes = (1U << width) - 1;

  static Index groups_for(Index count) { return std::max<Index>((count + width - 1) / width, 1); }
  Index group_count(unsigned level) const { return starts_[level + 1] - starts_[level]; }
  template <class BoxOf>
  CGAL_MARKLESS_INLINE void fill(unsigned level, Index count, BoxOf&& box_of) {
    Box_group* const groups = &groups_[starts_[level]];
    groups[group_count(level) - 1].clear();
    for (Index i = 0; i < count; ++i) groups[i / width].set(i % width, box_of(i));
  }

  template <class Take, class Meeting>
  CGAL_MARKLESS_INLINE static bool descend(unsigned top, Index g, const Take& take, const Meeting& meeting) {
    std::array<unsigned, most_levels> waiting{};
    for (unsigned level = top;; --level) {
      unsigned mask = meeting(level, g);
      if (level == 0 && !take(g * width, std::exchange(mask, 0))) return false;
      for (; mask == 0; mask = waiting[++level], g /= width) {
        if (level == top) return true;
      }
      waiting[level] = mask & (mask - 1);
      g = g * width + lowest_bit(mask);
    }
  }

  /// The pairs of one of the boxes `rows` of the group g and a box of the group h, where g <= h.
  template <class Take>
  bool pairs_of(unsigned level, Index g, Index h, unsigned rows, Work_limit& limit, const Take& take) const {
    const Box_group &first = group(level, g), &second = group(level, h);
    // Four rows of the table of pairs share a word, so that few loops end unpredictably.
    std::array<std::uint64_t, 4> table{};
    for (; rows != 0; rows &= rows - 1) {
      const unsigned row = lowest_bit(rows);
      const Index least = g * width + row + (level == 0 ? 2 : 0);
      const unsigned columns = second.meeting(first[row]) & all_boxes
                                                                << (std::max(least, h * width) - h * width);
      table[row / 4] |= std::uint64_t{columns} << width * (row % 4);
    }
    for (unsigned word = 0; word < table.size(); ++word) {
      if (!limit.spend(2 + count_bits(table[word]))) return false;
      for (std::uint64_t pairs = table[word]; pairs != 0; pairs &= pairs - 1) {
        const Index row = 4 * word + lowest_bit(pairs) / width, column = lowest_bit(pairs) % width,
                    i = g * width + row, j = h * width + column;
        if (level == 0 ? !take(i, j)
                       : !pairs_of(level - 1, i, j, group(level - 1, i).meeting(second[column]), limit, take))
          return false;
      }
    }
    return true;
  }

  Groups groups_;
  /// Where the groups of each level start. Level 0 has the items.
  std::array<Index, most_levels + 1> starts_{};
  unsigned top_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_BOX_PYRAMID_H
