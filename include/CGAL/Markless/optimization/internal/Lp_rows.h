// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_ROWS_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_ROWS_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/number_types.h>
#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/optimization/internal/Lp_flat.h>

#include <CGAL/Exact_rational.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// A field that holds a `Given` exactly and is not lazy, and the way there.
template <class Given, class = void>
struct Exactly {
  using Number = std::conditional_t<is_exact_field<Given>, Given, Exact_rational>;
  static Number of(const Given& x) {
    if constexpr (is_held_by_double<Given>) {
      return Number(static_cast<double>(x));
    } else if constexpr (std::is_integral_v<Given>) {
      // Not every rational type is made from every integer type.
      const Given high = x / 65536, low = x % 65536;
      return Number(static_cast<double>(high)) * 65536 + Number(static_cast<double>(low));
    } else {
      require_usable_number<Given>();
      return Number(x);
    }
  }
};

template <class Given>
struct Exactly<Given, std::void_t<Exact_value_of<Given>>> {
  using Number = Exact_value_of<Given>;
  static Number of(const Given& x) { return x.exact(); }
};

/// A linear program as it was given, and a multiple of each constraint in doubles that are off by less than
/// an ulp.
template <class Given, std::size_t d>
class Lp_rows {
public:
  using Number = typename Exactly<Given>::Number;
  using Form = Lp_form<Number, d>;
  using Rough = std::array<double, d + 1>;
  using Point = typename Lp_flat<Number, d>::Point;

  /// Throws at a number that is not finite.
  template <class ConstraintRange>
  Lp_rows(const ConstraintRange& constraints, const std::array<Given, d>& objective)
      : rows_(std::begin(constraints), std::end(constraints)), rough_(to_index(rows_.size(), "constraints")) {
    if (!are_finite(objective)) throw Non_finite_error("the objective has a coefficient that is not finite");
    objective_.fill(Number(0));
    for (std::size_t i = 0; i < d; ++i) objective_[i] = Exactly<Given>::of(objective[i]);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (!are_finite(rows_[row]))
        throw Non_finite_error("constraint " + std::to_string(row) + " has a coefficient that is not finite",
                               {row});
      for (std::size_t i = 0; i <= d; ++i) {
        if constexpr (std::is_arithmetic_v<Given>) {
          rough_[row][i] = static_cast<double>(rows_[row][i]);
        } else {
          rough_[row][i] = tight_interval(Exactly<Given>::of(rows_[row][i])).first;
        }
      }
      if constexpr (std::is_floating_point_v<Given>) bring_into_range(rough_[row]);
    }
  }

  Index size() const { return static_cast<Index>(rows_.size()); }
  const Form& objective() const { return objective_; }
  bool is_zero(Index row, std::size_t i) const { return rough_[row][i] == 0 && rows_[row][i] == 0; }
  const Rough& rough(Index row) const { return rough_[row]; }

  Form form_of(Index row) const {
    Form form;
    for (std::size_t i = 0; i <= d; ++i) form[i] = Exactly<Given>::of(rows_[row][i]);
    form[d + 1] = 0;
    return form;
  }

  static Number dot(const Form& form, const std::array<Number, d>& x) {
    Number sum(0);
    for (std::size_t i = 0; i < d; ++i) sum += form[i] * x[i];
    return sum;
  }

  /// A point with the weight 1, or a direction with the weight 0.
  static Rough rough_of(const std::array<Number, d>& x, double weight) {
    Rough rough{};
    for (std::size_t i = 0; i < d; ++i) rough[i] = tight_interval(x[i]).first;
    rough[d] = weight;
    return rough;
  }

  /// Puts the least number in the place of M that is not negative and satisfies every constraint.
  std::array<Number, d> start_of_ray(Point p) const {
    Rough start = rough_of(p.finite, 1);
    for (Index row = 0; row < size(); ++row) {
      if (rough_sign_of_dot(rough_[row], start) == POSITIVE) continue;
      const Form form = form_of(row);
      const Number slack = dot(form, p.finite) + form[d];
      if (slack >= 0) continue;
      const Number step = -slack / dot(form, p.infinite);
      for (std::size_t i = 0; i < d; ++i) p.finite[i] += step * p.infinite[i];
      start = rough_of(p.finite, 1);
    }
    return p.finite;
  }

private:
  /// The filter gives up on huge and tiny numbers. A power of two changes no sign, and the filter allows for
  /// underflow.
  static void bring_into_range(Rough& rough) {
    double most = 0;
    for (const double x : rough) most = std::max(most, std::fabs(x));
    if (most == 0 || (most > 0x1p-100 && most < 0x1p100)) return;
    for (double& x : rough) x = std::ldexp(x, -std::ilogb(most));
  }

  template <std::size_t count>
  static bool are_finite(const std::array<Given, count>& numbers) {
    return !std::is_floating_point_v<Given> ||
           std::all_of(numbers.begin(), numbers.end(),
                       [](const Given& x) -> bool { return CGAL::is_finite(x); });
  }

  std::vector<std::array<Given, d + 1>> rows_;
  std::vector<Rough> rough_;
  Form objective_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_ROWS_H
