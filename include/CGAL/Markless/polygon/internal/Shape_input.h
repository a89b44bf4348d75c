// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_INPUT_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_INPUT_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/sweep/internal/operands.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Item>
struct Item_kernel : Operand_kernel<Item> {};
template <class Kernel>
struct Item_kernel<Shape_2<Kernel>> : Type_tag<Kernel> {};

/// The kernel of a range of `Shape_2`s, or of polygons that each stand for a shape.
template <class ShapeRange>
using Shapes_kernel = typename Item_kernel<Range_value<ShapeRange>>::type;

template <class Kernel>
const Shape_2<Kernel>& as_shape(const Shape_2<Kernel>& shape) {
  return shape;
}

template <class Operand>
Shape_2<typename Item_kernel<Operand>::type> as_shape(const Operand& polygons) {
  using Ring = Polygon_2<typename Operand_kernel<Operand>::type>;
  Shape_2<typename Operand_kernel<Operand>::type> shape;
  for_each_polygon(polygons, [&shape](const auto& polygon) -> void {
    for_each_ring(polygon, [&shape](const auto& ring, bool is_outer) -> void {
      Ring copy(ring.vertices_begin(), ring.vertices_end());
      if (is_outer) shape.polygons.emplace_back();
      (is_outer ? shape.polygons.back().outer_boundary() : shape.polygons.back().holes().emplace_back()) =
          std::move(copy);
    });
  });
  return shape;
}

/// Calls `take(shape, index)` for each item of a range, once it is known to be finite and bounded. The
/// indices count on from `first`. Returns the next.
template <class ShapeRange, class Take>
Index for_each_shape(const ShapeRange& shapes, Index first, const Take& take) {
  using Kernel = Shapes_kernel<ShapeRange>;
  Index index = first;
  const auto check = [&index](const std::vector<typename Kernel::Point_2>& points) -> void {
    for (const typename Kernel::Point_2& p : points) require_finite_item<Kernel>(p, "shape", index);
  };
  for (const Range_value<ShapeRange>& item : shapes) {
    const Shape_2<Kernel>& shape = as_shape(item);
    check(shape.points);
    for (const std::vector<typename Kernel::Point_2>& line : shape.lines) check(line);
    for (const Polygon_with_holes_2<Kernel>& polygon : shape.polygons) {
      if (polygon.is_unbounded() && polygon.has_holes())
        throw Invalid_input_error("shape " + std::to_string(index) + " is unbounded", {index});
      for_each_ring(polygon,
                    [&check](const Polygon_2<Kernel>& ring, bool) -> void { check(ring.container()); });
    }
    take(shape, index);
    index = to_index(std::size_t{index} + 1, "shapes");
  }
  return index;
}

/// A linework in which each polygon is a feature, and has the label of its shape.
template <class Kernel>
struct Shape_input {
  void add_polygon(const Polygon_with_holes_2<Kernel>& polygon, Fill_rule rule, Index label) {
    linework.add_polygon(polygon, labels.size(), rule);
    labels.push_back(label);
  }

  void add_polygons(const Shape_2<Kernel>& shape, Index label) {
    for (const Polygon_with_holes_2<Kernel>& polygon : shape.polygons)
      add_polygon(polygon, shape.fill_rule, label);
  }

  /// For each face of `subdivide_by_strokes(linework)`.
  Index_lists labels_of_faces(const Flat_subdivision_2<Kernel>& flat, std::size_t label_count) const {
    return covering_labels(flat.internal_arrays(), linework, label_count,
                           [this](Index feature) -> Index { return labels[feature]; });
  }

  Linework_2<Kernel> linework;
  std::vector<Index> labels;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_INPUT_H
