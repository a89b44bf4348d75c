// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H
#define CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H

// From a point's coordinates to exact numbers, and from those back to doubles.

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_rational.h>

#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace CGAL::Markless::internal {

template <class Number>
inline constexpr bool is_exact_field =
    !std::is_arithmetic_v<Number> &&
    std::is_convertible_v<typename Algebraic_structure_traits<Number>::Algebraic_category, Field_tag>;

/// A field that holds the coordinates of `Point` exactly, and is not lazy.
template <class Point, class = void>
struct Exact_field
    : Type_tag<
          std::conditional_t<is_exact_field<Coordinate_of<Point>>, Coordinate_of<Point>, Exact_rational>> {};
template <class Point>
struct Exact_field<Point, std::void_t<Exact_point_of<Point>>>
    : Type_tag<Coordinate_of<Exact_point_of<Point>>> {};

template <class Point>
typename Exact_field<Point>::type exact_coordinate(const Point& p, int axis) {
  if constexpr (is_detected<Exact_point_of, Point>) {
    return p.exact().cartesian(axis);
  } else {
    return typename Exact_field<Point>::type(p.cartesian(axis));
  }
}

template <class Point>
Xy<typename Exact_field<Point>::type> exact_coordinates(const Point& p) {
  return {exact_coordinate(p, 0), exact_coordinate(p, 1)};
}

template <class Point>
typename Exact_field<Point>::type exact_squared_distance(const Point& p, const Point& q) {
  const Xy<typename Exact_field<Point>::type> step = exact_coordinates(q) - exact_coordinates(p);
  return dot(step, step);
}

template <class Point>
Xy<Interval_nt_advanced> intervals_of(const Point& p) {
  const Bbox_2 box = p.bbox();
  return {{box.xmin(), box.xmax()}, {box.ymin(), box.ymax()}};
}

/// Ties go to the even one. CGAL's `to_double` truncates.
template <class Number>
double nearest_double(const Number& x) {
  const auto [low, high] = CGAL::to_interval(x);
  if (!std::isfinite(low) || !std::isfinite(high)) return std::isfinite(low) ? high : low;
  const Comparison_result side = CGAL::compare(Number(x - Number(low)), Number(Number(high) - x));
  if (side != EQUAL) return side == SMALLER ? low : high;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &low, sizeof bits);
  return bits % 2 == 0 ? low : high;
}

/// Exact if the kernel of `Point` constructs exactly, else with the nearest doubles.
template <class Point, class Number>
Coordinate_of<Point> coordinate_from(const Number& x) {
  if constexpr (has_floating_coordinates<Point>()) {
    return static_cast<Coordinate_of<Point>>(nearest_double(x));
  } else {
    static_assert(is_exact_field<Coordinate_of<Point>>, "A kernel of integers cannot hold this point.");
    return Coordinate_of<Point>(x);
  }
}

template <class Point, class Number>
Point point_from(const Xy<Number>& p) {
  return {coordinate_from<Point>(p.x), coordinate_from<Point>(p.y)};
}

/// Exact if the kernel of `To` constructs exactly, else with the nearest doubles.
template <class To, class From>
To convert_point(const From& p) {
  if constexpr (std::is_same_v<To, From>) {
    return p;
  } else if constexpr (has_floating_coordinates<From>()) {
    return To(p.x(), p.y());
  } else {
    const Bbox_2 box = p.bbox();
    return box.x_span() == 0 && box.y_span() == 0 ? To(box.xmin(), box.ymin())
                                                  : point_from<To>(exact_coordinates(p));
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H
