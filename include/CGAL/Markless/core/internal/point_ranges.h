// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H
#define CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H

// Takes the caller's points in, whatever holds them.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/named_parameters.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/property_map.h>

#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

template <class Range>
using Range_value = std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>;

template <class Polygon>
using Holes_probe = decltype(std::declval<const Polygon&>().outer_boundary());

template <class Range, class NamedParameters>
using Point_map_parameter =
    Parameter_type<internal_np::point_t, NamedParameters, Identity_property_map<const Range_value<Range>>>;

/// The named parameter `geom_traits`, or else the kernel of the points.
template <class Range, class NamedParameters>
using Point_traits =
    Geom_traits_parameter<NamedParameters,
                          typename Kernel_traits<std::decay_t<typename boost::property_traits<
                              Point_map_parameter<Range, NamedParameters>>::value_type>>::Kernel>;

/// Appends the points of a range, through the named parameter `point_map`. Throws at one that is not finite.
template <class Traits, class Range, class NamedParameters>
void append_points(const Range& range, const NamedParameters& np,
                   std::vector<typename Traits::Point_2>& points) {
  const Point_map_parameter<Range, NamedParameters> map =
      parameters::choose_parameter<Point_map_parameter<Range, NamedParameters>>(
          parameters::get_parameter(np, internal_np::point_map));
  if (points.empty())
    reserve_large(
        points,
        to_index(static_cast<std::size_t>(std::distance(std::begin(range), std::end(range))), "points"));
  for (const auto& item : range) {
    points.push_back(get(map, item));
    if (!is_finite<Traits>(points.back()))
      throw Non_finite_error(
          "point " + std::to_string(points.size() - 1) + " has a coordinate that is not finite",
          {points.size() - 1});
  }
}

template <class Range, class NamedParameters>
std::vector<typename Point_traits<Range, NamedParameters>::Point_2> points_of(const Range& range,
                                                                              const NamedParameters& np) {
  std::vector<typename Point_traits<Range, NamedParameters>::Point_2> points;
  append_points<Point_traits<Range, NamedParameters>>(range, np, points);
  return points;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H
