// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_POLICIES_H
#define CGAL_MARKLESS_TRAVERSAL_POLICIES_H

// The choices that a traversal offers: an edge order and an entry test.
//
// The least edge of a boundary cycle is its entry, and the cycle across that edge is its parent. The order
// therefore decides the tree of faces; the test only decides how fast an entry is recognised.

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

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_POLICIES_H
