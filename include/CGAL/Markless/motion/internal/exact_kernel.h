// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_EXACT_KERNEL_H
#define CGAL_MARKLESS_MOTION_INTERNAL_EXACT_KERNEL_H

#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// Grown obstacles have new points, which feed further steps. So whatever the caller's kernel, the work is
/// done in this one.
template <class Kernel>
using Motion_kernel = std::enable_if_t<!std::is_void_v<Kernel>, Epeck>;

/// The lazy kernel computes with CGAL's intervals, which in some builds are wrong after an overflow.
template <class Point>
void require_intervals_for(const Point& p) {
  if (!suit_intervals(intervals_of(p)))
    throw Invalid_input_error(
        "a coordinate is beyond 2^160, where CGAL is not exact in a build for SSE4.1 or AVX");
}

template <class Exact, class Point>
typename Exact::Point_2 lazy_point(const Point& p) {
  require_intervals_for(p);
  return convert_point<typename Exact::Point_2>(p);
}

/// `item` and `index` name the range in an error.
template <class Exact, class PointRange>
std::vector<typename Exact::Point_2> lazy_points(const PointRange& points, const char* item,
                                                 std::size_t index) {
  std::vector<typename Exact::Point_2> lazy;
  lazy.reserve(static_cast<std::size_t>(std::distance(std::begin(points), std::end(points))));
  for (const Range_value<PointRange>& p : points) {
    require_finite_item<Kernel_of<Range_value<PointRange>>>(p, item, index);
    lazy.push_back(lazy_point<Exact>(p));
  }
  return lazy;
}

template <class Exact, class Point>
typename Exact::Point_2 query_point(const Point& p) {
  if (!is_finite<Kernel_of<Point>>(p))
    throw Non_finite_error("a query point has a coordinate that is not finite");
  return lazy_point<Exact>(p);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_EXACT_KERNEL_H
