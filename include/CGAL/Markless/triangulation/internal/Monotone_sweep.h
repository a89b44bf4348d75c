// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_SWEEP_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_SWEEP_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Ordered_list.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/triangulation/internal/Monotone_cutter.h>
#include <CGAL/Markless/triangulation/internal/Outline.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_at_edges(Index a, Index b, const char* fault) {
  const auto [first, second] = std::minmax(a, b);
  throw Invalid_input_error("edges " + std::to_string(first) + " and " + std::to_string(second) + ' ' + fault,
                            {first, second});
}

/// MakeMonotone: the sweep that finds the handler for each vertex. O(n log n).
///
/// The textbook keeps only the edges with the interior on one side. This keeps them all, and so can check
/// each new pair of neighbours for a crossing. Any number of edges may meet at a vertex or pass through it:
/// each angle of the interior there goes to a handler of its own.
template <class Traits, class Visitor>
class Monotone_sweep {
public:
  Monotone_sweep(const Outline<Traits>& outline, Visitor& visitor)
      : outline_(outline),
        cutter_(outline.firsts, visitor),
        ending_at_(outline.points.size(), nullptr),
        is_touched_(outline.points.size(), 0) {
    sort_by_left_end();
  }

  Monotone_pieces run() && {
    for (Index v = 0; v < outline_.points.size(); ++v) {
      if (!passes_plainly(v)) handle_vertex(v);
    }
    return std::move(cutter_.pieces);
  }

private:
  struct Slot : Outline_edge {
    /// The one above the edge, if that is inside.
    Gap gap;
  };
  using Node = typename Ordered_list<Slot>::Node;

  void sort_by_left_end() {
    first_edge_.assign(outline_.points.size() + 1, 0);
    for (const Outline_edge& edge : outline_.edges) ++first_edge_[edge.left];
    std::partial_sum(first_edge_.begin(), first_edge_.end(), first_edge_.begin());
    edges_.resize(outline_.edges.size());
    for (const Outline_edge& edge : outline_.edges) edges_[--first_edge_[edge.left]] = edge;
  }

  CGAL_MARKLESS_INLINE Sign side(const Outline_edge& edge, Index v) const {
    return outline_.turn(edge.left, edge.right, v);
  }

  /// Most vertices have one edge on each side, and leave the order of the status as it is.
  CGAL_MARKLESS_INLINE bool passes_plainly(Index v) {
    Node* const node = ending_at_[v];
    if (node == nullptr || is_touched_[v] != 0 || first_edge_[v + 1] - first_edge_[v] != 1) return false;
    const Outline_edge& edge = edges_[first_edge_[v]];
    if (edge.is_inside_above != node->is_inside_above || edge.is_inside_below != node->is_inside_below)
      return false;
    if (edge.is_inside_below)
      node->below->gap = cutter_.handle_regular_vertex(v, node->below->gap, Chain::upper);
    if (edge.is_inside_above) node->gap = cutter_.handle_regular_vertex(v, node->gap, Chain::lower);
    place(node, edge);
    check_neighbors(node->below, node);
    check_neighbors(node, node->above);
    return true;
  }

  void handle_vertex(Index v) {
    Node* const below = find_arriving(v);
    find_leaving(v);
    check_sides(below);
    const bool is_inside_below = below != nullptr && below->is_inside_above;
    const bool is_inside_above = arriving_.empty() ? is_inside_below : arriving_.back()->is_inside_above;

    Gap above;
    for (std::size_t i = 0; i + 1 < arriving_.size(); ++i) {
      if (arriving_[i]->is_inside_above) cutter_.handle_end_vertex(v, arriving_[i]->gap);
    }
    if (!arriving_.empty()) {
      above = arriving_.back()->gap;
    } else if (is_inside_below) {
      std::tie(below->gap, above) = cutter_.handle_split_vertex(v, below->gap);
    }
    if (leaving_.empty() && is_inside_below) {
      // An isolated vertex has just split its gap, and is the last vertex of both halves.
      below->gap = arriving_.empty() ? Gap{v, Chain::upper, below->gap.piece, above.piece}
                                     : cutter_.handle_merge_vertex(v, below->gap, above);
    } else if (!arriving_.empty()) {
      if (is_inside_below) below->gap = cutter_.handle_regular_vertex(v, below->gap, Chain::upper);
      if (is_inside_above) above = cutter_.handle_regular_vertex(v, above, Chain::lower);
    }
    replace_edges(v, below, above);
  }

  /// Lists the edges that end at `v` or pass through it, from the bottom up. Returns the one below them.
  Node* find_arriving(Index v) {
    const bool may_pass = is_touched_[v] != 0 || ending_at_[v] == nullptr;
    const auto arrives = [&](const Node* node) -> bool {
      return node != nullptr && (node->right == v || (may_pass && side(*node, v) == ZERO));
    };
    Node* node = ending_at_[v];
    if (node == nullptr) {
      node = status_.first_not([&](const Outline_edge& edge) -> bool { return side(edge, v) == POSITIVE; });
    } else {
      while (arrives(node->below)) node = node->below;
    }
    Node* const below = node == nullptr ? status_.highest() : node->below;
    for (arriving_.clear(); arrives(node); node = node->above) arriving_.push_back(node);
    return below;
  }

  void find_leaving(Index v) {
    leaving_.assign(edges_.begin() + first_edge_[v], edges_.begin() + first_edge_[v + 1]);
    for (const Node* node : arriving_) {
      if (node->right != v) leaving_.push_back(*node);
    }
    std::sort(leaving_.begin(), leaving_.end(), [&](const Outline_edge& a, const Outline_edge& b) -> bool {
      const Orientation turn = outline_.turn(v, a.right, b.right);
      if (turn == COLLINEAR && a.name != b.name) throw_at_edges(a.name, b.name, "overlap");
      return turn == LEFT_TURN;
    });
  }

  /// Neighbours must agree on whether the interior is between them. If rings cross at a vertex, or a hole is
  /// out of place, some do not.
  void check_sides(const Node* below) const {
    bool is_inside = below != nullptr && below->is_inside_above;
    for (const Outline_edge& edge : leaving_) {
      if (edge.is_inside_below == std::exchange(is_inside, edge.is_inside_above)) continue;
      if (arriving_.size() + leaving_.size() > 2) throw_at_crossing_vertex(edge);
      throw Invalid_input_error(
          "the hole with edge " + std::to_string(edge.name) + " lies outside the polygon, or in another hole",
          {edge.name});
    }
    if (leaving_.empty() && !arriving_.empty() && arriving_.back()->is_inside_above != is_inside)
      throw_at_crossing_vertex(*arriving_.back());
  }

  [[noreturn]] void throw_at_crossing_vertex(const Outline_edge& edge) const {
    std::vector<Outline_edge> others = leaving_;
    for (const Node* node : arriving_) others.push_back(*node);
    // The edges before and after one in its ring are the least likely to be what it crosses.
    const auto distance = [&](const Outline_edge& e) -> Index {
      return std::max(e.name, edge.name) - std::min(e.name, edge.name);
    };
    const Outline_edge other = *std::max_element(
        others.begin(), others.end(),
        [&](const Outline_edge& a, const Outline_edge& b) -> bool { return distance(a) < distance(b); });
    throw_at_edges(edge.name, other.name, "cross at a vertex, or a hole touches from the wrong side there");
  }

  void replace_edges(Index v, Node* below, const Gap& above) {
    for (std::size_t i = leaving_.size(); i < arriving_.size(); ++i) status_.erase(arriving_[i]);
    Node* node = below;
    for (std::size_t i = 0; i < leaving_.size(); ++i) {
      node = i < arriving_.size() ? arriving_[i] : status_.insert_above(node, Slot());
      place(node, leaving_[i]);
      if (node->is_inside_above) node->gap = i + 1 < leaving_.size() ? cutter_.handle_start_vertex(v) : above;
    }
    if (below != nullptr) check_neighbors(below, below->above);
    if (node != below) check_neighbors(node, node->above);
  }

  CGAL_MARKLESS_INLINE void place(Node* node, const Outline_edge& edge) {
    static_cast<Outline_edge&>(*node) = edge;
    if (ending_at_[edge.right] != nullptr) is_touched_[edge.right] = 1;
    ending_at_[edge.right] = node;
  }

  /// They are in order at the sweep line, so they cross if the one that ends first is then out of order.
  CGAL_MARKLESS_INLINE void check_neighbors(const Node* lower, const Node* upper) {
    if (lower == nullptr || upper == nullptr || lower->right == upper->right) return;
    const bool is_lower_first = lower->right < upper->right;
    const Index end = std::min(lower->right, upper->right);
    const Sign place = side(is_lower_first ? *upper : *lower, end);
    if (place == ZERO) is_touched_[end] = 1;
    if (place == (is_lower_first ? POSITIVE : NEGATIVE)) throw_at_edges(lower->name, upper->name, "cross");
  }

  const Outline<Traits>& outline_;
  Monotone_cutter<Visitor> cutter_;
  std::vector<Outline_edge> edges_;
  std::vector<Index> first_edge_;
  Ordered_list<Slot> status_;
  /// For each vertex: one edge that ends there, and whether another may end or pass there too.
  std::vector<Node*> ending_at_;
  std::vector<unsigned char> is_touched_;
  std::vector<Node*> arriving_;
  std::vector<Outline_edge> leaving_;
};

template <class Traits, class Visitor>
Index_triples triangulate_outline(const Outline<Traits>& outline, Visitor& visitor) {
  Monotone_pieces pieces = Monotone_sweep<Traits, Visitor>(outline, visitor).run();
  Index_triples triangles;
  triangles.reserve(pieces.number_of_triangles());
  std::vector<Index> stack;
  pieces.for_each([&](Piece_range piece) -> void { triangulate_piece(outline, piece, stack, triangles); });
  return triangles;
}

CGAL_MARKLESS_INSTANCE(triangles, Index_triples triangulate_outline(const Outline<Epick>&,
                                                                    internal_np::Param_not_found&));
CGAL_MARKLESS_INSTANCE(triangles, Index_triples triangulate_outline(const Outline<Epeck>&,
                                                                    internal_np::Param_not_found&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_SWEEP_H
