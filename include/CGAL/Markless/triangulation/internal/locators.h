// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_LOCATORS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_LOCATORS_H

// The two ways to find the triangle that holds a new point, each with the order of insertion that it needs.
//
// A locator has `order(points, seed)`, `locate(plane, store, p)`, and `replace(store, old, new)`, which tells
// it of triangles that have taken the place of others.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/triangulation/internal/Symbolic_plane.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <vector>

namespace CGAL::Markless::internal {

/// A triangle, and with bit i whether the point lies on its side i.
struct Place_in_triangle {
  Index triangle;
  unsigned on_sides;
};

using Triangle_list = std::initializer_list<Index>;

/// Crosses any side that has the point behind it. In a Delaunay triangulation that never runs in a circle.
class Walking_locator {
public:
  template <class Traits>
  static std::vector<Index> order(const std::vector<typename Traits::Point_2>& points, std::uint64_t seed) {
    return spatial_order<Traits>(points, seed);
  }

  template <class Traits>
  CGAL_MARKLESS_INLINE Place_in_triangle locate(const Symbolic_plane<Traits>& plane,
                                                const Triangle_store& store, Index p) {
    Side entry = side_of(last_, 0);
    Orientation at_entry = plane.side(store.source(entry), store.target(entry), p);
    if (at_entry == RIGHT_TURN) {
      entry = store.twin(entry);
      at_entry = LEFT_TURN;
    }
    for (;; at_entry = LEFT_TURN) {
      const Index apex = store.apex(entry);
      const Orientation at_next = plane.side(store.target(entry), apex, p);
      if (at_next == RIGHT_TURN) {
        entry = store.twin(next_side(entry));
        continue;
      }
      const Orientation at_prev = plane.side(apex, store.source(entry), p);
      if (at_prev == RIGHT_TURN) {
        entry = store.twin(prev_side(entry));
        continue;
      }
      last_ = entry / 4;
      const unsigned i = entry % 4;
      return {last_, unsigned{at_entry == COLLINEAR} << i | unsigned{at_next == COLLINEAR} << after(i) |
                         unsigned{at_prev == COLLINEAR} << before(i)};
    }
  }

  static void replace(const Triangle_store&, Triangle_list, Triangle_list) {}

private:
  Index last_ = 0;
};

/// The textbook's graph of all triangles that there have been, each pointing to those that replaced it.
class History_locator {
public:
  template <class Traits>
  static std::vector<Index> order(const std::vector<typename Traits::Point_2>& points, std::uint64_t seed) {
    std::vector<Index> indices(points.size());
    std::iota(indices.begin(), indices.end(), 0);
    random_permutation(indices.begin(), indices.end(), seed);
    return indices;
  }

  template <class Traits>
  Place_in_triangle locate(const Symbolic_plane<Traits>& plane, const Triangle_store&, Index p) const {
    const auto side = [&](Index node, unsigned i) -> Orientation {
      return plane.side(nodes_[node].corners[after(i)], nodes_[node].corners[before(i)], p);
    };
    const auto holds = [&](Index node) -> bool {
      return side(node, 0) != RIGHT_TURN && side(node, 1) != RIGHT_TURN && side(node, 2) != RIGHT_TURN;
    };
    Index node = 0;
    while (nodes_[node].child_count > 0) {
      const Index last = nodes_[node].link + nodes_[node].child_count - 1;
      for (node = nodes_[node].link; node != last && !holds(node);) ++node;
    }
    return {nodes_[node].link, unsigned{side(node, 0) == COLLINEAR} |
                                   unsigned{side(node, 1) == COLLINEAR} << 1 |
                                   unsigned{side(node, 2) == COLLINEAR} << 2};
  }

  void replace(const Triangle_store& store, Triangle_list old, Triangle_list fresh) {
    for (const Index t : old) {
      nodes_[leaves_[t]].link = to_index(nodes_.size(), "triangles in the history");
      nodes_[leaves_[t]].child_count = static_cast<Index>(fresh.size());
    }
    leaves_.resize(store.size());
    for (const Index t : fresh) {
      leaves_[t] = static_cast<Index>(nodes_.size());
      nodes_.push_back({store.corners[t], t, 0});
    }
  }

private:
  struct Node {
    Index_triple corners;
    /// The first child, or the triangle of a leaf.
    Index link;
    Index child_count;
  };

  std::vector<Node> nodes_;
  /// The node of each triangle.
  std::vector<Index> leaves_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_LOCATORS_H
