// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/enclose.h>
#include <picture/result_picture.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::mindisc_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
};

void run(const Options& options) {
  using Result = std::optional<map::Disc>;
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  std::optional<Progress> progress(std::in_place, "finding the disc");
  const Result disc = map::smallest_disc(sites);
  progress.reset();

  Report report(options.common);
  std::string summary = "no points, so no disc";
  report.json = {{"center_x", nullptr},
                 {"center_y", nullptr},
                 {"squared_radius", nullptr},
                 {"support", nlohmann::ordered_json::array()}};
  if (disc) {
    report.json["center_x"] = disc->center.x;
    report.json["center_y"] = disc->center.y;
    report.json["squared_radius"] = finite_measure(disc->squared_radius, input.source, "squared radius");
    for (const std::size_t place : disc->support)
      report.json["support"].push_back({sites.points[place].x, sites.points[place].y});
    summary = "centre " + io::format_double(disc->center.x) + ' ' + io::format_double(disc->center.y) +
              ", squared radius " + io::format_double(disc->squared_radius);
  }
  report.text = summary + '\n';
  report.compare<Result>([&]() -> Result { return map::smallest_disc(sites); },
                         [&]() -> Result { return map::cgal_smallest_disc(sites); });
  const auto layer = [&]() -> io::Layer { return map::disc_layer(sites, disc); };
  report.write(
      [&]() -> std::string { return picture::sites_svg(layer(), sites.points, input.source, summary); },
      layer);
  report.print({&input});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("mindisc", "Find the smallest disc that holds the vertices of any geometry");
  add_points_argument(job, options->path);
  add_common_options(job, options->common, "Draw the disc (.svg) or write it (.geojson, .gpkg, .wkt, .off)");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::mindisc_job
