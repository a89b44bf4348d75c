// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/height_flags.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/kernel_flags.h>
#include <io/write.h>
#include <map/diagrams.h>
#include <map/heights.h>
#include <map/terrain.h>
#include <map/triangulate.h>
#include <picture/result_picture.h>
#include <picture/terrain_picture.h>

#include <algorithm>

namespace markless::cli::delaunay_job {
namespace {

struct Options {
  Common_options common;
  Kernel_flags kernel;
  std::string path, method;
  std::optional<int> threads;
  Height_flags heights;
  bool is_constrained = false;
};

/// The same for the same set of triangles.
std::vector<std::size_t> corners_in_order(map::Triangles triangles) {
  for (std::array<std::uint32_t, 3>& t : triangles)
    std::rotate(t.begin(), std::min_element(t.begin(), t.end()), t.end());
  std::sort(triangles.begin(), triangles.end());
  std::vector<std::size_t> corners;
  for (const std::array<std::uint32_t, 3>& t : triangles) corners.insert(corners.end(), t.begin(), t.end());
  return corners;
}

map::Diagram_counts triangulate_sites(const Options& options, const map::Delaunay_method& method,
                                      const map::Sites& sites, Report& report, io::Streamed_layer* result) {
  if (!options.kernel.are_given()) {
    const Progress progress("triangulating");
    return map::delaunay(sites, method, result);
  }
  map::Triangles triangles;
  run_with_kernel(
      options.kernel, sites.layer.source, report,
      [&](const map::Engine& engine) -> void { triangles = engine.delaunay(sites); },
      [&]() -> std::vector<std::size_t> { return corners_in_order(triangles); });
  return map::describe_delaunay(sites, std::move(triangles), result);
}

std::string report_counts(const map::Diagram_counts& counts, Report& report) {
  report.json = {{"vertices", counts.vertices}, {"edges", counts.edges}, {"triangles", counts.faces}};
  return counted(counts.vertices, "vertex", "vertices") + ", " + counted(counts.edges, "edge", "edges") +
         ", " + counted(counts.faces, "triangle", "triangles");
}

void run_plain(const Options& options, const map::Delaunay_method& method, map::Sites& sites,
               Report& report) {
  if (sites.has_heights) note_conflicts(map::settle_heights(sites), sites, report);
  io::Streamed_layer triangles;
  const std::string summary = report_counts(
      triangulate_sites(options, method, sites, report, options.common.output ? &triangles : nullptr),
      report);
  report.text = summary + '\n';
  report.compare<map::Diagram_counts>([&]() -> map::Diagram_counts { return map::delaunay(sites, method); },
                                      [&]() -> map::Diagram_counts { return map::cgal_delaunay(sites); });
  report.write_streamed(
      [&]() -> std::string {
        const bool has_relief = sites.has_heights && std::any_of(sites.points.begin(), sites.points.end(),
                                                                 [&](const io::Point& p) -> bool {
                                                                   return p.z != sites.points.front().z;
                                                                 });
        return has_relief ? picture::terrain_svg(io::stored(triangles), sites.layer, false, summary)
                          : picture::tiling_svg(io::stored(triangles), false, sites.points,
                                                sites.layer.source, summary);
      },
      [&]() -> io::Streamed_layer { return triangles; },
      [&](io::Layer& rounded) -> void {
        map::cut_into_triangles(rounded, options.common.grid);
        if (sites.has_heights && options.common.grid)
          map::restore_heights(rounded, sites.points, *options.common.grid);
      });
}

/// A picture colours a triangle by its first feature.
map::Named_features features_to_name(const Common_options& options) {
  if (!options.output || !options.writes_geometry()) return map::Named_features::first;
  return io::holds_attributes(io::output_format(*options.output)) ? map::Named_features::all
                                                                  : map::Named_features::none;
}

void run_constrained(const Common_options& options, const map::Sites& sites, Report& report) {
  io::Streamed_layer triangles;
  const map::Constrained_result result = [&]() -> map::Constrained_result {
    const Progress progress("triangulating");
    return map::constrained_delaunay(sites, options.output ? &triangles : nullptr,
                                     options.writes_geometry() ? options.grid : std::nullopt,
                                     features_to_name(options));
  }();
  note_conflicts(result.conflicts, sites, report);
  const std::string summary =
      report_counts(result.counts.all, report) + ", " +
      counted(result.counts.constrained_edges, "constrained edge", "constrained edges");
  report.json["constrained_edges"] = result.counts.constrained_edges;
  report.text = summary + '\n';
  report.compare<map::Constrained_counts>(
      [&]() -> map::Constrained_counts { return map::count_constrained(sites.layer); },
      [&]() -> map::Constrained_counts { return map::cgal_constrained(sites.layer); });
  report.write_output(
      [&]() -> std::string {
        return picture::terrain_svg(io::stored(triangles), sites.layer, true, summary);
      },
      [&]() -> io::Streamed_layer { return triangles; });
}

void run(const Options& options) {
  const map::Delaunay_method method{options.method == "history",
                                    threads_to_merge(options.method, options.threads)};
  options.kernel.exclude(method.by_history || method.threads, "a method other than walk");
  options.kernel.exclude(options.common.compare, "--compare");
  options.kernel.exclude(options.is_constrained, "--constrained");
  if (options.is_constrained && (method.by_history || method.threads))
    throw io::Usage_error("--constrained goes only with the method walk, on one thread");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  map::Sites sites(input);
  take_heights(options.heights, sites, options.common.writes_geometry());
  Report report(options.common);
  if (options.is_constrained) {
    run_constrained(options.common, sites, report);
  } else {
    run_plain(options, method, sites, report);
  }
  if (options.heights.drops) report.loses_heights = false;
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_switch(job, "--constrained", options.is_constrained,
             "Keep the lines and rings as edges; they may cross");
  add_height_flags(job, options.heights);
  add_choice(job, "--method", options.method, {"walk", "history", "merge"},
             "Insert by a walk (the default) or the history graph, or merge by divide and conquer");
  add_threads(job, options.threads, "Merge on N threads");
  add_kernel_flags(job, options.kernel);
  add_common_options(job, options.common, "Draw the triangles (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(delaunay);

}  // namespace markless::cli::delaunay_job
