// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_RANGE_TREE_2_H
#define CGAL_MARKLESS_SEARCH_RANGE_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/search/internal/Box.h>
#include <CGAL/Markless/search/internal/range_query.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Finds the points in a closed `Iso_rectangle_2`, as O(log n) canonical subsets in O(log n) time. It is a
/// model of SearchTree, which lists the queries.
///
/// It is a tree by x whose nodes list their points by y, with fractional cascading. Building takes O(n log n)
/// time and memory: about a hundred bytes for each of a million points. See doc/search.md.
///
/// \tparam Kernel a kernel
template <class Kernel>
class Range_tree_2
    : public internal::Search_interface<Range_tree_2<Kernel>, typename Kernel::Iso_rectangle_2> {
  using Index = internal::Index;
  using FT = typename Kernel::FT;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of `Point_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the points; default: identity)
  /// \throws Non_finite_error with the index of the point
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Range_tree_2(const Range& range, const NamedParameters& np = parameters::default_values()) {
    internal::Named_points<typename Kernel::Point_2> points =
        internal::named_points_of<Sequential_tag>(range, np);
    std::size_t levels = 1;
    while (leaf_size << (levels - 1) < points.size()) ++levels;
    internal::reserve_large(lists_, levels * points.size());
    internal::reserve_large(xs_, points.size());
    internal::reserve_large(ys_, points.size());
    // While it is built, a point goes by its place along x.
    std::vector<Index> names(points.size());
    internal::sort_values<Sequential_tag>(points.data(), points.size(), internal::Along<Kernel, 0>());
    for (Index place = 0; place < points.size(); ++place) {
      xs_.push_back(points[place].point.x());
      names[place] = std::exchange(points[place].name, place);
    }
    internal::sort_values<Sequential_tag>(points.data(), points.size(), internal::Along<Kernel, 1>());
    for (const internal::Named_point<typename Kernel::Point_2>& entry : points) {
      ys_.push_back(entry.point.y());
      lists_.push_back(entry.name);
    }
    lists_.resize(levels * size());
    internal::reserve_large(turns_, lists_.size() / 32 + 1);
    turns_.resize(lists_.size() / 32 + 1);
    build_2d_range_tree(0, 0, size());
    for (std::size_t i = 1; i < turns_.size(); ++i)
      turns_[i].before = turns_[i - 1].before + internal::count_bits(turns_[i - 1].bits);
    internal::reserve_large(low_ranks_, lists_.size());
    low_ranks_.assign(lists_.begin(), lists_.end());
    for (Index& entry : lists_) entry = names[entry];
    for (std::size_t i = 0; i < size(); i += stride) signposts_.push_back({xs_[i], ys_[i]});
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Range_tree_2)

  /// Returns the number of points.
  std::size_t size() const { return xs_.size(); }

private:
  friend typename Range_tree_2::Search_interface;
  template <class>
  friend class Segment_window_tree_2;

  static constexpr std::size_t leaf_size = 64, stride = 32;

  /// For 32 entries of the lists: which belong to the right child, and how many earlier ones do, modulo 2^32.
  struct Turns {
    Index before = 0, bits = 0;
  };

  struct Node {
    /// Once few points are within the range of y, it is faster to check them than to go on down.
    bool is_leaf() const { return to == from || (to - from <= leaf_size && last - first <= 1 << 16); }

    /// The textbook keeps two pointers with each entry, to its indices in the lists of the children. Counting
    /// the turns before it gives the same.
    CGAL_MARKLESS_INLINE std::array<Node, 2> children() const {
      const Index base = tree->right_turns_before(row + first), middle = (first + last) / 2;
      const Index low = tree->right_turns_before(row + from) - base,
                  high = tree->right_turns_before(row + to) - base;
      return {{{tree, row + tree->size(), first, middle, from - low, to - high},
               {tree, row + tree->size(), middle, last, middle + low, middle + high}}};
    }
    internal::Index_range results() const {
      return {tree->lists_.data() + row + from, tree->lists_.data() + row + to};
    }

    const Range_tree_2* tree;
    /// Where the lists of its level begin.
    std::size_t row;
    /// Its list, and the part of that within the range of y.
    Index first, last, from, to;
  };

  /// Deals a node's list to its children, in order.
  void build_2d_range_tree(std::size_t row, std::size_t first, std::size_t last) {
    if (last - first <= leaf_size) return;
    const std::size_t middle = (first + last) / 2, below = row + size();
    std::array<std::size_t, 2> ends = {below + first, below + middle};
    for (std::size_t i = row + first; i < row + last; ++i) {
      const Index turn = lists_[i] >= middle ? 1 : 0;
      lists_[ends[turn]++] = lists_[i];
      turns_[i / 32].bits |= turn << i % 32;
    }
    CGAL_assertion(ends[0] == below + middle && ends[1] == below + last);
    build_2d_range_tree(below, first, middle);
    build_2d_range_tree(below, middle, last);
  }

  CGAL_MARKLESS_INLINE Index right_turns_before(std::size_t entry) const {
    CGAL_assertion(entry <= lists_.size());
    const Turns& turns = turns_[entry / 32];
    return turns.before + internal::count_bits(turns.bits & ((Index{1} << entry % 32) - 1));
  }

  /// How many points come before each side: the left, right, lower and upper. The four binary searches take
  /// their steps together, and so wait for memory together.
  template <class Coordinate>
  static std::array<Index, 4> ranks_of(const internal::Box<FT>& box, std::array<Index, 4> ranks,
                                       std::size_t count, const Coordinate& coordinate) {
    const auto step = [&](Index length) -> void {
      ranks[0] += length * (coordinate(0, ranks[0] + length - 1) < box.low(0));
      ranks[1] += length * (coordinate(0, ranks[1] + length - 1) <= box.high(0));
      ranks[2] += length * (coordinate(1, ranks[2] + length - 1) < box.low(1));
      ranks[3] += length * (coordinate(1, ranks[3] + length - 1) <= box.high(1));
    };
    for (; count > 1; count -= count / 2) step(static_cast<Index>(count / 2));
    if (count > 0) step(1);
    return ranks;
  }

  std::array<Index, 4> ranks_of(const internal::Box<FT>& box) const {
    const std::size_t count = std::min(stride, size());
    std::array<Index, 4> ranks = ranks_of(
        box, {}, signposts_.size(), [this](int axis, Index i) -> const FT& { return signposts_[i][axis]; });
    for (std::size_t side = 0; side < 4; ++side) {
      ranks[side] =
          static_cast<Index>(std::min((std::max<Index>(ranks[side], 1) - 1) * stride, size() - count));
      for (std::size_t i = 0; i < count; i += 8) internal::prefetch(&(side < 2 ? xs_ : ys_)[ranks[side] + i]);
    }
    return ranks_of(box, ranks, count,
                    [this](int axis, Index i) -> const FT& { return (axis == 0 ? xs_ : ys_)[i]; });
  }

  /// With ranks for keys, the way down needs no coordinates.
  struct Ranks {
    Index operator[](Index place) const { return place; }
  };

  template <class Sink>
  bool search(const typename Kernel::Iso_rectangle_2& rectangle, Sink& sink) const {
    const std::array<Index, 4> ranks = ranks_of(internal::Box<FT>::of_query(rectangle));
    if (ranks[0] >= ranks[1] || ranks[2] >= ranks[3]) return true;
    const auto check_leaf = [&](const Node& leaf) -> bool {
      const std::uint16_t* const low_ranks = low_ranks_.data() + leaf.row + leaf.from;
      internal::prefetch(leaf.results().begin());
      return sink.take_some(
          leaf.results().begin(), internal::mask_of(leaf.to - leaf.from, [&](std::size_t i) -> bool {
            return leaf.first + static_cast<std::uint16_t>(low_ranks[i] - leaf.first) - ranks[0] <
                   ranks[1] - ranks[0];
          }));
    };
    return internal::range_query(Ranks(), Node{this, 0, 0, static_cast<Index>(size()), ranks[2], ranks[3]},
                                 ranks[0], ranks[1] - 1, sink, check_leaf);
  }

  /// Each in ascending order.
  std::vector<FT> xs_, ys_;
  /// Every `stride`th of both, few enough to stay in the cache.
  std::vector<std::array<FT, 2>> signposts_;
  /// The associated structures, level after level.
  std::vector<Index> lists_;
  /// For each of their entries, its rank along x modulo 2^16.
  std::vector<std::uint16_t> low_ranks_;
  std::vector<Turns> turns_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_RANGE_TREE_2_H
