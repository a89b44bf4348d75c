// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_CONVEX_RING_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_CONVEX_RING_H

// Convex polygons whose corners were rounded one by one.

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Rounding keeps the order of coordinates, so such a ring cannot wind round twice. If it turns left at every
/// corner, it is therefore still convex.
template <class Point>
bool turns_left_throughout(const std::vector<Point>& ring) {
  for (std::size_t i = 0, size = ring.size(); i < size; ++i) {
    if (Plane_predicates<Kernel_of<Point>>().orientation(ring[i], ring[(i + 1) % size],
                                                         ring[(i + 2) % size]) != LEFT_TURN)
      return false;
  }
  return true;
}

/// The same ring if it is still simple and counterclockwise. Otherwise its convex hull, which is within the
/// rounding of the exact polygon too, and may be a segment or a point.
template <class Point>
std::vector<Point> valid_convex_ring(std::vector<Point> ring) {
  using Kernel = Kernel_of<Point>;
  if constexpr (has_floating_coordinates<Point>()) {
    if (!std::all_of(ring.begin(), ring.end(), is_finite<Kernel>))
      throw Non_finite_error("a point of the result is beyond the range of floating-point numbers");
    if (turns_left_throughout(ring)) return ring;
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.back() == ring.front()) ring.pop_back();
    if (ring_orientation<Kernel>(ring) != LEFT_TURN ||
        validate_polygon_2(Polygon_2<Kernel>(ring.begin(), ring.end()))) {
      std::vector<Point> hull;
      for (const Index corner : convex_hull_2(ring)) hull.push_back(ring[corner]);
      return hull;
    }
  }
  return ring;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_CONVEX_RING_H
