// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H
#define CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H

// Linear programs in a few variables. See doc/optimization.md.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/optimization/internal/Dual_simplex_solver.h>
#include <CGAL/Markless/optimization/internal/Lp_solver.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// The dual simplex method with exact pivots. The default. It makes at most d + 2 passes over the
/// constraints, and in practice a few times d pivots; like every simplex method, it has no proven polynomial
/// bound on those.
struct Dual_simplex {};

/// The textbook's RandomizedLP, and for two variables 2DRandomizedLP. Expected O(d! n) time.
struct Randomized_lp {};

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

template <class Policy>
using If_lp_policy =
    std::enable_if_t<std::is_same_v<Policy, Dual_simplex> || std::is_same_v<Policy, Randomized_lp>, bool>;

template <class Vector>
using Coefficient_of = typename Kernel_traits<Vector>::Kernel::FT;

}  // namespace internal

/// Maximises `objective` . x, where each constraint asks for a . x + c >= 0.
///
/// \tparam Policy optional: `Dual_simplex` (default) or `Randomized_lp`
/// \tparam ConstraintRange a range of `std::array<Given, d + 1>`, each the numbers a and then c
/// \param np optional: `random_seed` (default: 0)
/// \return exact numbers. Only the certificates depend on the policy and the seed.
/// \throws Non_finite_error with the index of the constraint, or without one for the objective
template <class Policy, class ConstraintRange, class Given, std::size_t d,
          class NamedParameters = parameters::Default_named_parameters, internal::If_lp_policy<Policy> = true>
Lp_solution<typename internal::Exactly<Given>::Number, d> solve_linear_program(
    const ConstraintRange& constraints, const std::array<Given, d>& objective,
    const NamedParameters& np = parameters::default_values()) {
  using Rows = internal::Lp_rows<Given, d>;
  // The pivots are on integers, which a field with roots does not have.
  using Solver = std::conditional_t<std::is_same_v<Policy, Dual_simplex> &&
                                        Fraction_traits<typename Rows::Number>::Is_fraction::value,
                                    internal::Dual_simplex_solver<Given, d>, internal::Lp_solver<Given, d>>;
  const Rows rows(constraints, objective);
  Solver solver(rows, internal::seed_parameter(np));
  Lp_solution<typename Rows::Number, d> solution;
  const std::optional<typename Rows::Point> best = solver.solve();
  if (!best) {
    solution.certificates = solver.certificates();
    std::sort(solution.certificates.begin(), solution.certificates.end());
  } else if (best->infinite == solution.direction) {
    solution = {Lp_status::optimal, best->finite, best->infinite, {}};
  } else {
    const bool grows = Rows::dot(rows.objective(), best->infinite) > 0;
    solution = {grows ? Lp_status::unbounded : Lp_status::optimal_along_ray,
                rows.start_of_ray(*best),
                best->infinite,
                {}};
  }
  return solution;
}

/// With the default policy.
template <class ConstraintRange, class Given, std::size_t d,
          class NamedParameters = parameters::Default_named_parameters>
Lp_solution<typename internal::Exactly<Given>::Number, d> solve_linear_program(
    const ConstraintRange& constraints, const std::array<Given, d>& objective,
    const NamedParameters& np = parameters::default_values()) {
  return Markless::solve_linear_program<Dual_simplex>(constraints, objective, np);
}

/// The same for the closed half-planes on the left of a range of `Line_2`, and a `Vector_2`.
template <class Policy, class LineRange, class Vector,
          class NamedParameters = parameters::Default_named_parameters, internal::If_lp_policy<Policy> = true>
Lp_solution<typename internal::Exactly<internal::Coefficient_of<Vector>>::Number, 2> solve_linear_program_2(
    const LineRange& lines, const Vector& objective,
    const NamedParameters& np = parameters::default_values()) {
  using FT = internal::Coefficient_of<Vector>;
  std::vector<std::array<FT, 3>> rows;
  rows.reserve(static_cast<std::size_t>(std::distance(std::begin(lines), std::end(lines))));
  for (const internal::Range_value<LineRange>& line : lines) rows.push_back({line.a(), line.b(), line.c()});
  return Markless::solve_linear_program<Policy>(rows, std::array<FT, 2>{objective.x(), objective.y()}, np);
}

/// With the default policy.
template <class LineRange, class Vector, class NamedParameters = parameters::Default_named_parameters>
Lp_solution<typename internal::Exactly<internal::Coefficient_of<Vector>>::Number, 2> solve_linear_program_2(
    const LineRange& lines, const Vector& objective,
    const NamedParameters& np = parameters::default_values()) {
  return Markless::solve_linear_program_2<Dual_simplex>(lines, objective, np);
}

CGAL_MARKLESS_ACCEPT_ITERATORS(solve_linear_program)
CGAL_MARKLESS_ACCEPT_ITERATORS(solve_linear_program_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_OPTIMIZATION_LINEAR_PROGRAM_H
