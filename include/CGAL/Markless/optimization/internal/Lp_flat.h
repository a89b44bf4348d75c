// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_FLAT_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_FLAT_H

#include <CGAL/number_utils.h>

#include <array>
#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// A linear form in the `d` variables, plus a constant, plus a multiple of M: a number greater than any that
/// matters.
template <class Number, std::size_t d>
using Lp_form = std::array<Number, d + 2>;

/// The points at which some constraints are tight. Each variable is a form in those that are still free.
template <class Number, std::size_t d>
class Lp_flat {
public:
  using Form = Lp_form<Number, d>;
  static constexpr std::size_t constant = d, large = d + 1;

  /// `finite + M * infinite`.
  struct Point {
    std::array<Number, d> finite, infinite;
  };

  Lp_flat() {
    for (std::size_t i = 0; i < d; ++i) {
      variables_[i].fill(Number(0));
      variables_[i][i] = 1;
    }
  }

  bool is_free(std::size_t i) const { return variables_[i][i] != 0; }

  /// The part on which a form is zero. Nothing if it is the same all over.
  std::optional<Lp_flat> cut(const Form& form) const {
    const Form here = restricted(form);
    std::size_t pivot = 0;
    while (pivot < d && here[pivot] == 0) ++pivot;
    if (pivot == d) return std::nullopt;
    Lp_flat part = *this;
    for (Form& variable : part.variables_) {
      if (variable[pivot] != 0) add_multiple(variable, Number(-variable[pivot] / here[pivot]), here);
    }
    return part;
  }

  /// The best point if each free variable may be anything from -M to M: first by the objective, and then the
  /// lexicographically least.
  Point best_corner(const Form& objective) const {
    const Form gain = restricted(objective);
    Point p;
    for (std::size_t i = 0; i < d; ++i) {
      p.finite[i] = variables_[i][constant];
      p.infinite[i] = variables_[i][large];
    }
    for (std::size_t free = 0; free < d; ++free) {
      if (!is_free(free)) continue;
      Sign way = CGAL::sign(gain[free]);
      for (std::size_t i = 0; way == ZERO; ++i) way = -CGAL::sign(variables_[i][free]);
      for (std::size_t i = 0; i < d; ++i)
        p.infinite[i] += way == POSITIVE ? variables_[i][free] : Number(-variables_[i][free]);
    }
    return p;
  }

private:
  static void add_multiple(Form& sum, const Number& factor, const Form& form) {
    for (std::size_t k = 0; k < d + 2; ++k) {
      if (form[k] != 0) sum[k] += factor * form[k];
    }
  }

  Form restricted(const Form& form) const {
    Form sum = form;
    for (std::size_t i = 0; i < d; ++i) sum[i] = 0;
    for (std::size_t i = 0; i < d; ++i) {
      if (form[i] != 0) add_multiple(sum, form[i], variables_[i]);
    }
    return sum;
  }

  std::array<Form, d> variables_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_FLAT_H
