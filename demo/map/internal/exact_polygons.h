// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H
#define MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H

#include <io/kernel_points.h>
#include <io/layer.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/motion/internal/exact_kernel.h>

#include <map>
#include <vector>

namespace markless::map {

using Exact_polygon = CGAL::Polygon_with_holes_2<CGAL::Epeck>;

/// One for each multipolygon. All its rings but the first pose as holes, so that the even-odd rule reads them
/// together.
inline std::vector<Exact_polygon> exact_polygons(const io::Layer& layer) {
  std::vector<Exact_polygon> polygons;
  for (const io::Feature& feature : layer.features) {
    std::map<std::size_t, std::vector<std::vector<CGAL::Epeck::Point_2>>> members;
    for (const io::Polygon& polygon : feature.polygons) {
      for (std::vector<CGAL::Epeck::Point_2>& ring : io::kernel_rings<CGAL::Epeck>(polygon))
        members[polygon.member].push_back(std::move(ring));
    }
    for (const auto& [member, rings] : members) polygons.push_back(io::polygon_of_rings<CGAL::Epeck>(rings));
  }
  return polygons;
}

inline io::Point rounded(const CGAL::Epeck::Point_2& p) {
  const CGAL::Simple_cartesian<double>::Point_2 q =
      CGAL::Markless::internal::convert_point<CGAL::Simple_cartesian<double>::Point_2>(p);
  return {q.x(), q.y()};
}

inline io::Polygon rounded(const Exact_polygon& polygon) {
  io::Polygon result;
  const auto add = [&result](const CGAL::Polygon_2<CGAL::Epeck>& ring) -> void {
    io::Path& path = result.rings.emplace_back();
    for (const CGAL::Epeck::Point_2& p : ring) path.push_back(rounded(p));
    path.push_back(path.front());
  };
  add(polygon.outer_boundary());
  std::for_each(polygon.holes_begin(), polygon.holes_end(), add);
  return result;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H
