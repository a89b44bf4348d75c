// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/shapes_report.h>

#include <algorithm>

namespace markless::cli::clip_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second;
  bool keeps_outside = false;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_shape_options(options.common);
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.first, options.second, options.common);
  const io::Layer &input = inputs.first, &mask = inputs.second;
  check_mask(mask);
  const auto work = [&]() -> map::Shapes_result {
    return map::clip(input, mask, options.keeps_outside, options.threads.value_or(1));
  };
  const map::Shapes_result result = with_progress("clipping", work);
  report_shapes(result, true, {&input, &mask}, options.common, work,
                [&]() -> map::Measures { return map::cgal_clip(input, mask, options.keeps_outside); });
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "A", options.first, "Points, lines and polygons");
  add_input(job, "B", options.second, "The polygons to clip by; their boundary counts as inside");
  add_switch(job, "--outside", options.keeps_outside, "Keep what is outside them");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the result (.svg), or write it with the attributes of A");
}

}  // namespace

MARKLESS_JOB(clip);

}  // namespace markless::cli::clip_job
