// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_MONOTONE_VERTEX_TYPE_H
#define CGAL_MARKLESS_TRIANGULATION_MONOTONE_VERTEX_TYPE_H

namespace CGAL::Markless {

/// What a vertex of a polygon is to the sweep of `make_monotone_2`, which runs in lexicographic order. Where
/// rings touch, one point is several vertices.
enum class Monotone_vertex_type {
  /// A convex vertex that comes before both its neighbours.
  start,
  /// A convex vertex that comes after both its neighbours.
  end,
  /// A reflex vertex that comes before both its neighbours.
  split,
  /// A reflex vertex that comes after both its neighbours.
  merge,
  /// A vertex that comes between its neighbours.
  regular
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_MONOTONE_VERTEX_TYPE_H
