// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_MAKE_UNION_OVERLAY_2_H
#define CGAL_MARKLESS_POLYGON_MAKE_UNION_OVERLAY_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/sweep/internal/Union_overlay.h>

#include <cstddef>
#include <utility>

namespace CGAL::Markless {

/// Returns the subdivision by the outlines of two unions: that of the polygons of the first table, which is
/// its feature 0, and that of the second, which is its feature 1. It is exact with every kernel. From it,
/// `area_2` and `round_regions_2` give the area and the polygons of any Boolean operation on the tables.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the first
///   table through the second.
///
/// Takes the time of `dissolve_2` for each table, and of one sweep over the two outlines.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Flat_subdivision_2<Kernel> make_union_overlay_2(const Shapes_2<Kernel>& first,
                                                const Shapes_2<Kernel>& second) {
  using internal::Index;
  internal::require_sound(first);
  internal::require_sound(second, first.size());
  const internal::Workers workers{ConcurrencyTag()};
  const internal::Union_overlay<Kernel> overlay({first, internal::all_ring_sets(first), workers},
                                                {second, internal::all_ring_sets(second), workers});
  internal::Flat_arrays<Kernel> arrays = internal::Insider::arrays(overlay.flat);
  internal::Index_lists of_edges, of_faces;
  for (Index edge = 0; edge < arrays.supports.size(); ++edge) {
    for (const Index swept : arrays.edge_features[edge])
      of_edges.items.push_back(swept < overlay.first_of_second ? 0 : 1);
    of_edges.close_set();
  }
  for (std::size_t face = 0; face < arrays.faces.size(); ++face) {
    if (overlay.is_in_first[face] != 0) of_faces.items.push_back(0);
    if (overlay.is_in_second[face] != 0) of_faces.items.push_back(1);
    of_faces.close_list();
  }
  arrays.edge_features = std::move(of_edges);
  arrays.face_features = std::move(of_faces);
  arrays.feature_count = 2;
  return Flat_subdivision_2<Kernel>(std::move(arrays));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_MAKE_UNION_OVERLAY_2_H
