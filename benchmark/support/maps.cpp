// SPDX-License-Identifier: GPL-3.0-or-later
#include "maps.h"

#include <io/read.h>
#include <map/linework.h>
#include <support/crowds.h>

#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/polygon/repair_2.h>

#include <algorithm>
#include <filesystem>

namespace markless::bench {
namespace {

void add_segment(test::Sketch& sketch, const test::Xy& p, const test::Xy& q) {
  sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
  sketch.points.insert(sketch.points.end(), {p, q});
}

}  // namespace

test::Sketch segments_of_map(const std::string& path) {
  test::Sketch sketch;
  for (const map::Segment& segment : map::linework_of(io::read_layer(path)).segments)
    add_segment(sketch, {segment.left.x, segment.left.y}, {segment.right.x, segment.right.y});
  return sketch;
}

test::Sketch segments_of_shapes(const std::vector<map::Shape>& shapes) {
  test::Sketch sketch;
  map::Shapes(shapes).for_each_segment(
      [&](const CGAL::Epick::Point_2& p, const CGAL::Epick::Point_2& q, std::size_t) -> void {
        add_segment(sketch, {p.x(), p.y()}, {q.x(), q.y()});
      });
  return sketch;
}

std::vector<std::pair<std::string, test::Sketch>> real_and_crowded(const std::vector<std::string>& paths) {
  std::vector<std::pair<std::string, test::Sketch>> inputs;
  inputs.reserve(paths.size() + 1);
  for (const std::string& path : paths) inputs.emplace_back(name_of_map(path), segments_of_map(path));
  inputs.emplace_back("500 discs", segments_of_shapes(test::make_discs(500, 10, 32)));
  return inputs;
}

std::vector<CGAL::Epick::Point_2> vertices_of_map(const std::string& path) {
  std::vector<CGAL::Epick::Point_2> points = test::points_of<CGAL::Epick::Point_2>(segments_of_map(path));
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  CGAL::Markless::random_permutation(points.begin(), points.end());
  return points;
}

std::vector<map::Shape> valid_shapes(const std::string& path) {
  const map::Shapes valid = CGAL::Markless::repair_2(map::shapes_of(io::read_layer(path)));
  return {valid.begin(), valid.end()};
}

std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> valid_polygons(const std::string& path) {
  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> polygons;
  for (const map::Shape& shape : valid_shapes(path))
    polygons.insert(polygons.end(), shape.polygons.begin(), shape.polygons.end());
  return polygons;
}

std::string name_of_map(const std::string& path) { return std::filesystem::path(path).stem(); }

}  // namespace markless::bench
