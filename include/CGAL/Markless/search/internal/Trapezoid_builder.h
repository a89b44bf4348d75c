// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_TRAPEZOID_BUILDER_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_TRAPEZOID_BUILDER_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/search/internal/Side_filter.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// A node of the search structure. A leaf is a trapezoid: a missing side is `no_index`, in place of a
/// bounding box.
struct Search_node {
  static constexpr Index x_node = no_index - 1, y_node = no_index - 2;

  /// The vertex or the edge to compare with; for a leaf, the vertex of its left wall.
  Index key;
  /// Left and right of the vertex, or below and above the edge; for a leaf, its bottom and top edges.
  Index low, high;
  /// `x_node` or `y_node`; for a leaf, the vertex of its right wall.
  Index kind;

  bool is_leaf() const { return kind != x_node && kind != y_node; }
};

struct Search_structure {
  /// The root is first.
  std::vector<Search_node> nodes;
  /// The most comparisons on any path.
  std::size_t depth = 0;
};

/// TrapezoidalMap, by randomised incremental construction.
///
/// The walls are tilted infinitesimally, so that "left" is the lexicographic order. That is the order of the
/// subdivision's vertex numbers, and the edges out of a vertex are numbered by slope, so most tests compare
/// integers.
///
/// `watch` has `insert(edge)`, and `add(leaf)` and `remove(leaf)` for trapezoids.
template <class Traits, class Watch>
class Trapezoid_builder {
public:
  Trapezoid_builder(const Flat_arrays<Traits>& flat, const Side_filter<Traits>& filter, Watch& watch)
      : flat_(flat), filter_(filter), watch_(watch), wall_nodes_(flat.vertex_sites.size(), no_index) {}

  /// Nothing if a path gets longer than `most_depth`.
  std::optional<Search_structure> build(std::uint64_t seed, std::size_t most_depth) {
    const Index edge_count = static_cast<Index>(flat_.supports.size());
    std::vector<Index> order(edge_count + flat_.isolated.size());
    std::iota(order.begin(), order.end(), 0);
    random_permutation(order.begin(), order.end(), seed);
    // Each round doubles a random sample, which is all that the expected bounds need. Within a round the
    // order is from left to right, so that one insertion finds the memory of the last still cached.
    for (std::size_t end = order.size(); end > 64; end /= 2)
      std::sort(order.begin() + end / 2, order.begin() + end);

    result_.nodes.reserve(8 * order.size() + 1);
    close(open(no_index, no_index, no_index), no_index);
    for (const Index item : order) {
      if (item < edge_count) {
        insert_edge(item);
      } else {
        const Index vertex = flat_.isolated[item - edge_count].vertex;
        add_wall(locate(vertex, no_index), vertex);
      }
      if (result_.depth > most_depth) return std::nullopt;
    }
    return std::move(result_);
  }

private:
  /// The upper neighbours share its top and the lower ones its bottom.
  struct Trapezoid {
    Index node;
    Index depth = 0;
    Index upper_left = no_index, lower_left = no_index, upper_right = no_index, lower_right = no_index;
  };

  Index left_end(Index edge) const { return flat_.halfedges[2 * edge + 1].target; }
  Index right_end(Index edge) const { return flat_.halfedges[2 * edge].target; }
  bool is_above(Index vertex, Index edge) const {
    const Sign side = filter_.side(edge, filter_.as_doubles(filter_.vertex_boxes()[vertex]));
    return (side != ZERO ? side : flat_.pool.side(flat_.supports[edge], flat_.vertex_sites[vertex])) ==
           POSITIVE;
  }
  bool has_wall(Index vertex) const { return wall_nodes_[vertex] != no_index; }
  Search_node& leaf(Index trapezoid) { return result_.nodes[trapezoids_[trapezoid].node]; }

  /// The trapezoid that holds a new vertex, or in which an edge leaves its left end.
  Index locate(Index vertex, Index edge) const {
    // Every search for a vertex passes the node of its wall.
    Index at = has_wall(vertex) ? wall_nodes_[vertex] : 0;
    while (!result_.nodes[at].is_leaf()) {
      const Search_node& node = result_.nodes[at];
      const bool goes_high = node.kind == Search_node::x_node ? vertex >= node.key
                             : left_end(node.key) == vertex   ? edge > node.key
                                                              : is_above(vertex, node.key);
      at = goes_high ? node.high : node.low;
    }
    return trapezoid_of_node_[at];
  }

  /// FollowSegment: the trapezoids that the edge passes, from left to right. Its ends get their walls on the
  /// way.
  void follow_segment(Index edge) {
    const Index p = left_end(edge), q = right_end(edge);
    Index trapezoid = locate(p, edge);
    if (!has_wall(p)) trapezoid = add_wall(trapezoid, p).second;
    crossed_.clear();
    while (q > leaf(trapezoid).kind) {
      const bool is_wall_above = is_above(leaf(trapezoid).kind, edge);
      crossed_.push_back({trapezoid, is_wall_above});
      trapezoid = is_wall_above ? trapezoids_[trapezoid].lower_right : trapezoids_[trapezoid].upper_right;
      CGAL_assertion(trapezoid != no_index);
    }
    if (!has_wall(q)) trapezoid = add_wall(trapezoid, q).first;
    crossed_.push_back({trapezoid, false});
  }

  /// Lines 5 and 6. The edge cuts each wall that it crosses; on the side away from the wall's vertex the
  /// trapezoids merge.
  void insert_edge(Index edge) {
    watch_.insert(edge);
    follow_segment(edge);
    const Index first = crossed_.front().trapezoid;
    Index upper = open(edge, leaf(first).high, left_end(edge)),
          lower = open(leaf(first).low, edge, left_end(edge));
    link_upper(trapezoids_[first].upper_left, upper);
    link_lower(trapezoids_[first].lower_left, lower);
    for (std::size_t j = 0;; ++j) {
      const Index old = crossed_[j].trapezoid, wall = leaf(old).kind;
      const Index upper_right = trapezoids_[old].upper_right, lower_right = trapezoids_[old].lower_right;
      branch(old, Search_node::y_node, edge, lower, upper);
      if (j + 1 == crossed_.size()) {
        link_upper(close(upper, wall), upper_right);
        link_lower(close(lower, wall), lower_right);
        break;
      }
      // A vertex without edges so far has the same neighbour above and below.
      const Index next = crossed_[j + 1].trapezoid;
      if (crossed_[j].is_wall_above) {
        const Index fresh = open(edge, leaf(next).high, wall);
        link_lower(close(upper, wall), fresh);
        link_upper(upper, upper_right == next ? fresh : upper_right);
        if (upper_right != next) link_upper(trapezoids_[next].upper_left, fresh);
        upper = fresh;
      } else {
        const Index fresh = open(leaf(next).low, edge, wall);
        link_upper(close(lower, wall), fresh);
        link_lower(lower, lower_right == next ? fresh : lower_right);
        if (lower_right != next) link_lower(trapezoids_[next].lower_left, fresh);
        lower = fresh;
      }
    }
    for (const Crossed& crossed : crossed_) spare_.push_back(crossed.trapezoid);
  }

  /// Returns the trapezoids on the left and on the right of the wall.
  std::pair<Index, Index> add_wall(Index old, Index vertex) {
    CGAL_assertion(!has_wall(vertex));
    wall_nodes_[vertex] = trapezoids_[old].node;
    const Search_node sides = leaf(old);
    const Index left = close(open(sides.low, sides.high, sides.key), vertex);
    const Index right = close(open(sides.low, sides.high, vertex), sides.kind);
    link_upper(trapezoids_[old].upper_left, left);
    link_lower(trapezoids_[old].lower_left, left);
    link_upper(left, right);
    link_lower(left, right);
    link_upper(right, trapezoids_[old].upper_right);
    link_lower(right, trapezoids_[old].lower_right);
    branch(old, Search_node::x_node, vertex, left, right);
    spare_.push_back(old);
    return {left, right};
  }

  /// Turns the leaf of a trapezoid into an inner node.
  void branch(Index old, Index kind, Index key, Index low, Index high) {
    CGAL_assertion(leaf(old).is_leaf() && leaf(low).is_leaf() && leaf(high).is_leaf());
    watch_.remove(leaf(old));
    leaf(old) = {key, trapezoids_[low].node, trapezoids_[high].node, kind};
    const Index depth = trapezoids_[old].depth + 1;
    for (const Index child : {low, high})
      trapezoids_[child].depth = std::max(trapezoids_[child].depth, depth);
    result_.depth = std::max<std::size_t>(result_.depth, depth);
  }

  /// A new trapezoid, whose right wall is not known yet.
  Index open(Index bottom, Index top, Index left_wall) {
    const Index node = to_index(result_.nodes.size(), "nodes in the search structure");
    const Index trapezoid = store_in_spare_place(trapezoids_, spare_, {node}, "trapezoids");
    result_.nodes.push_back({left_wall, bottom, top, no_index});
    trapezoid_of_node_.push_back(trapezoid);
    return trapezoid;
  }

  Index close(Index trapezoid, Index right_wall) {
    leaf(trapezoid).kind = right_wall;
    watch_.add(leaf(trapezoid));
    return trapezoid;
  }

  void link_upper(Index left, Index right) {
    if (left != no_index) trapezoids_[left].upper_right = right;
    if (right != no_index) trapezoids_[right].upper_left = left;
  }

  void link_lower(Index left, Index right) {
    if (left != no_index) trapezoids_[left].lower_right = right;
    if (right != no_index) trapezoids_[right].lower_left = left;
  }

  struct Crossed {
    Index trapezoid;
    /// Whether the vertex of its right wall is above the edge.
    bool is_wall_above;
  };

  const Flat_arrays<Traits>& flat_;
  const Side_filter<Traits>& filter_;
  Watch& watch_;
  Search_structure result_;
  std::vector<Trapezoid> trapezoids_;
  std::vector<Index> spare_;
  std::vector<Index> trapezoid_of_node_;
  std::vector<Index> wall_nodes_;
  std::vector<Crossed> crossed_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_TRAPEZOID_BUILDER_H
