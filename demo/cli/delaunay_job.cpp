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
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  const bool by_history = options.method == "history";
  std::optional<Progress> progress(std::in_place, "triangulating");
  io::Layer triangles;
  const map::Diagram_counts counts =
      map::delaunay(sites, by_history, options.common.output ? &triangles : nullptr);
  progress.reset();

  Report report(options.common);
  const std::string summary = counted(counts.vertices, "vertex", "vertices") + ", " +
                              counted(counts.edges, "edge", "edges") + ", " +
                              counted(counts.faces, "triangle", "triangles");
  report.json = {{"vertices", counts.vertices}, {"edges", counts.edges}, {"triangles", counts.faces}};
  report.text = summary + '\n';
  report.compare<map::Diagram_counts>(
      [&]() -> map::Diagram_counts { return map::delaunay(sites, by_history); },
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
  job.add_option("POINTS", options->path, "Points or other geometry, or - for standard input")
      ->required()
      ->type_name("FILE");
  job.add_option("--method", options->method, "Locate by a walk (the default) or by the history graph")
      ->check(CLI::IsMember({"walk", "history"}));
  add_common_options(job, options->common,
                     "Draw the triangles (.svg) or write them (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::delaunay_job
