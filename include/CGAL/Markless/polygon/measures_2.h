// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_MEASURES_2_H
#define CGAL_MARKLESS_POLYGON_MEASURES_2_H

// Areas and lengths, computed exactly and rounded once, to the nearest double.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Area_sum.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/shape/internal/operands.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <boost/range/adaptor/reversed.hpp>

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// `index` counts the polygons, for errors.
template <class Number, class Operand>
void add_polygon_areas(Area_sum<Number>& sum, const Operand& polygons, std::size_t& index) {
  using Kernel = typename Operand_kernel<Operand>::type;
  for_each_polygon(polygons, [&](const auto& polygon) -> void {
    for_each_ring(polygon, [&](const auto& ring, bool is_outer) -> void {
      for (const typename Kernel::Point_2& p : ring.container())
        require_finite_item<Kernel>(p, "polygon", index);
      if ((ring_orientation<Kernel>(ring.container()) != CLOCKWISE) == is_outer) {
        sum.add_ring(ring.container());
      } else {
        sum.add_ring(boost::adaptors::reverse(ring.container()));
      }
    });
    ++index;
  });
}

/// The nearest double to the total length of some segments, if a wider type settles it. It mostly does for a
/// few segments in doubles.
template <class Kernel, class SegmentRange>
std::optional<double> filtered_length([[maybe_unused]] const SegmentRange& segments) {
  if constexpr (fits_doubles<typename Kernel::Point_2>() && !std::is_same_v<Long_float, double> &&
                can_be_reread<SegmentRange>()) {
    Long_float sum = 0, roundings = 4;
    for (const Range_value<SegmentRange>& segment : segments) {
      const Xy<Long_float> step = coordinates_as<Long_float, Kernel>(segment.target()) -
                                  coordinates_as<Long_float, Kernel>(segment.source());
      sum += std::sqrt(dot(step, step));
      if (++roundings > 1000) return std::nullopt;
    }
    const Long_float error = sum * roundings * std::numeric_limits<Long_float>::epsilon();
    if (sum < 0x1p1023 && static_cast<double>(sum - error) == static_cast<double>(sum + error))
      return static_cast<double>(sum);
  }
  return std::nullopt;
}

template <class Number>
double length_from_squares(const std::vector<Number>& squares) {
  return nearest_sum_of_roots(squares.size(), [&squares](std::size_t i) -> Number { return squares[i]; });
}

CGAL_MARKLESS_INSTANCE(rounding, double length_from_squares(const std::vector<Exact_rational>&));

}  // namespace internal

/// Returns the total area of some valid polygons: the area of each outer ring, less the areas of its holes.
/// Rings may run either way. Where polygons overlap, the area counts for each. For invalid polygons,
/// see `repair_2`.
///
/// \param polygons a model of PolygonOperand: a `Polygon_2`, a `Polygon_with_holes_2`, or a range of either
/// \param more further such arguments, which may have other kernels
/// \return the double nearest to the exact area, or infinity if that is beyond the range of doubles
/// \throws Non_finite_error with the index of the polygon, counting on through all arguments
///
/// Takes linear time.
template <class Operand, class... Operands>
double total_area_2(const Operand& polygons, const Operands&... more) {
  using Point = typename internal::Operand_kernel<Operand>::type::Point_2;
  internal::Area_sum<typename internal::Exact_field<Point>::type> sum;
  std::size_t index = 0;
  internal::add_polygon_areas(sum, polygons, index);
  (internal::add_polygon_areas(sum, more, index), ...);
  return std::move(sum).rounded();
}

/// Returns the total length of some segments, such as the `edges()` of a `Polygon_2`.
///
/// \tparam SegmentRange a range of `Segment_2`, in a kernel of doubles or of rationals
/// \return the double nearest to the exact length, or infinity if that is beyond the range of doubles
/// \throws Non_finite_error with the index of the segment
///
/// Takes linear time.
template <class SegmentRange>
double total_length_2(const SegmentRange& segments) {
  using Kernel = internal::Kernel_of<internal::Range_value<SegmentRange>>;
  if (const std::optional<double> length = internal::filtered_length<Kernel>(segments)) return *length;
  std::vector<typename internal::Exact_field<typename Kernel::Point_2>::type> squares;
  for (const internal::Range_value<SegmentRange>& segment : segments) {
    for (const int end : {0, 1})
      internal::require_finite_item<Kernel>(segment[end], "segment", squares.size());
    squares.push_back(internal::exact_squared_distance(segment.source(), segment.target()));
  }
  return internal::length_from_squares(squares);
}

/// Returns the length of the line through a range of points, rounded as `total_length_2` rounds it.
///
/// \throws Non_finite_error with the index of the point
///
/// Takes linear time.
template <class PointRange>
double polyline_length_2(const PointRange& points) {
  using Point = internal::Range_value<PointRange>;
  const std::vector<Point> line = internal::points_of(points, parameters::default_values());
  return internal::nearest_sum_of_roots(line.empty() ? 0 : line.size() - 1,
                                        [&line](std::size_t i) ->
                                        typename internal::Exact_field<Point>::type {
                                          return internal::exact_squared_distance(line[i], line[i + 1]);
                                        });
}

CGAL_MARKLESS_ACCEPT_ITERATORS(total_area_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(total_length_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(polyline_length_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_MEASURES_2_H
