// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/internal/exact_polygons.h>
#include <map/motion.h>

#include <CGAL/Markless/motion.h>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;
using Place = CGAL::Epeck::Point_2;
using Wall = CGAL::Epeck::Segment_2;
using Space = ML::Forbidden_space_2<CGAL::Epeck>;

struct Road_recorder {
  void visit_edge(const Place& p, const Place& q) const {
    if (roads != nullptr) roads->push_back({rounded(p), rounded(q)});
  }
  std::vector<io::Path>* roads;
};

Space forbidden_space(const io::Layer& obstacles, const io::Layer* robot) {
  if (robot == nullptr) return ML::make_forbidden_space_2(exact_polygons(obstacles));
  try {
    return ML::make_forbidden_space_2(exact_polygons(obstacles), exact_polygons(*robot));
  } catch (const ML::Invalid_input_error& error) {
    throw io::Input_error(robot->source + ": " + error.what());
  }
}

std::vector<Wall> walls_of(const Space& space) {
  std::vector<Wall> walls;
  for (const Exact_polygon& polygon : space.polygons()) {
    walls.insert(walls.end(), polygon.outer_boundary().edges_begin(), polygon.outer_boundary().edges_end());
    for (const CGAL::Polygon_2<CGAL::Epeck>& hole : polygon.holes())
      walls.insert(walls.end(), hole.edges_begin(), hole.edges_end());
  }
  return walls;
}

Place nearest_free_place(const Space& space, const Place& p) {
  if (!space.contains(p)) return p;
  std::optional<Place> nearest;
  for (const Wall& wall : walls_of(space)) {
    const Place foot =
        wall[0] + wall.to_vector() * std::clamp<CGAL::Epeck::FT>(
                                         (p - wall[0]) * wall.to_vector() / wall.squared_length(), 0, 1);
    if (!nearest || CGAL::has_smaller_distance_to_point(p, foot, *nearest)) nearest = foot;
  }
  return nearest.value_or(p);
}

ML::Path_2<CGAL::Epeck> retract(const Space& space, const io::Layer& obstacles, const Place& start,
                                const Place& goal, double radius, const Road_recorder& recorder) {
  if (space.contains(start)) return {ML::Path_status::start_forbidden, {}, {}, 0};
  std::vector<Wall> walls = walls_of(space);
  for (const io::Feature& feature : obstacles.features) {
    for (const Place& p : io::kernel_points<CGAL::Epeck>(feature.points)) walls.emplace_back(p, p);
    for (const io::Path& line : feature.lines) {
      for (std::size_t i = 1; i < line.size(); ++i)
        walls.emplace_back(Place(line[i - 1].x, line[i - 1].y), Place(line[i].x, line[i].y));
    }
  }
  // It knows only walls, and not what they enclose.
  const bool is_goal_inside = space.contains(goal);
  ML::Path_2<CGAL::Epeck> path = ML::retraction_path_2(walls, start, is_goal_inside ? start : goal, radius,
                                                       CGAL::parameters::visitor(recorder));
  if (is_goal_inside && path.status == ML::Path_status::found)
    path = {ML::Path_status::goal_forbidden, {}, {}, 0};
  return path;
}

ML::Path_2<CGAL::Epeck> plan(const Space& space, const io::Layer& obstacles, const Path_request& request,
                             const Road_recorder& recorder) {
  const auto place = [&](const io::Point& p) -> Place {
    return request.snaps ? nearest_free_place(space, {p.x, p.y}) : Place(p.x, p.y);
  };
  const Place start = place(request.start), goal = place(request.goal);
  if (request.method == Path_method::retraction)
    return retract(space, obstacles, start, goal, request.radius, recorder);
  if (request.method == Path_method::road_map) {
    const ML::Road_map_2<CGAL::Epeck> road_map(space);
    for (const Wall& road : request.draws ? road_map.roads() : std::vector<Wall>())
      recorder.visit_edge(road[0], road[1]);
    return road_map.find_path(start, goal);
  }
  if (request.method == Path_method::visibility) {
    const ML::Visibility_graph_2<CGAL::Epeck> graph = ML::make_visibility_graph_2(space);
    for (const auto edge : CGAL::make_range(boost::edges(graph)))
      recorder.visit_edge(graph[boost::source(edge, graph)], graph[boost::target(edge, graph)]);
    return ML::shortest_path_2(space, graph, start, goal);
  }
  return ML::Route_planner_2<CGAL::Epeck>(space).shortest_path(start, goal,
                                                               CGAL::parameters::visitor(recorder));
}

}  // namespace

Route find_route(const io::Layer& obstacles, const Path_request& request) {
  Route route;
  const Space space = forbidden_space(obstacles, request.robot);
  const ML::Path_2<CGAL::Epeck> path =
      plan(space, obstacles, request, {request.draws ? &route.roads : nullptr});
  route.status = std::array<const char*, 4>{"found", "start-forbidden", "goal-forbidden", "no-path"}.at(
      static_cast<std::size_t>(path.status));
  route.length = path.length;
  for (const Place& p : path.points) route.points.push_back(rounded(p));
  for (const Exact_polygon& polygon : request.draws ? space.polygons() : std::vector<Exact_polygon>())
    route.forbidden.push_back(rounded(polygon));
  return route;
}

}  // namespace markless::map
