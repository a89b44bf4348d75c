// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/kernel_flags.h>
#include <map/cgal_peers.h>
#include <map/edge_layer.h>
#include <map/intersect.h>
#include <picture/result_picture.h>

namespace markless::cli::intersect_job {
namespace {

struct Options {
  Common_options common;
  Kernel_flags kernel;
  std::string path;
  bool writes_edges = false;
};

map::Meeting_counts sweep(const Options& options, const io::Layer& input, Report& report, io::Layer* points) {
  if (!options.kernel.are_given()) {
    const Progress progress("sweeping");
    return map::intersect(input, points);
  }
  map::Meeting_counts counts;
  run_with_kernel(
      options.kernel, input.source, report,
      [&](const map::Engine& engine) -> void { counts = engine.intersect(input, points); },
      [&]() -> std::vector<std::size_t> {
        return {counts.meeting, counts.interior};
      });
  return counts;
}

void run(const Options& options) {
  options.kernel.exclude(options.common.compare, "--compare");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  Report report(options.common);
  io::Layer points;
  const map::Meeting_counts counts = sweep(options, input, report, options.common.output ? &points : nullptr);
  const std::string summary = counted(counts.meeting, "meeting point", "meeting points") + ", " +
                              std::to_string(counts.interior) + " inside a segment";
  report.json = {{"meeting_points", counts.meeting}, {"interior_points", counts.interior}};
  report.text = summary + '\n';
  report.compare<map::Meeting_counts>([&]() -> map::Meeting_counts { return map::intersect(input); },
                                      [&]() -> map::Meeting_counts { return map::cgal_intersect(input); });
  report.write(
      [&]() -> std::string {
        return picture::result_svg(points, {"end", "interior"}, {&input}, summary);
      },
      [&]() -> io::Layer {
        return options.writes_edges ? map::edge_layer(input, options.common.grid) : points;
      });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "LINES", options.path, "Lines or polygons, or - for standard input");
  add_switch(job, "--edges", options.writes_edges, "Make -o write the noded edges in place of the points");
  add_kernel_flags(job, options.kernel);
  add_common_options(job, options.common, "Draw the points (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(intersect);

}  // namespace markless::cli::intersect_job
