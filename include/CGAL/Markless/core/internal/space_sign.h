// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SPACE_SIGN_H
#define CGAL_MARKLESS_CORE_INTERNAL_SPACE_SIGN_H

// `exact_sign` for points in space. A polynomial here takes `Xyz`s.

#include <CGAL/Markless/core/internal/exact_sign.h>

namespace CGAL::Markless::internal {

template <class Number>
struct Xyz {
  Number x, y, z;
};

template <class N>
CGAL_MARKLESS_INLINE Xyz<N> operator+(const Xyz<N>& a, const Xyz<N>& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}

template <class N>
CGAL_MARKLESS_INLINE Xyz<N> operator-(const Xyz<N>& a, const Xyz<N>& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}

template <class N>
CGAL_MARKLESS_INLINE N dot(const Xyz<N>& a, const Xyz<N>& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

template <class N>
CGAL_MARKLESS_INLINE Xyz<N> cross(const Xyz<N>& a, const Xyz<N>& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// A multiple of the vector from p to the centroid of some points.
template <class N, class... Points>
CGAL_MARKLESS_INLINE Xyz<N> toward(const Xyz<N>& p, const Points&... aim) {
  return ((aim - p) + ...);
}

/// Positive if the centroid of the last points sees the triangle pqr counterclockwise. Degree 3.
struct Signed_volume {
  template <class N, class... Points>
  CGAL_MARKLESS_INLINE static N of(const Xyz<N>& p, const Xyz<N>& q, const Xyz<N>& r, const Points&... aim) {
    return dot(cross(q - p, r - p), toward(p, aim...));
  }
};

template <class Number, class Point>
CGAL_MARKLESS_INLINE Xyz<Number> xyz_as(const Point& p) {
  if constexpr (fits_doubles<Point>()) {
    return {Number(static_cast<double>(p.x())), Number(static_cast<double>(p.y())),
            Number(static_cast<double>(p.z()))};
  } else {
    return {Number(p.x()), Number(p.y()), Number(p.z())};
  }
}

template <class Point>
CGAL_MARKLESS_INLINE bool is_finite_in_space([[maybe_unused]] const Point& p) {
  if constexpr (has_floating_coordinates<Point>()) return 0 * p.x() + 0 * p.y() + 0 * p.z() == 0;
  return true;
}

template <class Polynomial, class... Points>
Uncertain<Sign> interval_sign_in_space(const Points&... points) {
  using Interval = Interval_nt_advanced;
  const auto suits = [](const Xyz<Interval>& p) -> bool {
    return suit_intervals(Xy<Interval>{p.x, p.y}, Xy<Interval>{p.z, p.z});
  };
  if (!(suits(xyz_as<Interval>(points)) && ...)) return Uncertain<Sign>::indeterminate();
  const Protect_FPU_rounding<true> upward;
  return CGAL::sign(Polynomial::of(xyz_as<Interval>(points)...));
}

template <class Polynomial, class... Points>
CGAL_MARKLESS_COLD Sign hard_sign_in_space(const Points&... points) {
  if (!(is_finite_in_space(points) && ...)) throw Non_finite_error("a coordinate is not finite");
  const Uncertain<Sign> sign = interval_sign_in_space<Polynomial>(points...);
  return is_certain(sign) ? get_certain(sign) : sign_of_value<Polynomial>(xyz_as<Exact_ring>(points)...);
}

template <class Polynomial, class Point, class... Points>
CGAL_MARKLESS_INLINE Sign space_sign(const Point& p, const Points&... more) {
  if constexpr (fits_doubles<Point>()) {
    const Estimate estimate = Polynomial::of(xyz_as<Estimate>(p), xyz_as<Estimate>(more)...);
    if (estimate.is_certainly_positive()) return POSITIVE;
    return estimate.is_certainly_negative() ? NEGATIVE : hard_sign_in_space<Polynomial>(p, more...);
  } else if constexpr (is_detected<Exact_point_of, Point>) {
    const Uncertain<Sign> sign = interval_sign_in_space<Polynomial>(p.approx(), more.approx()...);
    return is_certain(sign) ? get_certain(sign) : space_sign<Polynomial>(p.exact(), more.exact()...);
  } else {
    using Number = Coordinate_of<Point>;
    require_usable_number<Number>();
    return sign_of_value<Polynomial>(xyz_as<Number>(p), xyz_as<Number>(more)...);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SPACE_SIGN_H
