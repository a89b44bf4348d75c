// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_AREA_H
#define CGAL_MARKLESS_MOTION_INTERNAL_AREA_H

// Sets of the plane as rings, and their unions by the sweep.

#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/motion/internal/exact_kernel.h>
#include <CGAL/Markless/motion/internal/sparse_subdivision.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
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
    rings.push_back(lazy_points<Exact>(polygon.container(), "polygon", index));
  }
}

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

template <class Exact, class Traits>
Area<Exact> covered_area(const Flat_subdivision_2<Traits>& flat) {
  return area_of_faces<Exact>(
      flat, [&flat](Index face) -> bool { return flat.internal_arrays().face_features.size_of(face) > 0; });
}

/// Points that are doubles, as those of most obstacles are, are swept faster in Epick.
template <class Exact>
Area<Exact> merged(const Area<Exact>* first, const Area<Exact>* last) {
  Linework_2<Epick> linework;
  std::vector<Epick::Point_2> plain;
  for (const Area<Exact>* polygon = first; polygon != last; ++polygon) {
    for (const Point_ring<Exact>& ring : *polygon) {
      plain.clear();
      for (const typename Exact::Point_2& p : ring) {
        const Bbox_2 box = p.bbox();
        if (box.x_span() != 0 || box.y_span() != 0)
          return covered_area<Exact>(subdivide_polygons<Exact>(first, last));
        plain.emplace_back(box.xmin(), box.ymin());
      }
      linework.add_ring(plain, static_cast<std::size_t>(polygon - first));
    }
  }
  return covered_area<Exact>(make_subdivision_2(linework));
}

/// The points round which some rings wind, in all, a positive number of times; nothing if
/// `sparse_subdivision` gives up.
template <class Exact>
std::optional<Area<Exact>> positive_part(const Area<Exact>& rings, std::size_t pieces_per_edge) {
  Linework_2<Exact> linework;
  for (const Point_ring<Exact>& ring : rings) linework.add_ring(ring, 0);
  const std::optional<Flat_subdivision_2<Exact>> flat = sparse_subdivision(linework, pieces_per_edge);
  if (!flat) return std::nullopt;
  const std::vector<int> windings = windings_of(flat->internal_arrays(), linework);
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

/// Line 5 of ForbiddenSpace. A ring that is clear of the other set's box stays out of the sweep, and so do
/// all inside it.
template <class Exact>
Area<Exact> united(Area<Exact> a, Area<Exact> b) {
  if (a.empty() || b.empty()) return std::move(a.empty() ? b : a);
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

/// The union of `part(i)`, a merged set, for each i below `count`. Parts that are near in this order should
/// be near in the plane.
template <class ConcurrencyTag, class Exact, class Part>
Area<Exact> union_of(std::size_t count, const Part& part) {
  struct Parts : Span_algorithm {
    static bool is_base_case(Span span) { return span.size() <= 1; }
    Area<Exact> solve_base_case(Span span) const {
      return span.size() == 0 ? Area<Exact>() : make(span.first);
    }
    static Area<Exact> merge(Area<Exact> a, Area<Exact> b) {
      return united<Exact>(std::move(a), std::move(b));
    }
    const Part& make;
  };
  return divide_and_conquer<ConcurrencyTag>(Parts{{}, part}, Span{0, count}, 1);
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
