// SPDX-License-Identifier: GPL-3.0-or-later
// A compact test of exactness and of packed files. It needs no test framework, so that test/kernels/platforms
// can build it for other systems.
#include "support/grid_inputs.h"

#include <CGAL/Markless/hull/convex_hull_3.h>
#include <CGAL/Markless/optimization/linear_program.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Simple_cartesian.h>

#include <filesystem>
#include <iostream>

namespace {

namespace ML = CGAL::Markless;
using markless::test::Dice;
using Doubles = CGAL::Simple_cartesian<double>;
using Rational = CGAL::Exact_rational;
using Rationals = CGAL::Simple_cartesian<Rational>;

int failures = 0;

void expect(bool holds, const char* what, std::uint64_t seed) {
  if (holds) return;
  std::cout << "wrong, with seed " << seed << ": " << what << '\n';
  ++failures;
}

/// Tenths, neighbouring doubles, and numbers whose products overflow or underflow.
double draw(Dice& dice, std::uint64_t seed) {
  const double i = static_cast<double>(dice.below(8));
  return std::array{i / 10, 1 + i * 0x1p-52, i * 1e200, i * 1e-200}[seed % 4];
}

template <class Kernel>
void check_hull(std::uint64_t seed, const std::vector<std::array<double, 3>>& numbers) {
  std::vector<typename Kernel::Point_2> points;
  std::vector<Rationals::Point_2> exact;
  for (const auto& p : numbers) {
    points.emplace_back(static_cast<typename Kernel::FT>(p[0]), static_cast<typename Kernel::FT>(p[1]));
    exact.emplace_back(static_cast<double>(points.back().x()), static_cast<double>(points.back().y()));
  }
  expect(ML::convex_hull_2(points) == ML::slow_convex_hull_2(exact), "a hull", seed);
}

void check_points(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<std::array<double, 3>> numbers(14), whole(14);
  std::vector<Doubles::Point_2> points;
  std::vector<Rationals::Point_2> exact;
  std::vector<Doubles::Point_3> in_space;
  std::vector<Rationals::Point_3> exact_in_space;
  for (auto& [x, y, z] : numbers) {
    x = draw(dice, seed), y = draw(dice, seed), z = draw(dice, seed);
    points.emplace_back(x, y), exact.emplace_back(x, y);
    in_space.emplace_back(x, y, z), exact_in_space.emplace_back(x, y, z);
  }
  for (auto& p : whole)
    p = {9362.0 * static_cast<double>(dice.below(8)) - 32768,
         9362.0 * static_cast<double>(dice.below(8)) - 32768, 0};
  check_hull<Doubles>(seed, numbers);
  if (seed % 4 < 2) check_hull<CGAL::Simple_cartesian<float>>(seed, numbers);
  check_hull<CGAL::Simple_cartesian<short>>(seed, whole);
  expect(ML::delaunay_triangulation_2(points) == ML::delaunay_triangulation_2(exact), "Delaunay", seed);
  expect(ML::convex_hull_3(in_space).corners == ML::convex_hull_3(exact_in_space).corners, "a hull in space",
         seed);
  const std::array<double, 2> objective = {-1, -3};
  expect(ML::solve_linear_program(numbers, objective).point ==
             ML::solve_linear_program<ML::Randomized_lp>(numbers, objective).point,
         "a linear program", seed);
}

bool is_nearest(double x, const Rational& exact) {
  const auto error = [&](double y) -> Rational { return CGAL::abs(Rational(Rational(y) - exact)); };
  return Rational(x) == exact ||
         (error(x) <= error(std::nextafter(x, HUGE_VAL)) && error(x) <= error(std::nextafter(x, -HUGE_VAL)));
}

void check_sweep(std::uint64_t seed, const std::string& path) {
  Dice dice(seed);
  CGAL::Polygon_2<Doubles> ring;
  CGAL::Polygon_2<Rationals> exact_ring;
  for (int i = 0; i < 10; ++i) {
    const double x = draw(dice, seed), y = draw(dice, seed);
    ring.push_back({x, y});
    exact_ring.push_back({x, y});
  }
  const auto flat = ML::make_subdivision_2(ring.edges());
  const auto exact = ML::make_subdivision_2(exact_ring.edges());
  expect(flat.number_of_vertices() == exact.number_of_vertices() &&
             flat.number_of_faces() == exact.number_of_faces(),
         "a subdivision", seed);
  for (const auto v : flat.vertices()) {
    if (v >= exact.number_of_vertices()) break;
    const Rationals::Point_2 p = exact.point(v);
    expect(is_nearest(flat.point(v).x(), p.x()) && is_nearest(flat.point(v).y(), p.y()), "a rounded crossing",
           seed);
  }
  std::vector<CGAL::Polygon_with_holes_2<Doubles>> repaired;
  ML::repair_even_odd_2(ring, std::back_inserter(repaired));
  expect(!ML::validate_polygon_2(repaired), "a repaired ring", seed);

  if (seed % 16 >= 4) return;
  ML::write_packed_2(path, flat, "line\nend\x1a");
  const auto packed = ML::open_packed_2<Doubles>(path, {true, false});
  const auto faces = ML::traverse_faces(packed);
  expect(static_cast<std::size_t>(std::distance(faces.begin(), faces.end())) == flat.number_of_faces(),
         "a packed map", seed);
}

}  // namespace

int main() try {
  const std::string path = "platform-check-" + std::to_string(std::random_device()()) + ".mkl";
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    check_points(seed);
    check_sweep(seed, path);
  }
  std::filesystem::remove(path);
  try {
    ML::open_packed_2<Doubles>(path);
    expect(false, "a missing file", 0);
  } catch (const ML::File_error&) {
    std::cout << failures << " wrong answers\n";
  }
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}
