// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_BUFFER_2_H
#define CGAL_MARKLESS_MOTION_BUFFER_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/motion/Buffer_style_2.h>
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

/// Each builder makes one shape.
inline Shapes_2<Epick> build_buffers(const std::vector<Buffer_builder>& builders, const Workers& workers) {
  return workers.filled<Shapes_2<Epick>>(builders.size(),
                                         [&builders](Span span, Shapes_2<Epick>& out) -> void {
                                           for (std::size_t i = span.first; i < span.last; ++i)
                                             out.push_back(builders[i].build());
                                         });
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

/// Returns the buffer of each shape: the points within a distance of it.
/// See doc/motion.md.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param shapes in any kernel. Invalid polygons are read as `repair_2` reads them, so their parts without
///   area are ignored.
/// \param distance if it is negative, polygons shrink by that much. Unless it is positive, lines and points
///   leave nothing.
/// \param tolerance optional: how far the boundary may lie from the true one (default: a thousandth of the
///   distance)
/// \param style optional: the corners and the ends (default: round). In any style, the buffer is the union of
///   the shape, a rectangle on each side of each edge, and a join or a cap at each vertex. A negative
///   distance takes those away from the polygons.
/// \return for each shape, a valid multipolygon in doubles, which may be empty. Beyond the tolerance, its
///   boundary errs by a few units in the last place.
/// \throws Invalid_input_error if the tolerance is not positive or the mitre limit is below 1, or with the
///   index of an unbounded shape
/// \throws Non_finite_error if a number is not finite, or with the index of a shape whose buffer is beyond
///   the range of doubles
/// \throws Size_error before any buffer is made, if the arcs would have more vertices than
///   `most_buffer_vertices_per_shape` or `most_buffer_vertices`
///
/// Takes O((n + k) log n) time for offset curves of n edges with k crossings. Most crossings deep in a buffer
/// are never made.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Epick> buffer_2(const Shapes_2<Kernel>& shapes, double distance,
                         std::optional<double> tolerance = std::nullopt, const Buffer_style_2& style = {}) {
  if (!std::isfinite(distance) || !std::isfinite(tolerance.value_or(1)) || !std::isfinite(style.mitre_limit))
    throw Non_finite_error("the distance, the tolerance and the mitre limit must be finite");
  if (style.mitre_limit < 1) throw Invalid_input_error("the mitre limit must be at least 1");
  if (tolerance.value_or(1) <= 0) throw Invalid_input_error("the tolerance must be positive");
  const double slack =
      tolerance.value_or(std::max(std::fabs(distance) / 1000, std::numeric_limits<double>::denorm_min()));

  internal::require_sound(shapes);
  const internal::Workers workers{ConcurrencyTag()};
  if (distance == 0) {
    Shapes_2<Epick> polygons;
    for (const Shape_2<Kernel>& shape : shapes) {
      polygons.add_polygons(internal::shape_in_doubles(shape).polygons);
      polygons.close_shape(shape.fill_rule);
    }
    return internal::repair_table(polygons, nullptr, workers);
  }
  std::vector<internal::Buffer_builder> builders;
  builders.reserve(shapes.size());
  for (internal::Index index = 0; index < shapes.size(); ++index)
    builders.emplace_back(internal::shape_in_doubles(shapes[index]), index, distance, slack, style);
  internal::require_few_vertices(builders);
  return internal::build_buffers(builders, workers);
}

/// Returns the buffer of each shape of a range, which it copies into a table.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`; or just one of those
template <class ShapeRange>
std::vector<Shape_2<Epick>> buffer_2(const ShapeRange& shapes, double distance,
                                     std::optional<double> tolerance = std::nullopt,
                                     const Buffer_style_2& style = {}) {
  return internal::as_vector(
      Markless::buffer_2<Sequential_tag>(internal::as_table(shapes), distance, tolerance, style));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(buffer_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_BUFFER_2_H
