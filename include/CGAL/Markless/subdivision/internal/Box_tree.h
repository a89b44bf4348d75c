// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Float_box.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <CGAL/assertions.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

#ifdef __SSE2__
  CGAL_MARKLESS_INLINE __m128 half(unsigned which, std::size_t number) const {
    __m128 values;
    std::memcpy(&values, row(which) + sizeof values * number, sizeof values);
    return values;
  }

  CGAL_MARKLESS_INLINE static unsigned bits(__m128 low, __m128 high) {
    return static_cast<unsigned>(_mm_movemask_ps(low) | _mm_movemask_ps(high) << 4);
  }

  CGAL_MARKLESS_INLINE unsigned at_most(unsigned which, float limit) const {
    return bits(_mm_cmple_ps(half(which, 0), _mm_set1_ps(limit)),
                _mm_cmple_ps(half(which, 1), _mm_set1_ps(limit)));
  }

  CGAL_MARKLESS_INLINE unsigned at_least(unsigned which, float limit) const {
    return bits(_mm_cmpge_ps(half(which, 0), _mm_set1_ps(limit)),
                _mm_cmpge_ps(half(which, 1), _mm_set1_ps(limit)));
  }
#else
  CGAL_MARKLESS_INLINE unsigned at_most(unsigned which, float limit) const {
    unsigned bits = 0;
    for (unsigned slot = 0; slot < width; ++slot) bits |= unsigned{bound(which, slot) <= limit} << slot;
    return bits;
  }

  CGAL_MARKLESS_INLINE unsigned at_least(unsigned which, float limit) const {
    unsigned bits = 0;
    for (unsigned slot = 0; slot < width; ++slot) bits |= unsigned{bound(which, slot) >= limit} << slot;
    return bits;
  }
#endif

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

  /// Calls `take(item)` for the items whose boxes meet the perimeter of `query`, while it returns true.
  template <class Take>
  bool all_on_perimeter(const Float_box& query, const Take& take) const {
    return levels_ == 0 || all_below(query, take, levels_ - 1, 0);
  }

  /// Calls `probe.visit(item)` for the items whose boxes pass `probe.hits(node)`, which may grow stricter
  /// meanwhile. Within a node they come in the order of `probe.distance(node, slot)`.
  template <class Probe>
  void search(Probe& probe) const {
    if (levels_ > 0) search_below(probe, levels_ - 1, 0);
  }

private:
  Box_node node(unsigned level, Index number) const {
    return Box_node(nodes_ + Box_node::size * (first_node_[level] + number));
  }

  CGAL_MARKLESS_INLINE Index checked_box(unsigned level, Index number, unsigned slot) const {
    const Index box = number * Box_node::width + slot;
    if (std::uint64_t{box} << Box_node::width_bits * level >= items_) throw_damaged("a box holds nothing");
    return box;
  }

  template <class Take>
  bool all_below(const Float_box& query, const Take& take, unsigned level, Index number) const {
    for (unsigned left = node(level, number).meeting_perimeter(query); left != 0; left &= left - 1) {
      const Index box = checked_box(level, number, lowest_bit(left));
      if (!(level == 0 ? take(box) : all_below(query, take, level - 1, box))) return false;
    }
    return true;
  }

  template <class Probe>
  void search_below(Probe& probe, unsigned level, Index number) const {
    const Box_node here = node(level, number);
    for (unsigned left = probe.hits(here); left != 0;) {
      unsigned nearest = lowest_bit(left);
      for (unsigned rest = left & (left - 1); rest != 0; rest &= rest - 1) {
        if (probe.distance(here, lowest_bit(rest)) < probe.distance(here, nearest))
          nearest = lowest_bit(rest);
      }
      const Index box = checked_box(level, number, nearest);
      level == 0 ? probe.visit(box) : search_below(probe, level - 1, box);
      left &= ~(1U << nearest);
      if (left != 0) left &= probe.hits(here);
    }
  }

  const char* nodes_ = nullptr;
  Index items_ = 0;
  unsigned levels_ = 0;
  /// Enough levels for 2^31 items.
  std::array<Index, 11> first_node_{};
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_TREE_H
