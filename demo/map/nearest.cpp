// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/nearest.h>
#include <map/threads.h>

#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
#include <CGAL/Markless/proximity/nearest_sites_2.h>

#include <functional>
#include <utility>

namespace markless::map {

Neighbors nearest_sites(const Sites& sites, const Sites& points, std::size_t k, int threads) {
  return with_tag_for(threads, [&](auto tag) -> Neighbors {
    CGAL::Markless::Nearest_sites found =
        CGAL::Markless::nearest_sites_2<decltype(tag)>(shapes_of(sites.points), shapes_of(points.points), k);
    return {found.count, std::move(found.sites), std::move(found.distances)};
  });
}

Neighbors nearest_features(const io::Layer& sites, const io::Layer& queries, std::size_t k, int threads) {
  return with_tag_for(threads, [&](auto tag) -> Neighbors {
    CGAL::Markless::Nearest_shapes found =
        CGAL::Markless::nearest_shapes_2<decltype(tag)>(shapes_of(sites), shapes_of(queries), k);
    return {found.count, std::move(found.shapes), std::move(found.distances)};
  });
}

namespace {

/// `draw(query, feature)` adds the geometry of a query, and returns the place of its feature.
io::Layer ranked_layer(const Neighbors& neighbors, const io::Layer& sites,
                       const std::function<std::size_t(std::size_t)>& owner_of_site, const io::Layer& queries,
                       const std::function<std::size_t(std::size_t, io::Feature&)>& draw) {
  io::Layer layer;
  layer.crs_wkt = crs_of(queries, sites);
  layer.fields = {{"rank", io::Field_type::integer},
                  {"site", io::Field_type::integer},
                  {"distance", io::Field_type::real}};
  append_fields(queries, layer);
  append_fields(sites, layer, "site_");
  for (std::size_t i = 0; i < neighbors.sites.size(); ++i) {
    io::Feature feature;
    const std::size_t query = draw(i / neighbors.count, feature), site = owner_of_site(neighbors.sites[i]);
    feature.values = {static_cast<std::int64_t>(i % neighbors.count + 1), number_value(sites, site),
                      neighbors.distances[i]};
    append_values(feature, {query}, queries);
    append_values(feature, {site}, sites);
    // An identifier must stay unique.
    if (neighbors.sites.size() == queries.features.size()) feature.id = queries.features.id(query);
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace

io::Layer neighbor_layer(const Neighbors& neighbors, const Sites& sites, const Sites& points) {
  return ranked_layer(
      neighbors, sites.layer, [&sites](std::size_t site) -> std::size_t { return sites.owners[site]; },
      points.layer,
      [&points](std::size_t point, io::Feature& feature) -> std::size_t {
        feature.points = {points.points[point]};
        return points.owners[point];
      });
}

io::Layer neighbor_layer(const Neighbors& neighbors, const io::Layer& sites, const io::Layer& queries) {
  const Shapes valid = CGAL::Markless::repair_2(shapes_of(queries));
  return ranked_layer(
      neighbors, sites, [](std::size_t site) -> std::size_t { return site; }, queries,
      [&valid](std::size_t place, io::Feature& feature) -> std::size_t {
        add_geometry(feature, valid, place);
        return place;
      });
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

io::Layer neighbor_groups(const Neighbors& neighbors, const io::Layer& sites, const io::Layer& queries) {
  std::vector<io::Feature> groups(sites.features.size());
  for (std::size_t place = 0; place < queries.features.size(); ++place) {
    const std::uint32_t site = neighbors.site(place, 0);
    if (groups[site].empty()) add_geometry(groups[site], shapes_of(sites), site);
    add_geometry(groups[site], shapes_of(queries), place);
  }
  io::Layer layer;
  for (const io::Feature& group : groups) layer.features.push_back(group);
  return layer;
}

}  // namespace markless::map
