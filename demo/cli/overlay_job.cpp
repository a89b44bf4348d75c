// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/Overlay.h>
#include <map/cgal_peers.h>
#include <picture/result_picture.h>

#include <array>
#include <cmath>
#include <filesystem>
#include <map>

namespace markless::cli::overlay_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second, operation = "union";
  bool merges = false, by_pairs = false;
  std::optional<int> threads;
};

const std::map<std::string, map::Operation>& operations() {
  static const std::map<std::string, map::Operation> by_name = {
      {"union", [](bool a, bool b) -> bool { return a || b; }},
      {"intersection", [](bool a, bool b) -> bool { return a && b; }},
      {"difference", [](bool a, bool b) -> bool { return a && !b; }},
      {"symmetric-difference", [](bool a, bool b) -> bool { return a != b; }}};
  return by_name;
}

/// A piece gets the fields of one feature of each file, so sums by feature would be wrong.
void warn_of_shared_faces(const map::Overlay& overlay, map::Operation keeps,
                          const std::array<const io::Layer*, 2>& inputs) {
  const std::array<std::size_t, 2> counts = overlay.shared_faces(keeps);
  for (const std::size_t i : {0, 1}) {
    if (counts[i] == 0) continue;
    print_warning(inputs[i]->source + ": its features overlap each other in " +
                  counted(counts[i], "face", "faces") +
                  "; such a face gets the fields of the first feature only, unless you add --pairs");
  }
}

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.first, options.second, options.common);
  const io::Layer &a = inputs.first, &b = inputs.second;
  warn_of_points_and_lines(a);
  warn_of_points_and_lines(b);
  const map::Operation keeps = operations().at(options.operation);
  const bool merges = options.merges && !options.by_pairs,
             writes_faces = !options.merges && !options.by_pairs;
  const int threads = options.threads.value_or(1);

  // The subdivision by all edges can be far larger than what --merge or --pairs writes.
  std::optional<Progress> progress(std::in_place, "overlaying");
  std::optional<map::Overlay> whole;
  std::optional<map::Union_overlay> unions;
  if (writes_faces || options.common.json) whole.emplace(a, b);
  if (merges || !whole) unions.emplace(a, b, threads);
  progress.emplace("measuring");
  std::map<std::string, double> areas;
  for (const std::string& name : {std::string("intersection"), std::string("union"), options.operation}) {
    if (areas.count(name) == 0)
      areas[name] = unions ? unions->area(operations().at(name)) : whole->area(operations().at(name));
  }
  progress.reset();
  finite_measure(areas["union"], a.source + " and " + b.source, "area");

  if (writes_faces) warn_of_shared_faces(*whole, keeps, {&a, &b});

  Report report(options.common);
  if (whole) {
    const map::Counts counts = whole->counts();
    report.json = {{"vertices", counts.vertices},  {"edges", counts.edges},
                   {"faces", counts.faces},        {"area_intersection", areas["intersection"]},
                   {"area_union", areas["union"]}, {"area", areas[options.operation]}};
    report.text = counted(counts.vertices, "vertex", "vertices") + ", " +
                  counted(counts.edges, "edge", "edges") + ", " + counted(counts.faces, "face", "faces") +
                  '\n';
  }
  for (const auto& [name, area] : areas)
    report.text += "Area of the " + name + ": " + io::format_double(area) + '\n';
  report.compare<map::Counts>([&]() -> map::Counts { return map::Overlay(a, b).counts(); },
                              [&]() -> map::Counts { return map::cgal_overlay(a, b); });
  if (merges) {
    const std::size_t polygons = unions->merged_count(keeps);
    report.append("polygons", polygons, "Merged into " + counted(polygons, "polygon", "polygons") + '\n');
  }
  const auto faces = [&]() -> io::Layer {
    return options.by_pairs ? map::overlay_pairs(a, b, keeps, threads)
           : merges
               ? unions->merged(keeps, options.common.writes_geometry() ? options.common.grid : std::nullopt)
               : whole->faces(keeps);
  };
  const std::string caption =
      options.operation + " with " + std::filesystem::path(b.source).filename().string();
  report.write(
      [&]() -> std::string {
        if (merges) return picture::features_svg(faces(), {&a, &b}, caption);
        return picture::result_svg(faces(), {"a", "b", "both"}, {&a, &b}, caption);
      },
      faces);
  report.print({&a, &b});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "A", options.first, "The first map");
  add_input(job, "B", options.second, "The second map");
  add_choice(job, "--operation", options.operation, words_of(operations()),
             "The faces to write and measure; union by default");
  add_switch(job, "--merge", options.merges, "Write those faces as whole polygons, not as pieces");
  add_switch(job, "--pairs", options.by_pairs,
             "Write one feature for each pair of features that overlap, with the fields of both");
  add_threads(job, options.threads, "Work for --merge or --pairs on N threads");
  add_common_options(job, options.common,
                     "Draw those faces (.svg), or write them with the attributes of both maps");
}

}  // namespace

MARKLESS_JOB(overlay);

}  // namespace markless::cli::overlay_job
