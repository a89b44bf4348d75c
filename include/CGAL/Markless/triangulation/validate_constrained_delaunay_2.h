// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_VALIDATE_CONSTRAINED_DELAUNAY_2_H
#define CGAL_MARKLESS_TRIANGULATION_VALIDATE_CONSTRAINED_DELAUNAY_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>

#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Markless {

/// What is wrong with a `Flat_triangulation_2`.
struct Triangulation_fault_2 {
  /// The ways in which a triangulation can be wrong.
  enum class Kind {
    /// The halfedge or its triangle does not agree with its neighbours.
    bad_link,
    /// The vertex names no halfedge that ends there, or its halfedges do not form one ring.
    bad_vertex,
    /// The triangle is flat or clockwise.
    bad_triangle,
    /// The boundary does not run once round a convex area, as can be seen at this halfedge.
    bad_hull,
    /// The edge is not constrained, and the circle of a triangle beside it holds the vertex across it.
    illegal_edge,
    /// The vertices or the constrained edges are not those of the map. There is no index.
    wrong_map
  };

  /// What is wrong.
  Kind kind;
  /// The number of the element at fault.
  std::size_t index = 0;

  /// Returns a phrase for people.
  std::string message() const {
    const std::string number = std::to_string(index);
    switch (kind) {
      case Kind::bad_link:
        return "halfedge " + number + " is linked wrongly";
      case Kind::bad_vertex:
        return "vertex " + number + " is linked wrongly";
      case Kind::bad_triangle:
        return "triangle " + number + " is flat or clockwise";
      case Kind::bad_hull:
        return "the boundary is not convex at halfedge " + number;
      case Kind::illegal_edge:
        return "edge " + number + " is neither constrained nor locally Delaunay";
      default:
        return "the vertices and the constrained edges are not those of the input's subdivision";
    }
  }
};

namespace internal {

template <class Traits>
std::optional<Triangulation_fault_2> triangulation_link_fault(const Triangulation_arrays<Traits>& a) {
  using Kind = Triangulation_fault_2::Kind;
  std::size_t constrained = 0, reached = 0;
  for (Index h = 0; h < a.halfedge_count(); ++h) {
    const Index twin = a.opposite(h);
    if (a.target(h) >= a.sites.size() || twin >= a.halfedge_count() || twin == h || a.opposite(twin) != h ||
        a.target(twin) != a.source(h) || a.source(h) == a.target(h) ||
        a.is_constrained(twin) != a.is_constrained(h))
      return {{Kind::bad_link, h}};
    constrained += a.is_constrained(h);
  }
  if (constrained != 2 * std::size_t{a.constrained_count}) return {{Kind::wrong_map}};
  if (a.sites.size() < 2)
    return a.sites.size() == 1 && a.vertex_halfedges[0] != no_index
               ? std::optional<Triangulation_fault_2>({Kind::bad_vertex})
               : std::nullopt;
  for (Index v = 0; v < a.sites.size(); ++v) {
    const Index first = a.vertex_halfedges[v];
    if (first >= a.halfedge_count() || a.target(first) != v) return {{Kind::bad_vertex, v}};
    for (Index h = first; ++reached, a.opposite(a.next(h)) != first;) h = a.opposite(a.next(h));
  }
  if (reached != a.halfedge_count() || a.borders.empty() ||
      a.sites.size() + a.triangle_count() != a.halfedge_count() / 2 + 1)
    return {{Kind::bad_vertex}};
  return std::nullopt;
}

/// Counterclockwise triangles whose boundary runs once round a convex area cover that area once.
template <class Traits>
std::optional<Triangulation_fault_2> triangulation_shape_fault(const Triangulation_arrays<Traits>& a) {
  using Kind = Triangulation_fault_2::Kind;
  for (Index t = 0; t < a.triangle_count(); ++t) {
    if (a.sites.orientation(a.corners[t][0], a.corners[t][1], a.corners[t][2]) != LEFT_TURN)
      return {{Kind::bad_triangle, t}};
  }
  int reversals = 0;
  for (Index h = a.first_border(); h < a.halfedge_count(); ++h) {
    const Index u = a.source(h), v = a.target(h), w = a.target(a.next(h));
    const Orientation turn = a.sites.orientation(u, v, w);
    const bool reverses = a.sites.compare_xy(u, v) != a.sites.compare_xy(v, w);
    reversals += reverses;
    if (reversals > 2 ||
        (a.triangle_count() == 0 ? turn != COLLINEAR : turn == LEFT_TURN || (turn == COLLINEAR && reverses)))
      return {{Kind::bad_hull, h}};
  }
  for (Index h = 0; h < a.first_border(); ++h) {
    const Index twin = a.opposite(h);
    if (h < twin && !a.is_border(twin) && !a.is_constrained(h) &&
        a.sites.is_in_circle(a.source(h), a.target(h), a.target(a.next(h)), a.target(a.next(twin))))
      return {{Kind::illegal_edge, h}};
  }
  return std::nullopt;
}

}  // namespace internal

/// Returns the first fault that it finds in a triangulation; nothing if it is the constrained Delaunay
/// triangulation of its input.
///
/// The map of the input is built anew for this, by the sweep. Takes O((n + k) log n) time for n segments with
/// k crossings.
template <class Traits>
std::optional<Triangulation_fault_2> validate_constrained_delaunay_2(
    const Flat_triangulation_2<Traits>& triangulation) {
  const internal::Triangulation_arrays<Traits>& a = internal::Insider::arrays(triangulation);
  if (std::optional<Triangulation_fault_2> fault = internal::triangulation_link_fault(a)) return fault;
  if (std::optional<Triangulation_fault_2> fault = internal::triangulation_shape_fault(a)) return fault;
  const internal::Triangulation_map<Traits> map(a);
  const internal::Flat_arrays<Traits>& flat = internal::Insider::arrays(map.flat);
  bool is_same = map.is_matched;
  for (internal::Index v = 0; is_same && v < a.sites.size(); ++v) {
    const internal::Index site = flat.vertex_sites[map.vertices[v]];
    is_same = a.sites.is_crossing(v) == flat.pool.is_crossing(site);
    if (!is_same || !a.sites.is_crossing(v)) continue;
    const internal::Xy<typename internal::Site_pool<Traits>::Exact_number> own = a.sites.exact(v),
                                                                           of_map = flat.pool.exact(site);
    is_same = own.x == of_map.x && own.y == of_map.y;
  }
  return is_same ? std::nullopt
                 : std::optional<Triangulation_fault_2>({Triangulation_fault_2::Kind::wrong_map});
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_VALIDATE_CONSTRAINED_DELAUNAY_2_H
