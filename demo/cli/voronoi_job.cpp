// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/jobs.h>
#include <map/diagrams.h>
#include <picture/result_picture.h>

namespace markless::cli::voronoi_job {
namespace {

struct Options {
  Common_options common;
  std::string path, method;
  std::vector<std::string> box;
};

std::optional<map::Window> box_of(const Options& options) {
  if (options.box.empty()) return std::nullopt;
  const map::Window box = parse_window(options.box, "--box");
  if (box.low.x == box.high.x || box.low.y == box.high.y)
    throw io::Usage_error("--box takes a rectangle that has an area");
  return box;
}

void run(const Options& options) {
  const std::optional<map::Window> box = box_of(options);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  const map::Sites sites(input);
  const bool by_sweep = options.method == "fortune";
  std::optional<Progress> progress(std::in_place, "building the diagram");
  io::Streamed_layer cells;
  const map::Diagram_counts counts =
      map::voronoi(sites, by_sweep, box, options.common.output ? &cells : nullptr);
  progress.reset();

  Report report(options.common);
  const std::string summary = counted(counts.faces, "cell", "cells") + ", " +
                              counted(counts.vertices, "vertex", "vertices") + ", " +
                              counted(counts.edges, "edge", "edges");
  report.json = {{"cells", counts.faces}, {"vertices", counts.vertices}, {"edges", counts.edges}};
  report.text = summary + '\n';
  report.compare<map::Diagram_counts>([&]() -> map::Diagram_counts { return map::voronoi(sites, by_sweep); },
                                      [&]() -> map::Diagram_counts { return map::cgal_voronoi(sites); });
  report.write_streamed(
      [&]() -> std::string {
        return picture::tiling_svg(io::stored(cells), false, sites.points, input.source, summary);
      },
      [&]() -> io::Streamed_layer { return cells; });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_choice(job, "--method", options.method, {"dual", "fortune"},
             "As the Delaunay dual (the default) or by Fortune's sweep");
  add_numbers(job, "--box", options.box, 4, "Clip the cells of -o to the rectangle X0 Y0 X1 Y1");
  add_common_options(job, options.common, "Draw the cells (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(voronoi);

}  // namespace markless::cli::voronoi_job
