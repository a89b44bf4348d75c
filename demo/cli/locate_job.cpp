// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <map/cgal_peers.h>
#include <map/locate.h>
#include <map/packed.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <memory>

namespace markless::cli::locate_job {
namespace {

using Json = nlohmann::ordered_json;
using Kinds = std::vector<std::string>;

struct Options {
  Common_options common;
  std::string map, points;
};

Kinds kinds_of(const std::vector<map::Location>& locations) {
  Kinds kinds;
  for (const map::Location& location : locations) kinds.push_back(location.kind);
  return kinds;
}

std::string summary_of(const Kinds& kinds) {
  const auto count = [&](const char* kind) -> std::string {
    return std::to_string(std::count(kinds.begin(), kinds.end(), kind));
  };
  return counted(kinds.size(), "point", "points") + ": " + count("face") + " in a bounded face, " +
         count("unbounded") + " in the unbounded face, " + count("edge") + " on an edge, " + count("vertex") +
         " at a vertex";
}

struct Located {
  io::Layer map, queries;
  std::vector<io::Point> points;
  std::vector<map::Location> locations;
};

Located locate_in_layer(const Options& options) {
  std::pair<io::Layer, io::Layer> inputs = read_inputs(options.map, options.points, options.common);
  const Progress progress("locating");
  std::vector<io::Point> points = map::distinct_vertices(inputs.second);
  std::vector<map::Location> locations = map::locate(inputs.first, points);
  return {std::move(inputs.first), std::move(inputs.second), std::move(points), std::move(locations)};
}

Located locate_in_packed(const Options& options) {
  check_output(options.common, {options.map, options.points});
  io::Layer queries = read_input(options.points, options.common);
  std::optional<Progress> progress(std::in_place, "locating");
  std::vector<io::Point> points = map::distinct_vertices(queries);
  map::Packed_locations found = map::locate_in_packed(options.map, points);
  progress.reset();
  print_warnings(found.map.warnings);
  warn_of_different_systems(found.map, queries);
  return {std::move(found.map), std::move(queries), std::move(points), std::move(found.locations)};
}

void run(const Options& options) {
  const bool is_packed = is_packed_input(options.map, options.common);
  const Located result = is_packed ? locate_in_packed(options) : locate_in_layer(options);
  const io::Layer &layer = result.map, &queries = result.queries;
  const std::vector<io::Point>& points = result.points;
  const std::vector<map::Location>& locations = result.locations;

  Report report(options.common);
  const Kinds kinds = kinds_of(locations);
  Json features = Json::array(), coordinates = Json::array();
  for (std::size_t i = 0; i < points.size(); ++i) {
    Json& numbers = features.emplace_back(Json::array());
    for (const std::size_t place : locations[i].features) numbers.push_back(layer.features[place].number);
    coordinates.push_back(Json::array({points[i].x, points[i].y}));
  }
  report.json = {{"locations", kinds}, {"features", features}, {"points", coordinates}};
  const std::string summary = summary_of(kinds);
  report.text = summary + '\n';
  report.compare<Kinds>([&]() -> Kinds { return kinds_of(map::locate(layer, points)); },
                        [&]() -> Kinds { return map::cgal_locate(layer, points); });
  const auto located = [&]() -> io::Layer { return map::location_layer(layer, queries, locations); };
  report.write(
      [&]() -> std::string {
        const io::Layer outline = is_packed ? map::edges_of_packed(options.map) : io::Layer();
        return picture::result_svg(located(), {"face", "unbounded", "edge", "vertex"},
                                   {is_packed ? &outline : &layer}, summary);
      },
      located);
  report.print({&layer, &queries});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("locate", "Find the part of a map, and the features, that hold each point");
  job.add_option("MAP", options->map, "A map, or a packed map (.mkl)")->required()->type_name("FILE");
  job.add_option("POINTS", options->points, "Any geometry; its distinct vertices are located")
      ->required()
      ->type_name("FILE");
  add_common_options(
      job, options->common,
      "Draw the points (.svg), or write them with what holds them (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::locate_job
