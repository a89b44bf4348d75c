// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

namespace markless::cli::buffer_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::vector<std::string> distance, tolerance, mitre_limit;
  std::string join, cap;
  std::optional<int> threads;
};

using CGAL::Markless::Buffer_cap;
using CGAL::Markless::Buffer_join;

CGAL::Markless::Buffer_style_2 style_of(const Options& options) {
  CGAL::Markless::Buffer_style_2 style;
  style.join = options.join == "mitre"   ? Buffer_join::mitre
               : options.join == "bevel" ? Buffer_join::bevel
                                         : Buffer_join::round;
  style.cap = options.cap == "flat"     ? Buffer_cap::flat
              : options.cap == "square" ? Buffer_cap::square
                                        : Buffer_cap::round;
  if (options.mitre_limit.empty()) return style;
  style.mitre_limit = parse_coordinate(options.mitre_limit.front(), "--mitre-limit");
  if (style.mitre_limit < 1) throw io::Usage_error("--mitre-limit must be at least 1");
  if (style.join != Buffer_join::mitre) throw io::Usage_error("--mitre-limit needs --join mitre");
  return style;
}

void run(const Options& options) {
  const double distance = parse_coordinate(options.distance.front(), "--distance");
  std::optional<double> tolerance;
  if (!options.tolerance.empty()) tolerance = parse_coordinate(options.tolerance.front(), "--tolerance");
  if (tolerance.value_or(1) <= 0) throw io::Usage_error("--tolerance must be positive");
  const CGAL::Markless::Buffer_style_2 style = style_of(options);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (distance != 0) warn_of_degrees(input, "--distance");
  const map::Shapes_result result = with_progress("buffering", [&]() -> map::Shapes_result {
    return map::buffer(input, distance, tolerance, options.threads.value_or(1), style);
  });
  report_shapes(result, false, {&input}, options.common, {}, {});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Any geometry, or - for standard input");
  add_numbers(job, "--distance", options.distance, 1,
              "In the units of the map; a negative one shrinks polygons");
  require_flag(job, "--distance");
  add_numbers(job, "--tolerance", options.tolerance, 1,
              "How far the boundary may stray; a thousandth of the distance by default");
  add_choice(job, "--join", options.join, {"round", "mitre", "bevel"},
             "The form of the corners; round by default");
  add_numbers(job, "--mitre-limit", options.mitre_limit, 1,
              "Cut a mitre off at so many times the distance; 5 by default");
  add_choice(job, "--cap", options.cap, {"round", "flat", "square"},
             "The form of the ends of lines, and of points; round by default");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with its attributes");
  // CGAL offsets only polygons, and gives circular arcs.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(buffer);

}  // namespace markless::cli::buffer_job
