// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
#include <map/internal/routes.h>
#include <map/internal/shapes.h>

namespace markless::map {

Space forbidden_space(const io::Layer& obstacles, const Planning& planning) {
  const Shapes table = shapes_of(obstacles);
  if (planning.robot == nullptr)
    return planning.is_inside ? ML::make_forbidden_outside_2(table) : ML::make_forbidden_space_2(table);
  Shapes shapes;
  for (Shape shape : table) {
    shape.points.clear();
    if (!planning.has_walls) shape.lines.clear();
    shapes.push_back(shape);
  }
  try {
    const Shapes robot = shapes_of(*planning.robot);
    return planning.is_inside ? ML::make_forbidden_outside_2(shapes, robot)
                              : ML::make_forbidden_space_2(shapes, robot);
  } catch (const ML::Invalid_input_error& error) {
    throw io::Input_error(planning.robot->source + ": " + error.what());
  }
}

std::vector<Wall> walls_of(const Space& space, const io::Layer& obstacles) {
  using End = CGAL::Epeck::Point_2;
  std::vector<Wall> walls;
  for (const Exact_polygon& polygon : space.polygons<CGAL::Epeck>()) {
    walls.insert(walls.end(), polygon.outer_boundary().edges_begin(), polygon.outer_boundary().edges_end());
    for (const CGAL::Polygon_2<CGAL::Epeck>& hole : polygon.holes())
      walls.insert(walls.end(), hole.edges_begin(), hole.edges_end());
  }
  for (const io::Feature& feature : obstacles.features) {
    for (const End& p : io::kernel_points<CGAL::Epeck>(feature.points)) walls.emplace_back(p, p);
    for (const io::Path& line : feature.lines) {
      for (std::size_t i = 1; i < line.size(); ++i)
        walls.emplace_back(End(line[i - 1].x, line[i - 1].y), End(line[i].x, line[i].y));
    }
  }
  return walls;
}

}  // namespace markless::map
