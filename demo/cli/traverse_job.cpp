// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <cli/listing.h>
#include <io/error.h>
#include <map/Map.h>
#include <map/cgal_peers.h>
#include <map/face_layer.h>
#include <picture/tour_picture.h>

#include <CLI/CLI.hpp>

#include <memory>
#include <sstream>

namespace markless::cli::traverse_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::string order, search, list, engine;
  std::vector<std::string> from;
};

map::Walk_options walk_options(const Options& options) {
  map::Walk_options walk;
  walk.by_distance = options.order == "distance" || !options.from.empty();
  walk.one_way = options.search == "one-way";
  if (options.from.empty()) return walk;
  if (options.order == "lexicographic") throw io::Usage_error("--from belongs to --order distance");
  walk.from = {parse_coordinate(options.from.at(0), "--from"),
               parse_coordinate(options.from.at(1), "--from")};
  return walk;
}

std::optional<map::Element> listed_kind(const Options& options) {
  if (options.list == "vertices") return map::Element::vertex;
  if (options.list == "edges") return map::Element::edge;
  if (options.list == "faces") return map::Element::face;
  return std::nullopt;
}

void run(const Options& options) {
  const map::Walk_options walk = walk_options(options);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const auto build = options.engine == "cgal" ? map::cgal_map : map::flat_map;

  std::optional<Progress> progress(std::in_place, "building the subdivision");
  const std::unique_ptr<map::Map> subdivision = build(input);
  progress.emplace("walking");
  const map::Counts counts = subdivision->walk(walk);
  const map::Tour tour =
      options.common.output || !options.list.empty() ? subdivision->record(walk) : map::Tour();
  progress.reset();

  Report report(options.common);
  report.json = {{"vertices", counts.vertices},
                 {"edges", counts.edges},
                 {"faces", counts.faces},
                 {"components", counts.components}};
  std::ostringstream text;
  if (!options.list.empty() && options.common.json)
    report.json["elements"] = json_listing(tour, input, listed_kind(options));
  if (!options.list.empty() && !options.common.json) print_listing(text, tour, input, listed_kind(options));
  text << counted(counts.vertices, "vertex", "vertices") << ", " << counted(counts.edges, "edge", "edges")
       << ", " << counted(counts.faces, "face", "faces") << ", "
       << counted(counts.components, "component", "components") << '\n';
  report.text = text.str();
  report.compare<map::Counts>([&]() -> map::Counts { return build(input)->walk(walk); },
                              [&]() -> map::Counts { return map::cgal_traverse(input); });
  report.write([&]() -> std::string { return picture::tour_svg(tour, input); },
               [&]() -> io::Layer { return map::face_layer(tour, input); });
  report.print({&input});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("traverse", "Walk a map's subdivision without marks, and count what is met");
  job.add_option("MAP", options->path, "A map, or - for standard input")->required()->type_name("FILE");
  job.add_option("--list", options->list, "Print these elements in the order of the walk")
      ->check(CLI::IsMember({"all", "vertices", "edges", "faces"}));
  job.add_option("--order", options->order, "The edge order; lexicographic by default")
      ->check(CLI::IsMember({"lexicographic", "distance"}));
  job.add_option("--from", options->from, "Use the distance order from the point X Y")
      ->expected(2)
      ->allow_extra_args(false)
      ->type_name("NUMBER");
  job.add_option("--search", options->search, "The entry test; two-way by default")
      ->check(CLI::IsMember({"two-way", "one-way"}));
  job.add_option("--engine", options->engine,
                 "Build a flat subdivision (the default) or CGAL's Arrangement_2")
      ->check(CLI::IsMember({"markless", "cgal"}));
  add_common_options(
      job, options->common,
      "Draw the walk (.svg), or write the faces with their visit numbers (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::traverse_job
