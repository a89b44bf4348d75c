// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSE_ALONG_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSE_ALONG_H

#include <CGAL/Markless/traversal/internal/zone/Zone_walk.h>
#include <CGAL/Markless/traversal/locate_2.h>
#include <CGAL/Markless/traversal/traverse.h>

#include <array>
#include <iterator>
#include <optional>
#include <type_traits>

namespace CGAL {
template <class R>
class Segment_2;
}

namespace CGAL::Markless {
namespace internal {

/// Also keeps a halfedge of what it finds, which an edge or a border does not tell on every structure.
template <class Access>
struct Halfedge_locator : Locator<Access> {
  void visit_halfedge(const typename Access::Halfedge& h) {
    if (this->found.kind == Location_kind::face) halfedge = h;
  }

  /// An edge is reported right after its halfedge.
  std::optional<typename Access::Halfedge> halfedge;
};

template <class Access, class Structure, class Point, class... Options>
Zone_cell<Access> cell_at(const Access& access, const Structure& structure, const Point& p,
                          const Options&... options) {
  constexpr bool is_packed = is_detected<Layout_probe, Access>;
  std::conditional_t<is_packed, Locator<Access>, Halfedge_locator<Access>> locator;
  Markless::traverse(structure, locator, options..., Window_2<Point>(p, p));
  const Location<Access>& found = locator.found;
  Zone_cell<Access> cell = {found.kind, found.vertex,
                            found.has_face ? std::optional(found.face) : std::nullopt, std::nullopt};
  if constexpr (is_packed) {
    if (found.kind == Location_kind::edge) cell.halfedge = found.edge.directed();
  } else {
    cell.halfedge = locator.halfedge;
  }
  if constexpr (!Access::has_holes) {
    if (found.kind != Location_kind::edge && found.has_face) cell.halfedge = access.face_halfedge(found.face);
  }
  return cell;
}

}  // namespace internal

/// Reports the *zone* of a polyline: the faces, edges and vertices that it passes through, in order along it.
/// It is exact, builds no search structure and allocates nothing. See doc/windows.md.
///
/// Every point of the polyline lies in one element: in a vertex, else inside an edge, else inside a face. An
/// element is reported whenever the polyline comes into it, and so again if the polyline leaves and returns.
///
/// \tparam Structure any structure whose edges are straight and do not cross
/// \param polyline a range of points, each of a type that the corners of a `Window_2` can have. Points may
///   repeat, and there may be one or none.
/// \param visitor a model of TraversalVisitor with any of `visit_vertex`, `visit_edge` and `visit_face`, and
///   no other member of that concept
/// \param options `Start_at`, for the first point, and the named parameters `geom_traits` and
///   `vertex_point_map`, with the types and defaults that `subdivision_access` gives
/// \throws Non_finite_error before anything is reported, if a point is not finite
///
/// It takes the time of `locate_2`, and then that of going round a face each time that a segment passes
/// through it. A packed map skips most of a large face. On a mesh without a start, each segment that runs
/// outside the faces looks at the whole mesh; and what lies within a face of another component is not seen
/// from that face.
template <class Structure, class PointRange, class Visitor, class... Options>
void traverse_along(const Structure& structure, const PointRange& polyline, Visitor&& visitor,
                    const Options&... options) {
  internal::require_options_of_query<Options...>();
  using Point = std::decay_t<decltype(*std::begin(polyline))>;
  using Plan = internal::Plan<Structure, Options..., Window_2<Point>>;
  using Access = typename Plan::Access;
  using Sides = internal::Perimeter<Access>;
  using Sink = internal::Visitor_sink<std::remove_reference_t<Visitor>, Access>;
  static_assert(!Access::has_crossings, "A zone needs a plane subdivision.");
  static_assert(
      !Sink::wants_halfedges && !Sink::wants_leaving && !Sink::visits_components && !Sink::wants_boundary,
      "A zone has only vertices, edges and faces.");
  if (std::begin(polyline) == std::end(polyline)) return;
  for (const Point& p : polyline) Sides::checked_point(p);

  const Point first = *std::begin(polyline);
  const Plan plan(structure, options..., Window_2<Point>(first, first));
  internal::Zone_walk<Access, std::decay_t<decltype(plan.extent())>::is_local> walk(
      plan.access(), internal::cell_at(plan.access(), structure, first, options...));
  Sink sink(visitor);
  walk.report(sink);
  typename Sides::Point from = Sides::checked_point(first);
  for (const Point& p : polyline) {
    const typename Sides::Point to = Sides::checked_point(p);
    walk.follow(from, to, sink);
    from = to;
  }
}

/// Reports the zone of one segment, as the overload for a polyline does.
template <class Structure, class Kernel, class Visitor, class... Options>
void traverse_along(const Structure& structure, const Segment_2<Kernel>& segment, Visitor&& visitor,
                    const Options&... options) {
  Markless::traverse_along(structure,
                           std::array<typename Kernel::Point_2, 2>{segment.source(), segment.target()},
                           visitor, options...);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_TRAVERSE_ALONG_H
