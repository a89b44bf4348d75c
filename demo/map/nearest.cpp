// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/nearest.h>
#include <map/threads.h>

#include <CGAL/Markless/proximity/nearest_sites_2.h>

#include <utility>

namespace markless::map {

Neighbors nearest_sites(const Sites& sites, const Sites& points, std::size_t k, int threads) {
  return with_tag_for(threads, [&](auto tag) -> Neighbors {
    CGAL::Markless::Nearest_sites found =
        CGAL::Markless::nearest_sites_2<decltype(tag)>(shapes_of(sites.points), shapes_of(points.points), k);
    return {found.count, std::move(found.sites), std::move(found.distances)};
  });
}

io::Layer neighbor_layer(const Neighbors& neighbors, const Sites& sites, const Sites& points) {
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
                      static_cast<std::int64_t>(sites.layer.features.number(owner)), neighbors.distances[i]};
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
