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

/// The default policy of `solve_linear_program`: the dual simplex method with exact pivots. It makes at most
/// d + 2 passes over the constraints, and in practice a few times d pivots. Like every simplex method, it has
/// no proven polynomial bound on the number of pivots.
struct Dual_simplex {};

/// The policy of `solve_linear_program` that runs the textbook's RandomizedLP, or 2DRandomizedLP for two
/// variables. It takes expected O(d! n) time.
struct Randomized_lp {};

/// The outcome of a linear program. The ray of an Lp_solution starts at its `point` and runs in
/// its `direction`.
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

/// The solution of a linear program.
///
/// \tparam Number an exact type, which is `Exact_rational` if the program was given in doubles or integers
/// \tparam d the number of variables
template <class Number, std::size_t d>
struct Lp_solution {
  /// The outcome, which says what the other members mean.
  Lp_status status = Lp_status::infeasible;
  /// The best point, or the start of the ray if there is one.
  std::array<Number, d> point{};
  /// The direction of the ray, if there is one.
  std::array<Number, d> direction{};

  /// For an infeasible program: the indices of some constraints that have no common point, in
  /// ascending order.
  std::vector<std::size_t> certificates;
};

namespace internal {

template <class Policy>
using If_lp_policy =
    std::enable_if_t<std::is_same_v<Policy, Dual_simplex> || std::is_same_v<Policy, Randomized_lp>, bool>;

template <class Vector>
using Coefficient_of = typename Kernel_traits<Vector>::Kernel::FT;

}  // namespace internal

/// Returns the point x that maximises `dot(objective, x)`, where each constraint asks
/// for `dot(a, x) + c >= 0`.
///
/// \tparam Policy optional: `Dual_simplex` (default) or `Randomized_lp`
/// \tparam ConstraintRange a range of `std::array<Given, d + 1>`, each the numbers a and then c
/// \param np optional: `random_seed` (an unsigned integer; default: 0)
/// \return the outcome, in exact numbers. Only the certificates depend on the policy and the seed.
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

/// Solves a linear program with the default policy, `Dual_simplex`.
template <class ConstraintRange, class Given, std::size_t d,
          class NamedParameters = parameters::Default_named_parameters>
Lp_solution<typename internal::Exactly<Given>::Number, d> solve_linear_program(
    const ConstraintRange& constraints, const std::array<Given, d>& objective,
    const NamedParameters& np = parameters::default_values()) {
  return Markless::solve_linear_program<Dual_simplex>(constraints, objective, np);
}

/// Solves a linear program in the plane. The policy, the named parameters, the result and the errors are
/// those of `solve_linear_program`.
///
/// \tparam LineRange a range of `Line_2`. Each line stands for the closed half-plane on its left.
/// \param objective a `Vector_2`, the direction in which to go as far as possible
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

/// Solves a linear program in the plane with the default policy, `Dual_simplex`.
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
