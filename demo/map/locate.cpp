// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <map/flat.h>
#include <map/internal/attributes.h>
#include <map/locate.h>

#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>

#include <map>
#include <set>

namespace markless::map {
namespace {

using Search = ML::Trapezoidal_map_2<CGAL::Epick>;

/// Appends those vertices of a feature that are not yet `seen`.
void add_vertices(const io::Feature& feature, std::set<io::Point>& seen, std::vector<io::Point>& vertices) {
  std::vector<const io::Path*> paths = io::paths_of(feature);
  paths.insert(paths.begin(), &feature.points);
  for (const io::Path* path : paths) {
    for (const io::Point& p : *path) {
      if (seen.insert(p).second) vertices.push_back(p);
    }
  }
}

class Locator {
public:
  explicit Locator(const io::Layer& map) : layer_(map), search_(layer_.flat) {
    for (std::size_t place = 0; place < map.features.size(); ++place) {
      for (const io::Point& p : map.features[place].points) point_features_.emplace(p, place);
    }
  }

  Location operator()(const io::Point& p) const {
    const Search::Location found = search_.locate({p.x, p.y});
    std::vector<std::size_t> places = places_of(ML::features_at_2(search_, found), layer_.place_of_feature);
    if (found.kind == ML::Location_kind::face)
      return {found.face == Flat::unbounded_face() ? "unbounded" : "face", places};
    if (found.kind == ML::Location_kind::edge) return {"edge", places};
    std::set<std::size_t> with_points(places.begin(), places.end());
    for (auto [at, end] = point_features_.equal_range(p); at != end; ++at) with_points.insert(at->second);
    return {"vertex", {with_points.begin(), with_points.end()}};
  }

private:
  Flat_layer layer_;
  Search search_;
  std::multimap<io::Point, std::size_t> point_features_;
};

}  // namespace

std::vector<io::Point> distinct_vertices(const io::Layer& layer) {
  std::set<io::Point> seen;
  std::vector<io::Point> vertices;
  for (const io::Feature& feature : layer.features) add_vertices(feature, seen, vertices);
  return vertices;
}

std::vector<Location> locate(const io::Layer& map, const std::vector<io::Point>& points) {
  const Locator locator(map);
  std::vector<Location> locations;
  locations.reserve(points.size());
  for (const io::Point& p : points) locations.push_back(locator(p));
  return locations;
}

io::Layer location_layer(const io::Layer& map, const io::Layer& queries,
                         const std::vector<Location>& locations) {
  io::Layer layer;
  layer.crs_wkt = crs_of(queries, map);
  layer.fields = {{"location", io::Field_type::string}, {"features", io::Field_type::string}};
  append_fields(queries, layer);
  append_fields(map, layer, "map_");

  std::map<io::Point, std::size_t> index_of;
  for (std::size_t place = 0; place < queries.features.size(); ++place) {
    std::set<io::Point> seen;
    std::vector<io::Point> vertices;
    add_vertices(queries.features[place], seen, vertices);
    for (const io::Point& p : vertices) {
      const Location& location = locations.at(index_of.emplace(p, index_of.size()).first->second);
      io::Feature& feature = layer.features.emplace_back();
      feature.points = {p};
      feature.values = {location.kind, number_list(location.features, map)};
      append_values(feature, {place}, queries);
      append_values(feature, location.features, map);
    }
  }
  return layer;
}

}  // namespace markless::map
