// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ROUGH_DOT_H
#define CGAL_MARKLESS_CORE_INTERNAL_ROUGH_DOT_H

#include <CGAL/Markless/core/internal/compiler.h>

#include <CGAL/enum.h>

#include <array>
#include <cmath>
#include <cstddef>

namespace CGAL::Markless::internal {

/// The sign of a dot product of exact numbers, from the lower ends of their intervals; zero if those do not
/// show it.
///
/// Each factor is off by an ulp, or by less than `tiny` if it underflowed; a product and each sum round once.
template <std::size_t size>
CGAL_MARKLESS_INLINE Sign rough_sign_of_dot(const std::array<double, size>& a,
                                            const std::array<double, size>& b) {
  constexpr double tiny = 0x1p-450;
  double value = 0, magnitude = 0;
  for (std::size_t i = 0; i < size; ++i) {
    value += a[i] * b[i];
    magnitude += (std::fabs(a[i]) + tiny) * (std::fabs(b[i]) + tiny);
  }
  // A number beyond the range of doubles is rounded to the greatest one, and so shows here.
  if (CGAL_MARKLESS_LIKELY(std::fabs(value) > (size + 4) * 0x1p-52 * magnitude && magnitude < 0x1p500))
    return value < 0 ? NEGATIVE : POSITIVE;
  return ZERO;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ROUGH_DOT_H
