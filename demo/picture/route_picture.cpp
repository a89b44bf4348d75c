// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <picture/Page.h>
#include <picture/route_picture.h>

#include <algorithm>
#include <cmath>

namespace markless::picture {
namespace {

class Route_painter : Page {
public:
  Route_painter(const io::Layer& obstacles, const map::Path_request& request, const map::Route& route,
                const std::string& figures)
      : Page(extent(obstacles, request, route)) {
    title(obstacles.source, figures);
    if (request.robot != nullptr) fill(route.forbidden, grown);
    for (const io::Feature& feature : obstacles.features) {
      fill(feature.polygons, land);
      for (const io::Path& path : feature.lines) line(pixels(path), land, 2);
      for (const io::Point& p : feature.points) dot(view_(p), 3, land, "none");
    }
    // Roads may lead far off the map.
    std::string roads;
    for (const io::Path& road : route.roads) {
      if (on_page(road.front()) == view_(road.front()) && on_page(road.back()) == view_(road.back()))
        roads += pixels(road);
    }
    if (!roads.empty())
      line(roads, searched, std::clamp(30 / std::sqrt(route.roads.size() + 1.0), 0.05, 1.2));
    if (!route.points.empty()) line(pixels(route.points), found, 3);
    dot(view_(request.start), 6, "#60c892", background);
    dot(view_(request.goal), 6, "#ff5d73", background);

    std::vector<std::pair<const char*, const char*>> legend = {
        {"#60c892", "start"}, {"#ff5d73", "goal"}, {found, "path"}, {searched, "roads"}, {land, "obstacles"}};
    if (request.robot != nullptr) legend.emplace_back(grown, "forbidden space");
    for (std::size_t i = 0; i < legend.size(); ++i) {
      dot({margin + 8 + 150.0 * i, legend_y() - 6}, 7, legend[i].first, "none");
      text(margin + 26 + 150.0 * i, legend_y(), legend[i].second);
    }
  }

  using Page::finish;

private:
  static constexpr const char *land = "#74839f", *grown = "#323e55", *searched = "#4e9be0",
                              *found = "#ffb347";

  static std::vector<io::Point> extent(const io::Layer& obstacles, const map::Path_request& request,
                                       const map::Route& route) {
    std::vector<io::Point> points = route.points;
    points.insert(points.end(), {request.start, request.goal});
    for (const io::Polygon& polygon : route.forbidden)
      points.insert(points.end(), polygon.rings.front().begin(), polygon.rings.front().end());
    for (const io::Feature& feature : obstacles.features) {
      points.insert(points.end(), feature.points.begin(), feature.points.end());
      for (const io::Path* path : io::paths_of(feature))
        points.insert(points.end(), path->begin(), path->end());
    }
    return points;
  }

  void fill(const std::vector<io::Polygon>& polygons, const char* color) {
    for (const io::Polygon& polygon : polygons) area(polygon, color);
  }
};

}  // namespace

std::string route_svg(const io::Layer& obstacles, const map::Path_request& request, const map::Route& route,
                      const std::string& figures) {
  return Route_painter(obstacles, request, route, figures).finish();
}

}  // namespace markless::picture
