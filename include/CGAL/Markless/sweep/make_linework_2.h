// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_MAKE_LINEWORK_2_H
#define CGAL_MARKLESS_SWEEP_MAKE_LINEWORK_2_H

#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/Linework_2.h>

#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// The linework of a table, as `make_linework_2` returns it.
template <class Kernel>
struct Shape_linework_2 {
  /// Its points are those of the table, in the same order.
  Linework_2<Kernel> linework;
  /// For each feature of the linework, the index of its shape. They never descend. A shape has several
  /// features if it has polygons that are read each by itself.
  std::vector<std::uint32_t> shapes;
};

/// Returns the points, lines and rings of a table as the input of `make_subdivision_2` or
/// `make_constrained_delaunay_2`. Each shape keeps its fill rule.
///
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
template <class Kernel>
Shape_linework_2<Kernel> make_linework_2(const Shapes_2<Kernel>& shapes) {
  using internal::Index;
  const Shape_layout& layout = internal::require_sound(shapes).layout();
  Shape_linework_2<Kernel> result;
  for (Index shape = 0; shape < shapes.size(); ++shape) {
    bool has_rings = false, can_join = false;
    for (const Index part : layout.parts(shape)) {
      const Part_kind kind = layout.kind(part);
      const bool starts_anew =
          is_polygon(kind) && has_rings && !(can_join && kind == Part_kind::further_polygon);
      if (kind != Part_kind::points &&
          (starts_anew || result.shapes.empty() || result.shapes.back() != shape))
        result.shapes.push_back(shape);
      can_join = is_polygon(kind);
      has_rings = has_rings || can_join;
      if (is_polygon(kind) && layout.fill_rule(shape) == Fill_rule::nonzero) {
        result.linework.add_polygon(
            internal::polygon_of(shapes, layout.part_offsets()[part], layout.part_offsets()[part + 1]),
            result.shapes.size() - 1, Fill_rule::nonzero);
        continue;
      }
      for (const Index path : layout.paths(part)) {
        if (is_polygon(kind)) {
          result.linework.add_ring(shapes.path(path), result.shapes.size() - 1);
        } else if (kind == Part_kind::lines) {
          result.linework.add_polyline(shapes.path(path), result.shapes.size() - 1);
        } else {
          for (const Index i : layout.points(path)) result.linework.add_point(shapes.point(i));
        }
      }
    }
  }
  return result;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_MAKE_LINEWORK_2_H
