// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NODE_POOL_H
#define CGAL_MARKLESS_CORE_INTERNAL_NODE_POOL_H

#include <deque>
#include <vector>

namespace CGAL::Markless::internal {

/// Nodes for an intrusive container. They never move, and one that is given back is handed out again as it
/// is.
template <class Node>
class Node_pool {
public:
  Node& take() {
    if (spare_.empty()) return nodes_.emplace_back();
    Node& node = *spare_.back();
    spare_.pop_back();
    return node;
  }

  void give_back(Node& node) { spare_.push_back(&node); }

private:
  std::deque<Node> nodes_;
  std::vector<Node*> spare_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NODE_POOL_H
