// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_ROUND_REGIONS_2_H
#define CGAL_MARKLESS_SWEEP_ROUND_REGIONS_2_H

// Faces of a flat subdivision as polygons in doubles.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>

#include <CGAL/Polygon_with_holes_2.h>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// For each face or region, by its number, what rounding leaves of it. That is mostly one polygon for each
/// connected part. A part that is thinner than the rounding may have split into several, or be gone.
///
/// The polygons keep the promises of doc/rounding.md: each is valid by the OGC rules, with a counterclockwise
/// outer ring; what was disjoint stays disjoint; and neighbours share their border vertex for vertex.
using Rounded_polygons_2 = std::vector<std::vector<Polygon_with_holes_2<Epick>>>;

namespace internal {

template <class Traits>
Rounded_polygons_2 rounded_polygons(const Flat_subdivision_2<Traits>& flat, const Index_lists& regions,
                                    std::size_t count, Straight_vertices straight,
                                    const std::optional<Rounding_grid>& grid) {
  Result_writer<Epick, Traits> writer(flat, regions, straight);
  writer.round(grid ? &*grid : nullptr);
  return writer.polygons_by_region(count);
}

}  // namespace internal

/// Returns some faces as valid polygons in doubles, each face by itself and with all the vertices of its
/// rings. The edges of other faces have no effect on the result.
///
/// \param is_selected called once with each `Face`
/// \param grid optional: the grid to round to, in place of the nearest doubles
/// \return the polygons of each face, by its number; none for a face that is not selected
/// \throws Invalid_input_error if the unbounded face is selected, or the grid is finer than the doubles
/// \throws Non_finite_error if an exact vertex is beyond the range of doubles
///
/// Takes linear time, and O(m log m) more for the m edges of the faces that need a repair.
template <class Traits, class IsSelected>
Rounded_polygons_2 round_faces_2(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected,
                                 const std::optional<Rounding_grid>& grid = std::nullopt) {
  using internal::Index;
  const std::vector<bool> selected = internal::select_faces(flat, is_selected);
  const internal::Index_lists regions = internal::single_regions(
      selected.size(),
      [&selected](Index face) -> Index { return selected[face] ? face : internal::no_index; });
  return internal::rounded_polygons(flat, regions, selected.size(), internal::Straight_vertices::all, grid);
}

/// Merges faces into regions, and rounds the regions together. Regions may overlap; their borders then get a
/// vertex where they cross. Any other crossing in the middle of a straight side is left out.
///
/// \param regions_of called once with each `Face`; returns a range of the numbers of the regions that hold
///   it. With `flat.features(face)` the regions are the features of the subdivision.
/// \param count how many regions there are
/// \param grid optional: the grid to round to, in place of the nearest doubles
/// \return the polygons of each region, by its number. Those of one region are a valid multipolygon.
/// \throws Invalid_input_error with the face, if the unbounded face is in a region or a region's number is
///   not less than `count`; and without an index, if the grid is finer than the doubles
/// \throws Non_finite_error if an exact vertex is beyond the range of doubles
///
/// Takes nearly linear time in the edges, with the regions beside each, and O(m log m) more for the m edges
/// of the regions that need a repair.
template <class Traits, class RegionsOf>
Rounded_polygons_2 round_regions_2(const Flat_subdivision_2<Traits>& flat, const RegionsOf& regions_of,
                                   std::size_t count,
                                   const std::optional<Rounding_grid>& grid = std::nullopt) {
  internal::to_index(count, "regions");
  internal::Index_lists regions;
  for (const typename Flat_subdivision_2<Traits>::Face f : flat.faces()) {
    for (const std::size_t region : regions_of(f)) {
      if (f == flat.unbounded_face()) throw Invalid_input_error("the unbounded face is in a region", {f});
      if (region >= count)
        throw Invalid_input_error("face " + std::to_string(f) + " is in a region that does not exist", {f});
      regions.items.push_back(static_cast<internal::Index>(region));
    }
    regions.close_set();
  }
  return internal::rounded_polygons(flat, regions, count, internal::Straight_vertices::given, grid);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_ROUND_REGIONS_2_H
