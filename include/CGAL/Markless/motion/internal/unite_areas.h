// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_UNITE_AREAS_H
#define CGAL_MARKLESS_MOTION_INTERNAL_UNITE_AREAS_H

// The way from a table to a merged set, and the union of such sets. `Polygon_union` does the work of both.

#include <CGAL/Markless/core/internal/Box_list.h>
#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Exact, class Kernel>
Area<Exact> united_polygons(const Shapes_2<Kernel>& shapes, const Workers& workers) {
  const Covered_map<Kernel> map = Polygon_union<Kernel>(shapes, all_ring_sets(shapes), workers).map();
  return area_of_faces<Exact>(map.flat, [&map](Index face) -> bool { return map.is_covered[face] != 0; });
}

/// The union of the polygons of a table, as a merged set. Points that are doubles, as those of most obstacles
/// are, are swept faster in Epick.
template <class Exact, class Kernel>
Area<Exact> merged(const Shapes_2<Kernel>& shapes, const Workers& workers = {}) {
  const Index count = shapes.layout().number_of_points();
  std::vector<Epick::Point_2> plain;
  plain.reserve(count);
  for (Index i = 0; i < count; ++i) {
    const typename Kernel::Point_2 p = shapes.point(i);
    require_intervals_for(p);
    if (const Bbox_2 box = p.bbox(); box.x_span() == 0 && box.y_span() == 0)
      plain.emplace_back(box.xmin(), box.ymin());
  }
  if constexpr (std::is_same_v<Kernel, Exact>) {
    if (plain.size() < count) return united_polygons<Exact>(shapes, workers);
  } else if constexpr (!fits_doubles<typename Kernel::Point_2>()) {
    if (plain.size() < count) {
      Point_ring<Exact> exact;
      exact.reserve(count);
      for (Index i = 0; i < count; ++i) exact.push_back(lazy_point<Exact>(shapes.point(i)));
      return united_polygons<Exact>(Shapes_2<Exact>(exact.data(), shapes.layout().view()), workers);
    }
  }
  return united_polygons<Exact>(Shapes_2<Epick>(plain.data(), shapes.layout().view()), workers);
}

/// The lines of a table, and its lone points as lines of one point. No line has one point twice in a row.
template <class Exact, class Kernel>
Area<Exact> lines_in(const Shapes_2<Kernel>& shapes) {
  const Shape_layout& layout = shapes.layout();
  Area<Exact> lines;
  for (Index part = 0; part < layout.number_of_parts(); ++part) {
    if (is_polygon(layout.kind(part))) continue;
    for (const Index path : layout.paths(part)) {
      for (const Index i : layout.points(path)) {
        const typename Exact::Point_2 p = lazy_point<Exact>(shapes.point(i));
        if (layout.kind(part) == Part_kind::points || i == layout.path_offsets()[path]) lines.emplace_back();
        if (lines.back().empty() || lines.back().back() != p) lines.back().push_back(p);
      }
    }
  }
  return lines;
}

/// The union of some merged sets. A ring whose box is clear of the rings of all the other sets stays out of
/// the sweeps, and so do all inside it.
template <class Exact>
Area<Exact> united(std::vector<Area<Exact>> sets, const Workers& workers = {}) {
  sets.erase(std::remove(sets.begin(), sets.end(), Area<Exact>()), sets.end());
  if (sets.size() < 2) return sets.empty() ? Area<Exact>() : std::move(sets.front());
  std::vector<Bbox_2> boxes;
  std::vector<std::size_t> owners;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const Point_ring<Exact>& ring : sets[set]) boxes.push_back(bbox_2(ring.begin(), ring.end()));
    owners.resize(boxes.size(), set);
  }
  const Box_list list(boxes);
  Area<Exact> apart;
  Shapes_2<Exact> meeting;
  std::size_t number = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    meeting.add_part(Part_kind::polygon);
    for (Point_ring<Exact>& ring : std::exchange(sets[set], {})) {
      if (list.for_each_near(boxes[number++], [&](Index other) -> bool { return owners[other] == set; })) {
        apart.push_back(std::move(ring));
      } else {
        meeting.add_path(ring);
      }
    }
    meeting.close_shape();
  }
  return joined<Exact>(std::move(apart), united_polygons<Exact>(meeting, workers));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_UNITE_AREAS_H
