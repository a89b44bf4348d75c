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
/// The invariant is |value - exact| <= ((1 + e)^roundings - 1) * magnitude, where e = 2^-52 covers one
/// operation in any rounding mode, and the magnitude is the same polynomial with all its terms made
/// positive. The count of roundings folds to a constant once a predicate is inlined. A fused multiply-add
/// only leaves a rounding out. Overflow makes the magnitude infinite or NaN, and then no sign is certain.
class Estimate {
public:
  CGAL_MARKLESS_INLINE explicit Estimate(double exact) : Estimate(exact, std::fabs(exact), 0) {}

  CGAL_MARKLESS_INLINE bool is_certainly_positive() const { return value_ > error(); }
  CGAL_MARKLESS_INLINE bool is_certainly_negative() const { return value_ < -error(); }

  CGAL_MARKLESS_INLINE friend Estimate operator-(const Estimate& a) {
    return {-a.value_, a.magnitude_, a.roundings_};
  }

  CGAL_MARKLESS_INLINE friend Estimate operator+(const Estimate& a, const Estimate& b) {
    const double sum = a.value_ + b.value_;
    // A sum of two inputs has a small relative error however much cancels, which keeps the bound tight
    // for points far from the origin.
    if (a.roundings_ == 0 && b.roundings_ == 0) return {sum, std::fabs(sum), 1};
    return {sum, a.magnitude_ + b.magnitude_, std::max(a.roundings_, b.roundings_) + 1};
  }

  CGAL_MARKLESS_INLINE friend Estimate operator-(const Estimate& a, const Estimate& b) { return a + -b; }

  CGAL_MARKLESS_INLINE friend Estimate operator*(const Estimate& a, const Estimate& b) {
    return {a.value_ * b.value_, a.magnitude_ * b.magnitude_ + underflow_floor,
            a.roundings_ + b.roundings_ + 1};
  }

private:
  /// A product that underflows errs by at most 2^-1074, which is less than e times this.
  static constexpr double underflow_floor = 0x1p-900;

  CGAL_MARKLESS_INLINE Estimate(double value, double magnitude, int roundings)
      : value_(value), magnitude_(magnitude), roundings_(roundings) {}

  /// One more rounding pays for the higher powers of e and for the error of the magnitude itself.
  CGAL_MARKLESS_INLINE double error() const {
    return (roundings_ + 1) * std::numeric_limits<double>::epsilon() * magnitude_;
  }

  double value_;
  double magnitude_;
  int roundings_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ESTIMATE_H
