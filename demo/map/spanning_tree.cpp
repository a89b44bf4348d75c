// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/attributes.h>
#include <map/spanning_tree.h>
#include <map/threads.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/proximity/Proximity_2.h>

namespace markless::map {

Tree_edges spanning_tree(const Sites& sites, int threads) {
  const std::vector<CGAL::Epick::Point_2> points = io::kernel_points<CGAL::Epick>(sites.points);
  return on_threads(threads, [&]() -> Tree_edges {
    return CGAL::Markless::make_proximity_2<CGAL::Parallel_tag>(points).minimum_spanning_tree();
  });
}

double length_of(const Tree_edges& edges, const Sites& sites) {
  std::vector<CGAL::Epick::Segment_2> segments;
  segments.reserve(edges.size());
  for (const auto& [a, b] : edges)
    segments.push_back({{sites.points[a].x, sites.points[a].y}, {sites.points[b].x, sites.points[b].y}});
  return CGAL::Markless::total_length_2(segments);
}

io::Layer tree_layer(const Tree_edges& edges, const Sites& sites) {
  io::Layer layer;
  layer.crs_wkt = sites.layer.crs_wkt;
  layer.fields = {{"features", io::Field_type::string}, {"length", io::Field_type::real}};
  for (const auto& [a, b] : edges) {
    io::Feature feature;
    feature.lines = {{sites.points[a], sites.points[b]}};
    feature.values = {number_list({sites.owners[a], sites.owners[b]}, sites.layer),
                      length_of({{a, b}}, sites)};
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace markless::map
