// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_RANGE_QUERY_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_RANGE_QUERY_H

// The search of a balanced tree over sorted keys. The tree is implicit: a node is a span of the keys, and its
// children are the two halves. Equal keys may lie in both.
//
// A `Node` has `first` and `last`, `is_leaf()`, `children()`, and `results()`, the indices that it reports.

#include <CGAL/Markless/core/internal/indices.h>

#include <array>
#include <cstddef>

namespace CGAL::Markless::internal {

/// FindSplitNode: where the paths to the two ends of a range part, or the leaf at which both end.
template <class Keys, class Key, class Node, class Sink>
Node find_split_node(const Keys& keys, Node node, const Key& low, const Key& high, Sink& sink) {
  for (; !node.is_leaf(); sink.visit_node()) {
    const std::array<Node, 2> children = node.children();
    const bool goes_left = high < keys[children[1].first];
    if (!goes_left && !(keys[children[0].last - 1] < low)) break;
    node = children[goes_left ? 0 : 1];
  }
  return node;
}

/// 1DRangeQuery, and so also 2DRangeQuery. It hands O(log n) subtrees to the sink, and up to two leaves to
/// `check_leaf`.
template <class Keys, class Key, class Node, class Sink, class CheckLeaf>
bool range_query(const Keys& keys, const Node& root, const Key& low, const Key& high, Sink& sink,
                 const CheckLeaf& check_leaf) {
  const auto report_subtree = [&sink](const Node& node) -> bool {
    return sink.take(node.results().begin(), node.results().end());
  };
  const Node split = find_split_node(keys, root, low, high, sink);
  if (split.is_leaf()) return check_leaf(split);
  for (const std::size_t outer : {0, 1}) {
    Node node = split.children()[outer];
    for (; !node.is_leaf(); sink.visit_node()) {
      const std::array<Node, 2> children = node.children();
      const bool goes_inward = outer == 0 ? keys[children[0].last - 1] < low : high < keys[children[1].first];
      if (!goes_inward && !report_subtree(children[1 - outer])) return false;
      node = children[goes_inward ? 1 - outer : outer];
    }
    if (!check_leaf(node)) return false;
  }
  return true;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_RANGE_QUERY_H
