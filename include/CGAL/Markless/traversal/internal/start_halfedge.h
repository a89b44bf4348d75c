// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H

#include <CGAL/Markless/traversal/policies.h>

#include <optional>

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

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_START_HALFEDGE_H
