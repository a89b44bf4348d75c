// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/lanes.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

namespace CGAL::Markless::internal::packed {

/// Eight boxes in a file: all their `x_min`, then all their `y_min`, and so on. A test of them gives eight
/// bits.
class Box_node {
public:
  static constexpr Index width = 8, width_bits = 3;
  static constexpr std::size_t size = record_size[edge_boxes];

  explicit Box_node(const char* bytes) : bytes_(bytes) {}

  float bound(unsigned which, unsigned slot) const {
    return load_real<float>(row(which) + 4 * std::size_t{slot});
  }

  CGAL_MARKLESS_INLINE unsigned meeting(const Float_box& query) const {
    return at_most(Float_box::x_min, query.bounds[Float_box::x_max]) &
           at_most(Float_box::y_min, query.bounds[Float_box::y_max]) &
           at_least(Float_box::x_max, query.bounds[Float_box::x_min]) &
           at_least(Float_box::y_max, query.bounds[Float_box::y_min]);
  }

  CGAL_MARKLESS_INLINE unsigned meeting_perimeter(const Float_box& query) const {
    return meeting(query) & (at_most(Float_box::x_min, query.bounds[Float_box::x_min]) |
                             at_most(Float_box::y_min, query.bounds[Float_box::y_min]) |
                             at_least(Float_box::x_max, query.bounds[Float_box::x_max]) |
                             at_least(Float_box::y_max, query.bounds[Float_box::y_max]));
  }

private:
  const char* row(unsigned which) const { return bytes_ + std::size_t{4} * width * which; }

  CGAL_MARKLESS_INLINE Four_floats half(unsigned which, unsigned first) const {
    const std::array<float, 4> values = {bound(which, first), bound(which, first + 1),
                                         bound(which, first + 2), bound(which, first + 3)};
    return Four_floats(values.data());
  }

  CGAL_MARKLESS_INLINE unsigned at_most(unsigned which, float limit) const {
    return Four_floats::bits(half(which, 0) <= Four_floats(limit), half(which, 4) <= Four_floats(limit));
  }

  CGAL_MARKLESS_INLINE unsigned at_least(unsigned which, float limit) const {
    return Four_floats::bits(Four_floats(limit) <= half(which, 0), Four_floats(limit) <= half(which, 4));
  }

  const char* bytes_;
};

/// The boxes of a list of items, then a box round every eight of those, and so on up to a single node. It has
/// no pointers: the levels follow one another.
class Box_tree {
public:
  Box_tree() = default;

  Box_tree(const char* nodes, Index node_count, Index items) : nodes_(nodes), items_(items) {
    Index total = 0;
    for (Index boxes = items; boxes > (levels_ == 0 ? 0U : 1U); total += boxes) {
      first_node_[levels_++] = total;
      boxes = (boxes + Box_node::width - 1) / Box_node::width;
    }
    if (total != node_count) throw_damaged("the sizes of its sections disagree");
  }

  /// The boxes of all levels, with empty ones to fill the last node of each.
  static std::vector<Float_box> all_levels(std::vector<Float_box> boxes) {
    for (std::size_t first = 0; !boxes.empty();) {
      boxes.resize((boxes.size() + Box_node::width - 1) / Box_node::width * Box_node::width);
      const std::size_t end = boxes.size();
      if (end - first == Box_node::width) break;
      boxes.resize(end + (end - first) / Box_node::width);
      for (std::size_t i = first; i < end; ++i) boxes[end + (i - first) / Box_node::width].add(boxes[i]);
      first = end;
    }
    return boxes;
  }

  Index size() const { return items_; }

  /// The first item from `from` on whose box meets `query`, or its perimeter; or else `end`. It climbs only
  /// as far as it must, so a near answer is found quickly.
  template <bool perimeter_only = false>
  CGAL_MARKLESS_NOINLINE Index next(Index from, Index end, const Float_box& query) const {
    CGAL_assertion(end <= items_);
    Index box = from;
    for (unsigned level = 0; level < levels_ && std::uint64_t{box} << Box_node::width_bits * level < end;) {
      const Box_node here = node(level, box / Box_node::width);
      const unsigned hits =
          (perimeter_only ? here.meeting_perimeter(query) : here.meeting(query)) >> box % Box_node::width;
      if (hits == 0) {
        box = box / Box_node::width + 1;
        ++level;
      } else if (level == 0) {
        return std::min(box + lowest_bit(hits), end);
      } else {
        box = (box + lowest_bit(hits)) * Box_node::width;
        --level;
      }
    }
    return end;
  }

  /// Calls `take(item)` for the items whose boxes meet `query`, or its perimeter, while it returns true.
  template <bool perimeter_only = false, class Take>
  bool all_meeting(const Float_box& query, const Take& take) const {
    return descend(
        [&query](const Box_node& here, unsigned& left) -> unsigned {
          if (left == untested) left = perimeter_only ? here.meeting_perimeter(query) : here.meeting(query);
          return left;
        },
        0, items_, take);
  }

  /// Calls `take(item)` for the items from `from` up to `end` whose boxes pass `probe.hits(node)`, which may
  /// grow stricter meanwhile. Within a node they come in the order of `probe.distance(node, slot)`.
  template <class Probe, class Take>
  void search(const Probe& probe, Index from, Index end, const Take& take) const {
    descend(
        [&probe](const Box_node& here, unsigned& left) -> unsigned {
          if (left == 0 || (left &= probe.hits(here)) == 0) return 0;
          unsigned nearest = lowest_bit(left);
          for (unsigned rest = left & (left - 1); rest != 0; rest &= rest - 1) {
            if (probe.distance(here, lowest_bit(rest)) < probe.distance(here, nearest))
              nearest = lowest_bit(rest);
          }
          return 1U << nearest;
        },
        from, end, [&take](Index item) -> bool { return take(item), true; });
  }

private:
  /// Enough for 2^31 items.
  static constexpr unsigned most_levels = 11;
  static constexpr unsigned untested = ~0U;

  Box_node node(unsigned level, Index number) const {
    return Box_node(nodes_ + Box_node::size * (first_node_[level] + number));
  }

  /// Goes down to the boxes that `pick(node, left)` chooses, by the lowest bit of its result, among those
  /// that are `left` of a node. It stops if `take(item)` returns false.
  template <class Pick, class Take>
  CGAL_MARKLESS_INLINE bool descend(const Pick& pick, Index from, Index end, const Take& take) const {
    CGAL_assertion(end <= items_);
    std::array<unsigned, most_levels> left{};
    left.fill(untested);
    Index number = 0;
    for (unsigned level = levels_ - 1; level < levels_;) {
      const unsigned picked = pick(node(level, number), left[level]);
      if (picked == 0) {
        left[level++] = untested;
        number /= Box_node::width;
        continue;
      }
      left[level] &= ~(1U << lowest_bit(picked));
      const Index box = number * Box_node::width + lowest_bit(picked);
      const unsigned shift = Box_node::width_bits * level;
      if (std::uint64_t{box} << shift >= end || (box + std::uint64_t{1}) << shift <= from) continue;
      if (level > 0) {
        --level;
        number = box;
      } else if (!take(box)) {
        return false;
      }
    }
    return true;
  }

  const char* nodes_ = nullptr;
  Index items_ = 0;
  unsigned levels_ = 0;
  std::array<Index, most_levels> first_node_{};
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H
