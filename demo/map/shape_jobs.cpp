// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/text.h>
#include <io/validity.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/shape_jobs.h>

#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/polygon/clip_2.h>
#include <CGAL/Markless/polygon/dissolve_2.h>
#include <CGAL/Markless/polygon/repair_2.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <string>
#include <utility>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;

/// A layer with the fields and the coordinate system of another.
io::Layer layer_like(const io::Layer& input) {
  io::Layer layer;
  layer.fields = input.fields;
  layer.crs_wkt = input.crs_wkt;
  return layer;
}

/// The feature at a place, with another geometry.
io::Feature reshaped(const io::Layer& input, std::size_t place, const Shape& shape) {
  io::Feature feature;
  set_geometry(feature, shape);
  append_values(feature, {place}, input);
  feature.label = input.features.label(place);
  feature.id = input.features.id(place);
  return feature;
}

bool was_empty(const ML::Shape_measures& measures, std::size_t shape) {
  return std::binary_search(measures.empty_shapes.begin(), measures.empty_shapes.end(), shape);
}

Shapes_result result_of(io::Layer layer, const ML::Shape_measures& measures,
                        std::vector<std::size_t> dropped) {
  const std::size_t features = layer.features.size();
  drop_vanished(layer);
  return {std::move(layer), features,        measures.number_of_polygons,
          measures.area,    measures.length, std::move(dropped)};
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

io::Value value_of(const io::Layer& input, std::size_t place, std::optional<std::size_t> field) {
  return field ? input.features.column(*field)[place] : io::Value();
}

}  // namespace

Group_key group_key(const io::Layer& input, std::size_t place, std::optional<std::size_t> by) {
  const io::Value value = value_of(input, place, by);
  // Zero has two signs.
  return {value.index(), value == io::Value(0.0) ? "0" : io::format_value(value)};
}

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

Shapes_result buffer(const io::Layer& input, double distance, std::optional<double> tolerance) {
  std::vector<Shape> shapes;
  try {
    shapes = ML::buffer_2(shapes_of(input), distance, tolerance);
  } catch (const ML::Size_error& error) {
    throw io::Input_error(input.source, error.what() + std::string("; give a larger --tolerance"));
  } catch (const ML::Non_finite_error& error) {
    throw io::Input_error(input.source + ": " + input.features.label(error.indices().at(0)),
                          "its buffer is beyond the range of doubles");
  }
  io::Layer layer = layer_like(input);
  ML::Shape_measures measures;
  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> polygons;
  for (std::size_t place = 0; place < shapes.size(); ++place) {
    if (shapes[place].is_empty()) {
      measures.empty_shapes.push_back(place);
      continue;
    }
    layer.features.push_back(reshaped(input, place, shapes[place]));
    std::move(shapes[place].polygons.begin(), shapes[place].polygons.end(), std::back_inserter(polygons));
  }
  measures.number_of_polygons = polygons.size();
  measures.area = ML::total_area_2(polygons);
  return result_of(std::move(layer), measures, measures.empty_shapes);
}

}  // namespace markless::map
