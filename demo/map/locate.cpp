// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/packed_attributes.h>
#include <io/paths.h>
#include <map/flat.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/locate.h>
#include <map/threads.h>

#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/polygon/locate_points_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/traversal/locate_2.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <utility>

namespace markless::map {
namespace {

/// Says which features of a layer hold the points that were located in its subdivision.
class Describer {
public:
  Describer(const io::Layer& map, const std::vector<std::size_t>& place_of_feature)
      : place_of_feature_(place_of_feature) {
    for (std::size_t place = 0; place < map.features.size(); ++place) {
      if (!map.features.has_points(place)) continue;
      for (const io::Point& p : map.features[place].points) point_features_.emplace(p, place);
    }
  }

  /// `found` is the element at `p`.
  template <class Element>
  Location operator()(const io::Point& p, const Packed& searched, const Element& found) const {
    std::vector<std::size_t> places = places_of(ML::features_at_2(searched, found), place_of_feature_);
    if (found.kind == ML::Location_kind::face)
      return {found.face == Flat::unbounded_face() ? Location::unbounded : Location::face, places};
    if (found.kind == ML::Location_kind::edge) return {Location::edge, places};
    std::set<std::size_t> with_points(places.begin(), places.end());
    for (auto [at, end] = point_features_.equal_range(p); at != end; ++at) with_points.insert(at->second);
    return {Location::vertex, {with_points.begin(), with_points.end()}};
  }

private:
  const std::vector<std::size_t>& place_of_feature_;
  std::multimap<io::Point, std::size_t> point_features_;
};

}  // namespace

std::size_t Locations::count(Location::Kind kind) const {
  return static_cast<std::size_t>(std::count_if(entries_.begin(), entries_.end(),
                                                [kind](const Entry& e) -> bool { return e.kind == kind; }));
}

Location Locations::operator[](std::size_t point) const {
  const std::size_t* const first = features_.data() + entries_[point].first;
  return {kind(point), {first, first + entries_[point].size}};
}

void Locations::set(std::size_t point, const Location& location) {
  entries_[point] = {features_.size(), static_cast<std::uint32_t>(location.features.size()), location.kind};
  features_.insert(features_.end(), location.features.begin(), location.features.end());
}

std::vector<io::Point> distinct_vertices(const io::Layer& layer) {
  return io::distinct_points(layer.features.vertices());
}

Locations locate(const io::Layer& map, const std::vector<io::Point>& points, int threads) {
  const Shapes queries = shapes_of(points);
  const ML::Point_locations found = with_tag_for(threads, [&](auto tag) -> ML::Point_locations {
    return ML::locate_points_2<decltype(tag)>(shapes_of(map), queries);
  });
  Locations locations(points.size());
  Location location{};
  for (std::size_t i = 0; i < points.size(); ++i) {
    location.kind = found.kind(i) == ML::Location_kind::vertex ? Location::vertex
                    : found.kind(i) == ML::Location_kind::edge ? Location::edge
                    : found.is_unbounded(i)                    ? Location::unbounded
                                                               : Location::face;
    location.features.assign(found.shapes(i).begin(), found.shapes(i).end());
    locations.set(i, location);
  }
  return locations;
}

Packed_locations locate_in_packed(const std::string& path, const std::vector<io::Point>& points) {
  const Packed map = ML::open_packed_2<CGAL::Epick>(path);
  io::Packed_attributes attributes =
      io::decode_attributes(map.metadata(), map.number_of_features(), path, true);
  const Describer describe(attributes.layer, attributes.places);
  Locations locations(points.size());
  try {
    for (std::size_t i = 0; i < points.size(); ++i)
      locations.set(i,
                    describe(points[i], map, ML::locate_2(map, Packed::Point_2(points[i].x, points[i].y))));
  } catch (const ML::Error& error) {
    throw io::Input_error(path, error.what());
  }
  if (!attributes.has_all_points && locations.count(Location::vertex) > 0)
    attributes.layer.warnings.emplace_back(
        path +
        ": this packed map does not say which features are points, so none of those is listed at a vertex");
  return {std::move(attributes.layer), std::move(locations)};
}

io::Layer edges_of_packed(const std::string& path) {
  const Packed map = ML::open_packed_2<CGAL::Epick>(path, {false, true});
  io::Layer layer;
  std::vector<io::Path> lines;
  for (const Packed::Edge e : map.edges())
    lines.push_back(
        {point_of(map, map.source(Packed::halfedge(e))), point_of(map, map.target(Packed::halfedge(e)))});
  layer.features.push_back(io::feature_of_lines(std::move(lines)));
  return layer;
}

io::Streamed_layer location_layer(const io::Layer& map, const io::Layer& queries,
                                  const Locations& locations) {
  struct Row {
    std::size_t place, vertex, location;
  };
  const std::shared_ptr<std::vector<Row>> rows = std::make_shared<std::vector<Row>>();
  const io::Path& vertices = queries.features.vertices();
  rows->reserve(locations.size());
  // Each entry becomes the number of its location, before any later entry refers to it.
  std::vector<std::size_t> numbers =
      locations.size() < vertices.size() ? io::first_equals(vertices) : std::vector<std::size_t>();
  std::vector<std::size_t> last_place(locations.size(), queries.features.size());
  for (std::size_t place = 0, vertex = 0, count = 0; place < queries.features.size(); ++place) {
    for (; vertex < queries.features.first_vertex(place + 1); ++vertex) {
      const std::size_t location =
          numbers.empty() || numbers[vertex] == vertex ? count++ : numbers[numbers[vertex]];
      if (!numbers.empty()) numbers[vertex] = location;
      if (std::exchange(last_place.at(location), place) != place) rows->push_back({place, vertex, location});
    }
  }

  io::Streamed_layer layer;
  layer.crs_wkt = crs_of(queries, map);
  layer.fields = {{"location", io::Field_type::string}, {"features", io::Field_type::string}};
  append_fields(queries, layer);
  append_fields(map, layer, "map_");
  layer.size = rows->size();
  layer.make = [&map, &queries, &locations, rows](std::size_t i, io::Feature& feature) -> void {
    const Row& row = (*rows)[i];
    const Location location = locations[row.location];
    feature.points = {queries.features.vertices()[row.vertex]};
    feature.values = {std::string(Location::names[location.kind]), number_list(location.features, map)};
    append_values(feature, {row.place}, queries);
    append_values(feature, location.features, map);
  };
  return layer;
}

}  // namespace markless::map
