// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <io/error.h>
#include <io/text.h>
#include <map/Overlay.h>
#include <map/cgal_peers.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <cmath>
#include <filesystem>
#include <map>
#include <memory>

namespace markless::cli::overlay_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second, operation = "union";
};

const std::map<std::string, map::Operation>& operations() {
  static const std::map<std::string, map::Operation> by_name = {
      {"union", [](bool a, bool b) -> bool { return a || b; }},
      {"intersection", [](bool a, bool b) -> bool { return a && b; }},
      {"difference", [](bool a, bool b) -> bool { return a && !b; }},
      {"symmetric-difference", [](bool a, bool b) -> bool { return a != b; }}};
  return by_name;
}

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.first, options.second, options.common);
  const io::Layer &a = inputs.first, &b = inputs.second;
  std::optional<Progress> progress(std::in_place, "overlaying");
  const map::Overlay overlay(a, b);
  progress.emplace("measuring");
  std::map<std::string, double> areas;
  for (const std::string& name : {std::string("intersection"), std::string("union"), options.operation}) {
    if (areas.count(name) == 0) areas[name] = overlay.area(operations().at(name));
  }
  progress.reset();
  finite_measure(areas["union"], a.source + " and " + b.source, "area");

  Report report(options.common);
  const map::Counts counts = overlay.counts();
  report.json = {{"vertices", counts.vertices},  {"edges", counts.edges},
                 {"faces", counts.faces},        {"area_intersection", areas["intersection"]},
                 {"area_union", areas["union"]}, {"area", areas[options.operation]}};
  report.text = counted(counts.vertices, "vertex", "vertices") + ", " +
                counted(counts.edges, "edge", "edges") + ", " + counted(counts.faces, "face", "faces") + '\n';
  for (const auto& [name, area] : areas)
    report.text += "Area of the " + name + ": " + io::format_double(area) + '\n';
  report.compare<map::Counts>([&]() -> map::Counts { return map::Overlay(a, b).counts(); },
                              [&]() -> map::Counts { return map::cgal_overlay(a, b); });
  const auto faces = [&]() -> io::Layer { return overlay.faces(operations().at(options.operation)); };
  const std::string caption =
      options.operation + " with " + std::filesystem::path(b.source).filename().string();
  report.write(
      [&]() -> std::string {
        return picture::result_svg(faces(), {"a", "b", "both"}, {&a, &b}, caption);
      },
      faces);
  report.print({&a, &b});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job = *command.add_subcommand("overlay", "Lay one map over another, and measure what they cover");
  job.add_option("A", options->first, "The first map")->required()->type_name("FILE");
  job.add_option("B", options->second, "The second map")->required()->type_name("FILE");
  job.add_option("--operation", options->operation, "The faces to write and measure; union by default")
      ->check(CLI::IsMember(operations()));
  add_common_options(job, options->common,
                     "Draw those faces (.svg), or write them with the attributes of both maps (.geojson, "
                     ".gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::overlay_job
