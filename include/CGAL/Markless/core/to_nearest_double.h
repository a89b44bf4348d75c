// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_TO_NEAREST_DOUBLE_H
#define CGAL_MARKLESS_CORE_TO_NEAREST_DOUBLE_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <type_traits>

namespace CGAL::Markless {

/// Returns the double that is nearest to a number. A tie goes to the double with the even last digit.
///
/// `CGAL::to_double` truncates a rational number, and promises only five digits of a lazy one. Rounding the
/// coordinates of a polygon one by one can make it invalid; see doc/rounding.md for calls that keep it valid.
///
/// \tparam Number a built-in number, an exact rational type, or the number type of Epeck
/// \param x a number within the range of doubles
template <class Number>
double to_nearest_double(const Number& x) {
  if constexpr (std::is_arithmetic_v<Number>) {
    return static_cast<double>(x);
  } else if constexpr (internal::is_detected<internal::Exact_value_of, Number>) {
    const auto [low, high] = CGAL::to_interval(x);
    return low == high ? low : internal::nearest_double(x.exact());
  } else {
    return internal::nearest_double(x);
  }
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_TO_NEAREST_DOUBLE_H
