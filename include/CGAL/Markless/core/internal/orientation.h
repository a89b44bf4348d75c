// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ORIENTATION_H
#define CGAL_MARKLESS_CORE_INTERNAL_ORIENTATION_H

// The orientation test that every algorithm calls, exact whatever the kernel.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/number_types.h>

#include <CGAL/enum.h>

#include <cmath>
#include <type_traits>

namespace CGAL::Markless::internal {

template <class R>
Projection_traits_xy_3<R> stock_projection(const Projection_traits_xy_3<R>*);
template <class R>
Projection_traits_xz_3<R> stock_projection(const Projection_traits_xz_3<R>*);
template <class R>
Projection_traits_yz_3<R> stock_projection(const Projection_traits_yz_3<R>*);

/// The traits of CGAL's that `Traits` is, or may derive from; `void` for points without a kernel.
template <class Traits>
auto stock_traits_of() {
  if constexpr (is_detected<Projection_axes, Traits>) {
    return Type_tag<decltype(stock_projection(std::declval<const Traits*>()))>();
  } else if constexpr (is_detected<Kernel_of, typename Traits::Point_2> && has_axes<Traits>) {
    return Type_tag<Kernel_of<typename Traits::Point_2>>();
  } else {
    return Type_tag<void>();
  }
}

template <class Traits>
using Oblique_projection_probe = decltype(std::declval<const Traits&>().normal().z());

/// Whether `Functor<Traits>`, the type of a predicate that the traits have, is that of CGAL's own traits.
template <template <class> class Functor, class Traits>
constexpr bool is_stock_predicate() {
  using Stock = typename decltype(stock_traits_of<Traits>())::type;
  if constexpr (is_detected<Functor, Stock>) return std::is_same_v<Functor<Traits>, Functor<Stock>>;
  return false;
}

/// Whether the library evaluates a predicate itself, where `Functor<Traits>` is the type of the one that the
/// traits have. A functor that the user wrote is always called. A kernel's own may round or overflow.
template <template <class> class Functor, class Traits>
constexpr bool replaces_predicate() {
  using Point = typename Traits::Point_2;
  if constexpr (is_detected<Oblique_projection_probe, Traits> && !has_axes<Traits>) {
    static_assert(
        Kernel_of<Point>::Has_filtered_predicates || is_exact_number<Coordinate_of<Point>>(),
        "A projection along a vector rounds with this kernel. Use Epick, or project along an axis.");
  } else if constexpr (is_stock_predicate<Functor, Traits>()) {
    require_usable_number<Coordinate_of<Point>>();
    return fits_doubles<Point>() || (intervals_fail_at_overflow && is_detected<Exact_point_of, Point>);
  }
  return false;
}

/// Whether `Traits` neither replaces nor counts the orientation test. Other traits get the named algorithm.
template <class Traits>
constexpr bool has_stock_orientation() {
  if constexpr (has_axes<Traits> && !is_observed<Traits> && !is_detected<Evaluator_probe, Traits>)
    return is_stock_predicate<Orientation_functor, Traits>();
  return false;
}

/// Whether a shortcut may read the points of `Traits` as doubles, and decide by its own arithmetic.
template <class Traits>
constexpr bool allows_shortcuts() {
  return has_stock_orientation<Traits>() && fits_doubles<typename Traits::Point_2>();
}

/// The relative error of one operation, in any rounding mode; and more than underflow can add to a result.
inline constexpr double rounding_unit = 0x1p-52, underflow_allowance = 0x1p-900;

/// The ties that a grid is full of need no arithmetic.
template <class Traits, class Point>
CGAL_MARKLESS_NOINLINE Orientation hard_orientation(const Point& first, const Point& second,
                                                    const Point& third) {
  const Xy<double> p = coordinates_as<double, Traits>(first), q = coordinates_as<double, Traits>(second),
                   r = coordinates_as<double, Traits>(third);
  if (((q.x == p.x || r.y == p.y) && (q.y == p.y || r.x == p.x)) || (q.x == r.x && q.y == r.y))
    return settled_by<Cross_product, Traits, 3>(Stage::static_filter, COLLINEAR);
  return sign_of_hard_doubles<Cross_product, Traits>(first, second, third);
}

/// For finite coordinates that fit into doubles, behind a filter that is cheaper than a kernel's.
template <class Traits, class Point>
CGAL_MARKLESS_INLINE Orientation filtered_orientation(const Point& p, const Point& q, const Point& r) {
  const Xy<double> origin = coordinates_as<double, Traits>(p), u = coordinates_as<double, Traits>(q) - origin,
                   v = coordinates_as<double, Traits>(r) - origin;
  // Each product has three roundings, and their difference a fourth.
  const double left = u.x * v.y, right = u.y * v.x, value = left - right;
  if (CGAL_MARKLESS_LIKELY(std::fabs(value) >
                           5 * rounding_unit * (std::fabs(left) + std::fabs(right)) + underflow_allowance))
    return settled_by<Cross_product, Traits, 3>(Stage::static_filter, value > 0 ? LEFT_TURN : RIGHT_TURN);
  return hard_orientation<Traits>(p, q, r);
}

/// Use this in place of `traits.orientation_2_object()`.
template <class Traits>
CGAL_MARKLESS_INLINE Orientation orient([[maybe_unused]] const Traits& traits,
                                        const typename Traits::Point_2& p, const typename Traits::Point_2& q,
                                        const typename Traits::Point_2& r) {
  if constexpr (!replaces_predicate<Orientation_functor, Traits>()) {
    return traits.orientation_2_object()(p, q, r);
  } else if constexpr (fits_doubles<typename Traits::Point_2>()) {
    return filtered_orientation<Traits>(p, q, r);
  } else {
    return exact_sign<Cross_product, Traits>(p, q, r);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ORIENTATION_H
