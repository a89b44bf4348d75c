// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_VIEWPOINT_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_VIEWPOINT_H

#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/core/internal/space_sign.h>
#include <CGAL/Markless/traversal/internal/cells/Corners.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Markless::internal {

/// Positive if the aim is on the side of p on which q lies. Degree 2.
struct Aim_along_edge {
  template <class N, class... Points>
  static N of(const Xyz<N>& p, const Xyz<N>& q, const Points&... aim) {
    return dot(q - p, toward(p, aim...));
  }
};

/// Positive if the aim, seen along the normal of pqr, is on the side of the line pq on which r lies.
/// Degree 4.
struct Aim_beside_edge {
  template <class N, class... Points>
  static N of(const Xyz<N>& p, const Xyz<N>& q, const Xyz<N>& r, const Points&... aim) {
    return dot(cross(q - p, r - p), cross(q - p, toward(p, aim...)));
  }
};

/// The point towards which a walk of cells steps: an *aim* in the root cell, moved by infinitely little
/// towards each vertex of that cell in turn. So it is inside the root, and in the plane of no facet.
///
/// The aim is a given point, or with `at_centroid` the centroid of the root.
template <class Access, bool at_centroid>
class Viewpoint {
  using Point = typename Access::Point;
  using Cell = typename Access::Cell;

public:
  Viewpoint() = default;

  Viewpoint(const Access& access, Cell root, const Point& aim) : aim_(aim), dimension_(access.dimension()) {
    for (int i = 0; i < 4; ++i) root_[i] = root->vertex(std::min(i, dimension_));
  }

  /// The facets of a finite cell that have the viewpoint on their outer side.
  CGAL_MARKLESS_INLINE Corners visible_facets(Cell c) const {
    if constexpr (!at_centroid && fits_doubles<Point>()) {
      if (CGAL_MARKLESS_LIKELY(dimension_ == 3)) {
        const auto from_aim = [&](int i) -> Xyz<double> {
          return xyz_as<double>(Access::point(c->vertex(i))) - xyz_as<double>(aim_);
        };
        const Xyz<double> p = from_aim(0), q = from_aim(1), r = from_aim(2), s = from_aim(3),
                          pq = cross(p, q), rs = cross(r, s);
        const std::array<double, 4> volumes = {dot(q, rs), -dot(p, rs), dot(s, pq), -dot(r, pq)};
        // A term has eight roundings, and the terms of one volume come to at most size^1.5.
        const double size = dot(p, p) + dot(q, q) + dot(r, r) + dot(s, s),
                     least = std::min(std::min(std::fabs(volumes[0]), std::fabs(volumes[1])),
                                      std::min(std::fabs(volumes[2]), std::fabs(volumes[3])));
        if (CGAL_MARKLESS_LIKELY(least * least > 128 * rounding_unit * rounding_unit * (size * size * size) +
                                                     underflow_allowance))
          return Corners{volumes[0] < 0} | Corners{volumes[1] < 0} << 1 | Corners{volumes[2] < 0} << 2 |
                 Corners{volumes[3] < 0} << 3;
      }
    }
    return visible_facets_exactly(c);
  }

  /// The sign of a polynomial in some points and the aim itself.
  template <class Polynomial, class... Points>
  Sign at_aim(const Points&... points) const {
    if constexpr (at_centroid) {
      return space_sign<Polynomial>(points..., Access::point(root_[0]), Access::point(root_[1]),
                                    Access::point(root_[2]), Access::point(root_[3]));
    } else {
      return space_sign<Polynomial>(points..., aim_);
    }
  }

private:
  /// For a polynomial that is linear in the aim.
  template <class Polynomial, class... Points>
  bool is_negative(const Points&... points) const {
    Sign sign = at_aim<Polynomial>(points...);
    for (unsigned i = 0; sign == ZERO && i < root_.size(); ++i)
      sign = space_sign<Polynomial>(points..., Access::point(root_[i]));
    return sign == NEGATIVE;
  }

  CGAL_MARKLESS_NOINLINE Corners visible_facets_exactly(Cell c) const {
    const auto at = [c](int i) -> decltype(auto) { return Access::point(c->vertex(i)); };
    Corners visible = 0;
    for (int i = 0; dimension_ > 0 && i <= dimension_; ++i) {
      const std::array<int, 3>& facet = facet_corners[i];
      if (dimension_ == 3   ? is_negative<Signed_volume>(at(facet[0]), at(facet[1]), at(facet[2]))
          : dimension_ == 2 ? is_negative<Aim_beside_edge>(at((i + 1) % 3), at((i + 2) % 3), at(i))
                            : is_negative<Aim_along_edge>(at(1 - i), at(i)))
        visible |= corner(i);
    }
    return visible;
  }

  Point aim_{};
  /// In a lower dimension, the last vertex is repeated.
  std::array<typename Access::Vertex, 4> root_{};
  int dimension_ = -1;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_VIEWPOINT_H
