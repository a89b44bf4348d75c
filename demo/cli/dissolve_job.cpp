// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

namespace markless::cli::dissolve_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::vector<std::string> by, summed;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_shape_options(options.common);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const std::vector<std::size_t> by = find_fields(options.by, input),
                                 summed = find_fields(options.summed, input);
  warn_of_points_and_lines(input);
  const auto work = [&]() -> map::Shapes_result {
    return map::dissolve(input, by, summed, options.threads.value_or(1));
  };
  const map::Shapes_result result = with_progress("dissolving", work);
  warn_of_dropped(result, input, options.common);
  report_shapes(result, false, {&input}, options.common, work,
                [&]() -> map::Measures { return map::cgal_dissolve(input, by); });
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Polygons, or - for standard input");
  add_texts(job, "--by", options.by, "FIELD",
            "Make one feature for each value of this field; may be repeated");
  add_texts(job, "--sum", options.summed, "FIELD",
            "Give each feature the sum of this field; may be repeated");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the result (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(dissolve);

}  // namespace markless::cli::dissolve_job
