// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_HULL_ORACLES_H
#define MARKLESS_TEST_SUPPORT_HULL_ORACLES_H

#include "triangle_oracles.h"

namespace markless::test {

using Corners = std::vector<std::uint32_t>;

/// The convex hull by gift wrapping, in rational arithmetic, with the first of equal points.
inline Corners wrapped_hull(const Sketch& sketch) {
  const auto p = points_of<Exact::Point_2>(sketch);
  Corners corners;
  if (p.empty()) return corners;
  auto corner = static_cast<std::uint32_t>(std::min_element(p.begin(), p.end()) - p.begin());
  do {
    const std::uint32_t from = corners.emplace_back(corner);
    for (std::uint32_t q = 0; q < p.size(); ++q) {
      const CGAL::Orientation turn = CGAL::orientation(p[from], p[corner], p[q]);
      if (turn == CGAL::RIGHT_TURN ||
          (turn == CGAL::COLLINEAR && CGAL::has_smaller_distance_to_point(p[from], p[corner], p[q])))
        corner = q;
    }
  } while (corner != corners.front());
  return corners;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_HULL_ORACLES_H
