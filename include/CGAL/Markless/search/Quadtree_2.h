// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_QUADTREE_2_H
#define CGAL_MARKLESS_SEARCH_QUADTREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/search/internal/Dyadic_square.h>
#include <CGAL/Markless/search/internal/Quadtree_shape.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A quadtree of points. It is also a model of SearchTree, and finds the points in a closed
/// `Iso_rectangle_2`. See doc/partitions.md.
///
/// A square is split while it has more points than a bucket holds, unless they are all the same. A point on a
/// line between squares belongs to the western or southern square. The root's side is a power of two, and all
/// squares are exact. With depth d it has O((d + 1) n) nodes.
///
/// \tparam Kernel a kernel
template <class Kernel>
class Quadtree_2 : public internal::Search_interface<Quadtree_2<Kernel>, typename Kernel::Iso_rectangle_2> {
  using Point = typename Kernel::Point_2;
  using Index = internal::Index;

public:
  /// The number of a node. The root is 0.
  using Node = std::uint32_t;

  /// Builds the tree.
  ///
  /// \tparam Range a range of `Point_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the points; default: identity)
  /// \param bucket_size optional: how many points a leaf may hold
  /// \throws Non_finite_error with the index of the point
  /// \throws Invalid_input_error if `bucket_size` is 0
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Quadtree_2(const Range& range, const NamedParameters& np = parameters::default_values(),
                      std::size_t bucket_size = 1) {
    if (bucket_size == 0) throw Invalid_input_error("a bucket holds at least one point");
    const internal::Named_points<Point> entries = internal::named_points_of<Sequential_tag>(range, np);
    if (!entries.empty())
      square_ = internal::Dyadic_square<Kernel>(
          internal::Box<typename Kernel::FT>::round(entries.data(), entries.data() + entries.size()));
    table_.append(entries);
    ways_.resize(size());
    shape_.reserve(6 * size() / bucket_size);
    internal::reserve_large(contents_, 6 * size() / bucket_size);
    contents_.push_back({0, static_cast<Index>(size())});
    for (std::vector<Node> waiting = {0}; !waiting.empty();) {
      const Node node = waiting.back();
      waiting.pop_back();
      if (points(node).size() <= bucket_size || are_all_equal(contents_[node])) continue;
      split(node);
      for (Index quadrant = 4; quadrant-- > 0;) waiting.push_back(child(node, quadrant));
    }
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Quadtree_2)

  /// Splits as few leaves as it can, until leaves that share part of a side differ by at most one level. This
  /// is the textbook's BalanceQuadTree. It multiplies the number of nodes by at most eight.
  void balance() {
    shape_.balance([this](Node leaf) -> void { split(leaf); });
  }

  /// Returns the number of points.
  std::size_t size() const { return table_.names.size(); }
  /// Returns the number of nodes.
  std::size_t number_of_nodes() const { return shape_.size(); }

  /// Returns the root.
  static Node root() { return 0; }
  /// Returns whether a node has no children.
  bool is_leaf(Node node) const { return shape_.is_leaf(node); }
  /// Returns the depth of a node, which is 0 for the root.
  std::size_t depth(Node node) const { return shape_.depth(node); }

  /// Returns a child of a node that is not a leaf. The quadrants 0 to 3 are south-west, south-east,
  /// north-west and north-east.
  Node child(Node node, std::size_t quadrant) const {
    return shape_.child(node, static_cast<Index>(quadrant));
  }
  /// Returns the parent of a node; nothing for the root.
  std::optional<Node> parent(Node node) const {
    return node == 0 ? std::nullopt : std::optional(shape_.parent(node));
  }

  /// Returns the deepest node on one side of `node` that is no deeper than `node`; nothing at the border of
  /// the root's square. This is the textbook's NorthNeighbor, for any direction. Takes O(d) time.
  std::optional<Node> neighbor(Node node, Compass direction) const {
    const Index beside = shape_.neighbor(node, direction);
    return beside == internal::no_index ? std::nullopt : std::optional(beside);
  }

  /// Returns the indices of the points in a node.
  Canonical_subset points(Node node) const {
    return {table_.names.data() + contents_[node][0], table_.names.data() + contents_[node][1]};
  }

  /// Returns the leaf whose square holds `p` or is nearest to it, in O(d) time.
  ///
  /// \throws Non_finite_error if `p` is not finite
  Node locate(const Point& p) const {
    internal::require_finite_query(p.x(), p.y());
    Node node = 0;
    std::uint64_t way = 0;
    for (std::size_t level = 0; !is_leaf(node); ++level) {
      if (level % 32 == 0) way = square_.quadrants(p, level / 32);
      node = child(node, quadrant_on(way, level));
    }
    return node;
  }

  /// Returns the lower left and the upper right corner of a node's square, as points of this or another
  /// kernel. They are exact if that kernel constructs exactly, and the nearest doubles otherwise. Takes
  /// O(d) time.
  template <class Result = Point>
  std::array<Result, 2> square(Node node) const {
    using Number = typename internal::Dyadic_square<Kernel>::Number;
    internal::Xy<Number> offset = {0, 0};
    Number side = square_.side;
    for (; node != 0; node = shape_.parent(node), side /= 2)
      offset = {(offset.x + shape_.quadrant(node) % 2 * square_.side) / 2,
                (offset.y + shape_.quadrant(node) / 2 * square_.side) / 2};
    const internal::Xy<Number> low = {square_.low[0] + offset.x, square_.low[1] + offset.y};
    return {internal::point_from<Result>(low),
            internal::point_from<Result>(internal::Xy<Number>{low.x + side, low.y + side})};
  }

private:
  friend typename Quadtree_2::Search_interface;

  /// The first index in the table, and the end.
  using Contents = std::array<Index, 2>;

  static std::size_t quadrant_on(std::uint64_t way, std::size_t level) {
    return way >> (62 - 2 * (level % 32)) & 3;
  }

  bool are_all_equal(const Contents& c) const {
    return ways_[c[0]] == ways_[c[1] - 1] &&
           std::equal(table_.points.begin() + c[0] + 1, table_.points.begin() + c[1],
                      table_.points.begin() + c[0]);
  }

  /// Sorts a node's points by their ways through the next 32 levels.
  void sort_by_way(const Contents& c, std::size_t round) {
    struct Entry {
      std::uint64_t way;
      Index place;
    };
    std::vector<Entry> order;
    internal::reserve_large(order, c[1] - c[0]);
    for (Index i = c[0]; i < c[1]; ++i)
      order.push_back({square_.quadrants(table_.points[i], round), i - c[0]});
    internal::sort_values<Sequential_tag>(
        order.data(), order.size(), [](const Entry& a, const Entry& b) -> bool { return a.way < b.way; });
    const internal::Point_table<Point> old = {{table_.points.begin() + c[0], table_.points.begin() + c[1]},
                                              {table_.names.begin() + c[0], table_.names.begin() + c[1]}};
    for (Index i = c[0]; i < c[1]; ++i) {
      const Entry& entry = order[i - c[0]];
      ways_[i] = entry.way;
      table_.points[i] = old.points[entry.place];
      table_.names[i] = old.names[entry.place];
    }
  }

  void split(Node leaf) {
    const Contents c = contents_[leaf];
    const std::size_t level = depth(leaf);
    if (level % 32 == 0) sort_by_way(c, level / 32);
    Index first = c[0];
    for (std::size_t quadrant = 0; quadrant < 4; ++quadrant) {
      const auto is_reached = [&](std::uint64_t way) -> bool { return quadrant_on(way, level) <= quadrant; };
      const Index last = static_cast<Index>(
          std::partition_point(ways_.begin() + first, ways_.begin() + c[1], is_reached) - ways_.begin());
      contents_.push_back({std::exchange(first, last), last});
    }
    shape_.split(leaf);
  }

  /// In the grid of the first 32 levels: `window` has the cells of the rectangle's sides, and `low` is the
  /// node's first cell.
  template <class Sink>
  bool search(Node node, const internal::Box<typename Kernel::FT>& box,
              const internal::Box<std::uint64_t>& window, const std::array<std::uint64_t, 2>& low,
              std::uint64_t side, Sink& sink) const {
    sink.visit_node();
    const auto [first, last] = contents_[node];
    bool is_inside = true;
    for (const int axis : {0, 1}) {
      if (low[axis] > window.high(axis) || low[axis] + side <= window.low(axis)) return true;
      is_inside = is_inside && low[axis] > window.low(axis) && low[axis] + side <= window.high(axis);
    }
    if (is_inside) return table_.take(first, last, sink);
    if (is_leaf(node) || side == 1 || last - first <= 16) {
      for (Index i = first; i < last; i += 64) {
        if (!sink.take_some(&table_.names[i],
                            box.mask_of_points(&table_.points[i], std::min<Index>(last - i, 64))))
          return false;
      }
      return true;
    }
    for (std::size_t q = 0; q < 4; ++q) {
      if (!search(child(node, q), box, window, {low[0] + q % 2 * side / 2, low[1] + q / 2 * side / 2},
                  side / 2, sink))
        return false;
    }
    return true;
  }

  template <class Sink>
  bool search(const typename Kernel::Iso_rectangle_2& r, Sink& sink) const {
    const internal::Box<typename Kernel::FT> box = internal::Box<typename Kernel::FT>::of_query(r);
    internal::Box<std::uint64_t> window{};
    for (const int axis : {0, 1})
      window.bounds[axis] = {square_.steps((r.min)(), axis, 0), square_.steps((r.max)(), axis, 0)};
    return search(0, box, window, {0, 0}, std::uint64_t{1} << 32, sink);
  }

  internal::Dyadic_square<Kernel> square_;
  internal::Quadtree_shape shape_;
  std::vector<Contents> contents_;
  internal::Point_table<Point> table_;
  /// For each point of the table, the quadrants of the 32 levels that were last sorted.
  std::vector<std::uint64_t> ways_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_QUADTREE_2_H
