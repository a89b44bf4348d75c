// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/enclose.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::hull_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::string method;
  std::optional<int> threads;
};

void run(const Options& options) {
  const std::optional<int> threads = threads_to_merge(options.method, options.threads);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  std::optional<Progress> progress(std::in_place, "finding the hull");
  const io::Path corners = map::hull_corners(sites, threads);
  const double area = finite_measure(map::area_of_ring(corners), input.source, "area");
  progress.reset();

  Report report(options.common);
  const std::string summary =
      counted(corners.size(), "vertex", "vertices") + ", area " + io::format_double(area);
  report.json = {{"vertices", corners.size()}, {"area", area}};
  report.text = summary + '\n';
  report.compare<io::Path>([&]() -> io::Path { return map::hull_corners(sites, threads); },
                           [&]() -> io::Path { return map::cgal_hull_corners(sites); });
  const auto layer = [&]() -> io::Layer { return map::hull_layer(sites, corners, area); };
  report.write(
      [&]() -> std::string { return picture::sites_svg(layer(), sites.points, input.source, summary); },
      layer);
  report.print({&input});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job = *command.add_subcommand("hull", "Find the convex hull of the vertices of any geometry");
  add_points_argument(job, options->path);
  job.add_option("--method", options->method, "Filter and scan (the default), or merge by divide and conquer")
      ->check(CLI::IsMember({"scan", "merge"}));
  add_threads(job, options->threads, "Merge on N threads");
  add_common_options(job, options->common, "Draw the hull (.svg) or write it (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::hull_job
