// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_COORDINATES_H
#define CGAL_MARKLESS_CORE_INTERNAL_COORDINATES_H

// What the library needs to know about the points of a geometric traits class.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/predicate_hooks.h>

#include <CGAL/enum.h>

#include <type_traits>
#include <utility>

namespace CGAL {
template <class R>
class Projection_traits_xy_3;
template <class R>
class Projection_traits_xz_3;
template <class R>
class Projection_traits_yz_3;
}  // namespace CGAL

namespace CGAL::Markless::internal {

template <class Point>
using Ambient_dimension_of = typename Point::Ambient_dimension;

/// The number of coordinates of a kernel point; 0 for any other type.
template <class Point>
constexpr int dimension_of() {
  if constexpr (is_detected<Ambient_dimension_of, Point>) return Point::Ambient_dimension::value;
  return 0;
}

/// Which coordinates of a point are x and y in the plane of the drawing.
template <int X, int Y>
struct Axes {
  static constexpr int x = X;
  static constexpr int y = Y;
};

template <class R>
Axes<0, 1> projection_axes(const Projection_traits_xy_3<R>*);
template <class R>
Axes<0, 2> projection_axes(const Projection_traits_xz_3<R>*);
template <class R>
Axes<1, 2> projection_axes(const Projection_traits_yz_3<R>*);
template <class Traits>
using Projection_axes = decltype(projection_axes(std::declval<const Traits*>()));

/// Whether the plane of `Traits` is spanned by two coordinate axes of its points.
template <class Traits>
inline constexpr bool has_axes =
    dimension_of<typename Traits::Point_2>() == 2 || is_detected<Projection_axes, Traits>;

template <class Traits, class = void>
struct Axes_of : Axes<0, 1> {};
template <class Traits>
struct Axes_of<Traits, std::void_t<Projection_axes<Traits>>> : Projection_axes<Traits> {};

template <class Point>
using Coordinate_of = std::decay_t<decltype(std::declval<const Point&>().cartesian(0))>;

template <class Point>
constexpr bool has_floating_coordinates() {
  if constexpr (is_detected<Coordinate_of, Point>) return std::is_floating_point_v<Coordinate_of<Point>>;
  return false;
}

template <class Number>
inline constexpr bool is_held_by_double = std::is_same_v<Number, double> || std::is_same_v<Number, float> ||
                                          (std::is_integral_v<Number> && sizeof(Number) <= 4);

/// Whether each coordinate is exactly a double, so that the filters can read it as one.
template <class Point>
constexpr bool fits_doubles() {
  if constexpr (is_detected<Coordinate_of, Point>) return is_held_by_double<Coordinate_of<Point>>;
  return false;
}

/// Whether the coordinates that `Traits` reads are finite. The height of a terrain may be anything.
template <class Traits, class Point = typename Traits::Point_2>
CGAL_MARKLESS_INLINE bool is_finite(const Point& p) {
  if constexpr (has_floating_coordinates<Point>()) {
    // Zero times anything finite is zero; this costs one branch for the whole point.
    Coordinate_of<Point> zero = 0 * p.cartesian(Axes_of<Traits>::x) + 0 * p.cartesian(Axes_of<Traits>::y);
    if constexpr (!has_axes<Traits> && dimension_of<Point>() == 3) zero += 0 * p.cartesian(2);
    return zero == 0;
  } else {
    return true;
  }
}

template <class Point>
using Kernel_of = typename Point::R;

/// Whether `Traits` is itself the kernel of its points, and their coordinates fit into doubles.
template <class Traits>
constexpr bool is_plain_kernel() {
  using Point = typename Traits::Point_2;
  if constexpr (is_detected<Kernel_of, Point>)
    return std::is_same_v<Kernel_of<Point>, typename Adapted<Traits>::type> && fits_doubles<Point>();
  return false;
}

template <class Traits>
using Orientation_functor = decltype(std::declval<const Traits&>().orientation_2_object());

template <class Traits>
using Compare_xy_of = decltype(std::declval<const Traits&>().compare_xy_2_object());

/// The lexicographic order, also for the projections along an axis. In CGAL 5 they lack `Compare_xy_2`, and
/// in CGAL 6 theirs compares all three coordinates.
template <class Traits>
CGAL_MARKLESS_INLINE Comparison_result compare_points(const Traits& traits, const typename Traits::Point_2& p,
                                                      const typename Traits::Point_2& q) {
  if constexpr (is_plain_kernel<Traits>()) {
    // The kernel's own answer, with one branch that is hard to predict in place of two.
    if (CGAL_MARKLESS_LIKELY(p.x() < q.x() || p.x() > q.x())) return p.x() < q.x() ? SMALLER : LARGER;
  }
  if constexpr (is_detected<Compare_xy_of, Traits> && !is_detected<Projection_axes, Traits>) {
    return traits.compare_xy_2_object()(p, q);
  } else {
    const Comparison_result by_x = traits.compare_x_2_object()(p, q);
    return by_x != EQUAL ? by_x : Comparison_result(traits.compare_y_2_object()(p, q));
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_COORDINATES_H
