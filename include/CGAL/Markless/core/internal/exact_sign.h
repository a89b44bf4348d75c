// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_EXACT_SIGN_H
#define CGAL_MARKLESS_CORE_INTERNAL_EXACT_SIGN_H

// The exact sign of a polynomial in the coordinates of a few points, behind two filters.
//
// A polynomial is a class with a `name` and `template <class Number> static Number of(const Xy<Number>&...)`.
// It is evaluated in doubles with an error bound, then in intervals, and only then exactly.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Estimate.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/number_types.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Interval_nt.h>
#ifdef CGAL_USE_GMP
#include <CGAL/Mpzf.h>
#endif

#include <algorithm>

namespace CGAL::Markless::internal {

/// A point or a vector in the number type of one stage.
template <class Number>
struct Xy {
  Number x;
  Number y;
};

template <class Number>
CGAL_MARKLESS_INLINE Xy<Number> operator-(const Xy<Number>& a, const Xy<Number>& b) {
  return {a.x - b.x, a.y - b.y};
}

template <class Number>
CGAL_MARKLESS_INLINE Number dot(const Xy<Number>& a, const Xy<Number>& b) {
  return a.x * b.x + a.y * b.y;
}

template <class Number>
CGAL_MARKLESS_INLINE Number cross(const Xy<Number>& a, const Xy<Number>& b) {
  return a.x * b.y - a.y * b.x;
}

template <int axis, class N>
CGAL_MARKLESS_INLINE const N& coordinate(const Xy<N>& p) {
  return axis == 0 ? p.x : p.y;
}

/// One coordinate of p, less that of q. Degree 1.
template <int axis>
struct Difference_of_points {
  static constexpr const char* name = "compare_coordinates";

  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& q) {
    return coordinate<axis>(p - q);
  }
};

/// (p - q) . (r - q). Degree 2.
struct Dot_product {
  static constexpr const char* name = "angle";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r) {
    return dot(p - q, r - q);
  }
};

/// (q - p) x (r - p). Degree 2.
struct Cross_product {
  static constexpr const char* name = "orientation";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r) {
    return cross(q - p, r - p);
  }
};

/// The squared length of pq, less that of rs. Degree 2.
struct Length_difference {
  static constexpr const char* name = "compare_lengths";

  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r, const Xy<N>& s) {
    return dot(q - p, q - p) - dot(s - r, s - r);
  }
};

/// Exact sums and products of doubles. Mpzf keeps small numbers off the heap.
#ifdef CGAL_HAS_MPZF
using Exact_ring = Mpzf;
#else
using Exact_ring = Exact_rational;
#endif

template <class Number, class Traits, class Point>
CGAL_MARKLESS_INLINE Xy<Number> coordinates_as(const Point& p) {
  if constexpr (fits_doubles<Point>()) {
    return {Number(static_cast<double>(p.cartesian(Axes_of<Traits>::x))),
            Number(static_cast<double>(p.cartesian(Axes_of<Traits>::y)))};
  } else {
    return {Number(p.cartesian(Axes_of<Traits>::x)), Number(p.cartesian(Axes_of<Traits>::y))};
  }
}

/// Whether CGAL's intervals can be trusted with points whose coordinates stay below a bound.
template <class... Intervals>
bool suit_intervals_below(double bound, const Xy<Intervals>&... points) {
  return !intervals_fail_at_overflow ||
         ((std::max({-points.x.inf(), points.x.sup(), -points.y.inf(), points.y.sup()}) < bound) && ...);
}

/// For a polynomial of degree up to 6. One of a higher degree has its own `bound_for_intervals()`.
template <class... Intervals>
bool suit_intervals(const Xy<Intervals>&... points) {
  return suit_intervals_below(0x1p160, points...);
}

template <class Polynomial>
using Interval_bound_probe = decltype(Polynomial::bound_for_intervals());

template <class Polynomial, class... Coordinates>
Uncertain<Sign> interval_sign(const Coordinates&... coordinates) {
  if constexpr (is_detected<Interval_bound_probe, Polynomial>) {
    if (!suit_intervals_below(Polynomial::bound_for_intervals(), coordinates...))
      return Uncertain<Sign>::indeterminate();
  }
  if (!suit_intervals(coordinates...)) return Uncertain<Sign>::indeterminate();
  const Protect_FPU_rounding<true> upward;
  return CGAL::sign(Polynomial::of(coordinates...));
}

template <class Polynomial, class... Coordinates>
Sign sign_of_value(const Coordinates&... coordinates) {
  return CGAL::sign(Polynomial::of(coordinates...));
}

template <class Polynomial, class Traits, std::size_t arity>
CGAL_MARKLESS_INLINE Sign settled_by([[maybe_unused]] Stage stage, Sign sign) {
  if constexpr (is_observed<Traits>) Observer_probe<Traits>::template note<Polynomial, arity>(stage);
  return sign;
}

template <class Polynomial, class Traits, class... Coordinates>
CGAL_MARKLESS_INLINE Sign unfiltered_sign(const Coordinates&... coordinates) {
  if constexpr (is_observed<Traits>) {
    return Observer_probe<Traits>::template exact_sign<Polynomial>(coordinates...);
  } else {
    return sign_of_value<Polynomial>(coordinates...);
  }
}

template <class Polynomial, class Traits, class... Points>
CGAL_MARKLESS_COLD Sign sign_of_hard_doubles(const Points&... points) {
  if (!(is_finite<Traits>(points) && ...)) throw Non_finite_error("a coordinate is not finite");
  const Uncertain<Sign> sign =
      interval_sign<Polynomial>(coordinates_as<Interval_nt_advanced, Traits>(points)...);
  if (is_certain(sign))
    return settled_by<Polynomial, Traits, sizeof...(points)>(Stage::intervals, get_certain(sign));
  return unfiltered_sign<Polynomial, Traits>(coordinates_as<Exact_ring, Traits>(points)...);
}

template <class Point>
using Exact_point_of = std::decay_t<decltype(std::declval<const Point&>().exact())>;

/// The sign of `Polynomial` at `points`, projected as `Traits` projects them.
template <class Polynomial, class Traits, class... Points>
CGAL_MARKLESS_INLINE Sign exact_sign(const Points&... points) {
  static_assert(has_axes<Traits>, "This needs 2D kernel points, or a projection along a coordinate axis.");
  using Point = typename Traits::Point_2;
  [[maybe_unused]] constexpr std::size_t arity = sizeof...(points);
  if constexpr (is_detected<Evaluator_probe, Traits>) {
    return Evaluator_probe<Traits>::template sign<Polynomial>(points...);
  } else if constexpr (fits_doubles<Point>()) {
    const Estimate estimate = Polynomial::of(coordinates_as<Estimate, Traits>(points)...);
    if (estimate.is_certainly_positive())
      return settled_by<Polynomial, Traits, arity>(Stage::static_filter, POSITIVE);
    if (estimate.is_certainly_negative())
      return settled_by<Polynomial, Traits, arity>(Stage::static_filter, NEGATIVE);
    return sign_of_hard_doubles<Polynomial, Traits>(points...);
  } else if constexpr (is_detected<Exact_point_of, Point>) {
    // Reading a lazy point's own two representations builds no expression tree on the heap.
    const Uncertain<Sign> sign =
        interval_sign<Polynomial>(coordinates_as<Interval_nt_advanced, Traits>(points.approx())...);
    if (is_certain(sign)) return settled_by<Polynomial, Traits, arity>(Stage::intervals, get_certain(sign));
    using Number = Coordinate_of<Exact_point_of<Point>>;
    return unfiltered_sign<Polynomial, Traits>(coordinates_as<Number, Traits>(points.exact())...);
  } else {
    using Number = Coordinate_of<Point>;
    require_usable_number<Number>();
    return unfiltered_sign<Polynomial, Traits>(coordinates_as<Number, Traits>(points)...);
  }
}

CGAL_MARKLESS_SIGN_INSTANCES(3, Cross_product);
CGAL_MARKLESS_SIGN_INSTANCES(3, Dot_product);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_EXACT_SIGN_H
