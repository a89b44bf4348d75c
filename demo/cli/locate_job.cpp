// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/cgal_peers.h>
#include <map/locate.h>
#include <picture/result_picture.h>

namespace markless::cli::locate_job {
namespace {

using Kinds = std::vector<std::string>;

struct Options {
  Common_options common;
  std::string map, points;
  std::optional<int> threads;
};

Kinds kinds_of(const map::Locations& locations) {
  Kinds kinds;
  for (std::size_t i = 0; i < locations.size(); ++i)
    kinds.emplace_back(map::Location::names[locations.kind(i)]);
  return kinds;
}

std::string summary_of(const map::Locations& locations) {
  const auto count = [&](map::Location::Kind kind) -> std::string {
    return std::to_string(locations.count(kind));
  };
  return counted(locations.size(), "point", "points") + ": " + count(map::Location::face) +
         " in a bounded face, " + count(map::Location::unbounded) + " in the unbounded face, " +
         count(map::Location::edge) + " on an edge, " + count(map::Location::vertex) + " at a vertex";
}

struct Located {
  io::Layer map, queries;
  std::vector<io::Point> points;
  map::Locations locations;
};

Located locate_in_layer(const Options& options) {
  std::pair<io::Layer, io::Layer> inputs = read_inputs(options.map, options.points, options.common);
  const Progress progress("locating");
  std::vector<io::Point> points = map::distinct_vertices(inputs.second);
  map::Locations locations = map::locate(inputs.first, points, options.threads.value_or(1));
  return {std::move(inputs.first), std::move(inputs.second), std::move(points), std::move(locations)};
}

Located locate_in_packed(const Options& options) {
  check_output(options.common, {options.map, options.points});
  io::Layer queries = read_input(options.points, options.common, {1, 2});
  std::optional<Progress> progress(std::in_place, "locating");
  std::vector<io::Point> points = map::distinct_vertices(queries);
  map::Packed_locations found = map::locate_in_packed(options.map, points);
  progress.reset();
  print_warnings(found.map.warnings);
  compare_inputs(found.map, queries, options.common, false);
  return {std::move(found.map), std::move(queries), std::move(points), std::move(found.locations)};
}

void run(const Options& options) {
  const bool is_packed = is_packed_input(options.map, options.common);
  const Located result = is_packed ? locate_in_packed(options) : locate_in_layer(options);
  const io::Layer &layer = result.map, &queries = result.queries;
  const std::vector<io::Point>& points = result.points;
  const map::Locations& locations = result.locations;

  std::size_t shared = 0;
  for (std::size_t i = 0; options.common.writes_geometry() && i < points.size(); ++i)
    shared += locations.holder_count(i) > 1 ? 1 : 0;
  if (shared > 0)
    print_warning(
        queries.source + ": points that several features hold: " + std::to_string(shared) +
        "; such a point gets the fields of the first feature only, and the job join writes them all");

  Report report(options.common);
  report.add_list("locations", points.size(), [&](std::size_t i, std::string& json) -> void {
    json.append("\"").append(map::Location::names[locations.kind(i)]).append("\"");
  });
  report.add_list("features", points.size(), [&](std::size_t i, std::string& json) -> void {
    json += '[';
    for (const std::size_t place : locations[i].features)
      json.append(json.back() == '[' ? "" : ",").append(std::to_string(layer.features.number(place)));
    json += ']';
  });
  report.add_list("points", points.size(), [&](std::size_t i, std::string& json) -> void {
    io::append_json_real(points[i].x, json += '[');
    io::append_json_real(points[i].y, json += ',');
    json += ']';
  });
  const std::string summary = summary_of(locations);
  report.text = summary + '\n';
  report.compare<Kinds>(
      [&]() -> Kinds { return kinds_of(map::locate(layer, points, options.threads.value_or(1))); },
      [&]() -> Kinds { return map::cgal_locate(layer, points); });
  const auto located = [&]() -> io::Streamed_layer { return map::location_layer(layer, queries, locations); };
  report.write_streamed(
      [&]() -> std::string {
        const io::Layer outline = is_packed ? map::edges_of_packed(options.map) : io::Layer();
        return picture::result_svg(io::stored(located()),
                                   {map::Location::names.begin(), map::Location::names.end()},
                                   {is_packed ? &outline : &layer}, summary);
      },
      located);
  report.print({&layer, &queries});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.map, "A map, or a packed map (.mkl)");
  add_input(job, "POINTS", options.points, "Any geometry; its distinct vertices are located");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the points (.svg), or write them with what holds them");
}

}  // namespace

MARKLESS_JOB(locate);

}  // namespace markless::cli::locate_job
