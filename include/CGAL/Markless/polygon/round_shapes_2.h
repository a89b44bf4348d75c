// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H
#define CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/clip_table.h>
#include <CGAL/Markless/polygon/internal/round_table.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/sweep/area_2.h>

#include <optional>
#include <vector>

namespace CGAL::Markless {

/// Rounds the shapes of a map together, from any kernel to doubles or to a grid. The results are valid,
/// shapes that were disjoint stay disjoint, and neighbours share their border vertex for vertex. Shapes that
/// cross each other get no vertex for that. See doc/rounding.md.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param grid optional: the grid to round to
/// \return one shape for each shape of the input. A polygon or a line that rounds to no area or no length is
///   gone from it.
/// \throws Non_finite_error with the index of a shape that is not finite; or without an index, if a point is
///   beyond the range of doubles
/// \throws Invalid_input_error with the index of a shape that is unbounded; or without an index, if the grid
///   is finer than the doubles
///
/// Takes O((n + k) log n) time on most maps, where k counts the pairs of an edge and a vertex within its
/// rounding.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Epick> round_shapes_2(const Shapes_2<Kernel>& shapes,
                               const std::optional<Rounding_grid>& grid = std::nullopt) {
  internal::require_sound(shapes);
  const internal::Workers workers{ConcurrencyTag()};
  bool has_overlaps = false;
  const auto round = [&](const auto& table) -> Shapes_2<Epick> {
    // Without a mask, everything is outside.
    return internal::round_table<Epick>(internal::clip_table(table, {}, false, workers),
                                        grid ? &*grid : nullptr, workers, &has_overlaps);
  };
  Shapes_2<Epick> rounded = round(shapes);
  // Shapes that overlapped may now only touch, and are then neighbours.
  if (has_overlaps) rounded = round(rounded);
  return rounded;
}

/// Rounds a range of shapes, which it copies into a table.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`
template <class ShapeRange>
std::vector<Shape_2<Epick>> round_shapes_2(const ShapeRange& shapes,
                                           const std::optional<Rounding_grid>& grid = std::nullopt) {
  return internal::as_vector(Markless::round_shapes_2<Sequential_tag>(internal::as_table(shapes), grid));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(round_shapes_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_ROUND_SHAPES_2_H
