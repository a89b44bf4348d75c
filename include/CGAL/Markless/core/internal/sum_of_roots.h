// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SUM_OF_ROOTS_H
#define CGAL_MARKLESS_CORE_INTERNAL_SUM_OF_ROOTS_H

// The exact sign of a sum of square roots, such as the difference of two lengths.

#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Fraction_traits.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// `factor` times the square root of `radicand`, which is not negative.
template <class Rational>
struct Root_term {
  Rational factor;
  Rational radicand;
};

template <class Rational>
using Integer_of = typename Fraction_traits<Rational>::Numerator_type;

/// The numerator and the denominator.
template <class Rational>
std::pair<Integer_of<Rational>, Integer_of<Rational>> fraction_of(const Rational& x) {
  std::pair<Integer_of<Rational>, Integer_of<Rational>> parts;
  typename Fraction_traits<Rational>::Decompose()(x, parts.first, parts.second);
  return parts;
}

/// The square root times `scale`, rounded down by less than two.
template <class Rational>
Integer_of<Rational> scaled_root(const Rational& radicand, const Integer_of<Rational>& scale) {
  const auto [numerator, denominator] = fraction_of(radicand);
  return CGAL::sqrt(Integer_of<Rational>(numerator * scale * scale / denominator));
}

/// Makes one term of those whose roots are rational multiples of each other, and drops the zeros. Quadratic
/// time.
template <class Rational>
std::vector<Root_term<Rational>> gather_roots(const std::vector<Root_term<Rational>>& terms) {
  std::vector<Root_term<Rational>> gathered;
  for (const Root_term<Rational>& term : terms) {
    const auto absorbs = [&term](Root_term<Rational>& other) -> bool {
      const auto [numerator, denominator] = fraction_of(Rational(term.radicand / other.radicand));
      const Integer_of<Rational> product = numerator * denominator, root = CGAL::sqrt(product);
      if (root * root != product) return false;
      other.factor += term.factor * Rational(root) / Rational(denominator);
      return true;
    };
    if (term.radicand != 0 && term.factor != 0 && std::none_of(gathered.begin(), gathered.end(), absorbs))
      gathered.push_back(term);
  }
  return gathered;
}

/// Roots of rationals whose quotient is no square are linearly independent over the rationals. So once the
/// others are gathered, a sum with any term left is not zero, and enough digits show its sign. No useful
/// bound on their number is known; the first round nearly always does.
template <class Rational>
Sign sign_of_roots(const std::vector<Root_term<Rational>>& given) {
  std::map<Rational, Rational> factors;
  for (const Root_term<Rational>& term : given) factors[term.radicand] += term.factor;
  std::vector<Root_term<Rational>> terms;
  terms.reserve(factors.size());
  for (const auto& [radicand, factor] : factors) terms.push_back({factor, radicand});
  bool is_gathered = false;
  for (Integer_of<Rational> scale(0x1p128);; scale *= scale) {
    Rational sum(0), error(0);
    for (const Root_term<Rational>& term : terms) {
      sum += term.factor * Rational(scaled_root(term.radicand, scale));
      error += 2 * CGAL::abs(term.factor);
    }
    if (CGAL::abs(sum) >= error) return CGAL::sign(sum);
    if (!std::exchange(is_gathered, true)) terms = gather_roots(terms);
  }
}

/// The nearest double to the sum of the square roots of some numbers. A sum that is not rational is no tie
/// between two doubles, so enough digits settle it.
template <class RadicandOf>
double nearest_sum_of_roots(std::size_t count, const RadicandOf& radicand_of) {
  using Rational = decltype(radicand_of(count));
  using Integer = typename Fraction_traits<Rational>::Numerator_type;
  // Whole numbers of one small unit nearly always do. Fractions would pile up their denominators.
  const Integer units_in_one(0x1p160);
  Integer units(0);
  for (std::size_t i = 0; i < count; ++i) units += scaled_root(radicand_of(i), units_in_one);
  const Rational least = Rational(units) / Rational(units_in_one),
                 slack = Rational(2 * static_cast<double>(count)) / Rational(units_in_one);
  if (const double nearest = nearest_double(least); nearest == nearest_double(Rational(least + slack)))
    return nearest;

  for (Integer scale(1 << 30);;) {
    scale *= scale;
    Rational low(0), error(0);
    for (std::size_t i = 0; i < count; ++i) {
      const auto [numerator, denominator] = fraction_of(radicand_of(i));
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
