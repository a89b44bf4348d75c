// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <cli/listing.h>
#include <io/error.h>
#include <io/write.h>
#include <map/cgal_peers.h>
#include <map/packed.h>

#include <CLI/CLI.hpp>

#include <memory>

namespace markless::cli::pack_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
};

void describe(const map::Counts& counts, Report& report) {
  report.json = json_counts(counts, true);
  report.text = counts_line(counts, true);
}

void upgrade(const Options& options, const std::string& output) {
  if (options.common.grid) throw io::Usage_error("--grid does not go with a packed map");
  std::optional<Progress> progress(std::in_place, "packing the map again");
  const map::Counts counts = map::repack(options.path, output);
  progress.reset();
  const io::Layer input = map::open_packed(options.path, {false, false, false}).layer;
  Report report(options.common);
  describe(counts, report);
  report.note_written(output);
  report.print({&input});
}

void run(const Options& options) {
  const std::string& output = options.common.output.value();
  io::check_packed_path(output);
  check_not_an_input(output, {options.path});
  if (is_packed_input(options.path, options.common)) return upgrade(options, output);
  const io::Layer input = read_input(options.path, options.common);

  std::optional<Progress> progress(std::in_place, "building and writing the subdivision");
  const map::Counts counts = map::pack(input, output, options.common.grid);
  progress.reset();

  Report report(options.common);
  describe(counts, report);
  report.compare<map::Counts>([&]() -> map::Counts { return map::flat_map(input)->walk({}); },
                              [&]() -> map::Counts { return map::cgal_traverse(input); });
  report.note_written(output);
  report.print({&input});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("pack", "Store a map's subdivision in a file that traverse walks in place");
  job.add_option("MAP", options->path, "A map, a packed map to upgrade, or - for standard input")
      ->required()
      ->type_name("FILE");
  add_common_options(job, options->common, "The packed map to write (.mkl)");
  job.get_option("--output")->required();
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::pack_job
