// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
#include <io/text.h>
#include <map/internal/attributes.h>
#include <map/internal/routes.h>
#include <map/internal/shapes.h>
#include <map/motion.h>
#include <map/sites.h>
#include <map/threads.h>

#include <CGAL/Markless/motion/Road_map_2.h>
#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/find_routes_2.h>
#include <CGAL/Markless/motion/visibility_graph_2.h>

#include <array>
#include <mutex>

namespace markless::map {
namespace {

std::vector<std::vector<Place>> lines_in(const io::Layer& obstacles) {
  std::vector<std::vector<Place>> lines;
  for (const io::Feature& feature : obstacles.features) {
    for (const io::Path& line : feature.lines) lines.push_back(io::kernel_points<CGAL::Epick>(line));
  }
  return lines;
}

template <class PointRange>
void set_path(Route& route, ML::Path_status status, const PointRange& points, double length) {
  route.status = std::array<const char*, 4>{"found", "start-forbidden", "goal-forbidden", "no-path"}.at(
      static_cast<std::size_t>(status));
  route.length = length;
  for (const Place& p : points) route.points.push_back(in_doubles(p));
}

}  // namespace

/// It has the one structure that its method needs.
struct Planner::Data {
  /// It is kept as long as the requests have one radius.
  Disc_router router_for(double radius) const {
    const std::lock_guard<std::mutex> guard(router_lock);
    if (!router || radius != router_radius) router = make_disc_router(space, walls, radius);
    router_radius = radius;
    return router;
  }

  Place moved_out(const Place& given) const {
    // The planner tells whether a point is free without the tree that finding the nearest free one builds.
    const bool stays =
        route_planner && route_planner->shortest_path(given, given).status == ML::Path_status::found;
    return stays || space.number_of_vertices() == 0 ? given : space.nearest_free_point(given);
  }

  /// The ends of the request are not used.
  ML::Path_2<CGAL::Epick> find(Place start, Place goal, const Path_request& request,
                               const Road_recorder& recorder) const {
    if (request.snaps) {
      start = moved_out(start);
      goal = moved_out(goal);
    }
    if (road_map) return road_map->find_path(start, goal);
    if (graph) return ML::shortest_path_2(space, *graph, start, goal);
    if (route_planner) return route_planner->shortest_path(start, goal, CGAL::parameters::visitor(recorder));
    const ML::Path_2<CGAL::Epeck> exact = router_for(request.radius)(start, goal, recorder);
    ML::Path_2<CGAL::Epick> path{exact.status, {}, exact.points, exact.length};
    for (const CGAL::Epeck::Point_2& p : exact.points) path.points.emplace_back(rounded(p).x, rounded(p).y);
    return path;
  }

  const io::Layer& obstacles;
  bool has_walls;
  Space space;
  std::optional<ML::Road_map_2<CGAL::Epick>> road_map{};
  std::optional<ML::Visibility_graph_2<CGAL::Epick>> graph{};
  std::optional<ML::Route_planner_2<CGAL::Epick>> route_planner{};
  std::vector<Wall> walls{};
  mutable std::mutex router_lock{};
  mutable Disc_router router{};
  mutable double router_radius = 0;
};

Planner::Planner(const io::Layer& obstacles, const Planning& planning, const Heartbeat& heartbeat) {
  std::unique_ptr<Data> data(new Data{obstacles, planning.has_walls, forbidden_space(obstacles, planning)});
  switch (planning.method) {
    case Path_method::road_map:
      data->road_map.emplace(data->space);
      break;
    case Path_method::visibility:
      data->graph = ML::make_visibility_graph_2(data->space,
                                                CGAL::parameters::visitor(Road_recorder{nullptr, heartbeat}));
      break;
    case Path_method::retraction:
      data->walls = walls_of(data->space, obstacles);
      break;
    case Path_method::shortest:
      data->route_planner = planning.has_walls && planning.robot == nullptr
                                ? ML::Route_planner_2<CGAL::Epick>(data->space, shapes_of(obstacles))
                                : ML::Route_planner_2<CGAL::Epick>(data->space);
  }
  data_ = std::move(data);
}

Planner::~Planner() = default;

std::vector<io::Polygon> Planner::space() const { return io::polygons_from(data_->space.polygons()); }

std::vector<io::Path> Planner::roads() const {
  std::vector<io::Path> roads;
  if (const std::optional<ML::Road_map_2<CGAL::Epick>>& road_map = data_->road_map) {
    for (const CGAL::Epick::Segment_2& road : road_map->roads())
      roads.push_back({in_doubles(road[0]), in_doubles(road[1])});
  }
  if (const std::optional<ML::Visibility_graph_2<CGAL::Epick>>& graph = data_->graph) {
    for (const auto edge : CGAL::make_range(boost::edges(*graph)))
      roads.push_back({in_doubles((*graph)[boost::source(edge, *graph)]),
                       in_doubles((*graph)[boost::target(edge, *graph)])});
  }
  return roads;
}

io::Path Planner::visible_from(const io::Point& p) const {
  io::Path vertices;
  for (const std::uint32_t v : ML::visible_vertices_2(data_->space, {p.x, p.y}))
    vertices.push_back(in_doubles(data_->space.vertex(v)));
  return vertices;
}

View Planner::view_from(const io::Point& eye, const std::optional<Window>& box) const {
  const ML::Route_planner_2<CGAL::Epick>& planner = data_->route_planner.value();
  const std::string point = "the point (" + io::format_double(eye.x) + ' ' + io::format_double(eye.y) + ')';
  const Place p(eye.x, eye.y);
  if (planner.shortest_path(p, p).status != ML::Path_status::found)
    throw io::Input_error(
        data_->obstacles.source,
        point + (data_->space.is_unbounded() ? " is in no room"
                                             : " is in an obstacle; --inside looks within the polygons"));
  try {
    const ML::Visibility_polygon_2<CGAL::Epick> view =
        box ? planner.visibility_polygon(
                  p, CGAL::Epick::Iso_rectangle_2(box->low.x, box->low.y, box->high.x, box->high.y))
            : planner.visibility_polygon(p);
    return {io::polygons_from(view.polygons()), view.area()};
  } catch (const ML::Invalid_input_error& error) {
    throw io::Input_error(
        data_->obstacles.source,
        box ? error.what() : "the view from " + point + " is open; give --box X0 Y0 X1 Y1 to bound it");
  }
}

double Planner::cgal_view_from(const io::Point& eye, const std::optional<Window>& box) const {
  return cgal_view(data_->space.polygons<CGAL::Epeck>(), data_->space.is_unbounded(),
                   data_->has_walls ? lines_in(data_->obstacles) : std::vector<std::vector<Place>>(),
                   {eye.x, eye.y}, box);
}

Route Planner::find(const Path_request& request, const Heartbeat& heartbeat) const {
  Route route;
  const ML::Path_2<CGAL::Epick> path =
      data_->find({request.start.x, request.start.y}, {request.goal.x, request.goal.y}, request,
                  {request.draws ? &route.roads : nullptr, heartbeat});
  set_path(route, path.status, path.points, path.length);
  return route;
}

std::vector<Route> Planner::find_all(const io::Layer& queries, const Path_request& model, int threads) const {
  const auto find_one = [&](const Place& start, const Place& goal) -> ML::Path_2<CGAL::Epick> {
    return data_->find(start, goal, model, {nullptr, {}});
  };
  const ML::Routes_2<CGAL::Epick> found = with_tag_for(threads, [&](auto tag) -> ML::Routes_2<CGAL::Epick> {
    return ML::find_routes_2<decltype(tag)>(find_one, shapes_of(queries));
  });
  std::vector<Route> routes(found.shapes.size());
  for (std::size_t i = 0; i < routes.size(); ++i) {
    const Shape shape = found.shapes[i];
    set_path(routes[i], found.statuses[i], shape.lines.empty() ? shape.points : shape.lines.front(),
             found.lengths[i]);
  }
  return routes;
}

std::vector<Path_request> requests_of(const io::Layer& queries, const Path_request& model) {
  return for_each_feature<Path_request>(queries, [&model](const Sites& sites) -> Path_request {
    return {sites.points.front(), sites.points.back(), model.radius, model.snaps, false};
  });
}

io::Layer route_layer(const std::vector<Route>& routes, const io::Layer& queries,
                      const io::Layer& obstacles) {
  io::Layer layer;
  layer.crs_wkt = crs_of(obstacles, queries);
  layer.fields = {{"length", io::Field_type::real}, {"status", io::Field_type::string}};
  append_fields(queries, layer);
  for (std::size_t place = 0; place < routes.size(); ++place) {
    const Route& route = routes[place];
    io::Feature feature;
    feature.id = queries.features.id(place);
    feature.values = {route.points.empty() ? io::Value() : io::Value(route.length), route.status};
    append_values(feature, {place}, queries);
    (route.points.size() < 2 ? feature.points : feature.lines.emplace_back()) = route.points;
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace markless::map
