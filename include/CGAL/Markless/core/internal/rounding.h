// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H
#define CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H

// From a point's coordinates to exact numbers, and from those back to doubles.

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Markless/core/internal/instances.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Number>
inline constexpr bool is_exact_field =
    !std::is_arithmetic_v<Number> &&
    std::is_convertible_v<typename Algebraic_structure_traits<Number>::Algebraic_category, Field_tag>;

/// Names a type only for a lazy number.
template <class Number>
using Exact_value_of = std::decay_t<decltype(std::declval<const Number&>().exact())>;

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
    require_usable_number<Coordinate_of<Point>>();
    return typename Exact_field<Point>::type(Wide_number<Coordinate_of<Point>>(p.cartesian(axis)));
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

/// The two doubles next to an exact number, or twice the one that it is. With GMP that is CGAL's interval.
/// Without, that interval can be wider, and this bisects it.
template <class Number>
std::pair<double, double> tight_interval(const Number& x) {
  constexpr double greatest = std::numeric_limits<double>::max();
  auto [low, high] = std::pair<double, double>(CGAL::to_interval(x));
  while (low != high && std::nextafter(low, high) != high) {
    const double middle = std::isinf(low)    ? -greatest
                          : std::isinf(high) ? greatest
                                             : std::clamp(low / 2 + high / 2, std::nextafter(low, high),
                                                          std::nextafter(high, low));
    const Comparison_result side = CGAL::compare(x, Number(middle));
    if (side != SMALLER) low = middle;
    if (side != LARGER) high = middle;
  }
  return {low, high};
}

CGAL_MARKLESS_INSTANCE(numbers, std::pair<double, double> tight_interval(const Exact_rational&));

/// Within an ulp, unless it underflows. Without GMP, CGAL's `to_double` of a long fraction can be far off.
template <class Number>
double close_double(const Number& x) {
  if constexpr (Fraction_traits<Number>::Is_fraction::value) {
    const std::pair<double, double> given = CGAL::to_interval(x);
    if (std::max(-given.first, given.second) <= std::numeric_limits<double>::min()) return 0;
    const auto [low, high] = given.first == given.second ? given : tight_interval(x);
    return low < 0 ? high : low;
  } else {
    return CGAL::to_double(x);
  }
}

/// Ties go to the even one. CGAL's `to_double` truncates.
template <class Number>
double nearest_double(const Number& x) {
  const auto [low, high] = tight_interval(x);
  if (!std::isfinite(low) || !std::isfinite(high)) return std::isfinite(low) ? high : low;
  const Comparison_result side = CGAL::compare(Number(x - Number(low)), Number(Number(high) - x));
  if (side != EQUAL) return side == SMALLER ? low : high;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &low, sizeof bits);
  return bits % 2 == 0 ? low : high;
}

CGAL_MARKLESS_INSTANCE(numbers, double nearest_double(const Exact_rational&));

/// Exact if the kernel of `Point` constructs exactly, else with the nearest doubles.
template <class Point, class Number>
Coordinate_of<Point> coordinate_from(const Number& x) {
  if constexpr (std::is_arithmetic_v<Coordinate_of<Point>>) {
    require_room_for_new_points<Coordinate_of<Point>>();
    return static_cast<Coordinate_of<Point>>(nearest_double(x));
  } else {
    require_usable_number<Coordinate_of<Point>>();
    static_assert(is_exact_field<Coordinate_of<Point>>,
                  "A kernel that cannot divide cannot hold this point.");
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
  } else if constexpr (fits_doubles<From>()) {
    if constexpr (!holds_all_points<To, From>()) require_room_for_new_points<Coordinate_of<To>>();
    return To(static_cast<double>(p.x()), static_cast<double>(p.y()));
  } else {
    const Bbox_2 box = p.bbox();
    return box.x_span() == 0 && box.y_span() == 0 ? To(box.xmin(), box.ymin())
                                                  : point_from<To>(exact_coordinates(p));
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ROUNDING_H
