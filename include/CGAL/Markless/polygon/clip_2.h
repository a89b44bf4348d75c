// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_CLIP_2_H
#define CGAL_MARKLESS_POLYGON_CLIP_2_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_meter.h>
#include <CGAL/Markless/polygon/internal/clip_table.h>
#include <CGAL/Markless/polygon/internal/round_table.h>

#include <vector>

namespace CGAL::Markless {

/// Which side of the mask `clip_2` keeps.
enum class Clip_side {
  /// What is inside the mask or on its boundary.
  inside,
  /// Everything else.
  outside
};

/// Cuts shapes along the boundary of a mask, and keeps what is on one side.
///
/// Each part keeps its dimension. So a line that only touches the mask leaves no point, and a polygon that
/// only borders on it leaves no line. Lines keep their direction and their vertices, and are cut only where
/// they leave the side that is kept. A segment of length zero is dropped. Shapes that cross each other get no
/// vertex for that.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param mask stands for the union of its polygons; its points and lines are ignored
/// \param measures optional: receives the counts and measures of the exact result
/// \return what is left of each shape, which may be nothing. It is exact if the kernel constructs exactly.
///   Otherwise all shapes are rounded together, as doc/rounding.md says.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the shapes
///   through the mask.
///
/// The mask is united once. A shape then takes O((m + k) log m) time, where m counts its own edges and those
/// of the mask in its box, and k counts their crossings.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> clip_2(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& mask,
                        Clip_side side = Clip_side::inside, Shape_measures* measures = nullptr) {
  internal::require_sound(shapes);
  internal::require_sound(mask, shapes.size());
  if (side == Clip_side::inside && measures == nullptr && internal::are_few_and_apart(shapes, mask)) {
    Shapes_2<Kernel> nothing;
    while (nothing.size() < shapes.size()) nothing.close_shape();
    return nothing;
  }
  const internal::Workers workers{ConcurrencyTag()};
  const internal::Exact_shapes<Kernel> exact =
      internal::clip_table(shapes, mask, side == Clip_side::inside, workers);
  Shapes_2<Kernel> result = internal::round_table<Kernel>(exact, nullptr, workers);
  if (measures != nullptr) *measures = internal::measure_table(exact, workers);
  return result;
}

/// Clips ranges of shapes, which it copies into tables.
///
/// \tparam ShapeRange, MaskRange ranges of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`, with one kernel;
///   or just one of those
template <class ShapeRange, class MaskRange>
std::vector<Shape_2<internal::Input_kernel<ShapeRange>>> clip_2(const ShapeRange& shapes,
                                                                const MaskRange& mask,
                                                                Clip_side side = Clip_side::inside,
                                                                Shape_measures* measures = nullptr) {
  return internal::as_vector(
      Markless::clip_2<Sequential_tag>(internal::as_table(shapes), internal::as_table(mask), side, measures));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_CLIP_2_H
