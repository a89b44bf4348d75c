// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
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
    if (heartbeat) heartbeat();
    if (roads != nullptr) roads->push_back({rounded(p), rounded(q)});
  }
  void visit_vertex(std::size_t) const {
    if (heartbeat) heartbeat();
  }
  std::vector<io::Path>* roads;
  Heartbeat heartbeat;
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

}  // namespace

/// It has the one structure that its method needs.
struct Planner::Data {
  const io::Layer& obstacles;
  Space space;
  std::optional<ML::Road_map_2<CGAL::Epeck>> road_map{};
  std::optional<ML::Visibility_graph_2<CGAL::Epeck>> graph{};
  std::optional<ML::Route_planner_2<CGAL::Epeck>> route_planner{};
};

Planner::Planner(const io::Layer& obstacles, const io::Layer* robot, Path_method method,
                 const Heartbeat& heartbeat) {
  std::unique_ptr<Data> data(new Data{obstacles, forbidden_space(obstacles, robot)});
  if (method == Path_method::road_map) data->road_map.emplace(data->space);
  if (method == Path_method::shortest) data->route_planner.emplace(data->space);
  if (method == Path_method::visibility)
    data->graph = ML::make_visibility_graph_2(data->space,
                                              CGAL::parameters::visitor(Road_recorder{nullptr, heartbeat}));
  data_ = std::move(data);
}

Planner::~Planner() = default;

std::vector<io::Polygon> Planner::forbidden() const {
  return io::polygons_from(data_->space.polygons<CGAL::Epick>());
}

std::vector<io::Path> Planner::roads() const {
  std::vector<io::Path> roads;
  for (const Wall& road : data_->road_map ? data_->road_map->roads() : std::vector<Wall>())
    roads.push_back({rounded(road[0]), rounded(road[1])});
  if (const std::optional<ML::Visibility_graph_2<CGAL::Epeck>>& graph = data_->graph) {
    for (const auto edge : CGAL::make_range(boost::edges(*graph)))
      roads.push_back(
          {rounded((*graph)[boost::source(edge, *graph)]), rounded((*graph)[boost::target(edge, *graph)])});
  }
  return roads;
}

io::Path Planner::visible_from(const io::Point& p) const {
  io::Path vertices;
  for (const std::uint32_t v : ML::visible_vertices_2(data_->space, {p.x, p.y}))
    vertices.push_back(rounded(data_->space.vertex(v)));
  return vertices;
}

Route Planner::find(const Path_request& request, const Heartbeat& heartbeat) const {
  const Data& d = *data_;
  const auto place = [&](const io::Point& p) -> Place {
    if (!request.snaps) return {p.x, p.y};
    // In doubles, so that it can be given back as it is printed.
    const CGAL::Epick::Point_2 nearest = d.space.nearest_free_point<CGAL::Epick::Point_2>({p.x, p.y});
    return {nearest.x(), nearest.y()};
  };
  const Place start = place(request.start), goal = place(request.goal);
  Route route;
  const Road_recorder recorder{request.draws ? &route.roads : nullptr, heartbeat};
  const ML::Path_2<CGAL::Epeck> path =
      d.road_map        ? d.road_map->find_path(start, goal)
      : d.graph         ? ML::shortest_path_2(d.space, *d.graph, start, goal)
      : d.route_planner ? d.route_planner->shortest_path(start, goal, CGAL::parameters::visitor(recorder))
                        : retract(d.space, d.obstacles, start, goal, request.radius, recorder);
  route.status = std::array<const char*, 4>{"found", "start-forbidden", "goal-forbidden", "no-path"}.at(
      static_cast<std::size_t>(path.status));
  route.length = path.length;
  for (const Place& p : path.points) route.points.push_back(rounded(p));
  return route;
}

Route find_route(const io::Layer& obstacles, const Path_request& request) {
  const Planner planner(obstacles, request.robot, request.method);
  Route route = planner.find(request);
  if (request.draws) {
    route.forbidden = planner.forbidden();
    if (route.roads.empty()) route.roads = planner.roads();
  }
  return route;
}

}  // namespace markless::map
