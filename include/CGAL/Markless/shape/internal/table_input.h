// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_INTERNAL_TABLE_INPUT_H
#define CGAL_MARKLESS_SHAPE_INTERNAL_TABLE_INPUT_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Iterator_range.h>

#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// Throws unless the shapes are finite and bounded. The places in an error count on from `first`. Returns the
/// shapes.
template <class Kernel>
const Shapes_2<Kernel>& require_sound(const Shapes_2<Kernel>& shapes, std::size_t first = 0) {
  const Shape_layout& layout = shapes.layout();
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    for (Index i = layout.first_point(shape), end = layout.first_point(shape + 1); i < end; ++i)
      require_finite_item<Kernel>(shapes.point(i), "shape", first + shape);
    for (const Index part : layout.parts(shape)) {
      if (is_polygon(layout.kind(part)) && layout.paths(part).size() > 1 &&
          layout.points(layout.paths(part).front()).empty())
        throw Invalid_input_error("shape " + std::to_string(first + shape) + " is unbounded",
                                  {first + shape});
    }
  }
  return shapes;
}

template <class Input>
inline constexpr bool is_one_shape = is_detected<Polygon_kernel, Input>;
template <class Kernel>
inline constexpr bool is_one_shape<Shape_2<Kernel>> = true;

template <class Input, bool = is_one_shape<Input>, class = void>
struct Input_item {};
template <class Input>
struct Input_item<Input, true> : Type_tag<Input> {};
template <class Input>
struct Input_item<Input, false, std::void_t<Range_value<Input>>> : Type_tag<Range_value<Input>> {};

/// The kernel of anything that `as_table` takes.
template <class Input>
using Input_kernel = typename Item_kernel<typename Input_item<Input>::type>::type;

/// A table itself, or a copy of one shape, of one polygon, or of a range of either.
template <class Kernel>
const Shapes_2<Kernel>& as_table(const Shapes_2<Kernel>& shapes) {
  return shapes;
}

template <class Input>
Shapes_2<Input_kernel<Input>> as_table(const Input& input) {
  if constexpr (is_one_shape<Input>) {
    return Shapes_2<Input_kernel<Input>>(make_range(&input, &input + 1));
  } else {
    return Shapes_2<Input_kernel<Input>>(input);
  }
}

template <class Kernel>
std::vector<Shape_2<Kernel>> as_vector(const Shapes_2<Kernel>& shapes) {
  std::vector<Shape_2<Kernel>> all;
  all.reserve(shapes.size());
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) all.push_back(shapes[shape]);
  return all;
}

/// Of the points from `first` to before `end`.
template <class Kernel>
Bbox_2 box_of_points(const Shapes_2<Kernel>& shapes, Index first, Index end) {
  Bbox_2 box;
  for (Index i = first; i < end; ++i) box += shapes.point(i).bbox();
  return box;
}

template <class Kernel>
Bbox_2 box_of_shape(const Shapes_2<Kernel>& shapes, std::size_t shape) {
  return box_of_points(shapes, shapes.layout().first_point(shape), shapes.layout().first_point(shape + 1));
}

/// Consecutive rings of a table that enclose an area together: a polygon, or an even-odd multipolygon.
struct Ring_set {
  Index first_path, end_path;
  /// Of its points.
  Index size;
  Fill_rule rule;
  Bbox_2 box;
};

/// Appends the ring sets of a shape that have any points.
template <class Kernel>
void list_ring_sets(const Shapes_2<Kernel>& shapes, std::size_t shape, std::vector<Ring_set>& sets) {
  const Shape_layout& layout = shapes.layout();
  const Fill_rule rule = layout.fill_rule(shape);
  for (Index part = layout.shape_offsets()[shape], end = layout.shape_offsets()[shape + 1]; part < end;) {
    const Index first_path = layout.part_offsets()[part];
    if (!is_polygon(layout.kind(part++))) continue;
    while (part < end && rule == Fill_rule::even_odd && layout.kind(part) == Part_kind::further_polygon)
      ++part;
    const Index end_path = layout.part_offsets()[part], first = layout.path_offsets()[first_path],
                last = layout.path_offsets()[end_path];
    if (first < last)
      sets.push_back({first_path, end_path, last - first, rule, box_of_points(shapes, first, last)});
  }
}

template <class Kernel>
std::vector<Ring_set> all_ring_sets(const Shapes_2<Kernel>& shapes) {
  std::vector<Ring_set> sets;
  sets.reserve(shapes.layout().number_of_parts());
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) list_ring_sets(shapes, shape, sets);
  return sets;
}

/// Fills an empty polygon, with all rings but the first as holes.
template <class Kernel>
void read_polygon(const Shapes_2<Kernel>& shapes, Index first_path, Index end_path,
                  Polygon_with_holes_2<Kernel>& polygon) {
  for (Index path = first_path; path < end_path; ++path) {
    Polygon_2<Kernel>& ring =
        polygon.is_unbounded() ? polygon.outer_boundary() : polygon.holes().emplace_back();
    ring.container().reserve(shapes.layout().points(path).size());
    for (const Index i : shapes.layout().points(path)) ring.push_back(shapes.point(i));
  }
}

template <class Kernel>
Polygon_with_holes_2<Kernel> polygon_of(const Shapes_2<Kernel>& shapes, Index first_path, Index end_path) {
  Polygon_with_holes_2<Kernel> polygon;
  read_polygon(shapes, first_path, end_path, polygon);
  return polygon;
}

/// Adds a part of one table to the shape in hand of another.
template <class Kernel>
void copy_part(const Shapes_2<Kernel>& shapes, Index part, Shapes_2<Kernel>& out) {
  const Part_kind kind = shapes.layout().kind(part);
  out.add_part(kind);
  for (const Index number : shapes.layout().paths(part)) {
    typename Shapes_2<Kernel>::Path path = shapes.path(number);
    if (is_polygon(kind) && path.size() > 1 && path.front() == path.back()) path.drop_back();
    out.add_path(path);
  }
}

/// The polygons of a shape, as one multipolygon.
template <class Kernel>
std::vector<Polygon_with_holes_2<Kernel>> polygons_of_shape(const Shapes_2<Kernel>& shapes,
                                                            std::size_t shape) {
  const Shape_layout& layout = shapes.layout();
  std::vector<Polygon_with_holes_2<Kernel>> polygons;
  for (const Index part : layout.parts(shape)) {
    if (!is_polygon(layout.kind(part))) continue;
    if (polygons.empty()) polygons.reserve(layout.parts(shape).size());
    read_polygon(shapes, layout.part_offsets()[part], layout.part_offsets()[part + 1],
                 polygons.emplace_back());
  }
  return polygons;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SHAPE_INTERNAL_TABLE_INPUT_H
