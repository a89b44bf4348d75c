// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <map/sites.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::delaunay_job {
namespace {

struct Options {
  Common_options common;
  std::string path, method;
  std::optional<int> threads;
};

void run(const Options& options) {
  const map::Delaunay_method method{options.method == "history",
                                    threads_to_merge(options.method, options.threads)};
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  std::optional<Progress> progress(std::in_place, "triangulating");
  io::Layer triangles;
  const map::Diagram_counts counts =
      map::delaunay(sites, method, options.common.output ? &triangles : nullptr);
  progress.reset();

  Report report(options.common);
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
      [&]() -> io::Layer { return triangles; });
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
  add_common_options(job, options->common,
                     "Draw the triangles (.svg) or write them (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::delaunay_job
