// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/face_layer.h>
#include <map/internal/attributes.h>

#include <cstdint>
#include <string>

namespace markless::map {
namespace {

io::Value from_one(std::size_t index) { return static_cast<std::int64_t>(index) + 1; }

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
    append_values(feature, face.features, input);
    warn_if_invalid(feature, layer);
  }
  return layer;
}

}  // namespace markless::map
