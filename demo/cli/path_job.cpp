// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/obstacles.h>
#include <io/text.h>
#include <io/write.h>
#include <map/motion.h>
#include <picture/route_picture.h>

#include <map>

namespace markless::cli::path_job {
namespace {

using map::Path_method;

struct Options {
  Common_options common;
  std::string path, method;
  std::vector<std::string> from, to, radius;
  std::optional<std::string> robot, queries;
  std::optional<int> threads;
  bool snaps = false, has_walls = false, is_inside = false;
};

const std::map<std::string, Path_method>& methods() {
  static const std::map<std::string, Path_method> all = {{"shortest", Path_method::shortest},
                                                         {"visibility", Path_method::visibility},
                                                         {"roadmap", Path_method::road_map},
                                                         {"retraction", Path_method::retraction}};
  return all;
}

/// Without its robot.
map::Planning planning_of(const Options& options) {
  const bool has_radius = !options.radius.empty();
  const Path_method method = !options.method.empty() ? methods().at(options.method)
                             : has_radius            ? Path_method::retraction
                                                     : Path_method::shortest;
  if (has_radius && method != Path_method::retraction)
    throw io::Usage_error("--radius needs the method retraction, not " + options.method);
  if (method == Path_method::retraction && (options.robot || options.snaps))
    throw io::Usage_error("a retraction moves a disc, and takes neither --robot nor --snap");
  if (options.has_walls && !options.robot &&
      (method == Path_method::visibility || method == Path_method::road_map))
    throw io::Usage_error("without --robot, --walls needs the method shortest or retraction, not " +
                          options.method);
  return {method, nullptr, options.has_walls, options.is_inside};
}

/// With `--queries`, its ends are not set.
map::Path_request request_of(const Options& options) {
  const double radius = options.radius.empty() ? 0 : parse_coordinate(options.radius.front(), "--radius");
  if (radius < 0) throw io::Usage_error("--radius cannot be negative");
  if (options.queries) return {{0, 0}, {0, 0}, radius, options.snaps, false};
  if (options.from.empty() || options.to.empty())
    throw io::Usage_error(std::string(options.from.empty() ? "--from" : "--to") +
                          " is required, unless --queries is given");
  if (options.threads) throw io::Usage_error("--threads needs --queries");
  return {parse_point(options.from, 0, "--from"), parse_point(options.to, 0, "--to"), radius, options.snaps,
          options.common.output && !options.common.writes_geometry()};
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
  io::Feature feature;
  feature.values = {route.length};
  (route.points.size() == 1 ? feature.points : feature.lines.emplace_back()) = route.points;
  layer.features.push_back(feature);
  return layer;
}

nlohmann::ordered_json json_of(const map::Route& route, const io::Layer& obstacles) {
  nlohmann::ordered_json json = {
      {"length", nullptr}, {"status", route.status}, {"points", nlohmann::ordered_json::array()}};
  if (route.status == "found") json["length"] = finite_measure(route.length, obstacles.source, "length");
  for (const io::Point& p : route.points) json["points"].push_back({p.x, p.y});
  return json;
}

/// Returns the summary.
std::string report_queries(const std::vector<map::Route>& routes, const io::Layer& queries,
                           const io::Layer& obstacles, Report& report) {
  std::size_t found = 0;
  nlohmann::ordered_json lengths = nlohmann::ordered_json::array(), each = lengths;
  for (std::size_t place = 0; place < routes.size(); ++place) {
    found += routes[place].points.empty() ? 0 : 1;
    each.push_back({{"feature", queries.features.number(place)}});
    each.back().update(json_of(routes[place], obstacles));
    lengths.push_back(each.back()["length"]);
  }
  report.json = {{"features", routes.size()},
                 {"found", found},
                 {"lengths", std::move(lengths)},
                 {"each", std::move(each)}};
  return counted(routes.size(), "query", "queries") + ", " + counted(found, "path", "paths") + " found";
}

void run(const Options& options) {
  map::Planning planning = planning_of(options);
  std::vector<map::Path_request> requests = {request_of(options)};
  check_output(options.common, {options.path, options.robot.value_or(""), options.queries.value_or("")});
  // The robot is a shape in the units of the map, and has no place on it.
  Common_options for_robot = options.common;
  for_robot.read.selection = {};
  const std::size_t count = 1 + (options.robot ? 1 : 0) + (options.queries ? 1 : 0);
  const io::Layer obstacles = read_input(options.path, options.common, {0, count}),
                  robot = options.robot ? read_input(*options.robot, for_robot, {1, count}) : io::Layer(),
                  queries = options.queries ? read_input(*options.queries, options.common, {count - 1, count})
                                            : io::Layer();
  compare_inputs(obstacles, queries, options.common);
  warn_of_degrees(obstacles, requests.front().radius > 0 ? "--radius" : "the length");
  warn_of_left_out(obstacles, planning);
  warn_of_points_and_lines(robot);
  if (options.robot) planning.robot = &robot;
  std::optional<Progress> progress(std::in_place, "planning");
  const map::Planner planner(obstacles, planning);
  const std::vector<map::Route> routes =
      options.queries ? planner.find_all(queries, requests.front(), options.threads.value_or(1))
                      : std::vector<map::Route>{planner.find(requests.front())};
  progress.reset();

  Report report(options.common);
  if (!options.queries) report.json = json_of(routes.front(), obstacles);
  const std::string summary =
      options.queries ? report_queries(routes, queries, obstacles, report) : summary_of(routes.front());
  report.text = summary + '\n';
  report.write(
      [&]() -> std::string {
        if (options.queries) requests = map::requests_of(queries, requests.front());
        return picture::route_svg({obstacles, planning, planner, requests, routes}, summary);
      },
      [&]() -> io::Layer {
        return options.queries ? map::route_layer(routes, queries, obstacles)
                               : layer_of(routes.front(), obstacles);
      });
  report.print({&obstacles, &robot, &queries});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "OBSTACLES", options.path, "A map, or - for standard input");
  add_numbers(job, "--from", options.from, 2, "The start, as X Y");
  add_numbers(job, "--to", options.to, 2, "The goal, as X Y");
  add_text(job, "--queries", options.queries, "FILE",
           "Plan one path for each feature of this file, from its first vertex to its last");
  for (const char* end : {"--from", "--to"}) forbid_together(job, "--queries", end);
  add_threads(job, options.threads, "Answer the queries on N threads");
  add_switch(job, "--walls", options.has_walls,
             "Take lines as obstacles, which a path may touch but not cross");
  add_switch(job, "--inside", options.is_inside,
             "Take the polygons as the free space, such as a floor plan or a lake");
  add_text(job, "--robot", options.robot, "FILE", "Move these polygons by their origin, in place of a point");
  add_numbers(job, "--radius", options.radius, 1, "Move a disc of this radius, by retraction");
  add_choice(job, "--method", options.method, words_of(methods()), "How to plan; shortest by default");
  add_switch(job, "--snap", options.snaps,
             "Move a forbidden start or goal, such as a port, to the nearest free point");
  add_common_options(job, options.common, "Draw the obstacles, roads and path (.svg) or write the path");
  // CGAL has no planner.
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(path);

}  // namespace markless::cli::path_job
