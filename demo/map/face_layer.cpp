// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/face_layer.h>
#include <map/internal/Tour_details.h>
#include <map/internal/attributes.h>
#include <map/internal/exact_polygons.h>

#include <cstdint>
#include <string>

namespace markless::map {
namespace {

io::Value from_one(std::size_t index) { return static_cast<std::int64_t>(index) + 1; }

/// The polygons of each face of the tour.
std::vector<std::vector<io::Polygon>> rounded_faces(const Tour& tour) {
  std::vector<std::vector<io::Polygon>> rounded;
  if (tour.details->crossings.empty()) {
    for (const Face& face : tour.faces) rounded.push_back({face.polygon});
    return rounded;
  }
  std::vector<Exact_polygon> exact;
  Corner_reader corners(*tour.details);
  for (const Face& face : tour.faces) {
    std::vector<std::vector<CGAL::Epeck::Point_2>> rings;
    for (const io::Path& path : face.polygon.rings) {
      std::vector<CGAL::Epeck::Point_2>& ring = rings.emplace_back();
      for (std::size_t i = 0; i + 1 < path.size(); ++i) ring.push_back(corners.next(path[i]));
    }
    exact.push_back(rings.empty() ? Exact_polygon() : io::polygon_of_rings<CGAL::Epeck>(rings));
  }
  return round_together(exact);
}

}  // namespace

namespace provided {

io::Layer face_layer(const Tour& tour, const io::Layer& input) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"visit", io::Field_type::integer},
                  {"parent", io::Field_type::integer},
                  {"depth", io::Field_type::integer},
                  {"features", io::Field_type::string}};
  append_fields(input, layer);

  std::vector<std::vector<io::Polygon>> polygons = rounded_faces(tour);
  for (std::size_t place = 0; place < tour.faces.size(); ++place) {
    const Face& face = tour.faces[place];
    if (face.polygon.rings.empty()) continue;
    io::Feature feature;
    feature.label = "face " + std::to_string(place + 1);
    feature.polygons = std::move(polygons[place]);
    feature.values = {from_one(place), face.parent ? from_one(*face.parent) : io::Value(),
                      static_cast<std::int64_t>(face.depth), number_list(face.features, input)};
    append_values(feature, face.features, input);
    layer.features.push_back(feature);
  }
  drop_vanished(layer);
  return layer;
}

}  // namespace provided

MARKLESS_PROVIDE(face_layer);

}  // namespace markless::map
