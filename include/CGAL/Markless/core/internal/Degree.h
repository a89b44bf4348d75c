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
struct Degree {
  int value;

  friend Degree operator-(Degree a) { return a; }
  friend Degree operator+(Degree a, Degree b) { return {std::max(a.value, b.value)}; }
  friend Degree operator-(Degree a, Degree b) { return a + b; }
  friend Degree operator*(Degree a, Degree b) { return {a.value + b.value}; }
};

/// Of the polynomial in so many points.
template <class Polynomial, std::size_t arity>
int degree_of() {
  std::array<Xy<Degree>, arity> points{};
  points.fill({{1}, {1}});
  return std::apply([](const auto&... p) -> int { return Polynomial::of(p...).value; }, points);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_DEGREE_H
