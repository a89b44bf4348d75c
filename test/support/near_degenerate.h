// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_NEAR_DEGENERATE_H
#define MARKLESS_TEST_SUPPORT_NEAR_DEGENERATE_H

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace markless::test {

using CGAL::Epick;

/// Points of a small grid, on which all is degenerate, moved by an affine map that rounds and then by an ulp
/// or none. The scales run through those at which a polynomial of each degree underflows and overflows.
class Near_degenerate {
public:
  explicit Near_degenerate(std::size_t seed) : dice_(seed) {
    constexpr std::array<int, 20> exponents = {0,    0,    0,    0,   0,   0,   -1060, -530, -450, -350,
                                               -265, -210, -175, 168, 202, 253, 338,   509,  900,  1005};
    for (int& exponent : exponents_) exponent = exponents[seed % exponents.size()] + pick(7) - 3;
    if (pick(8) == 0) exponents_[1] = -exponents_[1] * 9 / 10;
    const double angle = pick(3) == 0 ? 0 : 7 * dice_.unit(), step = 0.1 + dice_.unit();
    turn_ = {step * std::cos(angle), step * std::sin(angle)};
    shift_ = pick(3) == 0 ? 1000 * dice_.unit() : dice_.unit();
  }

  int pick(int count) { return static_cast<int>(dice_.unit() * count); }

  Epick::Point_2 point() { return at(pick(3), pick(3)); }

  Epick::Point_2 at(double i, double j) {
    return {nudged(shift_ + turn_[0] * i - turn_[1] * j, 0), nudged(shift_ + turn_[1] * i + turn_[0] * j, 1)};
  }

  std::vector<Epick::Point_2> points(std::size_t count) {
    std::vector<Epick::Point_2> all;
    while (all.size() < count) all.push_back(point());
    return all;
  }

  double nudged(double value, std::size_t axis) {
    const double scaled = std::ldexp(value, exponents_[axis]);
    return pick(3) > 0 ? scaled : std::nextafter(scaled, pick(2) == 0 ? HUGE_VAL : -HUGE_VAL);
  }

private:
  Dice dice_;
  std::array<int, 2> exponents_{};
  std::array<double, 2> turn_{};
  double shift_ = 0;
};

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_NEAR_DEGENERATE_H
