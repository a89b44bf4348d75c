// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/packed_attributes.h>
#include <io/paths.h>
#include <map/flat.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/locate.h>

#include <CGAL/Markless/polygon/Polygon_index_2.h>
#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/traversal/locate_2.h>

#include <map>
#include <set>
#include <utility>

namespace markless::map {
namespace {

using Search = ML::Trapezoidal_map_2<CGAL::Epick>;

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

/// The locations that need no subdivision: those outside the box of the map, and those that are inside a
/// polygon and on no line or ring. The others have no kind.
std::vector<Location> locate_by_index(const io::Layer& map, const std::vector<io::Point>& points) {
  // Each polygon is an item, so that being inside one does not hide the ring of another.
  std::vector<Shape> items;
  std::vector<std::size_t> place_of_item;
  CGAL::Bbox_2 box;
  for (std::size_t place = 0; place < map.features.size(); ++place) {
    Shape shape = shape_of(map.features[place]);
    for (CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : std::exchange(shape.polygons, {})) {
      items.emplace_back().polygons.push_back(std::move(polygon));
      items.back().fill_rule = shape.fill_rule;
    }
    if (!shape.is_empty()) items.push_back(std::move(shape));
    place_of_item.resize(items.size(), place);
    for (const io::Path* path : io::paths_of(map.features[place])) {
      for (const io::Point& p : *path) box += {p.x, p.y, p.x, p.y};
    }
  }
  const ML::Polygon_index_2<CGAL::Epick> index(items);
  std::vector<Location> locations(points.size());
  std::vector<std::size_t> holders;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const CGAL::Epick::Point_2 p(points[i].x, points[i].y);
    bool is_on_boundary = false;
    holders.clear();
    index.for_each(p, [&](std::size_t item, CGAL::Bounded_side side) -> void {
      holders.push_back(item);
      is_on_boundary = is_on_boundary || side == CGAL::ON_BOUNDARY;
    });
    if (is_on_boundary) continue;
    if (!holders.empty()) locations[i] = {"face", places_of(holders, place_of_item)};
    if (!CGAL::do_overlap(box, p.bbox())) locations[i].kind = "unbounded";
  }
  return locations;
}

}  // namespace

std::vector<io::Point> distinct_vertices(const io::Layer& layer) {
  std::set<io::Point> seen;
  std::vector<io::Point> vertices;
  for (const io::Feature& feature : layer.features) {
    for (const io::Point& p : io::distinct_vertices(feature)) {
      if (seen.insert(p).second) vertices.push_back(p);
    }
  }
  return vertices;
}

std::vector<Location> locate(const io::Layer& map, const std::vector<io::Point>& points) {
  std::vector<Location> locations = locate_by_index(map, points);
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (locations[i].kind.empty()) open.push_back(i);
  }
  if (open.empty()) return locations;

  const Flat_layer built(map);
  const Describer describe(map, built.place_of_feature);
  // A packed copy is the quicker to build, unless deeply nested polygons give it long lists of features. A
  // trapezoidal map is the quicker to ask.
  std::size_t packing_cost = open.size();
  for (const Flat::Face f : built.flat.faces()) packing_cost += built.flat.number_of_features(f) / 16;
  if (packing_cost < built.flat.number_of_edges()) {
    const Packed packed = ML::make_packed_copy_2(built.flat).subdivision;
    for (const std::size_t i : open)
      locations[i] =
          describe(points[i], packed, ML::locate_2(packed, Packed::Point_2(points[i].x, points[i].y)));
  } else {
    const Search search(built.flat);
    for (const std::size_t i : open)
      locations[i] = describe(points[i], search, search.locate({points[i].x, points[i].y}));
  }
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
    for (const io::Point& p : io::distinct_vertices(queries.features[place])) {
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
