// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_BUFFER_2_H
#define CGAL_MARKLESS_MOTION_BUFFER_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/motion/internal/Buffer_builder.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Markless {

/// The most vertices that the arcs of a buffer may have. `most_buffer_vertices_per_shape` holds for one
/// shape, and `most_buffer_vertices` for all the shapes of one call.
inline constexpr std::size_t most_buffer_vertices_per_shape = 10000000, most_buffer_vertices = 100000000;

namespace internal {

template <class Kernel>
Shape_2<Epick> shape_in_doubles(const Shape_2<Kernel>& shape) {
  const auto in_doubles = [](const auto& points) -> std::vector<Epick::Point_2> {
    std::vector<Epick::Point_2> converted;
    converted.reserve(points.size());
    for (const typename Kernel::Point_2& p : points) converted.push_back(convert_point<Epick::Point_2>(p));
    return converted;
  };
  Shape_2<Epick> result(in_doubles(shape.points), {}, {}, shape.fill_rule);
  for (const std::vector<typename Kernel::Point_2>& line : shape.lines)
    result.lines.push_back(in_doubles(line));
  for (const Polygon_with_holes_2<Kernel>& polygon : shape.polygons) {
    Polygon_with_holes_2<Epick>& copy = result.polygons.emplace_back();
    for_each_ring(polygon, [&](const Polygon_2<Kernel>& ring, bool is_outer) -> void {
      (is_outer ? copy.outer_boundary() : copy.holes().emplace_back()).container() =
          in_doubles(ring.container());
    });
  }
  return result;
}

inline void require_few_vertices(const std::vector<Buffer_builder>& builders) {
  double total = 0;
  for (const Buffer_builder& builder : builders) total += builder.most_arc_vertices();
  if (total <= most_buffer_vertices_per_shape) return;
  total = 0;
  for (std::size_t index = 0; index < builders.size(); ++index) {
    const double count = builders[index].arc_vertices();
    total += count;
    if (count > most_buffer_vertices_per_shape || total > most_buffer_vertices)
      throw Size_error("with this tolerance the arcs would have more than " +
                           std::to_string(most_buffer_vertices_per_shape) + " vertices in one buffer, or " +
                           std::to_string(most_buffer_vertices) + " in all",
                       {index});
  }
}

}  // namespace internal

/// Returns the buffer of each shape: the points within a distance of it, with round corners.
/// See doc/motion.md.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`, in any kernel. Invalid
///   polygons are read as `repair_2` reads them, so their parts without area are ignored.
/// \param distance if it is negative, polygons shrink by that much. Unless it is positive, lines and points
///   leave nothing.
/// \param tolerance optional: how far the boundary may lie from the true one (default: a thousandth of
///   the distance)
/// \return for each shape, a valid multipolygon in doubles, which may be empty. Beyond the tolerance, its
///   boundary errs by a few units in the last place.
/// \throws Invalid_input_error if the tolerance is not positive, or with the place of an unbounded shape
/// \throws Non_finite_error if a number is not finite, or with the place of a shape whose buffer is beyond
///   the range of doubles
/// \throws Size_error before any buffer is made, if the arcs would have more vertices than
///   `most_buffer_vertices_per_shape` or `most_buffer_vertices`
///
/// Takes O((n + k) log n) time for offset curves of n edges with k crossings. Most crossings deep in a buffer
/// are never made.
template <class ShapeRange>
std::vector<Shape_2<Epick>> buffer_2(const ShapeRange& shapes, double distance,
                                     std::optional<double> tolerance = std::nullopt) {
  using Shape = Shape_2<internal::Shapes_kernel<ShapeRange>>;
  if (!std::isfinite(distance) || !std::isfinite(tolerance.value_or(1)))
    throw Non_finite_error("the distance and the tolerance must be finite");
  if (tolerance.value_or(1) <= 0) throw Invalid_input_error("the tolerance must be positive");
  const double slack =
      tolerance.value_or(std::max(std::fabs(distance) / 1000, std::numeric_limits<double>::denorm_min()));

  std::vector<Shape_2<Epick>> buffers;
  std::vector<internal::Buffer_builder> builders;
  internal::for_each_shape(shapes, 0, [&](const Shape& shape, internal::Index index) -> void {
    const Shape_2<Epick> plain = internal::shape_in_doubles(shape);
    buffers.emplace_back();
    if (distance == 0) {
      buffers.back().polygons = internal::repaired_polygons<Epick>(plain, index, nullptr);
      return;
    }
    builders.emplace_back(plain, index, distance, slack);
  });
  internal::require_few_vertices(builders);
  for (std::size_t i = 0; i < builders.size(); ++i) buffers[i].polygons = builders[i].build();
  return buffers;
}

CGAL_MARKLESS_ACCEPT_ITERATORS(buffer_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_BUFFER_2_H
