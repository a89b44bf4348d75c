// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_REPAIR_2_H
#define CGAL_MARKLESS_POLYGON_REPAIR_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_input.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/polygon/internal/shape_output.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// Valid polygons, with counterclockwise outer rings and clockwise holes. Each ring keeps its first point.
template <class Kernel>
std::vector<Polygon_with_holes_2<Kernel>> oriented(const std::vector<Polygon_with_holes_2<Kernel>>& given) {
  const auto orient = [](Polygon_2<Kernel>& ring, Orientation way) -> void {
    if (ring_orientation<Kernel>(ring.container()) != way) ring.reverse_orientation();
  };
  std::vector<Polygon_with_holes_2<Kernel>> polygons;
  for (const Polygon_with_holes_2<Kernel>& polygon : given) {
    if (polygon.is_unbounded()) continue;
    orient(polygons.emplace_back(polygon).outer_boundary(), COUNTERCLOCKWISE);
    for (Polygon_2<Kernel>& hole : polygons.back().holes()) orient(hole, CLOCKWISE);
  }
  return polygons;
}

/// Adds to the measures of the shape `index`, if there is a meter.
template <class Kernel>
std::vector<Polygon_with_holes_2<Kernel>> repaired_polygons(const Shape_2<Kernel>& shape, Index index,
                                                            Shape_meter<Kernel>* meter) {
  if (!validate_polygon_2(shape.polygons)) {
    std::vector<Polygon_with_holes_2<Kernel>> polygons = oriented(shape.polygons);
    if (meter != nullptr && !polygons.empty()) {
      std::size_t counted = 0;
      add_polygon_areas(meter->area, polygons, counted);
      meter->polygons += counted;
      meter->is_empty[index] = false;
    }
    return polygons;
  }
  Shape_input<Kernel> input;
  input.add_polygons(shape, 0);
  const Flat_subdivision_2<Kernel> flat = subdivide_by_strokes(input.linework);
  const Index_lists regions = input.labels_of_faces(flat, 1);
  Result_writer<Kernel, Kernel> writer(flat, regions, Straight_vertices::given);
  writer.round();
  if (meter != nullptr) {
    for (const Traced_polygon<Kernel>& polygon : writer.exact_polygons())
      meter->add_polygon(index, flat, polygon);
  }
  return std::move(writer.polygons_by_region(1).front());
}

}  // namespace internal

/// Makes the polygons of each shape a valid multipolygon, each shape by itself and by its `fill_rule`.
/// Polygons that are valid already keep their vertices, and are only turned the right way round. Points and
/// lines stay as they are.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`
/// \param measures optional: receives the counts and measures of the exact result
/// \return one shape for each shape of the input. It is exact if the kernel constructs exactly, and otherwise
///   rounded as doc/rounding.md says. A polygon without area leaves nothing.
/// \throws Non_finite_error with the place of a shape that is not finite
/// \throws Invalid_input_error with the place of a shape that is unbounded
///
/// Takes O((n + k) log n) time for n edges, with k crossings within the shapes.
template <class ShapeRange>
std::vector<Shape_2<internal::Shapes_kernel<ShapeRange>>> repair_2(const ShapeRange& shapes,
                                                                   Shape_measures* measures = nullptr) {
  using Kernel = internal::Shapes_kernel<ShapeRange>;
  std::vector<Shape_2<Kernel>> result;
  internal::Shape_meter<Kernel> meter(
      static_cast<std::size_t>(std::distance(std::begin(shapes), std::end(shapes))));
  internal::for_each_shape(shapes, 0, [&](const Shape_2<Kernel>& shape, internal::Index index) -> void {
    result.push_back({shape.points, shape.lines,
                      internal::repaired_polygons(shape, index, measures != nullptr ? &meter : nullptr)});
    if (measures == nullptr) return;
    if (!shape.points.empty() || !shape.lines.empty()) meter.is_empty[index] = false;
    for (const std::vector<typename Kernel::Point_2>& line : shape.lines) {
      for (std::size_t i = 1; i < line.size(); ++i)
        meter.add_segment(index, internal::exact_coordinates(line[i - 1]),
                          internal::exact_coordinates(line[i]));
    }
  });
  if (measures != nullptr) *measures = std::move(meter).finish();
  return result;
}

CGAL_MARKLESS_ACCEPT_ITERATORS(repair_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_REPAIR_2_H
