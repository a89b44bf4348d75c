// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_LOCATE_2_H
#define CGAL_MARKLESS_TRAVERSAL_LOCATE_2_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/Window_2.h>
#include <CGAL/Markless/traversal/traverse.h>

#include <utility>

namespace CGAL::Markless {
namespace internal {

/// See `Location_2`.
template <class Access>
struct Location {
  Location_kind kind = Location_kind::face;
  typename Access::Vertex vertex{};
  typename Access::Edge edge{};
  typename Access::Face face{};
  bool has_face = false;
};

/// Takes what meets a window that is one point.
template <class Access>
struct Locator {
  void visit_face(const typename Access::Face& f) {
    if (!std::exchange(found.has_face, true)) found.face = f;
  }

  void visit_edge(const typename Access::Edge& e) {
    if (found.kind == Location_kind::vertex) return;
    found.kind = Location_kind::edge;
    found.edge = e;
  }

  void visit_vertex(const typename Access::Vertex& v) {
    found.kind = Location_kind::vertex;
    found.vertex = v;
    found.edge = {};
  }

  Location<Access> found;
};

template <class... Options>
constexpr void require_options_of_query() {
  static_assert(
      ((option_kind<Options> == Option::start || option_kind<Options> == Option::named_parameters) && ...),
      "The options of this query are Start_at and named parameters.");
}

}  // namespace internal

/// The element of a structure that holds a point. It has these members:
///
/// - `kind`, a `Location_kind`;
/// - `vertex` and `edge`, each of which is null unless it is of that kind;
/// - `face`, which holds the point inside or on its boundary;
/// - `has_face`, which is false if there is no such face, as outside a mesh or a triangulation.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
using Location_2 = internal::Location<Subdivision_access<Structure, NamedParameters>>;

/// Finds the vertex, edge or face that holds a point, exactly, with no search structure and no allocation.
///
/// \tparam Structure any structure that can be walked with a `Window_2`
/// \param point a point of a type that the corners of such a window can have
/// \param options `Start_at`, and the named parameters `geom_traits` and `vertex_point_map`, with the types
///   and defaults that `subdivision_access` gives
/// \return a `Location_2`
/// \throws Non_finite_error if the point is not finite
///
/// It costs what a window of that one point does; see doc/windows.md. So a start nearby makes it fast, and a
/// packed map needs no start.
template <class Structure, class Point, class... Options>
internal::Location<typename internal::Plan<Structure, Options..., Window_2<Point>>::Access> locate_2(
    const Structure& structure, const Point& point, const Options&... options) {
  internal::require_options_of_query<Options...>();
  internal::Locator<typename internal::Plan<Structure, Options..., Window_2<Point>>::Access> locator;
  Markless::traverse(structure, locator, options..., Window_2<Point>(point, point));
  return locator.found;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_LOCATE_2_H
