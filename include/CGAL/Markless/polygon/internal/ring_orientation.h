// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_RING_ORIENTATION_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_RING_ORIENTATION_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>

#include <algorithm>
#include <iterator>

namespace CGAL::Markless::internal {

/// The turn of a ring at its least point, which for a simple ring is the way it runs. Unlike CGAL's
/// `orientation_2`, it takes repeated points, and rings of fewer than three.
template <class Kernel, class PointRange>
Orientation ring_orientation(const PointRange& points) {
  using Point = typename Kernel::Point_2;
  const Plane_predicates<Kernel> predicates;
  const auto first = points.begin(), last = points.end();
  const auto least = std::min_element(first, last, [&](const Point& p, const Point& q) -> bool {
    return predicates.compare_xy(p, q) == SMALLER;
  });
  if (least == last) return COLLINEAR;
  auto before = least, after = least;
  do {
    after = std::next(after) == last ? first : std::next(after);
  } while (*after == *least && after != least);
  do {
    before = std::prev(before == first ? last : before);
  } while (*before == *least && before != least);
  return predicates.orientation(*before, *least, *after);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_RING_ORIENTATION_H
