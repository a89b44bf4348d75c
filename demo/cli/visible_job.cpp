// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/obstacles.h>
#include <io/text.h>
#include <picture/route_picture.h>

namespace markless::cli::visible_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::vector<std::string> from, box;
  bool has_walls = false, is_inside = false;
};

io::Layer layer_of(const map::View& view, const io::Layer& obstacles) {
  io::Layer layer;
  layer.crs_wkt = obstacles.crs_wkt;
  layer.fields = {{"area", io::Field_type::real}};
  io::Feature feature = io::feature_of_polygons(view.polygons);
  feature.values = {view.area};
  if (!view.polygons.empty()) layer.features.push_back(feature);
  return layer;
}

void run(const Options& options) {
  const io::Point eye = parse_point(options.from, 0, "--from");
  std::optional<map::Window> box;
  if (!options.box.empty()) box = parse_window(options.box, "--box");
  if (box && (eye.x < box->low.x || eye.y < box->low.y || eye.x > box->high.x || eye.y > box->high.y))
    throw io::Usage_error("--box must hold the point of --from");
  check_output(options.common, {options.path});
  const io::Layer obstacles = read_input(options.path, options.common);
  const map::Planning planning{map::Path_method::shortest, nullptr, options.has_walls, options.is_inside};
  warn_of_left_out(obstacles, planning);
  std::optional<Progress> progress(std::in_place, "looking");
  const map::Planner planner(obstacles, planning);
  const map::View view = planner.view_from(eye, box);
  progress.reset();

  Report report(options.common);
  report.json = {{"area", finite_measure(view.area, obstacles.source, "area")},
                 {"polygons", view.polygons.size()}};
  const std::string summary =
      "area " + io::format_double(view.area) + ", " + counted(view.polygons.size(), "polygon", "polygons");
  report.text = summary + '\n';
  report.compare<double>(
      [&]() -> double { return map::Planner(obstacles, planning).view_from(eye, box).area; },
      [&]() -> double { return planner.cgal_view_from(eye, box); });
  report.write([&]() -> std::string { return picture::view_svg(obstacles, planning, view, eye, summary); },
               [&]() -> io::Layer { return layer_of(view, obstacles); });
  report.print({&obstacles});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "OBSTACLES", options.path, "A map, or - for standard input");
  add_numbers(job, "--from", options.from, 2, "The point that looks, as X Y");
  require_flag(job, "--from");
  add_numbers(job, "--box", options.box, 4,
              "End the view at this box, as X0 Y0 X1 Y1; an open view needs one");
  add_switch(job, "--walls", options.has_walls, "Take lines as obstacles, which block the view");
  add_switch(job, "--inside", options.is_inside, "Look within the polygons, as in a floor plan");
  add_common_options(job, options.common, "Draw the view (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(visible);

}  // namespace markless::cli::visible_job
