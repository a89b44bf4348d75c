// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/validity.h>
#include <map/face_layer.h>

#include <boost/algorithm/string/case_conv.hpp>

#include <cstdint>
#include <set>
#include <string>

namespace markless::map {
namespace {

/// Appends the input's fields, renaming those that clash with ours. GeoPackage ignores letter case.
void append_fields(const io::Layer& input, io::Layer& output) {
  std::set<std::string> ours, taken;
  for (const io::Field& field : output.fields) ours.insert(field.name);
  for (const io::Field& field : input.fields) taken.insert(boost::to_lower_copy(field.name));
  for (io::Field field : input.fields) {
    if (ours.count(boost::to_lower_copy(field.name)) != 0) {
      do {
        field.name.insert(0, "input_");
      } while (!taken.insert(boost::to_lower_copy(field.name)).second);
    }
    output.fields.push_back(field);
  }
}

io::Value from_one(std::size_t index) { return static_cast<std::int64_t>(index) + 1; }

io::Value number_list(const std::vector<std::size_t>& indices, const io::Layer& input) {
  if (indices.empty()) return {};
  std::string list;
  for (const std::size_t index : indices)
    list += (list.empty() ? "" : ",") + std::to_string(input.features[index].number);
  return list;
}

}  // namespace

io::Layer face_layer(const Tour& tour, const io::Layer& input) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"visit", io::Field_type::integer},
                  {"parent", io::Field_type::integer},
                  {"depth", io::Field_type::integer},
                  {"features", io::Field_type::string}};
  append_fields(input, layer);

  for (std::size_t place = 0; place < tour.faces.size(); ++place) {
    const Face& face = tour.faces[place];
    if (face.polygon.rings.empty()) continue;
    io::Feature& feature = layer.features.emplace_back();
    feature.label = "face " + std::to_string(place + 1);
    feature.polygons = {face.polygon};
    feature.values = {from_one(place), face.parent ? from_one(*face.parent) : io::Value(),
                      static_cast<std::int64_t>(face.depth), number_list(face.features, input)};
    if (!face.features.empty()) {
      const std::vector<io::Value>& values = input.features[face.features.front()].values;
      feature.values.insert(feature.values.end(), values.begin(), values.end());
    }
    if (const std::optional<std::string> why = io::why_invalid(feature.polygons))
      layer.warnings.push_back(feature.label +
                               " is invalid once its corners are rounded to doubles: " + *why);
  }
  return layer;
}

}  // namespace markless::map
