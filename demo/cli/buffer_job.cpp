// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

namespace markless::cli::buffer_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::vector<std::string> distance, tolerance;
  std::optional<int> threads;
};

void run(const Options& options) {
  const double distance = parse_coordinate(options.distance.front(), "--distance");
  std::optional<double> tolerance;
  if (!options.tolerance.empty()) tolerance = parse_coordinate(options.tolerance.front(), "--tolerance");
  if (tolerance.value_or(1) <= 0) throw io::Usage_error("--tolerance must be positive");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (distance != 0) warn_of_degrees(input, "--distance");
  const map::Shapes_result result = with_progress("buffering", [&]() -> map::Shapes_result {
    return map::buffer(input, distance, tolerance, options.threads.value_or(1));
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
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with its attributes");
  // CGAL offsets only polygons, and gives circular arcs.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(buffer);

}  // namespace markless::cli::buffer_job
