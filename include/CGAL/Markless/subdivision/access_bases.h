// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_ACCESS_BASES_H
#define CGAL_MARKLESS_SUBDIVISION_ACCESS_BASES_H

// Base classes for models of the SubdivisionAccess concept, which doc/access.md describes.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>

#include <CGAL/enum.h>

namespace CGAL::Markless {

/// Every model of SubdivisionAccess derives from this class, and hides the defaults that do not fit it.
///
/// A model is a read-only view that is cheap to copy: each iterator holds one.
struct Subdivision_access_base {
  /// Faces list their holes and isolated vertices. Otherwise components are found among the vertices.
  static constexpr bool has_holes = false;
  /// Every edge is a segment, and the model has `point(v)` and `geom_traits()`.
  static constexpr bool has_straight_edges = false;
  /// Edges may cross, as in a quasi-planar graph.
  static constexpr bool has_crossings = false;
  /// `is_rightward` reads a stored bit, so it is much cheaper than `compare_xy`.
  static constexpr bool stores_directions = false;
  /// Each cycle starts at its least corner, and the model has `is_entry(h)`, so that no search is needed.
  static constexpr bool stores_entries = false;
  /// A model without holes has at most one component, and no face outside it.
  static constexpr bool is_connected = false;

  /// Elements that are not real are walked through but never reported: borders, and the frame at infinity.
  template <class Vertex>
  static constexpr bool is_real_vertex(const Vertex&) {
    return true;
  }
  template <class Halfedge>
  static constexpr bool is_real_edge(const Halfedge&) {
    return true;
  }
  template <class Face>
  static constexpr bool is_real_face(const Face&) {
    return true;
  }

  /// Whether a handle from the caller, or from a stored position, names an element.
  template <class Vertex>
  static constexpr bool has_vertex(const Vertex&) {
    return true;
  }
  template <class Halfedge>
  static constexpr bool has_halfedge(const Halfedge&) {
    return true;
  }
  template <class Face>
  static constexpr bool has_face(const Face&) {
    return true;
  }
  template <class Vertex>
  static constexpr bool has_isolated_vertex(const Vertex&) {
    return true;
  }

  /// Hints, for a model that can start to load what the walk will soon read. The first comes with each
  /// halfedge that the walk follows, the second with each entry across which it descends.
  template <class Halfedge>
  static void prefetch_at_edge(const Halfedge&) {}
  template <class Halfedge>
  static void prefetch_at_entry(const Halfedge&) {}
  /// The same for a window: once with the halfedge at which it starts, and then with each that it may go to.
  template <class Halfedge>
  static void prefetch_round(const Halfedge&) {}
  template <class Halfedge>
  static void prefetch_beside(const Halfedge&) {}
};

/// Supplies the three predicates of the concept to a model whose edges are segments.
///
/// `Model` derives from this class and has `point(v)`. `Traits` has `Orientation_2`, and `Compare_xy_2` or
/// both `Compare_x_2` and `Compare_y_2`. A non-finite coordinate or an edge of length zero throws.
template <class Model, class Traits>
class Straight_edge_access_base : public Subdivision_access_base {
public:
  using Geom_traits = Traits;

  static constexpr bool has_straight_edges = true;

  explicit Straight_edge_access_base(const Traits& traits = Traits()) : traits_(traits) {}

  const Geom_traits& geom_traits() const { return traits_; }

  template <class Vertex>
  CGAL_MARKLESS_INLINE Comparison_result compare_xy(const Vertex& v, const Vertex& w) const {
    return internal::compare_points(traits_, model().point(v), model().point(w));
  }

  template <class Halfedge>
  CGAL_MARKLESS_INLINE bool is_rightward(const Halfedge& h) const {
    // Every vertex of an edge is the target of some halfedge, so a whole walk checks them all.
    internal::require_finite(model(), model().target(h));
    const Comparison_result order = compare_xy(model().source(h), model().target(h));
    if (order == EQUAL) internal::throw_coincident(model(), model().source(h), model().target(h));
    return order == SMALLER;
  }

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
