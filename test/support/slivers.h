// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_SLIVERS_H
#define MARKLESS_TEST_SUPPORT_SLIVERS_H

// Inputs whose exact results have parts that are thinner than an ulp.

#include "grid_inputs.h"

namespace markless::test {

using Ring_list = std::vector<std::vector<Xy>>;

/// Two triangles with one-decimal coordinates. In decimals, a corner of the second is on a side of the first.
inline Ring_list corner_on_a_side(Dice& dice, double offset) {
  const auto tenths = [&](double x, double y) { return Xy{offset + x / 10, offset + y / 10}; };
  const auto any = [&] {
    const Xy p = dice.grid_point(100);
    return tenths(p[0], p[1]);
  };
  const Xy start = dice.grid_point(50), step = dice.grid_point(15);
  const auto along = [&](double count) {
    return tenths(start[0] + count * (step[0] - 4), start[1] + count * (step[1] - 4));
  };
  const double length = 2 + dice.below(5);
  return {{along(0), along(length), any()},
          {along(1 + dice.below(static_cast<std::size_t>(length) - 1)), any(), any()}};
}

/// Segments through nearly one point, in directions within `spread` radians after `direction`. Their
/// crossings lie a few ulps apart across the fan, and along it that much over the spread.
inline Sketch thin_fan(Dice& dice, std::size_t count, const Xy& center, double direction, double spread) {
  Sketch sketch;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = direction + spread * dice.unit();
    for (const double reach : {-1 - dice.unit(), 1 + dice.unit()})
      sketch.points.push_back({center[0] + reach * std::cos(angle), center[1] + reach * std::sin(angle)});
    sketch.edges.emplace_back(2 * i, 2 * i + 1);
  }
  return sketch;
}

/// With a centre at, near or far from the origin, along an axis or not, and from wide open to a few ulps.
inline Sketch some_thin_fan(Dice& dice, std::size_t count) {
  constexpr std::array<Xy, 5> centers = {{{0, 0}, {1e-17, 1}, {0.3, 0.7}, {2, -2}, {1e6 + 0.1, 5e6 + 0.2}}};
  constexpr std::array<double, 4> directions = {0, 1.5707963267948966, 0.7, -0.7853981633974483};
  constexpr std::array<double, 5> spreads = {3, 0.1, 1e-7, 1e-13, 1e-15};
  const Xy center = centers[dice.below(centers.size())];
  const double direction = directions[dice.below(directions.size())];
  return thin_fan(dice, count, center, direction, spreads[dice.below(spreads.size())]);
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_SLIVERS_H
