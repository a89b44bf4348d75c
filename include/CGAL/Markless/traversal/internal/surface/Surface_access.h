// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_ACCESS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_ACCESS_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>

#include <CGAL/enum.h>

#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Handle>
using Less_probe = decltype(std::declval<const Handle&>() < std::declval<const Handle&>());

/// A model with a total order of its vertices: by all their coordinates, and then by their handles.
template <class Access>
class Surface_access : public Access {
  using Point =
      std::decay_t<decltype(std::declval<const Access&>().point(std::declval<typename Access::Vertex>()))>;
  static constexpr bool is_in_space = dimension_of<Point>() == 3;

  /// With these, all three coordinates must be finite.
  struct Unprojected {
    using Point_2 = Point;
  };

public:
  using Vertex = typename Access::Vertex;
  using Geom_traits = std::conditional_t<is_in_space, Unprojected, typename Access::Geom_traits>;

  static constexpr bool orders_by_x = is_in_space && has_floating_coordinates<Point>();

  explicit Surface_access(const Access& access) : Access(access) {}

  /// For different vertices.
  CGAL_MARKLESS_INLINE Comparison_result compare_xy(const Vertex& v, const Vertex& w) const {
    if constexpr (orders_by_x) {
      const double x = this->point(v).x(), other = this->point(w).x();
      if (CGAL_MARKLESS_LIKELY(x < other || x > other)) return x < other ? SMALLER : LARGER;
    }
    return compare_in_full(v, w);
  }

  CGAL_MARKLESS_INLINE bool is_rightward(const typename Access::Halfedge& h) const {
    require_finite(*this, this->target(h));
    return compare_xy(this->source(h), this->target(h)) == SMALLER;
  }

private:
  CGAL_MARKLESS_NOINLINE Comparison_result compare_in_full(Vertex v, Vertex w) const {
    require_finite(*this, v);
    require_finite(*this, w);
    Comparison_result order = EQUAL;
    if constexpr (is_in_space) {
      order = Kernel_of<Point>().compare_xyz_3_object()(this->point(v), this->point(w));
    } else {
      order = Access::compare_xy(v, w);
    }
    if (order != EQUAL) return order;
    if (v == w)
      throw Invalid_input_error("an edge joins " + vertex_name(vertex_indices(*this, v)) + " to itself",
                                vertex_indices(*this, v));
    if constexpr (is_detected<Less_probe, Vertex>) {
      return v < w ? SMALLER : LARGER;
    } else {
      return vertex_indices(*this, v) < vertex_indices(*this, w) ? SMALLER : LARGER;
    }
  }
};

/// A model without points must order its vertices itself.
template <class Access>
using Surface_model = std::conditional_t<Access::has_straight_edges, Surface_access<Access>, Access>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_ACCESS_H
