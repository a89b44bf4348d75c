// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/jobs.h>
#include <io/error.h>
#include <io/text.h>
#include <io/write.h>
#include <map/motion.h>
#include <picture/route_picture.h>

#include <CLI/CLI.hpp>

#include <map>
#include <memory>

namespace markless::cli::path_job {
namespace {

using map::Path_method;

struct Options {
  Common_options common;
  std::string path, method;
  std::vector<std::string> from, to, radius;
  std::optional<std::string> robot;
  bool snaps = false;
};

const std::map<std::string, Path_method>& methods() {
  static const std::map<std::string, Path_method> all = {{"shortest", Path_method::shortest},
                                                         {"visibility", Path_method::visibility},
                                                         {"roadmap", Path_method::road_map},
                                                         {"retraction", Path_method::retraction}};
  return all;
}

map::Path_request request_of(const Options& options) {
  const bool has_radius = !options.radius.empty();
  const Path_method method = !options.method.empty() ? methods().at(options.method)
                             : has_radius            ? Path_method::retraction
                                                     : Path_method::shortest;
  const double radius = has_radius ? parse_coordinate(options.radius.front(), "--radius") : 0;
  if (radius < 0) throw io::Usage_error("--radius cannot be negative");
  if (has_radius && method != Path_method::retraction)
    throw io::Usage_error("--radius needs the method retraction, not " + options.method);
  if (method == Path_method::retraction && (options.robot || options.snaps))
    throw io::Usage_error("a retraction moves a disc, and takes neither --robot nor --snap");
  const bool draws =
      options.common.output && io::output_format(*options.common.output) == io::Output_format::svg;
  return {parse_point(options.from, 0, "--from"),
          parse_point(options.to, 0, "--to"),
          method,
          nullptr,
          radius,
          options.snaps,
          draws};
}

std::string summary_of(const map::Route& route) {
  if (route.status == "found")
    return "length " + io::format_double(route.length) + ", " +
           counted(route.points.size(), "point", "points");
  if (route.status == "no-path") return "no path: obstacles separate the start from the goal";
  return std::string("no path: the ") + (route.status == "start-forbidden" ? "start" : "goal") +
         " is in forbidden space";
}

io::Layer layer_of(const map::Route& route, const io::Layer& obstacles) {
  io::Layer layer;
  layer.crs_wkt = obstacles.crs_wkt;
  layer.fields = {{"length", io::Field_type::real}};
  if (route.points.empty()) return layer;
  io::Feature& feature = layer.features.emplace_back();
  feature.values = {route.length};
  (route.points.size() == 1 ? feature.points : feature.lines.emplace_back()) = route.points;
  return layer;
}

void run(const Options& options) {
  map::Path_request request = request_of(options);
  check_output(options.common, {options.path});
  const std::pair<io::Layer, io::Layer> inputs =
      options.robot ? read_inputs(options.path, *options.robot, options.common)
                    : std::pair(read_input(options.path, options.common), io::Layer());
  const io::Layer& obstacles = inputs.first;
  if (options.robot) request.robot = &inputs.second;
  if (request.method != Path_method::retraction) warn_of_points_and_lines(obstacles);
  warn_of_points_and_lines(inputs.second);
  std::optional<Progress> progress(std::in_place, "planning");
  const map::Route route = map::find_route(obstacles, request);
  progress.reset();

  Report report(options.common);
  report.json = {{"length", nullptr}, {"status", route.status}, {"points", nlohmann::ordered_json::array()}};
  if (route.status == "found")
    report.json["length"] = finite_measure(route.length, obstacles.source, "length");
  for (const io::Point& p : route.points) report.json["points"].push_back({p.x, p.y});
  report.text = summary_of(route) + '\n';
  report.write(
      [&]() -> std::string { return picture::route_svg(obstacles, request, route, summary_of(route)); },
      [&]() -> io::Layer { return layer_of(route, obstacles); });
  report.print({&obstacles, &inputs.second});
}

}  // namespace

void add_to(CLI::App& command) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App& job =
      *command.add_subcommand("path", "Plan a path among obstacles, for a point, a polygon or a disc");
  job.add_option("OBSTACLES", options->path, "Polygons, or - for standard input")
      ->required()
      ->type_name("FILE");
  add_numbers(job, "--from", options->from, 2, "The start, as X Y")->required();
  add_numbers(job, "--to", options->to, 2, "The goal, as X Y")->required();
  job.add_option_function<std::string>(
         "--robot", [options](const std::string& path) -> void { options->robot = path; },
         "Move these polygons by their origin, in place of a point")
      ->type_name("FILE");
  add_numbers(job, "--radius", options->radius, 1, "Move a disc of this radius, by retraction");
  job.add_option("--method", options->method, "How to plan; shortest by default")
      ->check(CLI::IsMember(methods()));
  job.add_flag("--snap", options->snaps,
               "Move a forbidden start or goal, such as a port, to the nearest free point");
  add_common_options(job, options->common,
                     "Draw the obstacles, roads and path (.svg) or write the path (.geojson, .gpkg, .wkt)");
  // CGAL has no planner.
  job.remove_option(job.get_option("--compare"));
  job.callback([options]() -> void { run(*options); });
}

}  // namespace markless::cli::path_job
