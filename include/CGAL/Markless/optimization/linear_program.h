// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H
#define CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H

// Linear programs in a few variables. See doc/optimization.md.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/optimization/internal/Lp_solver.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Markless {

enum class Lp_status {
  /// `point` is the lexicographically least of the best points.
  optimal,
  /// Every point of the ray is a best one, and each is lexicographically less than those before it.
  optimal_along_ray,
  /// The ray is feasible, and the objective grows along it.
  unbounded,
  /// The `certificates`, at most d + 1 constraints, have no common point.
  infeasible
};

/// Its numbers are exact: `Exact_rational` for doubles and integers.
template <class Number, std::size_t d>
struct Lp_solution {
  Lp_status status = Lp_status::infeasible;
  /// The start of the ray, if there is one.
  std::array<Number, d> point{};
  std::array<Number, d> direction{};
  /// Indices of constraints, in ascending order.
  std::vector<std::size_t> certificates;
};

namespace internal {

template <class Given, std::size_t size>
bool are_finite(const std::array<Given, size>& numbers) {
  return std::all_of(numbers.begin(), numbers.end(),
                     [](const Given& x) -> bool { return CGAL::is_finite(x); });
}

/// Puts a number in the place of M that is large enough for every constraint.
template <class Given, std::size_t d>
std::array<typename Exactly<Given>::Number, d> start_of_ray(const Lp_solver<Given, d>& solver,
                                                            std::size_t count,
                                                            typename Lp_solver<Given, d>::Point p) {
  using Number = typename Exactly<Given>::Number;
  Number enough(0);
  for (std::size_t row = 0; row < count; ++row) {
    const Lp_form<Number, d> form = solver.form_of(row);
    const Number slack = solver.dot(form, p.finite) + form[d];
    if (slack < 0) enough = std::max(enough, Number(-slack / solver.dot(form, p.infinite)));
  }
  for (std::size_t i = 0; i < d; ++i) p.finite[i] += enough * p.infinite[i];
  return p.finite;
}

}  // namespace internal

/// RandomizedLP: maximises `objective` . x, where each constraint, a `std::array` of d + 1 numbers (a, c),
/// asks for a . x + c >= 0. Expected O(d! n) time. The status and an `optimal` point do not depend on the
/// seed.
///
/// Named parameter: `random_seed`.
template <class ConstraintRange, class Given, std::size_t d,
          class NamedParameters = parameters::Default_named_parameters>
Lp_solution<typename internal::Exactly<Given>::Number, d> solve_linear_program(
    const ConstraintRange& constraints, const std::array<Given, d>& objective,
    const NamedParameters& np = parameters::default_values()) {
  using Solver = internal::Lp_solver<Given, d>;
  const std::vector<typename Solver::Row> rows(std::begin(constraints), std::end(constraints));
  if (!internal::are_finite(objective))
    throw Non_finite_error("the objective has a coefficient that is not finite");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!internal::are_finite(rows[i]))
      throw Non_finite_error("constraint " + std::to_string(i) + " has a coefficient that is not finite",
                             {i});
  }
  Solver solver(rows, objective, internal::seed_parameter(np));
  Lp_solution<typename Solver::Number, d> solution;
  const std::optional<typename Solver::Point> best = solver.solve();
  if (!best) {
    solution.certificates = solver.certificates();
    std::sort(solution.certificates.begin(), solution.certificates.end());
  } else if (best->infinite == solution.direction) {
    solution = {Lp_status::optimal, best->finite, best->infinite, {}};
  } else {
    const bool grows = Solver::dot(solver.objective(), best->infinite) > 0;
    solution = {grows ? Lp_status::unbounded : Lp_status::optimal_along_ray,
                internal::start_of_ray(solver, rows.size(), *best),
                best->infinite,
                {}};
  }
  return solution;
}

/// 2DRandomizedLP: the same for the closed half-planes on the left of a range of `Line_2`, and a `Vector_2`.
template <class LineRange, class Vector, class NamedParameters = parameters::Default_named_parameters>
Lp_solution<typename internal::Exactly<typename Kernel_traits<Vector>::Kernel::FT>::Number, 2>
solve_linear_program_2(const LineRange& lines, const Vector& objective,
                       const NamedParameters& np = parameters::default_values()) {
  using FT = typename Kernel_traits<Vector>::Kernel::FT;
  std::vector<std::array<FT, 3>> rows;
  rows.reserve(static_cast<std::size_t>(std::distance(std::begin(lines), std::end(lines))));
  for (const internal::Range_value<LineRange>& line : lines) rows.push_back({line.a(), line.b(), line.c()});
  return Markless::solve_linear_program(rows, std::array<FT, 2>{objective.x(), objective.y()}, np);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H
