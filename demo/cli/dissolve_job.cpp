// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::dissolve_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<std::string> by;
};

void run(const Options& options) {
  check_shape_options(options.common);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  std::optional<std::size_t> by;
  if (options.by) by = find_field(*options.by, input);
  warn_of_points_and_lines(input);
  const auto work = [&]() -> map::Shapes_result { return map::dissolve(input, by); };
  std::optional<Progress> progress(std::in_place, "dissolving");
  const map::Shapes_result result = work();
  progress.reset();
  warn_of_dropped(result, input, options.common);
  report_shapes(result, false, {&input}, options.common, work,
                [&]() -> map::Measures { return map::cgal_dissolve(input, by); });
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("dissolve", "Unite the polygons of a map, all together or by a field");
  job.add_option("MAP", options->path, "Polygons, or - for standard input")->required()->type_name("FILE");
  job.add_option_function<std::string>(
         "--by", [options](const std::string& field) -> void { options->by = field; },
         "Make one feature for each value of this field")
      ->type_name("FIELD");
  add_common_options(job, options->common, "Draw the result (.svg) or write it");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::dissolve_job
