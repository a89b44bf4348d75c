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

/// With integers of 20 bits, which the peer computes with fastest.
void time_program(const std::string& shape, std::size_t count) {
  using Program = CGAL::Quadratic_program<double>;
  std::vector<std::array<double, 3>> rows;
  Program program(CGAL::LARGER, false, 0, false, 0);
  for (const Point& p : random_points(shape, count)) {
    const int row = static_cast<int>(rows.size());
    const auto [a, b, c] = rows.emplace_back(
        std::array<double, 3>{std::round(0x1p20 * p.x()), std::round(0x1p20 * p.y()), 0x1p20});
    program.set_a(0, row, a);
    program.set_a(1, row, b);
    program.set_b(row, -c);
  }
  program.set_c(0, -3);
  program.set_c(1, -7);
  const auto ours = [&]() -> std::uint64_t {
    const ML::Lp_solution<CGAL::Exact_rational, 2> best =
        ML::solve_linear_program(rows, std::array<double, 2>{3, 7});
    return seven_digits(3 * CGAL::to_double(best.point[0]) + 7 * CGAL::to_double(best.point[1]));
  };
  const auto theirs = [&]() -> std::uint64_t {
    return seven_digits(
        -CGAL::to_double(CGAL::solve_linear_program(program, CGAL::Gmpzf()).objective_value()));
  };
  print_row(speed_cells("normals in a " + shape, count, race({{"markless", ours}, {"cgal", theirs}}, 5)));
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
  print_row(speed_header("Constraints", "CGAL"), true);
  for (const char* shape : {"disc", "circle"}) optimization::time_program(shape, 10000);
}

}  // namespace markless::bench
