// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/coverage_jobs.h>
#include <picture/result_picture.h>

namespace markless::cli::label_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Labels labels = with_progress(
      "labelling", [&]() -> map::Labels { return map::label(input, options.threads.value_or(1)); });
  io::Warnings warnings;
  for (const std::size_t place : labels.too_thin)
    warnings.emplace_back(input.source + ": " + input.features.label(place) +
                              ": it is too thin for a point inside, so it gets one of its vertices",
                          "thin feature");
  if (options.common.grid && options.common.writes_geometry())
    warnings.emplace_back("--grid can move a point out of a feature that is thinner than the grid");
  print_warnings(warnings, options.common.all_warnings);

  Report report(options.common);
  report.json = {{"features", labels.layer.features.size()}};
  const std::string summary = counted(labels.layer.features.size(), "label point", "label points");
  report.text = summary + '\n';
  report.write([&]() -> std::string { return picture::features_svg(labels.layer, {&input}, summary); },
               [&]() -> io::Layer { return labels.layer; });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Any geometry, or - for standard input");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common,
                     "Draw the points (.svg), or write them with the attributes of their features");
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(label);

}  // namespace markless::cli::label_job
