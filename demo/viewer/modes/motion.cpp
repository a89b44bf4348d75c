// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/motion.h>
#include <map/shape_jobs.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace motion {

using map::Path_method;

/// An arrowhead, which is not convex.
QPolygonF robot_at(const QPointF& place, double radius) {
  QPolygonF ring;
  for (const QPointF& corner :
       {QPointF(0, 1), QPointF(-0.8, -0.6), QPointF(0, -0.2), QPointF(0.8, -0.6), QPointF(0, 1)})
    ring << place + radius * corner;
  return ring;
}

io::Layer robot_layer(double radius) {
  io::Layer layer;
  layer.source = "the robot";
  layer.features.push_back(io::feature_of_polygons({{{io_path(robot_at({0, 0}, radius))}}}));
  return layer;
}

Outcome minkowski(const Job& job) {
  Outcome outcome;
  const io::Layer robot = robot_layer(job.radius);
  timed(outcome.film.seconds, [&]() -> void { map::minkowski_sum(job.scene->layer, robot); });
  job.cancellation.check();
  io::Layer sum;
  const map::Sum_summary summary = map::minkowski_sum(job.scene->layer, robot, &sum);
  outcome.film.count("Polygons", summary.polygons);
  outcome.film.count("Holes", summary.holes);
  show_layer(std::move(sum), Role::result, outcome.film);
  outcome.film.add(Mark::area, Role::current, {robot_at(job.scene->box.topLeft(), job.radius)});
  if (job.scene->layer.features.size() == 1 && job.scene->layer.features[0].polygons.size() == 1 &&
      job.radius > 0)
    set_peer(outcome, "minkowski_sum_2",
             [scene = job.scene, robot]() -> void { map::cgal_minkowski_sum(scene->layer, robot); });
  return outcome;
}

template <int sign, ML::Buffer_join join = ML::Buffer_join::round, ML::Buffer_cap cap = ML::Buffer_cap::round>
Outcome buffer(const Job& job) {
  Outcome outcome;
  map::Shapes_result result = timed(outcome.film.seconds, [&]() -> map::Shapes_result {
    return map::buffer(job.scene->layer, sign * job.radius, std::nullopt, 1, {join, cap});
  });
  outcome.film.count("Polygons", result.polygons);
  outcome.film.measure("Area", result.area);
  show_layer(std::move(result.layer), Role::result, outcome.film);
  return outcome;
}

/// Builds it, and draws what it has built.
std::shared_ptr<const map::Planner> prepare(const Job& job, map::Planning planning, bool has_robot,
                                            Film& film) {
  const io::Layer robot = robot_layer(job.radius);
  planning.robot = has_robot ? &robot : nullptr;
  std::shared_ptr<const map::Planner> planner =
      timed(film.seconds, [&]() -> std::shared_ptr<const map::Planner> {
        return std::make_shared<const map::Planner>(job.scene->layer, planning,
                                                    [&job]() -> void { job.cancellation.check(); });
      });
  const std::vector<io::Path> roads = planner->roads();
  for (const io::Path& road : roads) film.add(Mark::lines, Role::guide, {qt_path(road)});
  if (!roads.empty()) film.count("Arcs", roads.size());
  const std::vector<io::Polygon> space = planner->space();
  for (const io::Polygon& polygon : space) film.add(Mark::area, Role::result, qt_paths(polygon.rings));
  film.count(planning.is_inside ? "Free polygons" : "Forbidden polygons", space.size());
  return planner;
}

template <Path_method method, bool has_walls = false, bool is_inside = false>
Outcome plan(const Job& job) {
  Outcome outcome;
  const bool has_robot = job.radius > 0 && method != Path_method::retraction;
  outcome.answer = [planner = prepare(job, {method, nullptr, has_walls, is_inside}, has_robot, outcome.film),
                    job, has_robot](const Gesture& g, const Cancellation& cancellation) -> Film {
    Film film;
    const map::Path_request request{{g.from.x(), g.from.y()}, {g.to.x(), g.to.y()}, job.radius, false, true};
    const map::Route route = timed(film.seconds, [&]() -> map::Route {
      return planner->find(request, [&cancellation]() -> void { cancellation.check(); });
    });
    film.add(Mark::lines, Role::guide, qt_paths(route.roads));
    film.add(Mark::lines, Role::found, {qt_path(route.points)});
    for (const QPointF& end : {g.from, g.to})
      film.add(Mark::lines, Role::current, {has_robot ? robot_at(end, job.radius) : circle(end, job.radius)});
    if (job.radius == 0) film.add(Mark::dots, Role::current, {through(g.from, g.to)});
    film.facts.push_back({"Path", route.status});
    if (!route.points.empty()) film.measure("Length", route.length);
    return film;
  };
  return outcome;
}

Outcome visible_vertices(const Job& job) {
  Outcome outcome;
  // This method builds no graph.
  outcome.answer = [planner = prepare(job, {Path_method::retraction}, false, outcome.film),
                    scene = job.scene](const Gesture& g, const Cancellation&) -> Film {
    Film film;
    const QPolygonF seen = qt_path(timed(film.seconds, [&]() -> io::Path {
      return planner->visible_from({g.to.x(), g.to.y()});
    }));
    for (const QPointF& v : seen) film.add(Mark::lines, Role::tree, {through(g.to, v)});
    film.add(Mark::dots, Role::found, {seen});
    film.add(Mark::dots, Role::current, {through(g.to)});
    film.count("Visible vertices", static_cast<std::size_t>(seen.size()));
    return film;
  };
  return outcome;
}

Outcome view(const Job& job) {
  Outcome outcome;
  outcome.answer = [planner = prepare(job, {Path_method::shortest, nullptr, true}, false, outcome.film),
                    scene = job.scene](const Gesture& g, const Cancellation&) -> Film {
    Film film;
    const io::Point eye = {g.to.x(), g.to.y()};
    const QRectF box = frame_of(*scene);
    film.add(Mark::dots, Role::current, {through(g.to)});
    if (planner->find({eye, eye, 0, false, false}).points.empty()) {
      film.facts.push_back({"Area", "in an obstacle"});
      return film;
    }
    const map::View seen = timed(film.seconds, [&]() -> map::View {
      return planner->view_from(eye,
                                map::Window{{std::min(box.left(), eye.x), std::min(box.top(), eye.y)},
                                            {std::max(box.right(), eye.x), std::max(box.bottom(), eye.y)}});
    });
    for (const io::Polygon& polygon : seen.polygons)
      film.add(Mark::area, Role::found, qt_paths(polygon.rings));
    film.measure("Area", seen.area);
    return film;
  };
  return outcome;
}

}  // namespace motion

std::vector<Mode> motion_modes() {
  using namespace motion;
  const std::string ends = " The path leads from your last click to the mouse.";
  return {{"Minkowski sum", "Of the scene and the robot.", minkowski, Follows::nothing, Setting::radius},
          {"Buffer", "All that is within the robot's radius of a feature.", buffer<1>, Follows::nothing,
           Setting::radius},
          {"Mitred buffer", "The same with sharp corners and square ends.",
           buffer<1, ML::Buffer_join::mitre, ML::Buffer_cap::square>, Follows::nothing, Setting::radius},
          {"Bevelled buffer", "The same with cut corners and flat ends.",
           buffer<1, ML::Buffer_join::bevel, ML::Buffer_cap::flat>, Follows::nothing, Setting::radius},
          {"Shrunk polygons", "Each polygon loses a rim as wide as the robot's radius.", buffer<-1>,
           Follows::nothing, Setting::radius},
          {"Shortest path",
           "A* among the polygons, grown by the robot. The lines that it follows are grey." + ends,
           plan<Path_method::shortest>, Follows::moves, Setting::radius},
          {"Path round walls", "Lines are obstacles too." + ends, plan<Path_method::shortest, true>,
           Follows::moves, Setting::radius},
          {"Path inside rooms", "The polygons are the free space, and lines are walls." + ends,
           plan<Path_method::shortest, true, true>, Follows::moves, Setting::radius},
          {"Visibility graph", "The whole graph of the forbidden space, which takes quadratic time." + ends,
           plan<Path_method::visibility>, Follows::moves, Setting::radius},
          {"Visible vertices", "One rotational sweep round the mouse.", visible_vertices, Follows::moves},
          {"Visibility polygon",
           "All that the mouse sees among the polygons and the lines, by triangular expansion.", view,
           Follows::moves},
          {"Road map", "Through the trapezoids of the free space." + ends, plan<Path_method::road_map>,
           Follows::moves, Setting::radius},
          {"Retraction", "A disc keeps to the Voronoi diagram of the segments." + ends,
           plan<Path_method::retraction>, Follows::moves, Setting::radius}};
}

}  // namespace markless::viewer
