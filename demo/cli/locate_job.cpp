// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <map/cgal_peers.h>
#include <map/locate.h>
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

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.map, options.points, options.common);
  const io::Layer &layer = inputs.first, &queries = inputs.second;
  std::optional<Progress> progress(std::in_place, "locating");
  const std::vector<io::Point> points = map::distinct_vertices(queries);
  const std::vector<map::Location> locations = map::locate(layer, points);
  progress.reset();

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
        return picture::result_svg(located(), {"face", "unbounded", "edge", "vertex"}, {&layer}, summary);
      },
      located);
  report.print({&layer, &queries});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("locate", "Find the part of a map, and the features, that hold each point");
  job.add_option("MAP", options->map, "The map")->required()->type_name("FILE");
  job.add_option("POINTS", options->points, "Any geometry; its distinct vertices are located")
      ->required()
      ->type_name("FILE");
  add_common_options(
      job, options->common,
      "Draw the points (.svg), or write them with what holds them (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::locate_job
