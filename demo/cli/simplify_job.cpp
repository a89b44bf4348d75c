// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>
#include <map/coverage_jobs.h>

namespace markless::cli::simplify_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<double> tolerance;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (options.tolerance > 0) warn_of_degrees(input, "--tolerance");
  const map::Shapes_result result = with_progress("simplifying", [&]() -> map::Shapes_result {
    return map::simplify(input, options.tolerance.value_or(0));
  });
  warn_of_dropped(result, input, options.common);
  report_shapes(result, true, {&input}, options.common, {}, {});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Polygons, lines and points, or - for standard input");
  add_distance(job, "--tolerance", options.tolerance,
               "Nothing moves by more than this, in the units of the map");
  require_flag(job, "--tolerance");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with its attributes");
  // CGAL's simplification removes other vertices, so there would be nothing to check.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(simplify);

}  // namespace markless::cli::simplify_job
