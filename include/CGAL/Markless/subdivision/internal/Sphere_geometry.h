// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_SPHERE_GEOMETRY_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_SPHERE_GEOMETRY_H

#include <CGAL/Markless/subdivision/internal/curve_kinds.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/enum.h>

#include <mutex>
#include <utility>

namespace CGAL::Markless::internal {

template <class Arrangement>
using Sphere_probe = decltype(std::declval<const typename Arrangement::Topology_traits&>().spherical_face());

/// The order of the vertices of an arrangement on the sphere.
///
/// CGAL cuts the sphere along a meridian, and lets the face at the north pole stand for the unbounded one. So
/// the vertices on the cut come first, from north to south, and then the others by longitude and latitude.
/// The least vertex of a component is then on the cycle that looks north, which CGAL lists as a hole.
template <class Arrangement, class Traits>
class Sphere_geometry {
  using Vertex = typename Arrangement::Vertex_const_handle;

public:
  static constexpr bool is_unbounded = false;
  static constexpr bool has_segments = false;

  Sphere_geometry(const Arrangement& arrangement, const Traits&) : arrangement_(&arrangement) {}

  const Arrangement& arrangement() const { return *arrangement_; }

  bool is_rightward(typename Arrangement::Halfedge_const_handle h) const {
    if (place_of(h->source()) == elsewhere && place_of(h->target()) == elsewhere)
      return h->direction() == ARR_LEFT_TO_RIGHT;
    return compare_xy(h->source(), h->target()) == SMALLER;
  }

  Comparison_result compare_xy(Vertex v, Vertex w) const {
    const Place place = place_of(v);
    if (const Place other = place_of(w); place != other) return place < other ? SMALLER : LARGER;
    const std::lock_guard<std::mutex> guard(curve_cache_lock());
    if (place == meridian)
      return arrangement_->geometry_traits()->compare_y_on_boundary_2_object()(w->point(), v->point());
    return arrangement_->geometry_traits()->compare_xy_2_object()(v->point(), w->point());
  }

private:
  enum Place { north_pole, meridian, south_pole, elsewhere };

  static Place place_of(Vertex v) {
    if (v->parameter_space_in_y() != ARR_INTERIOR)
      return v->parameter_space_in_y() == ARR_TOP_BOUNDARY ? north_pole : south_pole;
    return v->parameter_space_in_x() != ARR_INTERIOR ? meridian : elsewhere;
  }

  const Arrangement* arrangement_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_SPHERE_GEOMETRY_H
