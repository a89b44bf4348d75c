// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>
#include <map/coverage_jobs.h>

namespace markless::cli::clean_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<double> snap, gap_width;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (options.snap > 0) warn_of_degrees(input, "--snap");
  if (options.gap_width > 0) warn_of_degrees(input, "--gap-width");
  const map::Shapes_result result = with_progress("cleaning", [&]() -> map::Shapes_result {
    return map::clean(input, options.snap.value_or(0), options.gap_width.value_or(0));
  });
  warn_of_dropped(result, input, options.common, "cleaning leaves it no area");
  report_shapes(result, false, {&input}, options.common, {}, {});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Polygons, or - for standard input");
  add_distance(job, "--snap", options.snap,
               "First join vertices to the vertices and edges within this distance");
  add_distance(job, "--gap-width", options.gap_width,
               "Give each enclosed gap up to this width to a neighbour");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with its attributes");
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(clean);

}  // namespace markless::cli::clean_job
