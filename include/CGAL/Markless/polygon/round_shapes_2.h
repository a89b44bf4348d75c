// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H
#define CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_clipper.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>

#include <optional>
#include <vector>

namespace CGAL::Markless {

/// Rounds the shapes of a map together, from any kernel to doubles or to a grid. The results are valid,
/// shapes that were disjoint stay disjoint, and neighbours share their border vertex for vertex.
/// See doc/rounding.md.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`
/// \param grid optional: the grid to round to
/// \return one shape for each shape of the input. A polygon or a line that rounds to no area or no length is
///   gone from it.
/// \throws Non_finite_error with the place of a shape that is not finite; or without a place, if a point is
///   beyond the range of doubles
/// \throws Invalid_input_error with the place of a shape that is unbounded; or without a place, if the grid
///   is finer than the doubles
///
/// Takes O((n + k) log n) time, where k counts the crossings, and the shapes that cover each face.
template <class ShapeRange>
std::vector<Shape_2<Epick>> round_shapes_2(const ShapeRange& shapes,
                                           const std::optional<Rounding_grid>& grid = std::nullopt) {
  internal::Shape_clipper<internal::Shapes_kernel<ShapeRange>> clipper(shapes);
  clipper.sweep();
  // Without a mask, everything is outside.
  return clipper.template clip<Epick>(false, grid ? &*grid : nullptr, nullptr);
}

CGAL_MARKLESS_ACCEPT_ITERATORS(round_shapes_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H
