// SPDX-License-Identifier: GPL-3.0-or-later
#include <python/core/Table.h>

#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/find_routes_2.h>
#include <CGAL/Markless/motion/minkowski_sum_2.h>

#include <iterator>
#include <optional>
#include <tuple>

namespace markless::python {
namespace motion {

using Planner = ML::Route_planner_2<Kernel>;

Table minkowski(const Table& a, const Table& b) {
  std::vector<CGAL::Polygon_with_holes_2<Kernel>> polygons;
  ML::minkowski_sum_2(a.shapes, b.shapes, std::back_inserter(polygons));
  Shapes sum;
  sum.push_back(polygons);
  return sum;
}

/// With a robot, the library takes lines and points as obstacles.
Planner make_planner(const Table& map, const std::optional<Table>& robot, bool has_walls, bool is_inside) {
  if (!robot) {
    const ML::Forbidden_space_2<Kernel> space =
        is_inside ? ML::make_forbidden_outside_2(map.shapes) : ML::make_forbidden_space_2(map.shapes);
    return has_walls ? Planner(space, map.shapes) : Planner(space);
  }
  Shapes obstacles;
  for (ML::Shape_2<Kernel> shape : map.shapes) {
    shape.points.clear();
    if (!has_walls) shape.lines.clear();
    obstacles.push_back(shape);
  }
  return Planner(is_inside ? ML::make_forbidden_outside_2(obstacles, robot->shapes)
                           : ML::make_forbidden_space_2(obstacles, robot->shapes));
}

std::tuple<Table, Array<std::uint8_t>, Array<double>> routes(const Planner& planner, const Table& queries) {
  ML::Routes_2<Kernel> found = ML::find_routes_2(planner, queries.shapes);
  Array<std::uint8_t> statuses;
  for (const ML::Path_status status : found.statuses) statuses.push_back(static_cast<std::uint8_t>(status));
  return {std::move(found.shapes), std::move(statuses), std::move(found.lengths)};
}

Table visible(const Planner& planner, const Coordinates& eyes, const std::optional<Box>& box) {
  std::optional<Kernel::Iso_rectangle_2> frame;
  if (box) frame.emplace(Point((*box)[0], (*box)[1]), Point((*box)[2], (*box)[3]));
  Shapes views;
  for (const Point& eye : points_of(eyes)) {
    try {
      views.push_back(planner.visibility_polygon(eye, frame).polygons());
    } catch (const ML::Error& error) {
      throw ML::Invalid_input_error("point " + std::to_string(views.size()) + ": " + error.what());
    }
  }
  return views;
}

}  // namespace motion

void bind_motion(nb::module_& module) {
  define(module, "minkowski", motion::minkowski);
  nb::class_<motion::Planner> planner(module, "Planner");
  define(planner, "routes", motion::routes);
  define(planner, "visible", motion::visible);
  define(module, "make_planner", motion::make_planner);
}

}  // namespace markless::python
