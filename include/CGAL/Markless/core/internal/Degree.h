// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_DEGREE_H
#define CGAL_MARKLESS_CORE_INTERNAL_DEGREE_H

#include <CGAL/Markless/core/internal/exact_sign.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>

namespace CGAL::Markless::internal {

/// A number that knows nothing but its algebraic degree in the input.
class Degree {
public:
  /// Both make a constant.
  constexpr Degree() = default;
  constexpr explicit Degree(int) {}
  static constexpr Degree of_input() { return with(1); }

  constexpr int value() const { return value_; }

  friend Degree operator-(Degree a) { return a; }
  friend Degree operator+(Degree a, Degree b) { return with(std::max(a.value_, b.value_)); }
  friend Degree operator-(Degree a, Degree b) { return a + b; }
  friend Degree operator*(Degree a, Degree b) { return with(a.value_ + b.value_); }

private:
  static constexpr Degree with(int value) {
    Degree degree;
    degree.value_ = value;
    return degree;
  }

  int value_ = 0;
};

/// Of the polynomial in so many points.
template <class Polynomial, std::size_t arity>
int degree_of() {
  std::array<Xy<Degree>, arity> points{};
  points.fill({Degree::of_input(), Degree::of_input()});
  return std::apply([](const auto&... p) -> int { return Polynomial::of(p...).value(); }, points);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_DEGREE_H
