// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_UNION_OVERLAY_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_UNION_OVERLAY_H

#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The subdivision by the outlines of two unions, and which of them cover each face.
template <class Kernel>
struct Union_overlay {
  Union_overlay(const Polygon_union<Kernel>& first, const Polygon_union<Kernel>& second);

  Flat_subdivision_2<Kernel> flat;
  /// The edges of the subdivision list swept edges. Those of the second outline have the numbers from here
  /// on.
  Index first_of_second = 0;
  std::vector<char> is_in_first, is_in_second;
};

template <class Kernel>
Union_overlay<Kernel>::Union_overlay(const Polygon_union<Kernel>& first,
                                     const Polygon_union<Kernel>& second) {
  Loose_edges<Kernel> edges;
  edges.add_boundary(first.map());
  first_of_second = edges.size();
  edges.add_boundary(second.map());
  Swept_edges<Kernel> swept = edges.sweep();
  is_in_first = swept.wound_faces(0, first_of_second);
  is_in_second = swept.wound_faces(first_of_second, edges.size());
  flat = std::move(swept.flat);
}

CGAL_MARKLESS_INSTANCE(shapes, Union_overlay<Epick>::Union_overlay(const Polygon_union<Epick>&,
                                                                   const Polygon_union<Epick>&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_UNION_OVERLAY_H
