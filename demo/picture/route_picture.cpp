// SPDX-License-Identifier: GPL-3.0-or-later
#include <picture/Page.h>
#include <picture/route_picture.h>

#include <algorithm>
#include <cmath>

namespace markless::picture {
namespace {

constexpr const char *land = "#74839f", *dim = "#323e55", *searched = "#4e9be0", *found = "#ffb347";

class Route_painter : Page {
public:
  /// `space` is empty without a robot.
  Route_painter(const Route_drawing& drawing, const std::vector<io::Polygon>& space,
                const std::string& figures)
      : Page(extent(drawing, space)) {
    const bool is_inside = drawing.planning.is_inside;
    const char *const of_polygons = is_inside ? dim : land, *const of_space = is_inside ? "#46546e" : dim;
    title(drawing.obstacles.source, figures);
    if (!is_inside) fill(space, of_space);
    for (const io::Feature& feature : drawing.obstacles.features) fill(feature.polygons, of_polygons);
    if (is_inside) fill(space, of_space);
    for (const io::Feature& feature : drawing.obstacles.features) {
      for (const io::Path& path : feature.lines)
        line(pixels(path), drawing.planning.has_walls ? ink : land, 2);
      for (const io::Point& p : feature.points) dot(view_(p), 3, land, "none");
    }
    paint_roads(drawing.routes.size() == 1 && !drawing.routes.front().roads.empty()
                    ? drawing.routes.front().roads
                    : drawing.planner.roads());
    const double pen = std::clamp(15 / std::sqrt(drawing.routes.size() + 1.0), 0.5, 3.0);
    for (const map::Route& route : drawing.routes) {
      if (!route.points.empty()) line(pixels(route.points), found, pen);
    }
    for (const map::Path_request& request : drawing.requests) {
      dot(view_(request.start), 2 * pen, "#60c892", background);
      dot(view_(request.goal), 2 * pen, "#ff5d73", background);
    }

    std::vector<std::pair<const char*, const char*>> legend = {
        {"#60c892", "start"},
        {"#ff5d73", "goal"},
        {found, "path"},
        {searched, "roads"},
        {of_polygons, is_inside ? "rooms" : "obstacles"}};
    if (drawing.planning.has_walls) legend.emplace_back(ink, "walls");
    if (drawing.planning.robot != nullptr)
      legend.emplace_back(of_space, is_inside ? "free space" : "forbidden space");
    for (std::size_t i = 0; i < legend.size(); ++i) {
      dot({margin + 8 + 150.0 * i, legend_y() - 6}, 7, legend[i].first, "none");
      text(margin + 26 + 150.0 * i, legend_y(), legend[i].second);
    }
  }

  using Page::finish;

private:
  static std::vector<io::Point> extent(const Route_drawing& drawing, const std::vector<io::Polygon>& space) {
    std::vector<io::Point> points;
    for (const map::Route& route : drawing.routes)
      points.insert(points.end(), route.points.begin(), route.points.end());
    for (const map::Path_request& request : drawing.requests)
      points.insert(points.end(), {request.start, request.goal});
    for (const io::Polygon& polygon : space)
      points.insert(points.end(), polygon.rings.front().begin(), polygon.rings.front().end());
    points.insert(points.end(), drawing.obstacles.features.vertices().begin(),
                  drawing.obstacles.features.vertices().end());
    return points;
  }

  void fill(const std::vector<io::Polygon>& polygons, const char* color) {
    for (const io::Polygon& polygon : polygons) area(polygon, color);
  }

  /// Roads may lead far off the map.
  void paint_roads(const std::vector<io::Path>& roads) {
    std::string data;
    for (const io::Path& road : roads) {
      if (on_page(road.front()) == view_(road.front()) && on_page(road.back()) == view_(road.back()))
        data += pixels(road);
    }
    if (!data.empty()) line(data, searched, std::clamp(30 / std::sqrt(roads.size() + 1.0), 0.05, 1.2));
  }
};

class View_painter : Page {
public:
  View_painter(const io::Layer& obstacles, const map::Planning& planning, const map::View& view,
               const io::Point& eye, const std::string& figures)
      : Page(extent(obstacles, view)) {
    title(obstacles.source, figures);
    for (const io::Feature& feature : obstacles.features) {
      for (const io::Polygon& polygon : feature.polygons) area(polygon, planning.is_inside ? dim : land);
    }
    for (const io::Polygon& polygon : view.polygons) area(polygon, found);
    for (const io::Feature& feature : obstacles.features) {
      for (const io::Path& path : feature.lines) line(pixels(path), planning.has_walls ? ink : land, 2);
    }
    dot(view_(eye), 6, "#ff5d73", background);
    dot({margin + 8, legend_y() - 6}, 7, "#ff5d73", "none");
    text(margin + 26, legend_y(), "the point");
    dot({margin + 158, legend_y() - 6}, 7, found, "none");
    text(margin + 176, legend_y(), "what it sees");
  }

  using Page::finish;

private:
  static std::vector<io::Point> extent(const io::Layer& obstacles, const map::View& view) {
    std::vector<io::Point> points = obstacles.features.vertices();
    for (const io::Polygon& polygon : view.polygons)
      points.insert(points.end(), polygon.rings.front().begin(), polygon.rings.front().end());
    return points;
  }
};

}  // namespace

std::string view_svg(const io::Layer& obstacles, const map::Planning& planning, const map::View& view,
                     const io::Point& eye, const std::string& figures) {
  return View_painter(obstacles, planning, view, eye, figures).finish();
}

std::string route_svg(const Route_drawing& drawing, const std::string& figures) {
  return Route_painter(
             drawing,
             drawing.planning.robot != nullptr ? drawing.planner.space() : std::vector<io::Polygon>(),
             figures)
      .finish();
}

}  // namespace markless::picture
