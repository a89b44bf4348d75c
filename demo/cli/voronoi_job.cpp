// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/diagrams.h>
#include <picture/result_picture.h>

namespace markless::cli::voronoi_job {
namespace {

struct Options {
  Common_options common;
  std::string path, method;
  std::vector<std::string> box;
  std::optional<std::string> within;
};

std::optional<map::Window> box_of(const Options& options) {
  if (options.box.empty()) return std::nullopt;
  const map::Window box = parse_window(options.box, "--box");
  if (box.low.x == box.high.x || box.low.y == box.high.y)
    throw io::Usage_error("--box takes a rectangle that has an area");
  return box;
}

void run(const Options& options) {
  std::optional<map::Window> box = box_of(options);
  if (!options.within) check_output(options.common, {options.path});
  const std::pair<io::Layer, io::Layer> inputs =
      options.within ? read_inputs(options.path, *options.within, options.common)
                     : std::pair(read_input(options.path, options.common), io::Layer());
  const io::Layer &input = inputs.first, &boundary = inputs.second;
  if (options.within) {
    check_mask(boundary);
    box = map::box_round(boundary);
  }
  const map::Sites sites(input);
  const bool by_sweep = options.method == "fortune";
  std::optional<Progress> progress(std::in_place, "building the diagram");
  io::Streamed_layer cells;
  const map::Diagram_counts counts =
      map::voronoi(sites, by_sweep, box, options.common.output ? &cells : nullptr);
  io::Layer clipped;
  if (options.within && options.common.output)
    cells = io::streamed(clipped = map::clip_cells(io::stored(cells), boundary));
  progress.reset();
  if (options.within && options.common.output && cells.size < counts.faces)
    print_warning(boundary.source + ": cells that lie outside it, and so are left out: " +
                  std::to_string(counts.faces - cells.size));

  Report report(options.common);
  const std::string summary = counted(counts.faces, "cell", "cells") + ", " +
                              counted(counts.vertices, "vertex", "vertices") + ", " +
                              counted(counts.edges, "edge", "edges");
  report.json = {{"cells", counts.faces}, {"vertices", counts.vertices}, {"edges", counts.edges}};
  report.text = summary + '\n';
  if (!box && options.common.writes_geometry())
    report.text +=
        "The outer cells end a little beyond the sites; --within FILE or --box gives them another boundary\n";
  report.compare<map::Diagram_counts>([&]() -> map::Diagram_counts { return map::voronoi(sites, by_sweep); },
                                      [&]() -> map::Diagram_counts { return map::cgal_voronoi(sites); });
  report.write_streamed(
      [&]() -> std::string {
        return picture::tiling_svg(io::stored(cells), false, sites.points, input.source, summary);
      },
      [&]() -> io::Streamed_layer { return cells; });
  report.print({&input, &boundary});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_choice(job, "--method", options.method, {"dual", "fortune"},
             "As the Delaunay dual (the default) or by Fortune's sweep");
  add_numbers(job, "--box", options.box, 4, "Clip the cells of -o to the rectangle X0 Y0 X1 Y1");
  add_text(job, "--within", options.within, "FILE", "Clip the cells of -o to the polygons of this file");
  forbid_together(job, "--within", "--box");
  add_common_options(job, options.common, "Draw the cells (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(voronoi);

}  // namespace markless::cli::voronoi_job
