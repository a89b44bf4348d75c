// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/listing.h>
#include <cli/traverse_job.h>
#include <io/error.h>
#include <io/write.h>
#include <map/Map.h>
#include <map/face_layer.h>
#include <picture/tour_picture.h>

#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

#include <iomanip>
#include <iostream>
#include <memory>
#include <stdexcept>

namespace markless::cli {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::string order, search = "two-way", list;
  std::vector<std::string> from;
};

struct Outcome {
  map::Counts counts;
  map::Tour tour;
  double walk_seconds = 0, marks_seconds = 0;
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

Outcome walk_layer(const io::Layer& input, const map::Walk_options& walk, const Options& options) {
  std::optional<Progress> progress(std::in_place, "building the subdivision");
  const map::Map map(input);
  progress.emplace("walking");
  Outcome outcome;
  outcome.counts = map.walk(walk);
  if (options.common.output || !options.list.empty()) outcome.tour = map.record(walk);
  if (options.common.compare) {
    map::Counts marked;
    outcome.marks_seconds = time_of([&]() -> void { marked = map.search_with_marks(); });
    outcome.walk_seconds = time_of([&]() -> void { outcome.counts = map.walk(walk); });
    if (!(marked == outcome.counts)) throw std::logic_error("the walk and the search with marks disagree");
  }
  return outcome;
}

/// Returns the warnings.
std::vector<std::string> write_output(const std::string& path, const map::Tour& tour,
                                      const io::Layer& input) {
  const Progress progress("writing");
  if (io::output_format(path) == io::Output_format::svg) {
    io::write_text_file(path, picture::tour_svg(tour, input));
    return {};
  }
  const io::Layer faces = map::face_layer(tour, input);
  std::vector<std::string> warnings = io::write_layer(path, faces);
  const std::string prefix = path + ": ";
  for (const std::string& warning : faces.warnings) warnings.push_back(prefix + warning);
  if (faces.features.empty())
    warnings.push_back(prefix + "the map has no bounded face, so there are no polygons");
  return warnings;
}

void print_json(const Outcome& outcome, const io::Layer& input, const Options& options) {
  nlohmann::ordered_json json = {{"vertices", outcome.counts.vertices},
                                 {"edges", outcome.counts.edges},
                                 {"faces", outcome.counts.faces},
                                 {"components", outcome.counts.components},
                                 {"skipped", input.skipped}};
  if (options.common.compare)
    json["compare"] = {{"markless_seconds", outcome.walk_seconds}, {"cgal_seconds", outcome.marks_seconds}};
  if (!options.list.empty()) json["elements"] = json_listing(outcome.tour, input, listed_kind(options));
  std::cout << json.dump() << '\n';
}

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  return std::to_string(count) + ' ' + (count == 1 ? one : many);
}

void print_summary(const Outcome& outcome, const io::Layer& input, const Options& options) {
  if (!options.list.empty()) print_listing(std::cout, outcome.tour, input, listed_kind(options));
  const map::Counts& counts = outcome.counts;
  std::cout << counted(counts.vertices, "vertex", "vertices") << ", "
            << counted(counts.edges, "edge", "edges") << ", " << counted(counts.faces, "face", "faces")
            << ", " << counted(counts.components, "component", "components") << '\n';
  if (options.common.compare) {
    std::cout << std::setprecision(3) << "The results agree. Markless: " << 1e3 * outcome.walk_seconds
              << " ms; a search with marks: " << 1e3 * outcome.marks_seconds << " ms\n";
  }
  if (options.common.output) std::cout << "Wrote " << *options.common.output << '\n';
}

void run(const Options& options) {
  const map::Walk_options walk = walk_options(options);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const Outcome outcome = walk_layer(input, walk, options);
  if (options.common.output) print_warnings(write_output(*options.common.output, outcome.tour, input));
  if (options.common.json) return print_json(outcome, input, options);
  print_summary(outcome, input, options);
}

}  // namespace

void add_traverse_job(CLI::App& command) {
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
  add_common_options(
      job, options->common,
      "Draw the walk (.svg), or write the faces with their visit numbers (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli
