// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_QUADTREE_SHAPE_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_QUADTREE_SHAPE_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/search/Compass.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The nodes of a quadtree, without squares or contents. Node 0 is the root, and four children have
/// consecutive numbers. Quadrant i is in the east if bit 0 is set, and in the north if bit 1 is.
class Quadtree_shape {
public:
  void reserve(std::size_t nodes) {
    reserve_large(first_children_, nodes);
    reserve_large(families_, nodes / 4);
  }

  std::size_t size() const { return first_children_.size(); }
  bool is_leaf(Index node) const { return first_children_[node] == 0; }
  Index child(Index node, Index quadrant) const {
    CGAL_assertion(!is_leaf(node) && quadrant < 4);
    return first_children_[node] + quadrant;
  }
  Index depth(Index node) const { return node == 0 ? 0 : families_[(node - 1) / 4].depth; }
  // These two are not for the root.
  Index parent(Index node) const { return families_[(node - 1) / 4].parent; }
  static Index quadrant(Index node) { return (node - 1) % 4; }

  void split(Index leaf) {
    CGAL_assertion(is_leaf(leaf) && size() == 4 * families_.size() + 1);
    const Index first = to_index(size() + 4, "nodes") - 4;
    families_.push_back({leaf, depth(leaf) + 1});
    for (int i = 0; i < 4; ++i) first_children_.push_back(0);
    first_children_[leaf] = first;
  }

  /// NorthNeighbor, in any direction: the deepest node beside this one that is no deeper. None at the edge of
  /// the root.
  Index neighbor(Index node, Compass direction) const {
    if (node == 0) return no_index;
    const Index way = static_cast<Index>(direction), axis = way / 2, mirrored = quadrant(node) ^ (1U << axis);
    if ((mirrored >> axis & 1) == way % 2) return node - quadrant(node) + mirrored;
    const Index beside = neighbor(parent(node), direction);
    return beside == no_index || is_leaf(beside) ? beside : child(beside, mirrored);
  }

  /// BalanceQuadTree, which calls `split_leaf` for the work. A leaf has to be split if it is the neighbour of
  /// a deeper node that has children. So the list of work is that of the nodes with children, and each split
  /// adds to it.
  template <class SplitLeaf>
  void balance(const SplitLeaf& split_leaf) {
    // NOLINTNEXTLINE(modernize-loop-convert): it grows.
    for (std::size_t family = 1; family < families_.size(); ++family) {
      const Index node = families_[family].parent, level = families_[family].depth - 1;
      for (const Index axis : {0, 1}) {
        const Compass outward = static_cast<Compass>(2 * axis + (quadrant(node) >> axis & 1));
        for (Index beside = neighbor(node, outward); beside != no_index && depth(beside) < level;
             beside = neighbor(node, outward))
          split_leaf(beside);
      }
    }
  }

private:
  struct Family {
    Index parent, depth;
  };

  std::vector<Index> first_children_ = {0};
  std::vector<Family> families_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_QUADTREE_SHAPE_H
