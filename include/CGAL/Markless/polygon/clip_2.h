// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_CLIP_2_H
#define CGAL_MARKLESS_POLYGON_CLIP_2_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_clipper.h>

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
/// they leave the side that is kept. A segment of length zero is dropped.
///
/// \tparam ShapeRange, MaskRange ranges of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`, with one kernel
/// \param mask stands for the union of its polygons; its points and lines are ignored
/// \param measures optional: receives the counts and measures of the exact result
/// \return what is left of each shape, which may be nothing. It is exact if the kernel constructs exactly.
///   Otherwise all shapes are rounded together, as doc/rounding.md says.
/// \throws Non_finite_error with the place of a shape that is not finite
/// \throws Invalid_input_error with the place of a shape that is unbounded. Places count on from the shapes
///   through the mask.
///
/// Takes O((n + k) log n) time, where k counts the crossings, and the shapes that cover each face.
template <class ShapeRange, class MaskRange>
std::vector<Shape_2<internal::Shapes_kernel<ShapeRange>>> clip_2(const ShapeRange& shapes,
                                                                 const MaskRange& mask,
                                                                 Clip_side side = Clip_side::inside,
                                                                 Shape_measures* measures = nullptr) {
  using Kernel = internal::Shapes_kernel<ShapeRange>;
  internal::Shape_clipper<Kernel> clipper(shapes);
  clipper.sweep(mask);
  return clipper.template clip<Kernel>(side == Clip_side::inside, nullptr, measures);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_CLIP_2_H
