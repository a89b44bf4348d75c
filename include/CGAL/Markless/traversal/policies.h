// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_POLICIES_H
#define CGAL_MARKLESS_TRAVERSAL_POLICIES_H

// The plain choices that a traversal offers: an edge order, an entry test, a part and a limit.
//
// The least edge of a boundary cycle is its entry, and the cycle across that edge is its parent. The order
// therefore decides the tree of faces; the test only decides how fast an entry is recognised.

#include <CGAL/Markless/core/errors.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace CGAL::Markless {

/// Orders edges by their lexicographically least end, then from the lowest slope up. The default.
///
/// It is the fastest order, and the only one for curves, unbounded edges and quasi-planar graphs. The walk
/// starts outside everything.
struct Lexicographic_order {};

/// Bose and Morin's order: by distance from a point, which lies beside an edge that the library picks.
///
/// The three distance orders need a plane subdivision whose edges are segments.
struct Distance_order {};

/// The distance order from a given point, which may lie anywhere. The walk starts in the face that holds the
/// point; if it lies on an edge or a vertex, in one of the faces there.
template <class Point>
struct Distance_order_from {
  explicit Distance_order_from(Point center) : point(std::move(center)) {}
  Point point;
};

/// The distance order from a symbolic point just inside the face of a given halfedge, at the halfedge's
/// source. The walk starts in that face.
template <class Halfedge>
struct Distance_order_beside {
  explicit Distance_order_beside(Halfedge start) : halfedge(std::move(start)) {}
  Halfedge halfedge;
};

/// Looks for a lesser edge both ways round the cycle (Bose and Morin). O(n log n) in all. The default.
struct Two_way_search {};

/// Looks for a lesser edge one way round the cycle (de Berg et al.). O(n^2) in all; here for comparison.
struct One_way_search {};

/// The two-way search, with a cache of the least corner met so far on each of up to `size` cycles. It gives
/// the same order. For the lexicographic order on faces with very many edges.
template <std::size_t size = 64>
struct Cached_search : Two_way_search {
  static_assert(size > 0);
};

/// One of `count` pieces of a traversal, by its `index` from 0. The pieces share nothing, and together report
/// each element once. For structures whose handles are numbers.
class Part {
public:
  Part(std::uint32_t index, std::uint32_t count) : index_(index), count_(count) {
    if (index >= count)
      throw Invalid_input_error("of " + std::to_string(count) + " parts, none has the index " +
                                std::to_string(index));
  }

  std::uint32_t index() const { return index_; }
  std::uint32_t count() const { return count_; }

private:
  std::uint32_t index_;
  std::uint32_t count_;
};

/// Makes `traverse` stop after this many vertices, edges and faces, and return its position. Only the kinds
/// that the visitor takes are counted.
struct Limit {
  explicit Limit(std::size_t elements) : count(elements) {}
  std::size_t count;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_POLICIES_H
