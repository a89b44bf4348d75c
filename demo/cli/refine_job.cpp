// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/height_flags.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/heights.h>
#include <map/meshes.h>
#include <map/triangulate.h>
#include <picture/terrain_picture.h>

#include <cmath>

namespace markless::cli::refine_job {
namespace {

struct Options {
  Common_options common;
  Height_flags heights;
  std::string path;
  std::vector<std::string> min_angle, max_area;
  std::optional<std::string> most_triangles;
};

map::Mesh_request request_of(const Options& options) {
  map::Mesh_request request;
  if (!options.min_angle.empty())
    request.min_angle = parse_coordinate(options.min_angle.front(), "--min-angle");
  if (!options.max_area.empty()) request.max_area = parse_coordinate(options.max_area.front(), "--max-area");
  if (options.most_triangles)
    request.most_triangles = parse_count(*options.most_triangles, "--max-triangles", 200000000);
  if (request.min_angle < 0 || request.min_angle > 34)
    throw io::Usage_error("--min-angle must be from 0 to 34 degrees");
  if (request.max_area <= 0) throw io::Usage_error("--max-area must be positive");
  return request;
}

void compare(const map::Mesh& mesh, const io::Layer& input, const map::Mesh_request& request,
             Report& report) {
  std::optional<map::Peer_mesh> theirs;
  report.compare_runs(
      [&]() -> void { map::refine(map::Sites(input), request); },
      [&]() -> void {
        theirs =
            map::cgal_refine(input, request, 20 * mesh.vertices + input.features.vertices().size() + 1000);
      },
      [&]() -> bool { return theirs && std::fabs(theirs->area - mesh.area) <= 1e-9 * mesh.area; });
  if (theirs)
    report.append("cgal_triangles", theirs->triangles,
                  "CGAL's mesh has " + counted(theirs->triangles, "triangle", "triangles") + '\n');
}

void run(const Options& options) {
  const map::Mesh_request request = request_of(options);
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (!options.max_area.empty()) warn_of_degrees(input, "--max-area");
  map::Sites sites(input);
  take_heights(options.heights, sites, options.common.writes_geometry());
  const map::Mesh mesh =
      with_progress("refining", [&]() -> map::Mesh { return map::refine(sites, request); });

  Report report(options.common);
  report.json = {{"vertices", mesh.vertices},
                 {"triangles", mesh.triangles.size},
                 {"area", finite_measure(mesh.area, input.source, "area")},
                 {"min_angle", nullptr},
                 {"bad_triangles", mesh.bad_triangles}};
  std::string summary = counted(mesh.vertices, "vertex", "vertices") + ", " +
                        counted(mesh.triangles.size, "triangle", "triangles") + ", area " +
                        io::format_double(mesh.area);
  if (mesh.triangles.size > 0) {
    report.json["min_angle"] = mesh.min_angle;
    summary += ", least angle " + io::format_double(std::floor(mesh.min_angle * 1000) / 1000) + " degrees";
  }
  report.text = summary + '\n';
  if (mesh.bad_triangles > 0)
    print_warning(input.source + ": " + counted(mesh.bad_triangles, "triangle falls", "triangles fall") +
                  " short, such as one at (" + io::format_double(mesh.first_bad.x) + ' ' +
                  io::format_double(mesh.first_bad.y) + "), where the input has small angles or slivers" +
                  (request.min_angle > 20.7 ? " or the angle is hard to reach" : "") +
                  "; the field \"bad\" marks them");
  if (mesh.features_outside > 0)
    print_warning(input.source + ": features whose points or lines are not all within the mesh: " +
                  std::to_string(mesh.features_outside));
  note_conflicts(mesh.conflicts, sites, report);
  compare(mesh, input, request, report);
  report.write_streamed(
      [&]() -> std::string { return picture::terrain_svg(io::stored(mesh.triangles), input, true, summary); },
      [&]() -> io::Streamed_layer { return mesh.triangles; },
      [&](io::Layer& rounded) -> void {
        map::cut_into_triangles(rounded, options.common.grid);
        if (sites.has_heights && options.common.grid)
          map::restore_heights(rounded, io::stored(mesh.triangles).features.vertices(), *options.common.grid);
      });
  if (options.heights.drops) report.loses_heights = false;
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "Polygons, lines and points, or - for standard input");
  add_numbers(job, "--min-angle", options.min_angle, 1,
              "The least angle in degrees, up to 34; 20 by default");
  add_numbers(job, "--max-area", options.max_area, 1, "The greatest area of a triangle");
  add_text(job, "--max-triangles", options.most_triangles, "N",
           "Refuse a mesh with more triangles; 50000000 by default");
  add_height_flags(job, options.heights);
  add_common_options(job, options.common, "Draw the triangles (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(refine);

}  // namespace markless::cli::refine_job
