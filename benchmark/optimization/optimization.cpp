// SPDX-License-Identifier: GPL-3.0-or-later
// The smallest disc and a linear program against CGAL's.
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Markless/optimization.h>
#include <CGAL/Min_sphere_of_points_d_traits_2.h>
#include <CGAL/Min_sphere_of_spheres_d.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

namespace markless::bench {
namespace optimization {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

/// The peer of the disc is not exact.
std::uint64_t seven_digits(double x) { return static_cast<std::uint64_t>(std::llround(x * 1e7)); }

template <class Algorithm>
Runner cgal_disc(const std::string& name, const std::vector<Point>& points) {
  return {name, [&points]() -> std::uint64_t {
            using Traits =
                CGAL::Min_sphere_of_points_d_traits_2<CGAL::Epick, double, CGAL::Tag_true, Algorithm>;
            CGAL::Min_sphere_of_spheres_d<Traits> sphere(points.begin(), points.end());
            return seven_digits(sphere.radius());
          }};
}

template <class Policy>
Runner our_disc(const std::string& name, const std::vector<Point>& points) {
  return {name, [&points]() -> std::uint64_t {
            return seven_digits(std::sqrt(ML::smallest_disc_2<Policy>(points).squared_radius));
          }};
}

/// Normals in a ball or on a sphere, as integers of 20 bits, which the peer computes with fastest. Every
/// constraint holds at the origin. The textbook's method takes minutes beyond four variables, and is left out
/// there.
template <std::size_t d>
void time_program(bool is_on_sphere, std::size_t count) {
  test::Dice dice(count);
  std::vector<std::array<double, d + 1>> rows(count);
  std::array<double, d> objective{};
  CGAL::Quadratic_program<double> program(CGAL::LARGER, false, 0, false, 0);
  for (std::size_t i = 0; i < d; ++i)
    program.set_c(static_cast<int>(i), -(objective[i] = 3 + 4 * static_cast<double>(i)));
  for (std::size_t row = 0; row < count; ++row) {
    double squares = 0;
    for (std::size_t i = 0; i < d; ++i) {
      rows[row][i] = std::sqrt(-std::log(1 - dice.unit())) * std::cos(2 * CGAL_PI * dice.unit());
      squares += rows[row][i] * rows[row][i];
    }
    const double scale = 0x1p20 * (is_on_sphere ? 1 : std::pow(dice.unit(), 1.0 / d)) / std::sqrt(squares);
    for (std::size_t i = 0; i < d; ++i)
      program.set_a(static_cast<int>(i), static_cast<int>(row),
                    rows[row][i] = std::round(scale * rows[row][i]));
    program.set_b(static_cast<int>(row), -(rows[row][d] = 0x1p20));
  }
  // CGAL's solver is made for few constraints or few variables, so it also gets the dual program.
  CGAL::Quadratic_program<double> dual(CGAL::EQUAL, true, 0, false, 0);
  for (std::size_t i = 0; i < d; ++i) dual.set_b(static_cast<int>(i), -objective[i]);
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t i = 0; i < d; ++i) dual.set_a(static_cast<int>(row), static_cast<int>(i), rows[row][i]);
    dual.set_c(static_cast<int>(row), rows[row][d]);
  }
  const auto on_dual = [&]() -> std::uint64_t {
    return seven_digits(
        CGAL::to_double(CGAL::solve_nonnegative_linear_program(dual, CGAL::Gmpzf()).objective_value()));
  };
  const auto ours = [&](auto policy) -> std::function<std::uint64_t()> {
    return [&]() -> std::uint64_t {
      const ML::Lp_solution<CGAL::Exact_rational, d> best =
          ML::solve_linear_program<decltype(policy)>(rows, objective);
      double value = 0;
      for (std::size_t i = 0; i < d; ++i) value += objective[i] * CGAL::to_double(best.point[i]);
      return seven_digits(value);
    };
  };
  const auto theirs = [&]() -> std::uint64_t {
    return seven_digits(
        -CGAL::to_double(CGAL::solve_linear_program(program, CGAL::Gmpzf()).objective_value()));
  };
  std::vector<Runner> runners = {{"markless", ours(ML::Dual_simplex())}, {"cgal", theirs}, {"dual", on_dual}};
  if constexpr (d <= 4) runners.push_back({"textbook", ours(ML::Randomized_lp())});
  const std::vector<Result> r = race(runners, 5);
  std::vector<std::string> cells =
      speed_cells(std::to_string(d) + " variables, normals " + (is_on_sphere ? "on a sphere" : "in a ball"),
                  count, {r[0], r[2].seconds < r[1].seconds ? r[2] : r[1]});
  cells.push_back(format_time(r[1].seconds));
  cells.push_back(d <= 4 ? format_time(r.back().seconds) : "");
  print_row(cells);
}

}  // namespace optimization

void time_smallest_disc(const Settings&) {
  using namespace optimization;
  std::vector<std::string> titles = speed_header("Points", "CGAL");
  titles.emplace_back("`All_points`");
  print_row(titles, true);
  for (const char* shape : {"square", "disc"}) {
    const std::vector<Point> points = random_points(shape, 1000000);
    const std::vector<Result> r =
        race({our_disc<ML::Filtered_points>("markless", points), our_disc<ML::All_points>("all", points),
              cgal_disc<CGAL::Farthest_first_heuristic>("farthest", points),
              cgal_disc<CGAL::LP_algorithm>("lp", points)},
             9);
    std::vector<std::string> row = speed_cells(shape, points.size(), {r[0], fastest(r, 2)});
    row.push_back(format_time(r[1].seconds));
    print_row(row);
  }
}

void time_linear_programs(const Settings&) {
  using optimization::time_program;
  std::vector<std::string> titles = speed_header("Constraints", "CGAL");
  titles.insert(titles.end(), {"CGAL on the program as given", "`Randomized_lp`"});
  print_row(titles, true);
  time_program<2>(true, 10);
  time_program<2>(false, 10000);
  time_program<2>(true, 10000);
  time_program<4>(true, 1000);
  time_program<6>(false, 1000);
  time_program<6>(true, 1000);
  time_program<12>(true, 50);
  time_program<12>(false, 1000);
  time_program<12>(true, 10000);
}

}  // namespace markless::bench
