// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_PATH_2_H
#define CGAL_MARKLESS_MOTION_PATH_2_H

#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/motion/internal/exact_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// The outcome of a search for a path.
enum class Path_status {
  /// There is a path.
  found,
  /// The start is forbidden. The goal may be forbidden too.
  start_forbidden,
  /// The start is free, but the goal is forbidden.
  goal_forbidden,
  /// Both ends are free, but no path joins them.
  no_path
};

/// A path from a start to a goal, or the reason why there is no path.
template <class Kernel>
struct Path_2 {
  /// Whether a path was found. If not, the lists are empty and the length is 0.
  Path_status status = Path_status::no_path;

  /// The start, the bends and the goal; one point if the start is the goal. They are exact if the kernel
  /// constructs exactly, and the nearest doubles otherwise, which may cut a corner by the rounding error.
  std::vector<typename Kernel::Point_2> points;
  /// The same points in Epeck, never rounded.
  std::vector<typename internal::Motion_kernel<Kernel>::Point_2> exact_points;
  /// The length of the exact path, as the nearest double.
  double length = 0;
};

namespace internal {

template <class Kernel>
Path_2<Kernel> no_path(Path_status status = Path_status::no_path) {
  return {status, {}, {}, 0};
}

/// Most points are doubles, whose length needs no rationals.
template <class Point>
double length_of_lazy_line(const std::vector<Point>& points) {
  Small_vector<Epick::Segment_2, 8> segments;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Bbox_2 p = points[i - 1].bbox(), q = points[i].bbox();
    if (p.x_span() + p.y_span() + q.x_span() + q.y_span() != 0) return polyline_length_2(points);
    segments.push_back({{p.xmin(), p.ymin()}, {q.xmin(), q.ymin()}});
  }
  return total_length_2(segments);
}

/// Leaves out the points at which it goes straight on.
template <class Kernel, class Point>
Path_2<Kernel> path_through(const std::vector<Point>& points) {
  Path_2<Kernel> path = no_path<Kernel>(Path_status::found);
  std::vector<Point>& kept = path.exact_points;
  for (const Point& p : points) {
    if (!kept.empty() && kept.back() == p) continue;
    if (kept.size() > 1 && are_strictly_ordered_along_line(kept[kept.size() - 2], kept.back(), p))
      kept.pop_back();
    kept.push_back(p);
  }
  for (const Point& p : kept) path.points.push_back(convert_point<typename Kernel::Point_2>(p));
  path.length = length_of_lazy_line(kept);
  return path;
}

}  // namespace internal
}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_PATH_2_H
