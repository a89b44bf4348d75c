// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <cli/kernel_flags.h>
#include <map/sites.h>
#include <map/triangulate.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <memory>

namespace markless::cli::delaunay_job {
namespace {

struct Options {
  Common_options common;
  Kernel_flags kernel;
  std::string path, method;
  std::optional<int> threads;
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
                                      const map::Sites& sites, Report& report, io::Layer* result) {
  if (!options.kernel.are_given()) {
    const Progress progress("triangulating");
    return map::delaunay(sites, method, result);
  }
  map::Triangles triangles;
  run_with_kernel(
      options.kernel, sites.layer.source, report,
      [&](const map::Engine& engine) -> void { triangles = engine.delaunay(sites); },
      [&]() -> std::vector<std::size_t> { return corners_in_order(triangles); });
  return map::describe_delaunay(sites, triangles, result);
}

void run(const Options& options) {
  const map::Delaunay_method method{options.method == "history",
                                    threads_to_merge(options.method, options.threads)};
  options.kernel.exclude(method.by_history || method.threads, "a method other than walk");
  options.kernel.exclude(options.common.compare, "--compare");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  Report report(options.common);
  io::Layer triangles;
  const map::Diagram_counts counts =
      triangulate_sites(options, method, sites, report, options.common.output ? &triangles : nullptr);
  const std::string summary = counted(counts.vertices, "vertex", "vertices") + ", " +
                              counted(counts.edges, "edge", "edges") + ", " +
                              counted(counts.faces, "triangle", "triangles");
  report.json = {{"vertices", counts.vertices}, {"edges", counts.edges}, {"triangles", counts.faces}};
  report.text = summary + '\n';
  report.compare<map::Diagram_counts>([&]() -> map::Diagram_counts { return map::delaunay(sites, method); },
                                      [&]() -> map::Diagram_counts { return map::cgal_delaunay(sites); });
  report.write(
      [&]() -> std::string {
        return picture::tiling_svg(triangles, false, sites.points, input.source, summary);
      },
      [&]() -> io::Layer { return triangles; },
      [](io::Layer& rounded) -> void { map::cut_into_triangles(rounded); });
  report.print({&input});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("delaunay", "Make the Delaunay triangulation of the vertices of any geometry");
  add_points_argument(job, options->path);
  job.add_option("--method", options->method,
                 "Insert by a walk (the default) or the history graph, or merge by divide and conquer")
      ->check(CLI::IsMember({"walk", "history", "merge"}));
  add_threads(job, options->threads, "Merge on N threads");
  add_kernel_flags(job, options->kernel);
  add_common_options(job, options->common,
                     "Draw the triangles (.svg) or write them (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::delaunay_job
