// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_PARTITION_FOREST_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_PARTITION_FOREST_H

#include <CGAL/Markless/search/internal/Halfplane.h>
#include <CGAL/Markless/search/internal/ham_sandwich_cut.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace CGAL::Markless::internal {

/// Any number of partition trees, in one set of arrays.
///
/// A node has a simplicial partition by Willard's construction. A vertical line halves its points, and a
/// second line both halves. That gives four wedges, triangles with a side at infinity, of which no line
/// crosses more than three. So a line crosses O(n^log4(3)) = O(n^0.793) nodes. If several points on the
/// vertical line leave no clean cut, they are a class of their own, in which a line crosses O(log n) nodes.
///
/// Each class also has its bounding box. That is tested first, and on even input leaves only about sqrt(n)
/// nodes.
template <class Kernel>
class Partition_forest {
  using Point = typename Kernel::Point_2;
  using Entry = Named_point<Point>;
  using FT = typename Kernel::FT;

public:
  struct Node {
    Box<FT> box;
    /// Its canonical subset, in the table.
    Index first, last;
    Index first_child = 0, children = 0;
    /// Those of its first four children, if it has any.
    Index wedges = no_index;
  };

  explicit Partition_forest(std::uint64_t seed) : random_(seed) {}

  /// For at least one point. Returns the root.
  Index add_tree(Named_points<Point> entries) {
    const Index root = to_index(nodes.size(), "nodes");
    to_index(table.names.size() + entries.size(), "points in partition trees");
    add_node(entries.data(), entries.data(), entries.data() + entries.size());
    partition(root, entries.data());
    table.append(entries);
    return root;
  }

  /// SelectInHalfplane, for the intersection of some. `open` has a bit for each whose line may cross the
  /// node. It calls `take_node(number)` with the nodes that are inside, and `take_leaf(node, mask)` with the
  /// leaves that are crossed.
  template <std::size_t count, class Sink, class TakeNode, class TakeLeaf>
  bool select_in_halfplanes(Index number, const std::array<Halfplane<Kernel>, count>& h, unsigned open,
                            Sink& sink, const TakeNode& take_node, const TakeLeaf& take_leaf) const {
    const Node& node = nodes[number];
    sink.visit_node();
    if (node.children == 0) {
      std::uint64_t mask = ~std::uint64_t{0};
      for (std::size_t i = 0; i < count; ++i) {
        if ((open >> i & 1) != 0)
          mask &= h[i].mask_of_points(&table.points[node.first], node.last - node.first);
      }
      return take_leaf(node, mask);
    }
    constexpr unsigned outside = 1U << count;
    std::array<unsigned, 5> opens = {open, open, open, open, open};
    for (std::size_t i = 0; i < count; ++i) {
      if ((open >> i & 1) == 0) continue;
      const std::array<int, 5> places = places_of_children(node, h[i]);
      for (Index c = 0; c < node.children; ++c)
        opens[c] = (opens[c] & ~(1U * (places[c] > 0) << i)) | outside * (places[c] < 0);
    }
    for (Index c = 0; c < node.children; ++c) {
      if (opens[c] - 1 < outside - 1) prefetch_below(nodes[node.first_child + c]);
    }
    for (Index c = 0; c < node.children; ++c) {
      const Index child = node.first_child + c;
      if (opens[c] < outside &&
          !(opens[c] == 0 ? take_node(child)
                          : select_in_halfplanes(child, h, opens[c], sink, take_node, take_leaf)))
        return false;
    }
    return true;
  }

  /// The same, straight into the sink.
  template <std::size_t count, class Sink>
  bool select_in_halfplanes(Index root, const std::array<Halfplane<Kernel>, count>& h, unsigned open,
                            Sink& sink) const {
    return select_in_halfplanes(
        root, h, open, sink,
        [&](Index node) -> bool { return table.take(nodes[node].first, nodes[node].last, sink); },
        [&](const Node& leaf, std::uint64_t mask) -> bool {
          return sink.take_some(&table.names[leaf.first], mask);
        });
  }

  std::vector<Node> nodes;
  Point_table<Point> table;

private:
  static constexpr std::ptrdiff_t leaf_size = 64;

  CGAL_MARKLESS_INLINE std::array<int, 5> places_of_children(const Node& node,
                                                             const Halfplane<Kernel>& h) const {
    std::array<int, 5> places = {};
    for (Index c = 0; c < node.children; ++c) places[c] = h.place_of(nodes[node.first_child + c].box);
    if ((places[0] | places[1] | places[2] | places[3]) == 0 && node.wedges != no_index) {
      const auto [wedge, place] = h.uncrossed_wedge(wedges_[node.wedges]);
      places[wedge] = place;
    }
    return places;
  }

  void prefetch_below(const Node& node) const {
    if (node.children == 0) table.prefetch_points(node.first, node.last);
    for (Index c = 0; c < node.children; ++c) prefetch(&nodes[node.first_child + c]);
  }

  /// `entries` will follow what is in the table so far.
  void add_node(const Entry* entries, const Entry* first, const Entry* last) {
    const std::size_t start = table.names.size() + static_cast<std::size_t>(first - entries);
    nodes.push_back({Box<FT>::round(first, last), static_cast<Index>(start),
                     static_cast<Index>(start + static_cast<std::size_t>(last - first))});
  }

  void partition(Index number, Entry* entries) {
    Entry *const first = entries + (nodes[number].first - table.names.size()), *const last =
                                                                                   first +
                                                                                   (nodes[number].last -
                                                                                    nodes[number].first);
    if (last - first <= leaf_size) return;
    const Index first_child = static_cast<Index>(nodes.size());
    const std::array<Entry*, 6> bounds = nodes[number].box.low(0) == nodes[number].box.high(0)
                                             ? quarters_of_column(first, last)
                                             : classes(number, first, last);
    for (std::size_t c = 0; c < 5; ++c) {
      if (bounds[c] != bounds[c + 1]) add_node(entries, bounds[c], bounds[c + 1]);
    }
    const Index end = to_index(nodes.size(), "nodes");
    nodes[number].first_child = first_child;
    nodes[number].children = end - first_child;
    for (Index child = first_child; child < end; ++child) partition(child, entries);
  }

  static std::array<Entry*, 6> quarters_of_column(Entry* first, Entry* last) {
    const std::ptrdiff_t size = last - first;
    const std::array<Entry*, 6> bounds = {first, first + size / 4, first + size / 2, last - size / 4, last,
                                          last};
    for (std::size_t c = 0; c < 3; ++c) select_nth(bounds[c], bounds[c + 1], last, Along<Kernel, 1>());
    return bounds;
  }

  /// The four wedges, and then the points on the vertical line if those need a class.
  std::array<Entry*, 6> classes(Index number, Entry* first, Entry* last) {
    Entry *const median = first + (last - first) / 2, *right_end = last;
    select_nth(first, median, last,
               [](const Entry& a, const Entry& b) -> bool { return a.point.x() < b.point.x(); });
    const Point split = median->point;
    const auto is_off_line = [&split](const Entry& e) -> bool { return e.point.x() != split.x(); };
    Entry* const right = std::partition(first, median, is_off_line);
    if (right != median) right_end = std::partition(right, last, is_off_line);
    if (right - first < 2 || right_end - right < 2) return {first, first, right, right, right_end, last};
    const auto [a, b] = ham_sandwich_cut<Kernel>(first, right, right, right_end, random_);
    nodes[number].wedges = static_cast<Index>(wedges_.size());
    wedges_.push_back({a, b, split});
    return {first, first + (right - first) / 2, right, right + (right_end - right) / 2, right_end, last};
  }

  std::vector<Wedges<Point>> wedges_;
  std::mt19937_64 random_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_PARTITION_FOREST_H
