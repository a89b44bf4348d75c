// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_AREA_H
#define CGAL_MARKLESS_MOTION_INTERNAL_AREA_H

// Sets of the plane as rings, and their unions by the sweep.

#include <CGAL/Markless/motion/internal/exact_kernel.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <array>
#include <cstddef>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Exact>
using Point_ring = std::vector<typename Exact::Point_2>;

/// Once merged, the rings are simple, have no straight corners unless they touch there, and have the set on
/// their left.
template <class Exact>
using Area = std::vector<Point_ring<Exact>>;

template <class Exact, class Polygon>
void append_rings(const Polygon& polygon, std::size_t index, Area<Exact>& rings) {
  if constexpr (is_detected<Holes_probe, Polygon>) {
    if (polygon.is_unbounded() && polygon.has_holes())
      throw Invalid_input_error("polygon " + std::to_string(index) + " is unbounded", {index});
    append_rings<Exact>(polygon.outer_boundary(), index, rings);
    for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole)
      append_rings<Exact>(*hole, index, rings);
  } else if (!polygon.is_empty()) {
    Point_ring<Exact>& ring = rings.emplace_back();
    ring.reserve(polygon.size());
    for (const typename Polygon::Point_2& p : polygon) {
      require_finite_item<Polygon_kernel<Polygon>>(p, "polygon", index);
      ring.push_back(lazy_point<Exact>(p));
    }
  }
}

/// The rings of each polygon of an operand of the Boolean operations, as they are given.
template <class Exact, class Operand>
std::vector<Area<Exact>> polygons_of(const Operand& operand) {
  std::vector<Area<Exact>> polygons;
  if constexpr (is_detected<Polygon_kernel, Operand>) {
    append_rings<Exact>(operand, 0, polygons.emplace_back());
  } else {
    for (const Range_value<Operand>& polygon : operand) {
      polygons.emplace_back();
      append_rings<Exact>(polygon, polygons.size() - 1, polygons.back());
    }
  }
  return polygons;
}

template <class Exact>
Bbox_2 box_of(const Area<Exact>& area) {
  Bbox_2 box;
  for (const Point_ring<Exact>& ring : area) box += bbox_2(ring.begin(), ring.end());
  return box;
}

template <class Exact, class IsSelected>
Area<Exact> area_of_faces(const Flat_subdivision_2<Exact>& flat, const IsSelected& is_selected) {
  std::vector<Polygon_with_holes_2<Exact>> polygons;
  write_merged_faces<Exact>(flat, is_selected, Straight_vertices::none, std::back_inserter(polygons));
  Area<Exact> area;
  for (Polygon_with_holes_2<Exact>& polygon : polygons) {
    area.push_back(std::move(polygon.outer_boundary().container()));
    for (Polygon_2<Exact>& hole : polygon.holes()) area.push_back(std::move(hole.container()));
  }
  return area;
}

/// Each is a feature, and so is read by the even-odd rule.
template <class Exact>
Flat_subdivision_2<Exact> subdivide_polygons(const Area<Exact>* first, const Area<Exact>* last) {
  Linework_2<Exact> linework;
  for (const Area<Exact>* polygon = first; polygon != last; ++polygon) {
    for (const Point_ring<Exact>& ring : *polygon)
      linework.add_ring(ring, static_cast<std::size_t>(polygon - first));
  }
  return make_subdivision_2(linework);
}

template <class Exact>
Area<Exact> merged(const Area<Exact>* first, const Area<Exact>* last) {
  const Flat_subdivision_2<Exact> flat = subdivide_polygons<Exact>(first, last);
  return area_of_faces(
      flat, [&flat](Index face) -> bool { return flat.internal_arrays().face_features.size_of(face) > 0; });
}

/// The points round which some rings wind, in all, a positive number of times.
template <class Exact>
Area<Exact> positive_part(const Area<Exact>& rings) {
  Linework_2<Exact> linework;
  for (const Point_ring<Exact>& ring : rings) linework.add_ring(ring, 0);
  const Flat_subdivision_2<Exact> flat = subdivide_by_strokes(linework);
  const Flat_arrays<Exact>& arrays = flat.internal_arrays();
  std::vector<int> windings(arrays.faces.size());
  for (Index face = 1; face < windings.size(); ++face) {
    const Index entry = arrays.entry_of(face);
    windings[face] = windings[arrays.face_of(entry + 1)];
    for (const Index piece : arrays.edge_features[entry / 2])
      windings[face] += is_rightward_stroke(linework, linework.internal_strokes()[piece]) ? 1 : -1;
  }
  return area_of_faces(flat, [&windings](Index face) -> bool { return windings[face] > 0; });
}

/// Line 5 of ForbiddenSpace. A ring that is clear of the other set's box stays out of the sweep, and so do
/// all inside it.
template <class Exact>
Area<Exact> united(Area<Exact> a, Area<Exact> b) {
  const std::array<Bbox_2, 2> boxes = {box_of<Exact>(a), box_of<Exact>(b)};
  Area<Exact> meeting, result;
  for (const std::size_t side : {0, 1}) {
    for (Point_ring<Exact>& ring : side == 0 ? a : b)
      (do_overlap(bbox_2(ring.begin(), ring.end()), boxes[1 - side]) ? meeting : result)
          .push_back(std::move(ring));
  }
  for (Point_ring<Exact>& ring : positive_part<Exact>(meeting)) result.push_back(std::move(ring));
  return result;
}

/// The faces with a feature, as `Polygon_with_holes_2`s of any kernel.
template <class Kernel, class Exact, class OutputIterator>
OutputIterator write_covered_faces(const Flat_subdivision_2<Exact>& flat, OutputIterator out) {
  const auto is_covered = [&flat](Index face) -> bool {
    return flat.internal_arrays().face_features.size_of(face) > 0;
  };
  return write_merged_faces<Kernel>(flat, is_covered, Straight_vertices::all, out);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_AREA_H
