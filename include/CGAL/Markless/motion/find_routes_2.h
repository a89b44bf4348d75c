// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_FIND_ROUTES_2_H
#define CGAL_MARKLESS_MOTION_FIND_ROUTES_2_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <cstddef>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Many paths, as `find_routes_2` returns them. Each member has one entry for each query.
template <class Kernel>
struct Routes_2 {
  /// Each path as one line, or as one point if its start is its goal. The shape is empty if there is no path.
  Shapes_2<Kernel> shapes;
  /// Whether each path was found.
  std::vector<Path_status> statuses;
  /// The length of each exact path as the nearest double, or 0 if there is no path.
  std::vector<double> lengths;
};

namespace internal {

template <class Kernel>
struct Route_rows : Routes_2<Kernel> {
  template <class Other>
  void add(const Path_2<Other>& path) {
    std::vector<typename Kernel::Point_2> points;
    points.reserve(path.points.size());
    for (const typename Other::Point_2& p : path.points)
      points.push_back(convert_point<typename Kernel::Point_2>(p));
    if (!points.empty()) {
      this->shapes.add_part(points.size() == 1 ? Part_kind::points : Part_kind::lines);
      this->shapes.add_path(points);
    }
    this->shapes.close_shape();
    this->statuses.push_back(path.status);
    this->lengths.push_back(path.length);
  }

  void append(const Route_rows& other) {
    this->shapes.append(other.shapes);
    this->statuses.insert(this->statuses.end(), other.statuses.begin(), other.statuses.end());
    this->lengths.insert(this->lengths.end(), other.lengths.begin(), other.lengths.end());
  }
};

template <class Planner, class Point>
using Shortest_path_probe =
    decltype(std::declval<const Planner&>().shortest_path(std::declval<Point>(), std::declval<Point>()));

}  // namespace internal

/// Finds one path for each shape of a table, from its first point to its last.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param planner a `Route_planner_2`, a `Road_map_2` or a `Retraction_planner_2` for the kernel of the
///   table; or a function of a start and a goal that returns a `Path_2`, and that threads can share
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is empty or unbounded
///
/// Each query costs what it costs the planner.
template <class ConcurrencyTag = Sequential_tag, class Planner, class Kernel>
Routes_2<Kernel> find_routes_2(const Planner& planner, const Shapes_2<Kernel>& queries) {
  using Point = typename Kernel::Point_2;
  using Rows = internal::Route_rows<Kernel>;
  const Shape_layout& layout = internal::require_sound(queries).layout();
  for (std::size_t shape = 0; shape < layout.size(); ++shape) {
    if (layout.is_empty(shape))
      throw Invalid_input_error("query " + std::to_string(shape) + " is empty", {shape});
  }
  return internal::Workers(ConcurrencyTag())
      .filled<Rows>(layout.size(), [&](internal::Span span, Rows& out) -> void {
        for (std::size_t shape = span.first; shape < span.last; ++shape) {
          const Point start = queries.point(layout.first_point(shape)),
                      goal = queries.point(layout.first_point(shape + 1) - 1);
          if constexpr (std::is_invocable_v<const Planner&, Point, Point>) {
            out.add(planner(start, goal));
          } else if constexpr (internal::is_detected<internal::Shortest_path_probe, Planner, Point>) {
            out.add(planner.shortest_path(start, goal));
          } else {
            out.add(planner.find_path(start, goal));
          }
        }
      });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_FIND_ROUTES_2_H
