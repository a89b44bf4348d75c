// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/listing.h>
#include <io/write.h>
#include <map/cgal_peers.h>
#include <map/packed.h>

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
  const map::Counts counts = with_progress(
      "packing the map again", [&]() -> map::Counts { return map::repack(options.path, output); });
  const io::Layer input = map::open_packed(options.path, {false, false, false}).layer;
  Report report(options.common);
  describe(counts, report);
  report.note_written(output);
  report.print({&input});
}

void run(const Options& options) {
  const std::string& output = options.common.output.value();
  io::check_packed_path(output);
  if (options.common.color) throw io::Usage_error("--color does not go with a packed map");
  check_not_an_input(output, {options.path});
  if (is_packed_input(options.path, options.common)) return upgrade(options, output);
  const io::Layer input = read_input(options.path, options.common);

  const map::Counts counts = with_progress("building and writing the subdivision", [&]() -> map::Counts {
    return map::pack(input, output, options.common.grid);
  });

  Report report(options.common);
  describe(counts, report);
  report.compare<map::Counts>([&]() -> map::Counts { return map::flat_map(input)->walk({}); },
                              [&]() -> map::Counts { return map::cgal_traverse(input, {}); });
  report.loses_heights = true;
  report.note_written(output);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "A map, a packed map to upgrade, or - for standard input");
  add_common_options(job, options.common, "The packed map to write (.mkl)");
  require_flag(job, "--output");
  set_help(job, "--output", "The packed map to write (.mkl)");
}

}  // namespace

MARKLESS_JOB(pack);

}  // namespace markless::cli::pack_job
