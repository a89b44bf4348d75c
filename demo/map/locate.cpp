// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/packed_attributes.h>
#include <io/paths.h>
#include <map/flat.h>
#include <map/internal/attributes.h>
#include <map/locate.h>

#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/traversal/locate_2.h>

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

/// Says which features of a layer hold the points that were located in its subdivision.
class Describer {
public:
  Describer(const io::Layer& map, const std::vector<std::size_t>& place_of_feature)
      : place_of_feature_(place_of_feature) {
    for (std::size_t place = 0; place < map.features.size(); ++place) {
      for (const io::Point& p : map.features[place].points) point_features_.emplace(p, place);
    }
  }

  /// `found` is the element at `p` in a map, or in a search structure over one.
  template <class Searched, class Element>
  Location operator()(const io::Point& p, const Searched& searched, const Element& found) const {
    std::vector<std::size_t> places = places_of(ML::features_at_2(searched, found), place_of_feature_);
    if (found.kind == ML::Location_kind::face)
      return {found.face == Flat::unbounded_face() ? "unbounded" : "face", places};
    if (found.kind == ML::Location_kind::edge) return {"edge", places};
    std::set<std::size_t> with_points(places.begin(), places.end());
    for (auto [at, end] = point_features_.equal_range(p); at != end; ++at) with_points.insert(at->second);
    return {"vertex", {with_points.begin(), with_points.end()}};
  }

private:
  const std::vector<std::size_t>& place_of_feature_;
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
  const Flat_layer built(map);
  const Search search(built.flat);
  const Describer describe(map, built.place_of_feature);
  std::vector<Location> locations;
  locations.reserve(points.size());
  for (const io::Point& p : points) locations.push_back(describe(p, search, search.locate({p.x, p.y})));
  return locations;
}

Packed_locations locate_in_packed(const std::string& path, const std::vector<io::Point>& points) {
  const Packed map = ML::open_packed_2<CGAL::Epick>(path);
  io::Packed_attributes attributes =
      io::decode_attributes(map.metadata(), map.number_of_features(), path, true);
  const Describer describe(attributes.layer, attributes.places);
  std::vector<Location> locations;
  locations.reserve(points.size());
  try {
    for (const io::Point& p : points)
      locations.push_back(describe(p, map, ML::locate_2(map, Packed::Point_2(p.x, p.y))));
  } catch (const ML::Error& error) {
    throw io::Input_error(path, error.what());
  }
  if (!attributes.has_all_points && std::any_of(locations.begin(), locations.end(),
                                                [](const Location& l) -> bool { return l.kind == "vertex"; }))
    attributes.layer.warnings.push_back(
        path +
        ": this packed map does not say which features are points, so none of those is listed at a vertex");
  return {std::move(attributes.layer), std::move(locations)};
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
