// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/triangulate.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <utility>

namespace markless::map {

void cut_into_triangles(io::Layer& layer, std::optional<std::size_t> area_field) {
  for (io::Feature feature : std::exchange(layer.features, {})) {
    if (feature.polygons.empty() ||
        (feature.polygons.size() == 1 && feature.polygons[0].rings[0].size() == 4)) {
      layer.features.push_back(feature);
      continue;
    }
    for (const io::Polygon& polygon : std::exchange(feature.polygons, {})) {
      const CGAL::Polygon_with_holes_2<CGAL::Epick> rings = io::kernel_polygon<CGAL::Epick>(polygon);
      const std::vector<CGAL::Epick::Point_2> points = CGAL::Markless::polygon_points_2(rings);
      for (const auto& [a, b, c] : CGAL::Markless::triangulate_polygon_2(rings)) {
        const std::vector<CGAL::Epick::Point_2> ring = {points[a], points[b], points[c], points[a]};
        feature.polygons = {io::Polygon{{io::path_from(ring)}}};
        if (area_field)
          feature.values[*area_field] =
              CGAL::Markless::total_area_2(CGAL::Polygon_2<CGAL::Epick>(ring.begin(), ring.end()));
        layer.features.push_back(feature);
      }
    }
  }
}

}  // namespace markless::map
