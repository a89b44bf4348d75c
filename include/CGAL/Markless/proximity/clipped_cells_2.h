// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H
#define CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H

#include <CGAL/Markless/polygon/internal/convex_ring.h>
#include <CGAL/Markless/proximity/clipped_cell_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <utility>
#include <vector>

namespace CGAL::Markless {

/// All the cells of a Voronoi diagram within a box, in doubles. They are rounded together, so that they are
/// valid, tile the box, and share their borders vertex for vertex. See doc/rounding.md.
///
/// \return the polygons of each face of the diagram, by its number. That is one polygon for nearly every cell
///   that reaches into the box; a cell that is thinner than the rounding may split, or be gone.
/// \throws Non_finite_error if a side of the box is not finite
///
/// Takes the time of `clipped_cell_2` for each cell, and O(n log n) more if any needs a repair.
template <class Traits>
Rounded_polygons_2 clipped_cells_2(const Voronoi_diagram_2<Traits>& diagram, const Bbox_2& box) {
  using Face = typename Voronoi_diagram_2<Traits>::Face;
  Rounded_polygons_2 cells(diagram.number_of_faces());
  // Convex cells that all kept their orientation still tile the box.
  bool are_convex = true;
  for (auto cell = diagram.cells().begin(); are_convex && cell != diagram.cells().end(); ++cell) {
    std::vector<Epick::Point_2> corners =
        internal::corners_of_clipped_cell<Epick::Point_2>(diagram, *cell, box);
    are_convex = internal::turns_left_throughout(corners);
    if (!corners.empty()) cells[*cell].emplace_back().outer_boundary().container() = std::move(corners);
  }
  if (are_convex) return cells;

  Linework_2<Epeck> linework;
  for (const Face cell : diagram.cells())
    linework.add_ring(internal::corners_of_clipped_cell<Epeck::Point_2>(diagram, cell, box), cell);
  const Flat_subdivision_2<Epeck> flat = make_subdivision_2(linework);
  return internal::rounded_polygons(flat, flat.internal_arrays().face_features.lists(), cells.size(),
                                    internal::Straight_vertices::all, std::nullopt);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H
