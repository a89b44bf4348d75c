// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/pairs.h>
#include <picture/result_picture.h>

namespace markless::cli::neighbors_job {
namespace {

struct Options {
  Common_options common;
  std::string path, touch;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const int threads = options.threads.value_or(1);
  const map::Pairs pairs = with_progress("finding neighbours", [&]() -> map::Pairs {
    return map::neighbors(input, options.touch == "point", threads);
  });
  const std::vector<std::size_t> islands = map::islands(input, pairs);

  Report report(options.common);
  report.json = {{"pairs", pairs.size()}, {"islands", islands.size()}};
  report.add_pairs("neighbors", pairs, input, input);
  report.add_list("island_features", islands.size(), [&](std::size_t i, std::string& json) -> void {
    json += std::to_string(input.features.number(islands[i]));
  });
  const std::string summary = counted(pairs.size(), "pair of neighbours", "pairs of neighbours") + ", " +
                              counted(islands.size(), "feature", "features") + " without a neighbour";
  report.text = summary + '\n';
  const auto borders = [&]() -> io::Streamed_layer { return map::border_layer(input, pairs, threads); };
  report.write_streamed(
      [&]() -> std::string { return picture::features_svg(io::stored(borders()), {&input}, summary); },
      borders);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Any geometry, or - for standard input");
  add_choice(job, "--touch", options.touch, {"edge", "point"},
             "Neighbours share a stretch of border (the default), or any point");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common,
                     "Draw the common borders (.svg), or write them with the attributes of both sides");
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(neighbors);

}  // namespace markless::cli::neighbors_job
