// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ORDERED_LIST_H
#define CGAL_MARKLESS_CORE_INTERNAL_ORDERED_LIST_H

#include <CGAL/Markless/core/internal/Node_pool.h>
#include <CGAL/Markless/core/internal/compiler.h>

#include <boost/intrusive/set.hpp>

namespace CGAL::Markless::internal {

/// The status of a sweep: a sequence in which a search takes O(log n) time, and a step or a change beside a
/// known node amortised constant time. The order is the caller's, so values may be changed in place.
template <class Value>
class Ordered_list {
public:
  struct Node : Value,
                boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    /// Null at the ends.
    Node* below = nullptr;
    Node* above = nullptr;
  };

  Node* lowest() const { return lowest_; }
  Node* highest() const { return highest_; }

  /// The lowest node that is not `is_below(node)`, or null.
  template <class IsBelow>
  CGAL_MARKLESS_INLINE Node* first_not(const IsBelow& is_below) {
    const typename Tree::iterator found =
        tree_.lower_bound(0, [&](const Node& node, int) -> bool { return is_below(node); });
    return found == tree_.end() ? nullptr : &*found;
  }

  /// Below all others if `below` is null.
  Node* insert_above(Node* below, const Value& value) {
    Node* const node = &nodes_.take();
    static_cast<Value&>(*node) = value;
    Node* const above = below == nullptr ? lowest_ : below->above;
    tree_.insert_before(above == nullptr ? tree_.end() : tree_.iterator_to(*above), *node);
    link(below, node);
    link(node, above);
    return node;
  }

  void erase(Node* node) {
    tree_.erase(tree_.iterator_to(*node));
    link(node->below, node->above);
    nodes_.give_back(*node);
  }

private:
  /// The tree is never asked to compare two nodes.
  struct Unordered {
    bool operator()(const Node&, const Node&) const { return false; }
  };
  using Tree = boost::intrusive::multiset<Node, boost::intrusive::compare<Unordered>,
                                          boost::intrusive::constant_time_size<false>>;

  void link(Node* below, Node* above) {
    (below == nullptr ? lowest_ : below->above) = above;
    (above == nullptr ? highest_ : above->below) = below;
  }

  Node_pool<Node> nodes_;
  Tree tree_;
  Node* lowest_ = nullptr;
  Node* highest_ = nullptr;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ORDERED_LIST_H
