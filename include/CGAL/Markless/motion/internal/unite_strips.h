// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_UNITE_STRIPS_H
#define CGAL_MARKLESS_MOTION_INTERNAL_UNITE_STRIPS_H

#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/motion/internal/Offset_curve.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

namespace CGAL::Markless::internal {

/// A buffer as the exact union of the strips beside short stretches of its rings. No crossing is made that an
/// earlier union has hidden.
///
/// The rings are those of `Offset_curve`. The first `polygon_count` of them enclose polygons, and the last
/// `line_count` stand for lines. If the buffer `shrinks`, the strips are united with the outside.
inline std::vector<Polygon_with_holes_2<Epick>> unite_strips(const Area<Epick>& rings,
                                                             std::size_t polygon_count,
                                                             std::size_t line_count, bool shrinks,
                                                             const Offset_plan& plan) {
  constexpr std::size_t edges_per_strip = 8;
  Shapes_2<Epick> parts;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    // Strips overlap by an edge, so that rounding leaves no crack between them.
    for (std::size_t first = 0; first < rings[i].size(); first += edges_per_strip) {
      parts.add_part(Part_kind::polygon);
      parts.add_path(Offset_curve::of_strip(rings[i], i + line_count >= rings.size(), first,
                                            std::min(edges_per_strip, rings[i].size() - first) + 1, plan));
      parts.close_shape(Fill_rule::nonzero);
    }
  }
  parts.add_part(Part_kind::polygon);
  if (shrinks) {
    const Bbox_2 box = box_of_points(parts, 0, parts.layout().number_of_points());
    const double left = std::nextafter(box.xmin(), -HUGE_VAL), right = std::nextafter(box.xmax(), HUGE_VAL),
                 bottom = std::nextafter(box.ymin(), -HUGE_VAL), top = std::nextafter(box.ymax(), HUGE_VAL);
    parts.add_path(Point_ring<Epick>{{left, bottom}, {right, bottom}, {right, top}, {left, top}});
  }
  for (std::size_t i = 0; i < polygon_count; ++i) parts.add_path(rings[i]);
  parts.close_shape();

  const Covered_map<Epick> map = Polygon_union<Epick>(require_sound(parts), all_ring_sets(parts)).map();
  std::vector<Polygon_with_holes_2<Epick>> polygons;
  write_merged_faces<Epick>(
      map.flat, [&](Index face) -> bool { return face != 0 && (map.is_covered[face] != 0) != shrinks; },
      Straight_vertices::none, std::back_inserter(polygons));
  return polygons;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_UNITE_STRIPS_H
