// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_BRIDGE_TREE_H
#define CGAL_MARKLESS_HULL_INTERNAL_BRIDGE_TREE_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/hull/internal/find_bridge.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The tree of Overmars and van Leeuwen: an AVL tree with the distinct points in its leaves, in lexicographic
/// order.
///
/// They keep in each node the part of its hull that its parent's lacks, as a concatenable queue. Here a node
/// keeps just the two bridges between the hulls of its children. The tree below is then itself a search tree
/// of its hull, so a bridge takes O(log n) time to find, and nothing has to be split or joined.
template <class Traits>
class Bridge_tree {
public:
  using Point = typename Traits::Point_2;

  /// Side 0 is the lower chain, and side 1 the upper.
  static Orientation outward(std::size_t side) { return side == 0 ? lower_chain : upper_chain; }

  /// A subtree as one chain of its hull. See `find_bridge`.
  struct Cursor {
    bool is_leaf() const { return Bridge_tree::is_leaf(node); }
    const Point& before() const {
      return tree->point(is_leaf() ? node : tree->branches_[node].bridges[side][0]);
    }
    const Point& after() const {
      return tree->point(is_leaf() ? node : tree->branches_[node].bridges[side][1]);
    }
    Cursor left() const { return {tree, tree->branches_[node].children[0], side}; }
    Cursor right() const { return {tree, tree->branches_[node].children[1], side}; }

    const Bridge_tree* tree;
    Index node;
    std::size_t side;
  };

  /// From distinct points in order, and how often each is there. O(n).
  Bridge_tree(const std::vector<Point>& points, const std::vector<std::size_t>& counts, const Traits& traits)
      : predicates_(traits) {
    reserve_large(leaves_, points.size() + points.size() / 4);
    reserve_large(branches_, points.size() + points.size() / 4);
    for (std::size_t i = 0; i < points.size(); ++i) leaves_.push_back({points[i], counts[i]});
    if (!points.empty()) root_ = build(0, static_cast<Index>(points.size()));
  }

  const Plane_predicates<Traits>& predicates() const { return predicates_; }
  /// Also after it was moved from.
  bool empty() const { return root_ == no_index || leaves_.empty(); }
  Cursor root(std::size_t side) const { return {this, root_, side}; }

  std::size_t count(const Point& p) const {
    Index node = root_;
    if (empty()) return 0;
    while (!is_leaf(node)) node = branches_[node].children[way_to(node, p)];
    return predicates_.compare_xy(point(node), p) == EQUAL ? leaves_[node - leaf_bit].count : 0;
  }

  /// An insertion asks for room before it knows that its point is new, hence one more.
  void reserve(std::size_t points) {
    leaves_.reserve(points + 1);
    branches_.reserve(points + 1);
    spare_leaves_.reserve(points + 1);
    spare_branches_.reserve(points + 1);
  }

  void insert(const Point& p) {
    make_room(leaves_, spare_leaves_);
    make_room(branches_, spare_branches_);
    Change change{no_index, {true, true}};
    root_ = empty() ? add_leaf(p) : insert(root_, p, change);
  }

  bool erase(const Point& p) {
    Change change{no_index, {}};
    if (!empty()) root_ = erase(root_, p, change);
    return change.is_found;
  }

private:
  static constexpr Index leaf_bit = Index{1} << 31;

  struct Leaf {
    Point point;
    std::size_t count;
  };
  struct Branch {
    /// No point on the left is greater, and all on the right are. It may have been erased.
    Point separator;
    std::array<Index, 2> children;
    std::array<std::array<Index, 2>, 2> bridges;
    int height;
  };

  /// What an update tells the branches on its way back up.
  struct Change {
    /// The leaf that has come or gone, if any.
    Index leaf;
    /// For each chain: a new point may be a corner of the subtree's.
    std::array<bool, 2> may_be_corner;
    bool is_found = false;
    /// The subtree's height has changed.
    bool has_grown_or_shrunk = true;
  };

  static bool is_leaf(Index node) { return node >= leaf_bit; }
  const Point& point(Index leaf) const {
    CGAL_assertion(is_leaf(leaf) && leaf - leaf_bit < leaves_.size());
    return leaves_[leaf - leaf_bit].point;
  }
  int height(Index node) const { return is_leaf(node) ? 0 : branches_[node].height; }
  std::size_t way_to(Index node, const Point& p) const {
    return predicates_.compare_xy(p, branches_[node].separator) == LARGER ? 1 : 0;
  }

  /// Before anything changes, so that no update fails halfway.
  template <class Record>
  static void make_room(std::vector<Record>& records, std::vector<Index>& spare) {
    if (spare.empty() && records.size() == records.capacity())
      records.reserve(2 * std::size_t{to_index(records.size() + 1, "points")});
  }

  Index add_leaf(const Point& p) {
    return leaf_bit + store_in_spare_place(leaves_, spare_leaves_, {p, 1}, "points");
  }
  Index add_branch(Index left, Index right, const Point& separator) {
    return renewed(
        store_in_spare_place(branches_, spare_branches_, {separator, {left, right}, {}, 0}, "points"));
  }

  Index build(Index first, Index last) {
    if (last - first == 1) return leaf_bit + first;
    const Index middle = first + (last - first) / 2, left = build(first, middle);
    return add_branch(left, build(middle, last), leaves_[middle - 1].point);
  }

  void find_bridge_of(Index node, std::size_t side) {
    Branch& branch = branches_[node];
    const auto [left, right] = find_bridge(predicates_, outward(side), Cursor{this, branch.children[0], side},
                                           Cursor{this, branch.children[1], side}, branch.separator,
                                           [](const Point& p) -> const Point& { return p; });
    branch.bridges[side] = {left.node, right.node};
  }

  Index renewed(Index node) {
    branches_[node].height =
        1 + std::max(height(branches_[node].children[0]), height(branches_[node].children[1]));
    for (const std::size_t side : {0, 1}) find_bridge_of(node, side);
    return node;
  }

  Index insert(Index node, const Point& p, Change& change) {
    if (is_leaf(node)) {
      const Comparison_result order = predicates_.compare_xy(p, point(node));
      if (order == EQUAL) return ++leaves_[node - leaf_bit].count, node;
      change.leaf = add_leaf(p);
      return order == SMALLER ? add_branch(change.leaf, node, p) : add_branch(node, change.leaf, point(node));
    }
    const std::size_t way = way_to(node, p);
    const Index child = insert(branches_[node].children[way], p, change);
    if (change.leaf == no_index) return node;
    branches_[node].children[way] = child;
    for (const std::size_t side : {0, 1}) {
      if (!change.may_be_corner[side]) continue;
      // A point that is behind the bridge leaves it alone; and one that is under it leaves all those above
      // alone too.
      const auto [from, to] = branches_[node].bridges[side];
      if (predicates_.orientation(point(from), point(to), p) != -outward(side)) {
        find_bridge_of(node, side);
      } else {
        change.may_be_corner[side] =
            predicates_.compare_xy(p, point(way == 0 ? from : to)) == (way == 0 ? SMALLER : LARGER);
      }
    }
    return balanced(node, change);
  }

  /// Returns `no_index` if nothing is left of the subtree.
  Index erase(Index node, const Point& p, Change& change) {
    if (is_leaf(node)) {
      change.is_found = predicates_.compare_xy(p, point(node)) == EQUAL;
      if (!change.is_found) return node;
      if (leaves_[node - leaf_bit].count > 1) return --leaves_[node - leaf_bit].count, node;
      reserve_one_more(spare_leaves_);
      reserve_one_more(spare_branches_);
      spare_leaves_.push_back(node - leaf_bit);
      change.leaf = node;
      return no_index;
    }
    const std::size_t way = way_to(node, p);
    const Index child = erase(branches_[node].children[way], p, change);
    if (change.leaf == no_index) return node;
    if (child == no_index) {
      spare_branches_.push_back(node);
      return branches_[node].children[1 - way];
    }
    branches_[node].children[way] = child;
    for (const std::size_t side : {0, 1}) {
      if (branches_[node].bridges[side][way] == change.leaf) find_bridge_of(node, side);
    }
    return balanced(node, change);
  }

  static void reserve_one_more(std::vector<Index>& list) {
    if (list.size() == list.capacity()) list.reserve(2 * list.size() + 1);
  }

  Index rotated(Index node, std::size_t up) {
    const Index top = branches_[node].children[up];
    CGAL_assertion(!is_leaf(top));
    branches_[node].children[up] = branches_[top].children[1 - up];
    branches_[top].children[1 - up] = renewed(node);
    return renewed(top);
  }

  Index balanced(Index node, Change& change) {
    if (!change.has_grown_or_shrunk) return node;
    Branch& branch = branches_[node];
    const int old_height = branch.height, left = height(branch.children[0]),
              right = height(branch.children[1]);
    branch.height = 1 + std::max(left, right);
    CGAL_assertion(left - right <= 2 && right - left <= 2);
    if (left - right > 1 || right - left > 1) {
      const std::size_t high = left > right ? 0 : 1;
      const std::array<Index, 2>& below = branches_[branch.children[high]].children;
      if (height(below[1 - high]) > height(below[high]))
        branch.children[high] = rotated(branch.children[high], 1 - high);
      node = rotated(node, high);
    }
    change.has_grown_or_shrunk = branches_[node].height != old_height;
    return node;
  }

  Plane_predicates<Traits> predicates_;
  std::vector<Leaf> leaves_;
  std::vector<Branch> branches_;
  std::vector<Index> spare_leaves_;
  std::vector<Index> spare_branches_;
  Index root_ = no_index;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_BRIDGE_TREE_H
