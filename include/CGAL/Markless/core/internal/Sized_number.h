// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SIZED_NUMBER_H
#define CGAL_MARKLESS_CORE_INTERNAL_SIZED_NUMBER_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace CGAL::Markless::internal {

/// The bits of its absolute value.
template <class Integer>
std::size_t bit_length(const Integer& x) {
  constexpr std::size_t step = 512;
  static const Integer block(0x1p512);
  std::size_t bits = 0;
  Integer rest = CGAL::abs(x);
  for (; rest >= block; rest = CGAL::div(rest, block)) bits += step;
  return rest == 0 ? 0 : bits + 1 + static_cast<std::size_t>(std::ilogb(CGAL::to_interval(rest).first));
}

/// Of a fraction, those of both its parts. Zero for a type that is none.
template <class Number>
std::size_t bits_in([[maybe_unused]] const Number& x) {
  if constexpr (Fraction_traits<Number>::Is_fraction::value) {
    const auto [numerator, denominator] = fraction_of(x);
    return bit_length(numerator) + bit_length(denominator);
  } else {
    return 0;
  }
}

#ifdef CGAL_HAS_MPZF
/// From the highest set bit to the lowest; the exponent takes no room.
inline std::size_t bits_in(const Mpzf& x) {
  const Gmpz digits = static_cast<Gmpq>(x).numerator();
  return digits.sign() == ZERO ? 0 : digits.bit_size() - mpz_scan1(digits.mpz(), 0);
}
#endif

/// An exact number, with the size of the largest one that went into it.
template <class Number>
struct Sized_number {
  explicit Sized_number(Number x, std::size_t before = 0)
      : value(std::move(x)), most_bits(std::max(before, bits_in(value))) {}

  friend Sized_number operator-(const Sized_number& a) { return Sized_number(-a.value, a.most_bits); }
  friend Sized_number operator+(const Sized_number& a, const Sized_number& b) {
    return Sized_number(a.value + b.value, std::max(a.most_bits, b.most_bits));
  }
  friend Sized_number operator-(const Sized_number& a, const Sized_number& b) { return a + -b; }
  friend Sized_number operator*(const Sized_number& a, const Sized_number& b) {
    return Sized_number(a.value * b.value, std::max(a.most_bits, b.most_bits));
  }

  Number value;
  std::size_t most_bits;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SIZED_NUMBER_H
