// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/attributes.h>
#include <map/triangulate.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/triangulation/round_triangles_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <map>
#include <utility>

namespace markless::map {
namespace cutting {
namespace {

namespace ML = CGAL::Markless;
using Points = std::vector<CGAL::Epick::Point_2>;

void set_triangle(io::Feature& feature, const Points& points, const ML::Index_triple& t,
                  std::optional<std::size_t> area_field) {
  const Points ring = {points[t[0]], points[t[1]], points[t[2]], points[t[0]]};
  feature.polygons = {io::Polygon{{io::path_from(ring)}}};
  if (area_field)
    feature.values[*area_field] = ML::total_area_2(CGAL::Polygon_2<CGAL::Epick>(ring.begin(), ring.end()));
}

/// A feature with polygons is one triangle.
void remove_flat_triangles(io::Layer& layer, const Grid& grid, std::optional<std::size_t> area_field) {
  Points points;
  ML::Index_triples triangles;
  std::map<io::Point, std::uint32_t> numbers;
  for (const io::Feature& feature : layer.features) {
    if (feature.polygons.empty()) continue;
    ML::Index_triple& corners = triangles.emplace_back();
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const io::Point& p = feature.polygons[0].rings[0][i];
      const auto [entry, is_new] = numbers.try_emplace(p, static_cast<std::uint32_t>(points.size()));
      if (is_new) points.emplace_back(p.x, p.y);
      corners[i] = entry->second;
    }
  }
  const ML::Grid_triangles_2 kept =
      ML::remove_flat_triangles_2(points, triangles, ML::Rounding_grid(grid.size()));
  if (kept.triangles == triangles) return;
  std::size_t given = 0, next = 0;
  for (io::Feature feature : std::exchange(layer.features, {})) {
    if (feature.polygons.empty()) {
      layer.features.push_back(feature);
      continue;
    }
    const std::size_t first = next;
    for (; next < kept.origins.size() && kept.origins[next] == given; ++next) {
      if (kept.triangles[next] != triangles[given])
        set_triangle(feature, points, kept.triangles[next], area_field);
      layer.features.push_back(feature);
    }
    if (next == first) {
      feature.polygons.clear();
      layer.features.push_back(feature);
    }
    ++given;
  }
  drop_vanished(layer);
}

}  // namespace
}  // namespace cutting

void cut_into_triangles(io::Layer& layer, const std::optional<Grid>& grid,
                        std::optional<std::size_t> area_field) {
  for (io::Feature feature : std::exchange(layer.features, {})) {
    if (feature.polygons.empty() ||
        (feature.polygons.size() == 1 && feature.polygons[0].rings[0].size() == 4)) {
      layer.features.push_back(feature);
      continue;
    }
    for (const io::Polygon& polygon : std::exchange(feature.polygons, {})) {
      const CGAL::Polygon_with_holes_2<CGAL::Epick> rings = io::kernel_polygon<CGAL::Epick>(polygon);
      const cutting::Points points = CGAL::Markless::polygon_points_2(rings);
      for (const CGAL::Markless::Index_triple& t : CGAL::Markless::triangulate_polygon_2(rings)) {
        cutting::set_triangle(feature, points, t, area_field);
        layer.features.push_back(feature);
      }
    }
  }
  if (grid) cutting::remove_flat_triangles(layer, *grid, area_field);
}

}  // namespace markless::map
