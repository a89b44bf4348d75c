// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H
#define CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H

// The faces of a flat subdivision as polygons.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/internal/Ring_tracer.h>

#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A polygon as rings of halfedges, which have the polygon on their left. The outer ring comes first.
///
/// It is valid by the OGC rules: each ring is simple, and rings touch only at single vertices. Antennas and
/// isolated vertices are left out.
template <class Traits>
using Halfedge_polygon_2 = std::vector<std::vector<typename Flat_subdivision_2<Traits>::Halfedge>>;

namespace internal {

/// Calls `is_selected` once for each face.
template <class Traits, class IsSelected>
std::vector<bool> select_faces(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  std::vector<bool> selected;
  for (const typename Flat_subdivision_2<Traits>::Face f : flat.faces()) selected.push_back(is_selected(f));
  if (selected.front()) throw Invalid_input_error("the unbounded face is among the selected faces", {0});
  return selected;
}

}  // namespace internal

/// Returns the polygon of each face, by the face's number. The polygon of the unbounded face has no rings.
///
/// Takes linear time.
template <class Traits>
std::vector<Halfedge_polygon_2<Traits>> face_polygons_2(const Flat_subdivision_2<Traits>& flat) {
  using internal::Index;
  const internal::Index_lists regions = internal::single_regions(
      flat.number_of_faces(), [](Index face) -> Index { return face == 0 ? internal::no_index : face; });
  std::vector<Halfedge_polygon_2<Traits>> polygons(flat.number_of_faces());
  for (internal::Traced_polygon<Traits>& polygon : internal::Ring_tracer<Traits>::polygons(flat, regions))
    polygons[polygon.region] = std::move(polygon.rings);
  return polygons;
}

/// Returns the union of some faces, as one polygon for each part that is connected across edges.
///
/// \param is_selected called once with each `Face`; returns whether the face belongs to the union
/// \throws Invalid_input_error if the unbounded face is selected
///
/// Takes nearly linear time.
template <class Traits, class IsSelected>
std::vector<Halfedge_polygon_2<Traits>> merge_faces_2(const Flat_subdivision_2<Traits>& flat,
                                                      const IsSelected& is_selected) {
  using internal::Index;
  const std::vector<bool> selected = internal::select_faces(flat, is_selected);
  const internal::Index_lists regions = internal::single_regions(
      selected.size(), [&selected](Index face) -> Index { return selected[face] ? 0 : internal::no_index; });
  std::vector<Halfedge_polygon_2<Traits>> polygons;
  for (internal::Traced_polygon<Traits>& polygon : internal::Ring_tracer<Traits>::polygons(flat, regions))
    polygons.push_back(std::move(polygon.rings));
  return polygons;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H
