// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_TRIANGLE_ORACLES_H
#define MARKLESS_TEST_SUPPORT_TRIANGLE_ORACLES_H

#include "sweep_oracles.h"

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <gtest/gtest.h>

namespace markless::test {

namespace ML = CGAL::Markless;

/// The same for triangulations that differ only in their order.
inline ML::Index_triples canonical(ML::Index_triples triangles) {
  for (ML::Index_triple& t : triangles) std::rotate(t.begin(), std::min_element(t.begin(), t.end()), t.end());
  std::sort(triangles.begin(), triangles.end());
  return triangles;
}

inline Exact::FT area_of(const std::vector<Exact::Point_2>& p, const ML::Index_triple& t) {
  return CGAL::area(p[t[0]], p[t[1]], p[t[2]]);
}

/// Repeats are common, and every tenth set lies on a line. Every eleventh is turned by an inexact angle.
inline Sketch random_sites(std::uint64_t seed) {
  Dice dice(seed);
  Sketch sketch;
  const std::size_t size = 2 + dice.below(9);
  for (std::size_t count = dice.below(seed % 3 == 0 ? 6 : 40); count > 0; --count) {
    Xy p = dice.grid_point(size);
    if (seed % 10 == 1) p[1] = p[0] * static_cast<double>(seed / 10 % 3);
    sketch.points.push_back(seed % 11 == 5 ? Xy{0.6 * p[0] - 0.8 * p[1] + 0.1, 0.8 * p[0] + 0.6 * p[1]}
                                           : placed(p, seed));
  }
  return sketch;
}

/// The indices that an `Invalid_input_error` carries.
template <class Action>
Indices refusal_of(const Action& action) {
  try {
    action();
  } catch (const ML::Invalid_input_error& error) {
    return error.indices();
  }
  ADD_FAILURE() << "nothing was thrown";
  return {};
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_TRIANGLE_ORACLES_H
