// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MESHER_INPUT_H
#define MARKLESS_MAP_MESHER_INPUT_H

#include <map/cgal_mesher.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/polygon/Polygon_index_2.h>

#include <iterator>
#include <memory>

namespace markless::map {

/// The segments, the points and the domain of a table.
inline Mesher_input mesher_input(const Shapes& shapes) {
  Mesher_input input;
  bool has_polygons = false;
  const auto add_path = [&input](const std::vector<CGAL::Epick::Point_2>& path, bool is_ring) -> void {
    const std::size_t first = input.ends.size();
    for (std::size_t i = is_ring ? 0 : 1; i < path.size(); ++i) {
      const std::size_t before = (i == 0 ? path.size() : i) - 1;
      if (path[before] != path[i]) input.segments.emplace_back(first + before, first + i);
    }
    input.ends.insert(input.ends.end(), path.begin(), path.end());
  };
  for (const Shape& shape : shapes) {
    input.lone_points.insert(input.lone_points.end(), shape.points.begin(), shape.points.end());
    for (const std::vector<CGAL::Epick::Point_2>& line : shape.lines) add_path(line, false);
    for (const CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : shape.polygons) {
      has_polygons = true;
      add_path(polygon.outer_boundary().container(), true);
      for (const CGAL::Polygon_2<CGAL::Epick>& hole : polygon.holes()) add_path(hole.container(), true);
    }
  }
  if (has_polygons)
    input.is_inside = [index = std::make_shared<const CGAL::Markless::Polygon_index_2<CGAL::Epick>>(shapes)](
                          const CGAL::Epick::Point_2& p) -> bool {
      std::vector<std::uint32_t> found;
      index->report(p, std::back_inserter(found));
      return !found.empty();
    };
  return input;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_MESHER_INPUT_H
