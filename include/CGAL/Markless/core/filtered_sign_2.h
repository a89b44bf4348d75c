// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_FILTERED_SIGN_2_H
#define CGAL_MARKLESS_CORE_FILTERED_SIGN_2_H

#include <CGAL/Markless/core/internal/Degree.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>

namespace CGAL::Markless {

/// A point or a vector in the number type of one stage of `filtered_sign_2`. It has the members `x` and `y`,
/// a difference, and the functions `dot(u, v)` and `cross(u, v)`.
template <class Number>
using Coordinates_2 = internal::Xy<Number>;

namespace internal {

template <class Polynomial, std::size_t arity>
struct Of_any_degree : Polynomial {
  /// It leaves 120 bits for the constants and the sums.
  static double bound_for_intervals() {
    static const double bound = std::ldexp(1.0, 900 / std::max(1, degree_of<Polynomial, arity>()));
    return bound;
  }
};

}  // namespace internal

/// Returns the exact sign of a polynomial of your own in the coordinates of some points, by the three stages
/// that the library's predicates have: doubles with an error bound, intervals, and exact numbers. See
/// doc/arithmetic.md.
///
/// \tparam Polynomial a class with `template <class N> static N of(const Coordinates_2<N>&...)`, which has
///   one argument for each point. It may add, subtract, negate and multiply, and write a small integer as
///   `N(2)`. It must not compare or divide. To be counted, the class needs `static constexpr const char*
///   name`.
/// \tparam Traits the points' kernel, which is the default; a projection along a coordinate axis; or a
///   `Counting_traits_2` of either, whose `counts()` then tell which stages settled the calls
/// \throws Non_finite_error if a coordinate on which the sign depends is not finite
template <class Polynomial, class Traits = void, class Point, class... Points>
Sign filtered_sign_2(const Point& first, const Points&... more) {
  static_assert((std::is_same_v<Point, Points> && ...), "The points of filtered_sign_2 are of one type.");
  using Chosen = std::conditional_t<std::is_void_v<Traits>, internal::Kernel_of<Point>, Traits>;
  return internal::exact_sign<internal::Of_any_degree<Polynomial, 1 + sizeof...(more)>, Chosen>(first,
                                                                                                more...);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_FILTERED_SIGN_2_H
