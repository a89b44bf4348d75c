// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_CUTTING_FOREST_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_CUTTING_FOREST_H

#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/search/internal/Line_cell.h>
#include <CGAL/Markless/search/internal/Search_interface.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Any number of cutting trees over one set of lines, in one set of arrays.
///
/// A node with m lines has a (1/r)-cutting of its cell. It splits the cell by its lines in a random order,
/// into up to four trapezoids at a time, until a count shows that at most m/r cross each piece. So a tree has
/// at most log_r(n) levels. All its splits together are the randomised trapezoidal decomposition without
/// merging: in expectation it has O(n^2) cells, and the cell of a point is split at most 4 H(n) times.
template <class Kernel>
class Cutting_forest {
public:
  static constexpr std::size_t r = 4, leaf_size = 32;

  struct Node {
    /// In `names`: its canonical subset, the lines of its parent that are below its cell; then, for a leaf,
    /// those that cross it.
    Index first, middle, last;
    /// The first split of its cutting; none for a leaf.
    Index cutting;
  };

  template <class Range, class NamedParameters>
  Cutting_forest(const Range& range, const NamedParameters& np)
      : lines(Point_reader(range, np).all()),
        size(static_cast<std::size_t>(std::distance(std::begin(range), std::end(range)))),
        seed_(seed_parameter(np)) {}

  /// Throws unless there is room for so many bytes for each vertex of the arrangement.
  void require_room(double bytes_a_vertex) const {
    const double pairs = 0.5 * lines.size() * lines.size();
    if (pairs * bytes_a_vertex > memory_limit())
      require_memory(pairs * share_of_vertices() * bytes_a_vertex,
                     "a cutting tree of " + std::to_string(size) + " lines");
  }

  /// Of some of the input, by index. Returns the root. `watch(cell, crossing, below)` sees each node.
  template <class Watch>
  Index add_tree(std::vector<Index> crossing, const Watch& watch) {
    random_permutation(crossing.begin(), crossing.end(), seed_++);
    return add_node({}, crossing, {}, watch);
  }
  Index add_tree(std::vector<Index> crossing) {
    return add_tree(std::move(crossing),
                    [](const Line_cell&, const std::vector<Index>&, const std::vector<Index>&) -> void {});
  }

  /// SelectBelowPoint. It calls `take_node(number)` with each node on the way to `q`, and `take_leaf(leaf,
  /// mask)` with the last. A point on a line or a wall counts as just above it, or to its right.
  template <class Sink, class TakeNode, class TakeLeaf>
  bool select_below_point(Index number, const typename Kernel::Point_2& q, Sink& sink,
                          const TakeNode& take_node, const TakeLeaf& take_leaf) const {
    while (nodes[number].cutting != no_index) {
      Index next = nodes[number].cutting;
      for (; next < node_bit; sink.visit_node()) next = splits_[next].pieces[piece_of(splits_[next], q)];
      number = next - node_bit;
      if (!take_node(number)) return false;
    }
    return take_leaf(nodes[number], mask_below(nodes[number], q));
  }

  /// The same, straight into the sink.
  template <class Sink>
  bool select_below_point(Index root, const typename Kernel::Point_2& q, Sink& sink) const {
    return select_below_point(
        root, q, sink,
        [&](Index node) -> bool {
          return sink.take(names.data() + nodes[node].first, names.data() + nodes[node].middle);
        },
        [&](const Node& leaf, std::uint64_t mask) -> bool {
          return sink.take_some(names.data() + leaf.middle, mask);
        });
  }

  /// Of up to 64 lines in `names`.
  std::uint64_t mask_below(Index first, Index last, const typename Kernel::Point_2& q) const {
    return mask_of(last - first, [&](std::size_t i) -> bool {
      return lines.side_of_point(lines.number_of(names[first + i]), q) != NEGATIVE;
    });
  }
  std::uint64_t mask_below(const Node& leaf, const typename Kernel::Point_2& q) const {
    return mask_below(leaf.middle, leaf.last, q);
  }

  Line_set<Kernel> lines;
  /// With the repeats.
  std::size_t size;
  std::vector<Node> nodes;
  std::vector<Index> names;

private:
  static constexpr Index node_bit = Index{1} << 31;

  struct Split {
    Index line;
    std::array<Meeting, 2> walls;
    /// Below, above, before the first wall and after the second. Each is a split, or a node with `node_bit`.
    std::array<Index, 4> pieces;
  };

  /// How many distinct vertices a pair of lines makes, from a sample. Parallel and concurrent lines make few.
  double share_of_vertices() const {
    const Index count = std::min<Index>(lines.size(), 100), step = lines.size() / count;
    std::vector<Meeting> meetings;
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j < i; ++j) {
        if (!lines.are_parallel(i * step, j * step)) meetings.push_back({j * step, i * step});
      }
    }
    std::sort(meetings.begin(), meetings.end(),
              [this](Meeting p, Meeting q) -> bool { return lines.compare_xy(p, q) == SMALLER; });
    const auto is_same = [this](Meeting p, Meeting q) -> bool { return lines.compare_xy(p, q) == EQUAL; };
    const std::ptrdiff_t distinct = std::unique(meetings.begin(), meetings.end(), is_same) - meetings.begin();
    return std::max<double>(static_cast<double>(distinct) - 1, 0) / (0.5 * count * count);
  }

  std::size_t piece_of(const Split& split, const typename Kernel::Point_2& q) const {
    if (is_wall(split.walls[0]) && lines.compare_xy(split.walls[0], q) == LARGER) return 2;
    if (is_wall(split.walls[1]) && lines.compare_xy(split.walls[1], q) != LARGER) return 3;
    return lines.side_of_point(split.line, q) == NEGATIVE ? 0 : 1;
  }

  template <class Watch>
  Index add_node(const Line_cell& cell, const std::vector<Index>& crossing, const std::vector<Index>& below,
                 const Watch& watch) {
    watch(cell, crossing, below);
    // In case the estimate was too low.
    if (nodes.size() % 4096 == 4095)
      require_memory(1.5 * static_cast<double>(heap_bytes(names) + heap_bytes(nodes) + heap_bytes(splits_)),
                     "a cutting tree");
    const Index number = to_index(nodes.size(), "cells"), first = static_cast<Index>(names.size());
    names.insert(names.end(), below.begin(), below.end());
    const Index middle = static_cast<Index>(names.size());
    if (crossing.size() <= leaf_size) names.insert(names.end(), crossing.begin(), crossing.end());
    nodes.push_back({first, middle, to_index(names.size(), "entries of a cutting tree"), no_index});
    if (crossing.size() > leaf_size) {
      const Index cutting = cut(cell, crossing, {}, std::max(crossing.size() / r, leaf_size), watch);
      nodes[number].cutting = cutting;
    }
    return number;
  }

  /// Until at most `most` lines cross each piece.
  template <class Watch>
  Index cut(const Line_cell& cell, const std::vector<Index>& crossing, const std::vector<Index>& below,
            std::size_t most, const Watch& watch) {
    if (crossing.size() <= most) return node_bit + add_node(cell, crossing, below, watch);
    const Cell_geometry<Kernel> geometry(lines);
    const Index number = to_index(splits_.size(), "cells"), line = lines.number_of(crossing.front());
    const auto [from, to] = splits_.emplace_back(Split{line, geometry.ends_of(line, cell), {}}).walls;
    const std::array<Meeting, 2> between = {is_wall(from) ? from : cell.walls[0],
                                            is_wall(to) ? to : cell.walls[1]};
    const std::array<Line_cell, 4> pieces = {{{cell.bottom, line, between},
                                              {line, cell.top, between},
                                              {cell.bottom, cell.top, {cell.walls[0], from}},
                                              {cell.bottom, cell.top, {to, cell.walls[1]}}}};
    std::vector<Index> its_crossing, its_below;
    for (std::size_t p = 0; p < 4; ++p) {
      if (p >= 2 && !is_wall(p == 2 ? from : to)) continue;
      its_crossing.clear();
      its_below = below;
      for (const Index name : crossing) {
        if (const Sign place = geometry.place_of(lines.number_of(name), pieces[p]); place != POSITIVE)
          (place == ZERO ? its_crossing : its_below).push_back(name);
      }
      const Index piece = cut(pieces[p], its_crossing, its_below, most, watch);
      splits_[number].pieces[p] = piece;
    }
    return number;
  }

  std::vector<Split> splits_;
  std::uint64_t seed_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_CUTTING_FOREST_H
