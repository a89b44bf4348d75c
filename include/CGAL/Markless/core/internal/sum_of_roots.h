// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SUM_OF_ROOTS_H
#define CGAL_MARKLESS_CORE_INTERNAL_SUM_OF_ROOTS_H

// The exact sign of a sum of square roots, such as the difference of two lengths.

#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Fraction_traits.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless::internal {

/// `factor` times the square root of `radicand`, which is not negative.
template <class Rational>
struct Root_term {
  Rational factor;
  Rational radicand;
};

/// Roots of integers whose product is no square are linearly independent over the rationals. So once the
/// others are gathered, a sum with any term left is not zero, and enough digits show its sign. No useful
/// bound on their number is known; two rounds nearly always do.
template <class Rational>
Sign sign_of_roots(const std::vector<Root_term<Rational>>& terms) {
  using Integer = typename Fraction_traits<Rational>::Numerator_type;
  struct Term {
    Rational factor;
    Integer radicand;
  };
  std::vector<Term> gathered;
  for (const Root_term<Rational>& term : terms) {
    Integer numerator, denominator;
    typename Fraction_traits<Rational>::Decompose()(term.radicand, numerator, denominator);
    if (numerator == 0) continue;
    const Term whole = {term.factor / Rational(denominator), numerator * denominator};
    const auto absorbs = [&whole](Term& other) -> bool {
      const Integer product = other.radicand * whole.radicand, root = CGAL::sqrt(product);
      if (root * root != product) return false;
      other.factor += whole.factor * Rational(root) / Rational(other.radicand);
      return true;
    };
    if (std::none_of(gathered.begin(), gathered.end(), absorbs)) gathered.push_back(whole);
  }
  for (Integer scale(1 << 30);;) {
    scale *= scale;
    // Each root is rounded down by less than one.
    Rational sum(0), error(0);
    for (const Term& term : gathered) {
      sum += term.factor * Rational(Integer(CGAL::sqrt(Integer(term.radicand * scale * scale))));
      error += CGAL::abs(term.factor);
    }
    if (CGAL::abs(sum) >= error) return CGAL::sign(sum);
  }
}

/// The nearest double to the sum of the square roots of some numbers. A sum that is not rational is no tie
/// between two doubles, so enough digits settle it.
template <class RadicandOf>
double nearest_sum_of_roots(std::size_t count, const RadicandOf& radicand_of) {
  using Rational = decltype(radicand_of(count));
  using Integer = typename Fraction_traits<Rational>::Numerator_type;
  for (Integer scale(1 << 30);;) {
    scale *= scale;
    Rational low(0), error(0);
    for (std::size_t i = 0; i < count; ++i) {
      Integer numerator, denominator;
      typename Fraction_traits<Rational>::Decompose()(radicand_of(i), numerator, denominator);
      const Integer square = numerator * denominator * scale * scale, root = CGAL::sqrt(square);
      const Rational unit = Rational(1) / Rational(Integer(denominator * scale));
      low += Rational(root) * unit;
      if (root * root != square) error += unit;
    }
    if (const double nearest = nearest_double(low); nearest == nearest_double(Rational(low + error)))
      return nearest;
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SUM_OF_ROOTS_H
