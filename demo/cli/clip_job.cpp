// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>
#include <io/error.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <memory>

namespace markless::cli::clip_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second;
  bool keeps_outside = false;
};

void run(const Options& options) {
  check_shape_options(options.common);
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.first, options.second, options.common);
  const io::Layer &input = inputs.first, &mask = inputs.second;
  if (std::all_of(mask.features.begin(), mask.features.end(),
                  [](const io::Feature& f) -> bool { return f.polygons.empty(); }))
    throw io::Input_error(mask.source, "there are no polygons to clip by");
  warn_of_points_and_lines(mask);
  const auto work = [&]() -> map::Shapes_result { return map::clip(input, mask, options.keeps_outside); };
  std::optional<Progress> progress(std::in_place, "clipping");
  const map::Shapes_result result = work();
  progress.reset();
  report_shapes(result, true, {&input, &mask}, options.common, work,
                [&]() -> map::Measures { return map::cgal_clip(input, mask, options.keeps_outside); });
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("clip", "Keep what one map has inside the polygons of another, or outside");
  job.add_option("A", options->first, "Points, lines and polygons")->required()->type_name("FILE");
  job.add_option("B", options->second, "The polygons to clip by; their boundary counts as inside")
      ->required()
      ->type_name("FILE");
  job.add_flag("--outside", options->keeps_outside, "Keep what is outside them");
  add_common_options(job, options->common, "Draw the result (.svg), or write it with the attributes of A");
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::clip_job
