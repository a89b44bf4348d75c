// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H

#include <CGAL/Markless/core/internal/handles.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/policies.h>

#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// Where the search for the first root begins: any halfedge, of a real face if its edge has one. Nothing if
/// there are no edges.
template <class Access, class Order>
std::optional<typename Access::Halfedge> start_halfedge(const Access& access, Order) {
  if constexpr (Access::has_holes) {
    return access.first_cycle(access.outer_face());
  } else {
    const typename Access::Vertex_iterator end = access.vertices_end();
    for (typename Access::Vertex_iterator v = access.vertices_begin(); v != end; ++v) {
      if (access.is_isolated(*v)) continue;
      const typename Access::Halfedge h = access.halfedge(*v);
      return access.is_real_face(access.face(h)) ? h : access.opposite(h);
    }
    return std::nullopt;
  }
}

template <class Access, class Halfedge>
std::optional<typename Access::Halfedge> start_halfedge(const Access&,
                                                        Distance_order_beside<Halfedge> order) {
  return typename Access::Halfedge(order.halfedge);
}

/// A halfedge of a face, one into a vertex, or the halfedge itself. Nothing if the handle has none, or is not
/// of the structure.
template <class Access, class Handle>
std::optional<typename Access::Halfedge> halfedge_at(const Access& access, const Handle& handle) {
  using Face = typename Access::Face;
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;
  if constexpr (Access::is_connected) {
    if (access.vertices_begin() == access.vertices_end() || access.is_isolated(*access.vertices_begin()))
      return std::nullopt;
  }
  if constexpr (stands_for<Face, Handle>()) {
    const Face f = as_handle<Face>(handle);
    if (is_null(f) || !access.has_face(f)) return std::nullopt;
    if constexpr (Access::has_holes) {
      return access.first_cycle(f);
    } else {
      return access.face_halfedge(f);
    }
  } else if constexpr (stands_for<Halfedge, Handle>()) {
    const Halfedge h = as_handle<Halfedge>(handle);
    if (is_null(h) || !access.has_halfedge(h)) return std::nullopt;
    return h;
  } else {
    static_assert(stands_for<Vertex, Handle>(), "A start is a face, a halfedge or a vertex.");
    const Vertex v = as_handle<Vertex>(handle);
    if (is_null(v) || !access.has_vertex(v) || access.is_isolated(v)) return std::nullopt;
    return access.halfedge(v);
  }
}

/// Nothing for an unbounded or a null face.
template <class Access>
std::optional<typename Access::Halfedge> halfedge_of_bounded_face(const Drawing<Access>& d,
                                                                  const typename Access::Face& face) {
  if constexpr (Access::has_holes) {
    if (face == d.outer_face()) return std::nullopt;
  }
  const std::optional<typename Access::Halfedge> start = halfedge_at<Access>(d, face);
  return start && d.has_real_face(*start) ? start : std::nullopt;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H
