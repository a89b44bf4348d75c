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

/// The default edge order: by the lexicographically least end, and then from the lowest slope up.
///
/// It is the fastest order, and the only one for curves, unbounded edges and quasi-planar graphs. The walk
/// starts outside everything. A mesh with points in space and without a border gets the `Surface_order`.
///
/// An edge order decides the tree of faces: the least edge of a boundary cycle is its *entry*, and the cycle
/// across that edge is its parent. An entry test only decides how fast an entry is recognised.
struct Lexicographic_order {};

/// The edge order for any `HalfedgeGraph`, however it lies: the vertices are ordered by all their
/// coordinates, and then by their handles, and each face is entered at its least vertex.
///
/// A closed surface gets this order by itself. Ask for it on an open mesh that folds over. The faces form one
/// tree for each vertex that is the least of all the faces round it. See doc/structures.md.
struct Surface_order {};

/// Bose and Morin's edge order: by distance from a point, which lies beside an edge that the library picks.
///
/// The three distance orders need a plane subdivision whose edges are segments.
struct Distance_order {};

/// The distance order from a given point, which may lie anywhere. The walk starts in the face that holds the
/// point; if it lies on an edge or a vertex, in one of the faces there.
///
/// \tparam Point the type of the structure's points
template <class Point>
struct Distance_order_from {
  /// Orders the edges by their distance from `center`. A traversal throws `Non_finite_error` if that point is
  /// not finite.
  explicit Distance_order_from(Point center) : point(std::move(center)) {}
  /// The point from which distances are measured.
  Point point;
};

/// The distance order from a symbolic point just inside the face of a given halfedge, at the halfedge's
/// source. The walk starts in that face.
///
/// \tparam Halfedge the structure's type of halfedge
template <class Halfedge>
struct Distance_order_beside {
  /// Starts in the face of `start`.
  explicit Distance_order_beside(Halfedge start) : halfedge(std::move(start)) {}
  /// The halfedge beside which the point lies.
  Halfedge halfedge;
};

/// The default entry test, which looks for a lesser edge both ways round the cycle (Bose and Morin). A whole
/// walk takes O(n log n) time.
struct Two_way_search {};

/// The entry test that looks for a lesser edge one way round the cycle (de Berg et al.). A whole walk takes
/// O(n^2) time, so it is here for comparison.
struct One_way_search {};

/// In place of an entry test: walk with the loop as the papers print it, which finds the entry of a cycle
/// anew at each halfedge. A whole walk takes O(n^2) time. It is here to be read, and as the oracle for the
/// order of the tuned walks. It goes with any edge order, but not with a window, a region, a part or threads.
struct Plain_tour : One_way_search {};

/// The two-way search, with a cache of the least corner met so far on some cycles. It reports the elements in
/// the same order. Use it with the lexicographic order, on faces with very many edges.
///
/// \tparam size how many cycles the cache holds
template <std::size_t size = 64>
struct Cached_search : Two_way_search {
  static_assert(size > 0);
};

/// An option of a traversal: walk only one of several pieces. The pieces share nothing, and together they
/// report each element once. An arrangement in the plane has no parts. See doc/resuming.md.
class Part {
public:
  /// Chooses the piece `index`, counted from 0, of `count` pieces.
  ///
  /// \throws Invalid_input_error unless `index` is less than `count`
  Part(std::uint32_t index, std::uint32_t count) : index_(index), count_(count) {
    if (index >= count)
      throw Invalid_input_error("of " + std::to_string(count) + " parts, none has the index " +
                                std::to_string(index));
  }

  /// Returns the number of this piece.
  std::uint32_t index() const { return index_; }
  /// Returns how many pieces there are.
  std::uint32_t count() const { return count_; }

private:
  std::uint32_t index_;
  std::uint32_t count_;
};

/// An option that makes `traverse` stop after some number of vertices, edges and faces, and return its
/// position. Only the kinds that the visitor takes are counted.
struct Limit {
  /// Stops after so many elements.
  explicit Limit(std::size_t elements) : count(elements) {}
  /// How many elements to report.
  std::size_t count;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_POLICIES_H
