// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/mesh.h>
#include <map/triangulate.h>
#include <picture/result_picture.h>

namespace markless::cli::mesh_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  std::optional<Progress> progress(std::in_place, "meshing");
  io::Layer triangles;
  const map::Diagram_counts counts = map::mesh(input, options.common.output ? &triangles : nullptr);
  progress.reset();

  Report report(options.common);
  const std::string summary =
      counted(counts.vertices, "vertex", "vertices") + ", " + counted(counts.faces, "triangle", "triangles");
  report.json = {{"vertices", counts.vertices}, {"triangles", counts.faces}};
  report.text = summary + '\n';
  report.write(
      [&]() -> std::string { return picture::tiling_svg(triangles, true, {}, input.source, summary); },
      [&]() -> io::Layer { return triangles; },
      [&](io::Layer& rounded) -> void { map::cut_into_triangles(rounded, options.common.grid); });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "POLYGONS", options.path, "Polygons or lines, or - for standard input");
  add_common_options(job, options.common, "Draw the triangles (.svg) or write them");
  // CGAL has no such mesh.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(mesh);

}  // namespace markless::cli::mesh_job
