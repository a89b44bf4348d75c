// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_AREA_H
#define CGAL_MARKLESS_MOTION_INTERNAL_AREA_H

// Sets of the plane as rings of exact points, which a Minkowski sum moves and adds.

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/motion/internal/exact_kernel.h>
#include <CGAL/Markless/motion/internal/sparse_subdivision.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/internal/coverage.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Exact>
using Point_ring = std::vector<typename Exact::Point_2>;

/// Once merged, the rings are simple, have no straight corners unless they touch there, and have the set on
/// their left.
template <class Exact>
using Area = std::vector<Point_ring<Exact>>;

template <class Exact>
Bbox_2 box_of(const Area<Exact>& area) {
  Bbox_2 box;
  for (const Point_ring<Exact>& ring : area) box += bbox_2(ring.begin(), ring.end());
  return box;
}

template <class Exact, class Traits, class IsSelected>
Area<Exact> area_of_faces(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  std::vector<Polygon_with_holes_2<Exact>> polygons;
  write_merged_faces<Exact>(flat, is_selected, Straight_vertices::none, std::back_inserter(polygons));
  Area<Exact> area;
  for (Polygon_with_holes_2<Exact>& polygon : polygons) {
    area.push_back(std::move(polygon.outer_boundary().container()));
    for (Polygon_2<Exact>& hole : polygon.holes()) area.push_back(std::move(hole.container()));
  }
  return area;
}

/// The faces within a merged set have a feature.
template <class Exact>
Flat_subdivision_2<Exact> subdivide_area(const Area<Exact>& area) {
  Linework_2<Exact> linework;
  for (const Point_ring<Exact>& ring : area) linework.add_ring(ring, 0);
  return make_subdivision_2(linework);
}

/// The points round which some rings wind, in all, a positive number of times; nothing if
/// `sparse_subdivision` gives up.
template <class Exact>
std::optional<Area<Exact>> positive_part(const Area<Exact>& rings, std::size_t pieces_per_edge) {
  Linework_2<Exact> linework;
  for (const Point_ring<Exact>& ring : rings) linework.add_ring(ring, 0);
  const std::optional<Flat_subdivision_2<Exact>> flat = sparse_subdivision(linework, pieces_per_edge);
  if (!flat) return std::nullopt;
  const std::vector<int> windings = windings_of(Insider::arrays(*flat), linework);
  return area_of_faces<Exact>(*flat, [&windings](Index face) -> bool { return windings[face] > 0; });
}

template <class Exact>
Area<Exact> positive_part(const Area<Exact>& rings) {
  return positive_part<Exact>(rings, any_number_of_pieces).value_or(Area<Exact>());
}

/// The same rings with the set on their right.
template <class Exact>
Area<Exact> reversed(Area<Exact> rings) {
  for (Point_ring<Exact>& ring : rings) std::reverse(ring.begin(), ring.end());
  return rings;
}

template <class Exact>
Area<Exact> joined(Area<Exact> first, Area<Exact> second) {
  std::move(second.begin(), second.end(), std::back_inserter(first));
  return first;
}

/// The faces with a feature, as `Polygon_with_holes_2`s of any kernel.
template <class Kernel, class Exact, class OutputIterator>
OutputIterator write_covered_faces(const Flat_subdivision_2<Exact>& flat, OutputIterator out) {
  const auto is_covered = [&flat](Index face) -> bool {
    return Insider::arrays(flat).face_features.size_of(face) > 0;
  };
  return write_merged_faces<Kernel>(flat, is_covered, Straight_vertices::all, out);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_AREA_H
