// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/assemble.h>

#include <io/internal/limits.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <cmath>
#include <utility>

namespace markless::io::internal {

Point finite_point(double x, double y, std::optional<double> z) {
  if (!std::isfinite(x) || !std::isfinite(y))
    throw Content_error("the position " + format_point({x, y}) + " is not finite");
  return z ? Point{x, y, std::isnan(*z) ? HUGE_VAL : *z} : Point{x, y};
}

void add_line(Feature& feature, Path line) {
  if (line.size() == 1) throw Content_error("a line needs at least two points");
  if (!line.empty()) feature.lines.push_back(std::move(line));
}

void add_polygon(Feature& feature, std::vector<Path> rings, std::size_t member) {
  Polygon polygon;
  polygon.member = member;
  const bool has_shell = !rings.empty() && !rings.front().empty();
  for (Path& ring : rings) {
    if (ring.empty()) continue;
    if (!has_shell) throw Content_error("a polygon has a hole but no outer ring");
    if (ring.size() == 1 || ring.front() != ring.back()) {
      ring.push_back(ring.front());
      polygon.was_open = true;
    }
    polygon.rings.push_back(std::move(ring));
  }
  if (has_shell) feature.polygons.push_back(std::move(polygon));
}

void add_feature(Layer& layer, Feature feature) {
  if (feature.number == 0) feature.number = layer.features.size() + layer.skipped + 1;
  if (feature.empty()) {
    ++layer.skipped;
  } else {
    layer.features.push_back(feature);
  }
}

void add_face(Layer& layer, Path corners, std::string label) {
  Feature feature;
  feature.label = std::move(label);
  if (corners.size() < 2) {
    feature.points = std::move(corners);
  } else if (corners.size() == 2) {
    add_line(feature, std::move(corners));
  } else {
    corners.push_back(corners.front());
    add_polygon(feature, {std::move(corners)}, 0);
  }
  add_feature(layer, std::move(feature));
}

Layers one_layer(Layer layer) {
  Layers layers;
  layers.push_back(std::move(layer));
  return layers;
}

Layer& add_layer(Layers& layers, const std::string& source, const std::string& name,
                 const Read_options& options) {
  Layer& layer = layers.emplace_back();
  layer.name = name;
  layer.source = options.all_layers && !name.empty() ? source + ": " + printable(name) : source;
  return layer;
}

void refuse_layers(const std::vector<std::string>& names) {
  throw Content_error("there are " + std::to_string(names.size()) + " layers; choose one of " +
                      name_list(names) + " with --layer, or give --all-layers");
}

void refuse_geometry_type(std::string_view name) {
  throw Content_error("unknown geometry type " + in_quotes(name));
}

void check_nesting(std::size_t depth) {
  if (depth > max_nesting) {
    throw Content_error("nested deeper than the limit of " + std::to_string(max_nesting) + " levels");
  }
}

void check_attribute_count(std::size_t features, std::size_t fields) {
  if (fields > max_fields)
    throw Content_error("over the limit of " + std::to_string(max_fields) + " columns");
  if (features * fields > max_values) {
    throw Content_error("over the limit of " + std::to_string(max_values) + " attribute values");
  }
}

std::string feature_label(std::size_t number, std::string_view name) {
  const std::string label = "feature " + std::to_string(number);
  return name.empty() ? label : label + " (" + printable(name) + ')';
}

std::string Unique_names::claim(const std::string& name) {
  std::string free = name;
  // Counting from the number of names taken keeps many equal names from costing quadratic time.
  for (std::size_t suffix = m_taken.size() + 1; !m_taken.insert(lower(free)).second; ++suffix) {
    free = name + '_' + std::to_string(suffix);
  }
  return free;
}

}  // namespace markless::io::internal
