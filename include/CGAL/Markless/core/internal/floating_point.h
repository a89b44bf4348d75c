// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_FLOATING_POINT_H
#define CGAL_MARKLESS_CORE_INTERNAL_FLOATING_POINT_H

// Refuses the builds in which doubles do not follow IEEE 754, on which every error bound rests. See
// doc/kernels.md.

#include <cfloat>
#include <limits>

#if defined(__FAST_MATH__) || defined(_M_FP_FAST)
#error \
    "Markless cannot be exact with -ffast-math, -Ofast or /fp:fast: they break its filters and its checks for NaN."
#elif defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error \
    "Markless cannot be exact with -ffinite-math-only, a part of -ffast-math: it removes the checks for NaN."
#elif defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "Markless cannot be exact with -funsafe-math-optimizations or its parts: they break its error bounds."
#elif defined(__clang__) && __clang_major__ >= 11 && defined(__x86_64__)
// Clang has no macro for those options, but it refuses the pragma under them, and prints its line.
// clang-format off
#pragma float_control(except, on, push)  // Markless cannot be exact with -funsafe-math-optimizations or its parts.
// clang-format on
#pragma float_control(pop)
#endif

// An x87 register is wider than a double, so one expression can have two values.
#if (defined(FLT_EVAL_METHOD) && (FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0)) || \
    (defined(_M_IX86_FP) && _M_IX86_FP < 2)
#error \
    "Markless cannot be exact with x87 arithmetic, which keeps extra digits. Use -msse2 -mfpmath=sse or /arch:SSE2."
#endif

static_assert(std::numeric_limits<double>::is_iec559 && sizeof(0.1) == sizeof(double),
              "Markless needs IEEE 754 doubles, and constants that are doubles.");

namespace CGAL::Markless::internal {

/// A type with more digits than a double if there is one that follows IEEE 754, and otherwise `double`. That
/// rules out the pair of doubles on PowerPC, and x87 on the systems that may set it to 53 bits.
#if LDBL_MANT_DIG == 113 || (LDBL_MANT_DIG == 64 && defined(__x86_64__) && !defined(_WIN32))
using Long_float = long double;
#else
using Long_float = double;
#endif

/// Where it may use SSE4.1, CGAL's product of the intervals [0, x] and [y, infinity] can leave out zero.
#if defined(__SSE4_1__) || defined(__AVX__)
inline constexpr bool intervals_fail_at_overflow = true;
#else
inline constexpr bool intervals_fail_at_overflow = false;
#endif

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_FLOATING_POINT_H
