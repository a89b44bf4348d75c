// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/attributes.h>
#include <map/nearest.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/search/Kd_tree_2.h>

#include <algorithm>
#include <array>
#include <iterator>

namespace markless::map {

Neighbors nearest_sites(const Sites& sites, const Sites& points, std::size_t k) {
  const CGAL::Markless::Kd_tree_2<CGAL::Epick> tree(io::kernel_points<CGAL::Epick>(sites.points));
  Neighbors neighbors{std::min(k, tree.size()), {}};
  neighbors.sites.reserve(neighbors.count * points.points.size());
  for (const io::Point& p : points.points) tree.k_nearest({p.x, p.y}, k, std::back_inserter(neighbors.sites));
  return neighbors;
}

std::vector<double> distances_of(const Neighbors& neighbors, const Sites& sites, const Sites& points) {
  std::vector<double> distances;
  distances.reserve(neighbors.sites.size());
  for (const std::uint32_t site : neighbors.sites) {
    const io::Point &p = points.points[distances.size() / neighbors.count], &q = sites.points[site];
    const std::array<CGAL::Epick::Segment_2, 1> link = {CGAL::Epick::Segment_2({p.x, p.y}, {q.x, q.y})};
    distances.push_back(CGAL::Markless::total_length_2(link));
  }
  return distances;
}

io::Layer neighbor_layer(const Neighbors& neighbors, const std::vector<double>& distances, const Sites& sites,
                         const Sites& points) {
  io::Layer layer;
  layer.crs_wkt = crs_of(points.layer, sites.layer);
  layer.fields = {{"rank", io::Field_type::integer},
                  {"site", io::Field_type::integer},
                  {"distance", io::Field_type::real}};
  append_fields(points.layer, layer);
  append_fields(sites.layer, layer, "site_");
  for (std::size_t i = 0; i < neighbors.sites.size(); ++i) {
    const std::size_t point = i / neighbors.count, owner = sites.owners[neighbors.sites[i]];
    io::Feature feature;
    feature.points = {points.points[point]};
    feature.values = {static_cast<std::int64_t>(i % neighbors.count + 1),
                      static_cast<std::int64_t>(sites.layer.features.number(owner)), distances[i]};
    append_values(feature, {points.owners[point]}, points.layer);
    append_values(feature, {owner}, sites.layer);
    // An identifier must stay unique.
    if (neighbors.sites.size() == points.layer.features.size())
      feature.id = points.layer.features.id(points.owners[point]);
    layer.features.push_back(feature);
  }
  return layer;
}

io::Layer neighbor_links(const Neighbors& neighbors, const Sites& sites, const Sites& points) {
  io::Layer layer;
  std::vector<io::Feature> stars;
  stars.reserve(sites.points.size());
  for (const io::Point& site : sites.points) stars.push_back(io::feature_of_points({site}));
  for (std::size_t i = 0; i < neighbors.sites.size(); ++i)
    stars[neighbors.sites[i]].lines.push_back(
        {points.points[i / neighbors.count], sites.points[neighbors.sites[i]]});
  for (const io::Feature& star : stars) layer.features.push_back(star);
  return layer;
}

}  // namespace markless::map
