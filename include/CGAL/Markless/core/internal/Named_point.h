// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NAMED_POINT_H
#define CGAL_MARKLESS_CORE_INTERNAL_NAMED_POINT_H

// Points that remember their place in the input while they are sorted.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/internal/spans.h>

#include <CGAL/enum.h>

#include <atomic>
#include <cstddef>

namespace CGAL::Markless::internal {

template <class Point>
struct Named_point {
  Point point;
  Index name;
};

template <class Point>
using Named_points = Raw_vector<Named_point<Point>>;

/// Along x, the lexicographic order; along y, that order turned by a right angle. Equal points go by their
/// names.
template <class Traits, int axis>
struct Along {
  using Point = typename Traits::Point_2;

  CGAL_MARKLESS_INLINE Comparison_result compare(const Point& p, const Point& q) const {
    if constexpr (axis == 0) return compare_points(traits, p, q);
    const Comparison_result by_y = traits.compare_y_2_object()(p, q);
    return by_y != EQUAL ? by_y : Comparison_result(traits.compare_x_2_object()(q, p));
  }

  CGAL_MARKLESS_INLINE bool operator()(const Named_point<Point>& a, const Named_point<Point>& b) const {
    if constexpr (is_plain_kernel<Traits>()) {
      const Coordinate_of<Point> s = a.point.cartesian(axis), t = b.point.cartesian(axis);
      if (CGAL_MARKLESS_LIKELY(s != t)) return s < t;
    }
    const Comparison_result order = compare(a.point, b.point);
    return order != EQUAL ? order == SMALLER : a.name < b.name;
  }

  Traits traits;
};

/// Throws at the first point that is not finite.
template <class ConcurrencyTag, class Range, class NamedParameters>
Named_points<typename Point_traits<Range, NamedParameters>::Point_2> named_points_of(
    const Range& range, const NamedParameters& np) {
  using Traits = Point_traits<Range, NamedParameters>;
  const Point_reader<Range, NamedParameters> input(range, np);
  Named_points<typename Traits::Point_2> points;
  reserve_large(points, input.size());
  points.resize(input.size());
  std::atomic<bool> are_finite = true;
  for_each_index<ConcurrencyTag>(input.size(), [&](std::size_t i) -> void {
    points[i] = {input[i], static_cast<Index>(i)};
    if (!is_finite<Traits>(points[i].point)) are_finite = false;
  });
  for (std::size_t i = 0; !are_finite && i < points.size(); ++i)
    require_finite_point<Traits>(points[i].point, i);
  return points;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NAMED_POINT_H
