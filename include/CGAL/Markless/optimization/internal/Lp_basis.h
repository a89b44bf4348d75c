// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_BASIS_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_BASIS_H

#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/optimization/internal/Lp_flat.h>

#include <CGAL/assertions.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// The vertex at which d constraints are tight, and the d edges that leave it. Edge j loosens constraint j
/// and keeps the others tight.
///
/// The invariant of the dual simplex method is that every edge leads to worse points: it loses in the
/// objective, or else it leads up in the lexicographic order. All numbers are integers over one positive
/// denominator, the determinant of the constraints, so a pivot needs no greatest common divisor (Bareiss).
template <class Number, std::size_t d>
class Lp_basis {
public:
  using Integer = Integer_of<Number>;
  using Form = Lp_form<Integer, d>;
  using Rough = std::array<double, d + 1>;
  /// For each edge, how fast it raises a form.
  using Rates = std::array<Integer, d>;

  /// The least positive multiple of a form that is whole.
  static Form integral(const Lp_form<Number, d>& form) {
    Form numerators, denominators;
    Integer common(1);
    for (std::size_t i = 0; i < form.size(); ++i) {
      typename Fraction_traits<Number>::Decompose()(form[i], numerators[i], denominators[i]);
      if (denominators[i] != 1)
        common *= CGAL::integral_division(denominators[i], CGAL::gcd(common, denominators[i]));
    }
    for (std::size_t i = 0; common != 1 && i < form.size(); ++i)
      numerators[i] *= CGAL::integral_division(common, denominators[i]);
    common = 0;
    for (std::size_t i = 0; common != 1 && i < form.size(); ++i) common = CGAL::gcd(common, numerators[i]);
    for (std::size_t i = 0; common > 1 && i < form.size(); ++i) numerators[i] /= common;
    return numerators;
  }

  /// The best corner of the box from -M to M.
  explicit Lp_basis(const Form& objective) {
    for (std::size_t j = 0; j < d; ++j) {
      const int inward = objective[j] > 0 ? -1 : 1;
      edges_[j].fill(Integer(0));
      edges_[j][j] = inward;
      edges_[j][loss] = CGAL::abs(objective[j]);
      finite_[j] = 0;
      infinite_[j] = -inward;
    }
  }

  typename Lp_flat<Number, d>::Point point() const {
    typename Lp_flat<Number, d>::Point p;
    for (std::size_t i = 0; i < d; ++i) {
      p.finite[i] = typename Fraction_traits<Number>::Compose()(finite_[i], denominator_);
      p.infinite[i] = typename Fraction_traits<Number>::Compose()(infinite_[i], denominator_);
    }
    return p;
  }

  bool is_finite() const {
    return std::all_of(infinite_.begin(), infinite_.end(), [](const Integer& x) -> bool { return x == 0; });
  }

  /// Whether a term of a part is exactly zero. The last term is the weight.
  bool is_zero(bool of_infinite_part, std::size_t i) const {
    return i == d ? of_infinite_part : (of_infinite_part ? infinite_ : finite_)[i] == 0;
  }

  /// Positive multiples of the two parts of the vertex, as `rough_sign_of_dot` takes them.
  Rough rough_finite_part() const { return rough(finite_, denominator_); }
  Rough rough_infinite_part() const { return rough(infinite_, Integer(0)); }

  bool violates(const Form& form) const {
    const Sign at_infinity = CGAL::sign(value(form, infinite_, large));
    return (at_infinity != ZERO ? at_infinity : CGAL::sign(value(form, finite_, constant))) == NEGATIVE;
  }

  /// A side of the box that the vertex is beyond.
  std::optional<Form> violated_box_side() const {
    for (std::size_t i = 0; i < d; ++i) {
      const Sign outward = CGAL::sign(infinite_[i]);
      const Comparison_result place = CGAL::compare(Integer(CGAL::abs(infinite_[i])), denominator_);
      if (place == SMALLER || (place == EQUAL && CGAL::sign(finite_[i]) != outward)) continue;
      Form side;
      side.fill(Integer(0));
      side[i] = outward == POSITIVE ? -1 : 1;
      side[large] = 1;
      return side;
    }
    return std::nullopt;
  }

  Rates rates_of(const Form& form) const {
    Rates rates;
    for (std::size_t j = 0; j < d; ++j) rates[j] = dot(form, edges_[j]);
    return rates;
  }

  /// The ratio test: the edge that mends a violated constraint at the least cost. Nothing if no edge does.
  std::optional<std::size_t> cheapest_edge(const Rates& rates) const {
    std::optional<std::size_t> best;
    for (std::size_t j = 0; j < d; ++j) {
      if (rates[j] > 0 && (!best || is_cheaper(j, *best, rates))) best = j;
    }
    return best;
  }

  /// Goes along an edge until the form is zero. That form then takes the edge's place in the basis.
  void pivot(const Form& form, const Rates& rates, std::size_t leaving) {
    CGAL_assertion(rates[leaving] > 0 && violates(form));
    // Each division is exact. All is done in place, since allocating costs more than the arithmetic.
    Integer product;
    const auto eliminate = [&](auto& vector, const Integer& its_value) -> void {
      for (std::size_t i = 0; i < vector.size(); ++i) {
        if (vector[i] == 0 && edges_[leaving][i] == 0) continue;
        product = its_value * edges_[leaving][i];
        vector[i] *= rates[leaving];
        vector[i] -= product;
        vector[i] /= denominator_;
      }
    };
    eliminate(finite_, value(form, finite_, constant));
    eliminate(infinite_, value(form, infinite_, large));
    for (std::size_t j = 0; j < d; ++j) {
      if (j != leaving) eliminate(edges_[j], rates[j]);
    }
    denominator_ = rates[leaving];
  }

private:
  using Vector = std::array<Integer, d>;
  /// The places of the last two terms of a form, and of what an edge loses in the objective.
  static constexpr std::size_t constant = d, large = d + 1, loss = d;

  template <std::size_t size>
  static Integer dot(const Form& form, const std::array<Integer, size>& x) {
    Integer sum(0);
    for (std::size_t i = 0; i < d; ++i) {
      if (form[i] != 0) sum += form[i] * x[i];
    }
    return sum;
  }

  Integer value(const Form& form, const Vector& part, std::size_t term) const {
    return dot(form, part) + form[term] * denominator_;
  }

  /// The edges are independent, so there is no tie, and the method cannot cycle.
  bool is_cheaper(std::size_t j, std::size_t k, const Rates& rates) const {
    Comparison_result order = EQUAL;
    for (std::size_t step = 0; order == EQUAL; ++step) {
      CGAL_assertion(step <= d);
      const std::size_t i = step == 0 ? loss : step - 1;
      order = CGAL::compare(Integer(edges_[j][i] * rates[k]), Integer(edges_[k][i] * rates[j]));
    }
    return order == SMALLER;
  }

  /// The greatest number comes to lie between 1 and 2. Dropping digits errs by less than 2^-600 of it, which
  /// the filter allows for underflow.
  static Rough rough(const Vector& part, const Integer& weight) {
    Rough rough{};
    for (Integer divisor(1);; divisor *= Integer(0x1p256)) {
      double most = 0;
      for (std::size_t i = 0; i <= d; ++i) {
        const Integer& x = i < d ? part[i] : weight;
        rough[i] =
            divisor == 1 ? tight_interval(x).first : tight_interval(Integer(CGAL::div(x, divisor))).first;
        most = std::max(most, std::fabs(rough[i]));
      }
      if (most > 0x1p900) continue;
      for (double& x : rough) x = most > 0 ? std::ldexp(x, -std::ilogb(most)) : 0;
      return rough;
    }
  }

  std::array<std::array<Integer, d + 1>, d> edges_;
  /// The vertex is `finite_ + M * infinite_`.
  Vector finite_, infinite_;
  Integer denominator_ = Integer(1);
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_BASIS_H
