// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_HABITAT_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_HABITAT_H

#include <CGAL/Markless/core/internal/detection.h>

#include <CGAL/Iterator_range.h>

#include <utility>

namespace CGAL::Markless::internal {

/// Where a structure lives, which decides how it is walked.
enum class Habitat {
  /// A drawing in the plane.
  plane,
  /// A mesh with points in space: a terrain if it has a border, and otherwise a closed surface.
  plane_or_surface,
  /// Its links are trusted, and its drawing is not.
  surface,
  sphere,
  /// CGAL's adaptor, which has no order of its vertices, but one of its faces.
  voronoi,
  /// A `Triangulation_3`.
  space,
  /// A type that cannot be walked.
  none
};

template <class Access>
using Habitat_probe = decltype(Access::habitat);

template <class Access>
constexpr Habitat habitat_of() {
  if constexpr (is_detected<Habitat_probe, Access>) return Access::habitat;
  return Habitat::plane;
}

template <class Access>
using Items_probe = decltype(std::declval<const Access&>().items());

/// The list that a walk goes down for roots, and that parts divide. Unless a model has `items()`, these are
/// its vertices.
template <class Access>
auto items_of(const Access& access) {
  if constexpr (is_detected<Items_probe, Access>) {
    return access.items();
  } else {
    return Iterator_range<typename Access::Vertex_iterator>(access.vertices_begin(), access.vertices_end());
  }
}

template <class Access>
using Item_iterator = typename decltype(items_of(std::declval<const Access&>()))::iterator;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_HABITAT_H
