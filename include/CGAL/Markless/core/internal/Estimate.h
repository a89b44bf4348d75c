// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ESTIMATE_H
#define CGAL_MARKLESS_CORE_INTERNAL_ESTIMATE_H

#include <CGAL/Markless/core/internal/compiler.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace CGAL::Markless::internal {

/// A polynomial evaluated in doubles, with a bound on its error: the first filter of every predicate.
///
/// The invariant is |value - exact| <= ((1 + e)^roundings - 1) * magnitude, where e (2^-52 for doubles)
/// covers one operation in any rounding mode, and the magnitude is the same polynomial with all its terms
/// made positive. The count of roundings folds to a constant once a predicate is inlined. A fused
/// multiply-add only leaves a rounding out. Overflow makes the magnitude infinite or NaN, and then no sign is
/// certain.
template <class Float>
class Basic_estimate {
public:
  CGAL_MARKLESS_INLINE explicit Basic_estimate(Float exact) : Basic_estimate(exact, std::fabs(exact), 0) {}

  Float value() const { return value_; }

  /// One more rounding pays for the higher powers of e and for the error of the magnitude itself.
  CGAL_MARKLESS_INLINE Float error() const {
    return (roundings_ + 1) * std::numeric_limits<Float>::epsilon() * magnitude_;
  }

  CGAL_MARKLESS_INLINE bool is_certainly_positive() const { return value_ > error(); }
  CGAL_MARKLESS_INLINE bool is_certainly_negative() const { return value_ < -error(); }

  CGAL_MARKLESS_INLINE friend Basic_estimate operator-(const Basic_estimate& a) {
    return {-a.value_, a.magnitude_, a.roundings_};
  }

  CGAL_MARKLESS_INLINE friend Basic_estimate operator+(const Basic_estimate& a, const Basic_estimate& b) {
    const Float sum = a.value_ + b.value_;
    // A sum of two inputs has a small relative error however much cancels, which keeps the bound tight
    // for points far from the origin.
    if (a.roundings_ == 0 && b.roundings_ == 0) return {sum, std::fabs(sum), 1};
    return {sum, a.magnitude_ + b.magnitude_, std::max(a.roundings_, b.roundings_) + 1};
  }

  CGAL_MARKLESS_INLINE friend Basic_estimate operator-(const Basic_estimate& a, const Basic_estimate& b) {
    return a + -b;
  }

  CGAL_MARKLESS_INLINE friend Basic_estimate operator*(const Basic_estimate& a, const Basic_estimate& b) {
    return {a.value_ * b.value_, a.magnitude_ * b.magnitude_ + underflow_floor,
            a.roundings_ + b.roundings_ + 1};
  }

private:
  /// A product that underflows errs by at most 2^-1074, which is less than e times this.
  static constexpr Float underflow_floor = 0x1p-900;

  CGAL_MARKLESS_INLINE Basic_estimate(Float value, Float magnitude, int roundings)
      : value_(value), magnitude_(magnitude), roundings_(roundings) {}

  Float value_;
  Float magnitude_;
  int roundings_;
};

using Estimate = Basic_estimate<double>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ESTIMATE_H
