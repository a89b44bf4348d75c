// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_ACCESS_BASES_H
#define CGAL_MARKLESS_SUBDIVISION_ACCESS_BASES_H

// Base classes for models of the SubdivisionAccess concept, which doc/structures.md describes.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>

#include <CGAL/enum.h>

namespace CGAL::Markless {

/// The base class of every model of SubdivisionAccess. Its members are defaults, and a model redeclares those
/// that do not fit it.
///
/// A model is a read-only view that is cheap to copy: each iterator holds one.
struct Subdivision_access_base {
  /// Whether faces list their holes and isolated vertices. If not, the walk finds the components among
  /// the vertices.
  static constexpr bool has_holes = false;
  /// Whether every edge is a segment, and the model has `point(v)` and `geom_traits()`.
  static constexpr bool has_straight_edges = false;
  /// Whether edges may cross, as in a quasi-planar graph.
  static constexpr bool has_crossings = false;
  /// Whether `is_rightward` reads a stored bit, and so is much cheaper than `compare_xy`.
  static constexpr bool stores_directions = false;

  /// Whether each cycle starts at its least corner and the model has `is_entry(h)`. The walk then needs no
  /// search for entries.
  static constexpr bool stores_entries = false;
  /// For a model without holes: whether it has at most one component, and no face outside that component.
  static constexpr bool is_connected = false;

  /// Returns whether a vertex is real. Elements that are not real, such as borders and the frame at infinity,
  /// are walked through but never reported.
  template <class Vertex>
  static constexpr bool is_real_vertex(const Vertex&) {
    return true;
  }
  /// Returns whether the edge of a halfedge is real.
  template <class Halfedge>
  static constexpr bool is_real_edge(const Halfedge&) {
    return true;
  }
  /// Returns whether a face is real.
  template <class Face>
  static constexpr bool is_real_face(const Face&) {
    return true;
  }

  /// Returns whether a handle from the caller, or from a stored position, names a vertex.
  template <class Vertex>
  static constexpr bool has_vertex(const Vertex&) {
    return true;
  }
  /// Returns whether such a handle names a halfedge.
  template <class Halfedge>
  static constexpr bool has_halfedge(const Halfedge&) {
    return true;
  }
  /// Returns whether such a handle names a face.
  template <class Face>
  static constexpr bool has_face(const Face&) {
    return true;
  }
  /// Returns whether such a handle names an isolated vertex.
  template <class Vertex>
  static constexpr bool has_isolated_vertex(const Vertex&) {
    return true;
  }

  /// Is called with each halfedge that the walk follows. Like the next three members, it is a hint: a model
  /// can start to load what the walk will soon read.
  template <class Halfedge>
  static void prefetch_at_edge(const Halfedge&) {}
  /// Is called with each entry across which the walk descends.
  template <class Halfedge>
  static void prefetch_at_entry(const Halfedge&) {}
  /// Is called once with the halfedge at which the walk of a window starts.
  template <class Halfedge>
  static void prefetch_round(const Halfedge&) {}
  /// Is called with each halfedge that the walk of a window may go to.
  template <class Halfedge>
  static void prefetch_beside(const Halfedge&) {}
};

/// Supplies the three predicates of SubdivisionAccess to a model whose edges are segments.
///
/// \tparam Model the class that derives from this one. It has a member `point(v)`.
/// \tparam Traits a model of PlaneTraits_2
template <class Model, class Traits>
class Straight_edge_access_base : public Subdivision_access_base {
public:
  /// The traits class.
  using Geom_traits = Traits;

  /// The edges are segments.
  static constexpr bool has_straight_edges = true;

  /// Keeps a copy of `traits`.
  explicit Straight_edge_access_base(const Traits& traits = Traits()) : traits_(traits) {}

  /// Returns the traits object.
  const Geom_traits& geom_traits() const { return traits_; }

  /// Compares two vertices lexicographically.
  template <class Vertex>
  CGAL_MARKLESS_INLINE Comparison_result compare_xy(const Vertex& v, const Vertex& w) const {
    return internal::compare_points(traits_, model().point(v), model().point(w));
  }

  /// Returns whether the source of `h` is lexicographically less than its target.
  ///
  /// \throws Non_finite_error if the target is not finite
  /// \throws Invalid_input_error if the edge has length zero
  template <class Halfedge>
  CGAL_MARKLESS_INLINE bool is_rightward(const Halfedge& h) const {
    // Every vertex of an edge is the target of some halfedge, so a whole walk checks them all.
    internal::require_finite(model(), model().target(h));
    const Comparison_result order = compare_xy(model().source(h), model().target(h));
    if (order == EQUAL) internal::throw_coincident(model(), model().source(h), model().target(h));
    return order == SMALLER;
  }

  /// Compares two rightward halfedges that leave one vertex. Returns `SMALLER` if `g` leaves below `h`.
  template <class Halfedge>
  Comparison_result compare_slopes(const Halfedge& g, const Halfedge& h) const {
    return internal::turn(model(), model().source(g), model().target(h), model().target(g));
  }

private:
  const Model& model() const { return static_cast<const Model&>(*this); }

  Traits traits_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_ACCESS_BASES_H
