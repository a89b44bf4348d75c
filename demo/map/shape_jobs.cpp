// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/validity.h>
#include <map/internal/attributes.h>
#include <map/internal/shape_results.h>
#include <map/internal/shapes.h>
#include <map/shape_jobs.h>

#include <CGAL/Markless/polygon/clip_2.h>
#include <CGAL/Markless/polygon/dissolve_2.h>
#include <CGAL/Markless/polygon/repair_2.h>

#include <algorithm>
#include <map>
#include <utility>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;

bool was_empty(const ML::Shape_measures& measures, std::size_t shape) {
  return std::binary_search(measures.empty_shapes.begin(), measures.empty_shapes.end(), shape);
}

/// One shape for each multipolygon of a feature, and at least one. The first has the points and the lines.
std::vector<Shape> members_of(const io::Feature& feature) {
  std::map<std::size_t, io::Feature> members;
  for (const io::Polygon& polygon : feature.polygons) members[polygon.member].polygons.push_back(polygon);
  io::Feature& first = members.empty() ? members[0] : members.begin()->second;
  first.points = feature.points;
  first.lines = feature.lines;
  std::vector<Shape> shapes;
  for (auto& [number, member] : members) {
    // Both rules read a valid multipolygon alike, and this one keeps its parts apart.
    member.is_filled = feature.is_filled || !io::why_invalid(member.polygons);
    shapes.push_back(shape_of(member));
  }
  return shapes;
}

}  // namespace

Shapes_result dissolve(const io::Layer& input, std::optional<std::size_t> by) {
  std::map<Group_key, std::size_t> group_of_value;
  std::vector<io::Value> values;
  std::vector<std::int64_t> counts;
  std::vector<std::size_t> groups, places;
  std::vector<Shape> shapes;
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    const io::Feature feature = input.features[place];
    if (feature.polygons.empty()) continue;
    const auto [entry, is_new] = group_of_value.emplace(group_key(input, place, by), values.size());
    if (is_new) values.push_back(value_of(input, place, by));
    counts.resize(values.size());
    ++counts[groups.emplace_back(entry->second)];
    places.push_back(place);
    shapes.push_back(shape_of(feature));
  }
  ML::Shape_measures measures;
  const std::vector<Shape> united = ML::dissolve_by_2(shapes, groups, &measures);

  io::Layer layer, grouping;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"feature_count", io::Field_type::integer}};
  if (by) grouping.fields = {input.fields[*by]};
  append_fields(grouping, layer);
  for (std::size_t group = 0; group < united.size(); ++group) {
    if (was_empty(measures, group)) continue;
    io::Feature feature;
    set_geometry(feature, united[group]);
    feature.values = {counts[group]};
    if (by) feature.values.push_back(values[group]);
    layer.features.push_back(feature);
  }
  std::vector<std::size_t> dropped;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (was_empty(measures, groups[i])) dropped.push_back(places[i]);
  }
  return result_of(std::move(layer), measures, std::move(dropped));
}

Shapes_result repair(const io::Layer& input) {
  std::vector<Shape> shapes;
  std::vector<std::size_t> ends;
  for (const io::Feature& feature : input.features) {
    for (Shape& member : members_of(feature)) shapes.push_back(std::move(member));
    ends.push_back(shapes.size());
  }
  ML::Shape_measures measures;
  shapes = ML::repair_2(shapes, &measures);

  io::Layer layer = layer_like(input);
  std::vector<std::size_t> dropped;
  for (std::size_t place = 0, first = 0; place < ends.size(); first = ends[place++]) {
    io::Feature feature = reshaped(input, place, shapes[first]);
    bool is_left = !was_empty(measures, first);
    for (std::size_t member = 1; first + member < ends[place]; ++member) {
      is_left = is_left || !was_empty(measures, first + member);
      for (io::Polygon& polygon : io::polygons_from(shapes[first + member].polygons))
        feature.polygons.push_back({std::move(polygon.rings), member});
    }
    if (is_left) {
      layer.features.push_back(feature);
    } else {
      dropped.push_back(place);
    }
  }
  return result_of(std::move(layer), measures, std::move(dropped));
}

Shapes_result clip(const io::Layer& input, const io::Layer& mask, bool keeps_outside) {
  ML::Shape_measures measures;
  const std::vector<Shape> shapes =
      ML::clip_2(shapes_of(input), shapes_of(mask),
                 keeps_outside ? ML::Clip_side::outside : ML::Clip_side::inside, &measures);
  io::Layer layer = layer_like(input);
  layer.crs_wkt = crs_of(input, mask);
  for (std::size_t place = 0; place < shapes.size(); ++place) {
    if (!was_empty(measures, place)) layer.features.push_back(reshaped(input, place, shapes[place]));
  }
  return result_of(std::move(layer), measures, measures.empty_shapes);
}

}  // namespace markless::map
