// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/height_flags.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/meshes.h>
#include <picture/terrain_picture.h>

namespace markless::cli::contour_job {
namespace {

struct Options {
  Common_options common;
  Height_flags heights;
  std::string path;
  std::vector<std::string> interval, base;
  bool is_constrained = false;
};

void run(const Options& options) {
  const double interval = parse_coordinate(options.interval.front(), "--interval"),
               base = options.base.empty() ? 0 : parse_coordinate(options.base.front(), "--base");
  if (interval <= 0) throw io::Usage_error("--interval must be positive");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  map::Sites sites(input);
  take_heights(options.heights, sites, true);
  if (!sites.has_heights && !sites.points.empty())
    throw io::Input_error(input.source, "its geometry has no heights; --z FIELD takes them from a field");
  const map::Contours contours =
      with_progress("tracing", [&]() -> map::Contours { return map::contours(sites, interval, base); });

  Report report(options.common);
  report.json = {{"features", contours.layer.features.size()},
                 {"length", finite_measure(contours.length, input.source, "length")}};
  const std::string summary = counted(contours.layer.features.size(), "contour", "contours") + ", length " +
                              io::format_double(contours.length);
  report.text = summary + '\n';
  note_conflicts(contours.conflicts, sites, report);
  report.write([&]() -> std::string { return picture::contour_svg(contours.layer, sites, summary); },
               [&]() -> io::Layer { return contours.layer; });
  report.loses_heights = false;
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Points and breaklines with heights, or - for standard input");
  add_numbers(job, "--interval", options.interval, 1, "The difference in height from one level to the next");
  require_flag(job, "--interval");
  add_numbers(job, "--base", options.base, 1, "One of the levels; 0 by default");
  add_height_flags(job, options.heights);
  remove_flag(job, "--no-z");
  add_switch(job, "--constrained", options.is_constrained,
             "As for delaunay; here lines and rings are breaklines without it too");
  add_common_options(job, options.common, "Draw the contours (.svg), or write them with their levels");
  // CGAL has no contours.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(contour);

}  // namespace markless::cli::contour_job
