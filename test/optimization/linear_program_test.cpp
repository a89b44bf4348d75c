// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/optimization/linear_program.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

namespace markless::test::linear_program_test {
namespace {

using Number = CGAL::Exact_rational;
using Status = ML::Lp_status;

/// a . x + c >= 0, or > 0.
struct Inequality {
  std::vector<Number> numbers;
  bool is_strict = false;
};

/// By Fourier and Motzkin's elimination.
bool is_feasible(std::vector<Inequality> system, std::size_t d) {
  for (std::size_t x = 0; x < d; ++x) {
    std::vector<Inequality> rest;
    for (const Inequality& a : system) {
      if (a.numbers[x] == 0) rest.push_back(a);
      for (const Inequality& b : system) {
        if (a.numbers[x] <= 0 || b.numbers[x] >= 0) continue;
        rest.push_back({a.numbers, a.is_strict || b.is_strict});
        for (std::size_t i = 0; i <= d; ++i)
          rest.back().numbers[i] = b.numbers[i] * a.numbers[x] - a.numbers[i] * b.numbers[x];
      }
    }
    system = rest;
  }
  return std::all_of(system.begin(), system.end(),
                     [d](const Inequality& a) { return a.is_strict ? a.numbers[d] > 0 : a.numbers[d] >= 0; });
}

template <class Numbers, std::size_t d>
Number dot(const Numbers& a, const std::array<Number, d>& x) {
  Number sum = 0;
  for (std::size_t i = 0; i < d; ++i) sum += Number(a[i]) * x[i];
  return sum;
}

template <std::size_t d>
void expect_solution(const std::vector<std::array<double, d + 1>>& rows,
                     const std::array<double, d>& objective, const ML::Lp_solution<Number, d>& s) {
  std::vector<Inequality> system;
  if (s.status == Status::infeasible) {
    EXPECT_LE(s.certificates.size(), d + 1);
    for (const std::size_t i : s.certificates) system.push_back({{rows.at(i).begin(), rows.at(i).end()}});
    EXPECT_FALSE(is_feasible(system, d));
    return;
  }
  for (const auto& row : rows) {
    const Number slack = dot(row, s.point) + Number(row[d]);
    EXPECT_GE(slack, 0);
    EXPECT_GE(dot(row, s.direction), 0);
    // A convex program's local optimum is its optimum.
    if (slack == 0) system.push_back({{row.begin(), row.end()}});
  }
  EXPECT_EQ(CGAL::sign(dot(objective, s.direction)),
            s.status == Status::unbounded ? CGAL::POSITIVE : CGAL::ZERO);
  if (s.status == Status::unbounded) return;
  const std::array<Number, d> zero{};
  EXPECT_EQ(s.direction < zero, s.status == Status::optimal_along_ray);
  // No point is better: by the objective, or else by being less in the first coordinate that differs.
  for (std::size_t level = 0; level <= (s.status == Status::optimal ? d : 0); ++level) {
    Inequality better{std::vector<Number>(d + 1), true};
    for (std::size_t i = 0; i < d; ++i)
      better.numbers[i] = level == 0 ? objective[i] : level == i + 1 ? -1 : 0;
    better.numbers[d] = -dot(better.numbers, s.point);
    system.push_back(better);
    EXPECT_FALSE(is_feasible(system, d)) << level;
    system.back().is_strict = false;
  }
}

template <std::size_t d>
void check_random_programs(std::size_t seeds, std::size_t most_rows) {
  std::set<Status> seen;
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    const auto small = [&] {
      return static_cast<double>(dice.below(seed % 2 == 0 ? 3 : 7)) - (seed % 2 == 0 ? 1 : 3);
    };
    std::vector<std::array<double, d + 1>> rows(dice.below(most_rows));
    std::array<double, d> objective{};
    for (double& x : objective) x = small();
    for (auto& row : rows) {
      for (double& x : row) x = small();
      row[d] += static_cast<double>(seed % 3);
      const double scale = std::array{1.0, 0x1p900, 0x1p-1060, 0.1}[seed % 5 == 0 ? dice.below(4) : 0];
      for (double& x : row) x *= scale;
      if (seed % 7 == 0 && std::fabs(row[d]) < 9) row[d] *= 0x1p700;
    }
    SCOPED_TRACE(testing::PrintToString(std::tuple(seed, objective, rows)));
    const auto solution =
        ML::solve_linear_program(rows, objective, CGAL::parameters::random_seed(static_cast<unsigned>(seed)));
    expect_solution<d>(rows, objective, solution);
    const auto textbook =
        ML::solve_linear_program<ML::Randomized_lp>(rows, objective, CGAL::parameters::random_seed(seed + 1));
    expect_solution<d>(rows, objective, textbook);
    EXPECT_TRUE(std::tie(textbook.status, textbook.point, textbook.direction) ==
                std::tie(solution.status, solution.point, solution.direction));
    seen.insert(solution.status);
  }
  EXPECT_EQ(seen.size(), 4U);
}

TEST(LinearProgram, InOneVariable) { check_random_programs<1>(scaled(400), 5); }
TEST(LinearProgram, InTwoVariables) { check_random_programs<2>(scaled(2000), 12); }
TEST(LinearProgram, InThreeVariables) { check_random_programs<3>(scaled(1000), 11); }
TEST(LinearProgram, InFourVariables) { check_random_programs<4>(scaled(400), 9); }

/// More constraints than the first sample holds, with many ties, or with numbers that no filter can hold.
template <std::size_t d>
void check_against_cgal(std::size_t seeds) {
  std::set<Status> seen;
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto draw = [&] {
      return seed % 2 == 0 ? static_cast<double>(dice.below(3)) - 1 : 2 * dice.unit() - 1;
    };
    CGAL::Quadratic_program<Number> program(CGAL::LARGER, false, 0, false, 0);
    std::vector<std::array<double, d + 1>> rows(seed % 4 < 2 ? 3 * d : 300);
    std::array<double, d> objective{};
    for (int i = 0; i < int{d}; ++i) program.set_c(i, -(objective[i] = draw()));
    for (int r = 0; r < static_cast<int>(rows.size()); ++r) {
      for (double& x : rows[r]) x = draw();
      if (seed % 3 == 1) rows[r][0] = objective[0] < 0 ? -std::fabs(rows[r][0]) : std::fabs(rows[r][0]);
      if (seed % 3 == 2) rows[r][d] += 1;
      for (int i = 0; i < int{d}; ++i) program.set_a(i, r, rows[r][i]);
      program.set_b(r, -rows[r][d]);
      for (double& x : rows[r]) x *= seed % 5 == 4 && r % 7 == 0 ? 0x1p800 : 1;
    }
    const auto ours = ML::solve_linear_program(rows, objective);
    const auto theirs = CGAL::solve_linear_program(program, Number());
    seen.insert(ours.status);
    ASSERT_EQ(ours.status == Status::infeasible, theirs.is_infeasible());
    ASSERT_EQ(ours.status == Status::unbounded, theirs.is_unbounded());
    if (theirs.is_infeasible()) {
      std::vector<std::array<double, d + 1>> few;
      for (const std::size_t row : ours.certificates) few.push_back(rows.at(row));
      EXPECT_LE(few.size(), d + 1);
      EXPECT_EQ(ML::solve_linear_program(few, objective).status, Status::infeasible);
      continue;
    }
    for (const auto& row : rows)
      EXPECT_TRUE(dot(row, ours.point) + Number(row[d]) >= 0 && dot(row, ours.direction) >= 0);
    if (theirs.is_optimal()) {
      EXPECT_EQ(-dot(objective, ours.point) * theirs.objective_value_denominator(),
                theirs.objective_value_numerator());
    }
  }
  EXPECT_GE(seen.size(), 3U);
}

TEST(LinearProgram, InTwelveVariablesAgainstCgal) { check_against_cgal<12>(scaled(30)); }

template <class Kernel>
void check_lines() {
  const std::vector<typename Kernel::Line_2> lines = {{-3, 1, 0}, {0, -1, 1}, {1, 0, 0}};
  const auto best = ML::solve_linear_program_2(lines, typename Kernel::Vector_2(1, 0));
  EXPECT_EQ(best.status, Status::optimal);
  EXPECT_EQ(best.point[0] * 3, 1);
  // The whole top edge is best.
  EXPECT_EQ(ML::solve_linear_program_2(lines, typename Kernel::Vector_2(0, 1)).point[0], 0);
}

TEST(LinearProgram, TakesLinesOfEveryKernel) {
  check_lines<Epick>();
  check_lines<CGAL::Epeck>();
  check_lines<Exact>();
}

TEST(LinearProgram, IntegersStayExact) {
  const long long large = (1LL << 62) + 1;
  const std::vector<std::array<long long, 2>> rows = {{-1, large + 1}, {-1, large}, {-1, large + 2}};
  EXPECT_EQ(ML::solve_linear_program(rows, std::array<long long, 1>{1}).point[0] - Number(0x1p62), 1);
}

TEST(LinearProgram, LongIntegersAreDividedExactly) {
  using Integer = ML::internal::Integer_of<Number>;
  const std::vector<std::array<Integer, 3>> rows = {{-2, 0, 1}, {0, -2, 1}};
  EXPECT_EQ(ML::solve_linear_program(rows, std::array<Integer, 2>{1, 1}).point[1] * 2, 1);
}

TEST(LinearProgram, ManyTangentsInOrder) {
  std::vector<std::array<double, 3>> rows;
  for (int i = -20000; i <= 20000; ++i) rows.push_back({-2.0 * i, 1, 1.0 * i * i});
  expect_solution<2>(rows, {15, -1}, ML::solve_linear_program(rows, std::array<double, 2>{15, -1}));
  expect_solution<2>(rows, {15, -1},
                     ML::solve_linear_program<ML::Randomized_lp>(rows, std::array<double, 2>{15, -1}));
  rows[9][1] = HUGE_VAL;
  EXPECT_THROW(ML::solve_linear_program(rows, std::array<double, 2>{0, 1}), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::linear_program_test
