// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_LOCATION_KIND_H
#define CGAL_MARKLESS_CORE_LOCATION_KIND_H

namespace CGAL::Markless {

/// The kind of element that holds a point.
enum class Location_kind {
  /// The point is a vertex.
  vertex,
  /// The point lies inside an edge.
  edge,
  /// The point lies inside a face.
  face
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_LOCATION_KIND_H
