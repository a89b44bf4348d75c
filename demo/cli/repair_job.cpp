// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::repair_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
};

void run(const Options& options) {
  check_shape_options(options.common);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const auto work = [&]() -> map::Shapes_result { return map::repair(input); };
  std::optional<Progress> progress(std::in_place, "repairing");
  const map::Shapes_result result = work();
  progress.reset();
  warn_of_dropped(result, input, options.common);
  report_shapes(result, false, {&input}, options.common, work,
                [&]() -> map::Measures { return map::cgal_repair(input); });
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job = *command.add_subcommand("repair", "Make the polygons of each feature valid");
  job.add_option("MAP", options->path, "A map, or - for standard input")->required()->type_name("FILE");
  add_common_options(job, options->common, "Draw the result (.svg), or write it with its attributes");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::repair_job
