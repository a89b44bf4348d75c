// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/validity.h>
#include <map/face_layer.h>
#include <map/packed.h>
#include <viewer/Scene.h>

#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <QFile>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace {

/// Qt takes a scale beyond these for zero, or loses the pixels in the digits of the place.
constexpr double least_extent = 1e-9, most_coordinate = 1e12;

/// Of a larger packed map, only the windows are read.
constexpr std::size_t most_unpacked_edges = 1'000'000;

QRectF box_round(const Scene& scene) {
  const std::string& source = scene.layer.source;
  CGAL::Bbox_2 box;
  for (const Shape& shape : scene.picture.shapes) box += shape.outline.box;
  if (scene.packed) {
    for (const map::Packed::Vertex v : scene.packed->vertices()) box += scene.packed->point(v).bbox();
  }
  if (box.xmin() > box.xmax()) return {0, 0, 100, 100};
  const double reach = std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax()});
  double extent = std::max(box.x_span(), box.y_span());
  if (extent == 0) extent = std::max(1.0, reach / 100);
  if (reach > most_coordinate || extent < least_extent * std::max(1.0, reach / 1000))
    throw io::Input_error(source,
                          "the viewer shows coordinates up to 1e12, which span at least 1e-9 and a "
                          "trillionth of their size; the command has no such limit");
  const double width = std::max(box.x_span(), extent / 10), height = std::max(box.y_span(), extent / 10);
  return {(box.xmin() + box.xmax() - width) / 2, (box.ymin() + box.ymax() - height) / 2, width, height};
}

/// A packed map keeps the subdivision, and not the features' own rings.
io::Layer unpacked(const std::string& path) {
  const map::Opened_map opened = map::open_packed(path, {});
  const map::Tour tour = opened.map->record({});
  io::Layer layer = map::face_layer(tour, opened.layer);
  layer.source = path;
  io::Feature rest;
  rest.label = "the edges and vertices of no face";
  rest.points = tour.isolated_vertices;
  for (const map::Edge& edge : tour.loose_edges) rest.lines.push_back({edge.source, edge.target});
  if (!rest.empty()) layer.features.push_back(rest);
  return layer;
}

Shared_scene packed_scene(const std::string& path) {
  const std::shared_ptr<const map::Packed> packed = std::make_shared<const map::Packed>(
      CGAL::Markless::open_packed_2<CGAL::Epick>(path, {/*verify=*/true, /*read_ahead=*/true}));
  if (packed->number_of_edges() <= most_unpacked_edges)
    return std::make_shared<const Scene>(unpacked(path), 0, packed);
  io::Layer layer;
  layer.source = path;
  layer.warnings = {
      path + ": this map has over a million edges, so it is only shown, and is no input for the modes"};
  return std::make_shared<const Scene>(std::move(layer), 0, packed);
}

}  // namespace

Scene::Scene(io::Layer all, std::size_t first_added, std::shared_ptr<const map::Packed> packed_map)
    : layer(std::move(all)), last_addition(first_added), packed(std::move(packed_map)) {
  layer.features.rewrite([this](std::size_t place, io::Feature& feature) -> bool {
    feature.values.resize(layer.fields.size());
    if (feature.number == 0) feature.number = place + 1;
    if (feature.label.empty()) feature.label = "feature " + std::to_string(place + 1);
    return true;
  });
  if (layer.source.empty()) layer.source = "the scene";
  if (!packed) picture.add(layer, Role::input);
  box = box_round(*this);
}

std::pair<io::Layer, io::Layer> Scene::operands() const {
  const std::size_t split =
      last_addition > 0 || layer.features.empty() ? last_addition : layer.features.size() - 1;
  std::pair<io::Layer, io::Layer> both({layer, {}}, {layer, {}});
  for (std::size_t place = 0; place < layer.features.size(); ++place)
    (place < split ? both.first : both.second).features.push_back(layer.features[place]);
  return both;
}

Shared_scene with_addition(const Scene& scene, const io::Layer& addition) {
  if (scene.layer.features.empty()) return std::make_shared<const Scene>(addition);
  io::Layer all = scene.layer;
  std::vector<std::size_t> columns;
  for (io::Field field : addition.fields) {
    const auto place = [&]() -> std::vector<io::Field>::iterator {
      return std::find_if(all.fields.begin(), all.fields.end(),
                          [&](const io::Field& f) -> bool { return f.name == field.name; });
    };
    while (place() != all.fields.end() && place()->type != field.type) field.name += '_';
    columns.push_back(static_cast<std::size_t>(place() - all.fields.begin()));
    if (columns.back() == all.fields.size()) all.fields.push_back(field);
  }
  for (io::Feature feature : addition.features) {
    std::vector<io::Value> values(all.fields.size());
    for (std::size_t i = 0; i < feature.values.size(); ++i) values[columns.at(i)] = feature.values[i];
    feature.values = std::move(values);
    feature.number = all.features.number(all.features.size() - 1) + 1;
    all.features.push_back(feature);
  }
  return std::make_shared<const Scene>(std::move(all), scene.layer.features.size());
}

Shared_scene read_scene(const std::string& path, const io::Read_options& options) {
  if (path.empty() || path == "-") throw io::Input_error("the viewer opens only local files");
  io::Layer layer;
  if (QFile sample(QString::fromStdString(path));
      path.rfind(":/", 0) == 0 && sample.open(QIODevice::ReadOnly)) {
    layer = io::parse_layer(sample.readAll().toStdString(), path.substr(2));
  } else if (options.format.empty() && io::is_packed_map(path)) {
    return packed_scene(path);
  } else {
    layer = io::read_layer(path, options);
  }
  io::check_polygons(layer, false);
  return std::make_shared<const Scene>(std::move(layer));
}

}  // namespace markless::viewer
