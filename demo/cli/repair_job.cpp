// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

namespace markless::cli::repair_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_shape_options(options.common);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const auto work = [&]() -> map::Shapes_result { return map::repair(input, options.threads.value_or(1)); };
  const map::Shapes_result result = with_progress("repairing", work);
  warn_of_dropped(result, input, options.common);
  report_shapes(result, false, {&input}, options.common, work,
                [&]() -> map::Measures { return map::cgal_repair(input); });
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "A map, or - for standard input");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with its attributes");
}

}  // namespace

MARKLESS_JOB(repair);

}  // namespace markless::cli::repair_job
