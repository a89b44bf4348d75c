// SPDX-License-Identifier: GPL-3.0-or-later
// Dissolve, clip and points in polygons against GEOS.
#include "geos_jobs.h"
#include "support/maps.h"
#include "support/point_sets.h"
#include "topics.h"

#include <support/grid_inputs.h>

#include <CGAL/Markless/polygon.h>

#include <algorithm>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using Shapes = std::vector<map::Shape>;

std::size_t vertex_count(const Shapes& shapes) {
  std::size_t count = 0;
  for (const map::Shape& shape : shapes) {
    for (const std::vector<CGAL::Epick::Point_2>& line : shape.lines) count += line.size();
    for (const CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : shape.polygons) {
      count += polygon.outer_boundary().size();
      for (const CGAL::Polygon_2<CGAL::Epick>& hole : polygon.holes()) count += hole.size();
    }
  }
  return count;
}

/// Octagons of radius 1 at random in a square, which cover about `density` of it if they are laid side by
/// side.
Shapes octagons(std::size_t count, double density) {
  test::Dice dice(1);
  const double side = std::sqrt(2.83 * count / density);
  Shapes shapes(count);
  for (map::Shape& shape : shapes) {
    const double x = side * dice.unit(), y = side * dice.unit(), turn = dice.unit();
    CGAL::Polygon_2<CGAL::Epick>& ring = shape.polygons.emplace_back().outer_boundary();
    for (int i = 0; i < 8; ++i)
      ring.push_back({x + std::cos(turn + i * CGAL_PI / 4), y + std::sin(turn + i * CGAL_PI / 4)});
  }
  return shapes;
}

/// Random walks of 20 steps, in the square of `octagons(count, 0.3)`.
Shapes walks(std::size_t count) {
  test::Dice dice(2);
  const double side = std::sqrt(2.83 * count / 0.3);
  Shapes shapes(count);
  for (map::Shape& shape : shapes) {
    std::vector<CGAL::Epick::Point_2>& line =
        shape.lines.emplace_back(1, CGAL::Epick::Point_2(side * dice.unit(), side * dice.unit()));
    while (line.size() <= 20)
      line.push_back(line.back() + CGAL::Epick::Vector_2(0.3 * dice.unit(), 0.4 * dice.unit() - 0.2));
  }
  return shapes;
}

void race_dissolve(const std::string& name, const Shapes& shapes) {
  const auto ours = [&]() -> std::uint64_t {
    return leading_digits(ML::total_area_2(ML::dissolve_2(shapes).polygons));
  };
  print_row(speed_cells(name, vertex_count(shapes), race({{"markless", ours}, geos_dissolve(shapes)}, 5)));
}

void race_clip(const std::string& name, const Shapes& lines, const Shapes& mask) {
  const auto ours = [&]() -> std::uint64_t {
    const Shapes kept = ML::clip_2(lines, mask);
    return std::count_if(kept.begin(), kept.end(),
                         [](const map::Shape& shape) -> bool { return !shape.lines.empty(); });
  };
  print_row(speed_cells(name, vertex_count(lines) + vertex_count(mask),
                        race({{"markless", ours}, geos_clip_lines(lines, mask)}, 7)));
}

void race_index(const std::string& name, const Shapes& shapes,
                const std::vector<CGAL::Epick::Point_2>& points) {
  const auto ours = [&]() -> std::uint64_t {
    const ML::Polygon_index_2<CGAL::Epick> index(shapes);
    std::uint64_t sum = 0;
    for (const CGAL::Epick::Point_2& p : points)
      index.for_each(p, [&sum](std::uint32_t i, CGAL::Bounded_side) -> void { sum += i + 1; });
    return sum;
  };
  print_row(speed_cells(name, points.size(), race({{"markless", ours}, geos_locate(shapes, points)}, 7)));
}

/// Each is in the box of a random polygon, so most of them are in some polygon.
std::vector<CGAL::Epick::Point_2> points_near(const Shapes& shapes, std::size_t count) {
  std::vector<CGAL::Bbox_2> boxes;
  for (const map::Shape& shape : shapes) {
    for (const CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : shape.polygons)
      boxes.push_back(polygon.outer_boundary().bbox());
  }
  test::Dice dice(3);
  std::vector<CGAL::Epick::Point_2> points;
  while (!boxes.empty() && points.size() < count) {
    const CGAL::Bbox_2& box = boxes[dice.below(boxes.size())];
    const double x = box.xmin() + dice.unit() * box.x_span();
    points.emplace_back(x, box.ymin() + dice.unit() * box.y_span());
  }
  return points;
}

}  // namespace

void time_polygon_index(const Settings& settings) {
  print_row(speed_header("Points", "GEOS"), true);
  race_index("3 octagons", octagons(3, 2), points_near(octagons(3, 2), 10));
  for (const std::string& path : settings.maps) {
    const Shapes shapes = valid_shapes(path);
    for (const std::size_t count : {1000, 1000000}) {
      const std::vector<CGAL::Epick::Point_2> near = points_near(shapes, count);
      race_index(name_of_map(path) + ", near polygons", shapes, near);
      race_index(name_of_map(path) + ", anywhere", shapes,
                 points_in(CGAL::bbox_2(near.begin(), near.end()), count));
    }
  }
  const Shapes many = octagons(100000, 1);
  race_index("1e5 octagons", many, points_near(many, 1000000));
}

void time_dissolve(const Settings& settings) {
  print_row(speed_header("Vertices", "GEOS"), true);
  race_dissolve("3 octagons", octagons(3, 2));
  for (const std::string& path : settings.maps) race_dissolve(name_of_map(path), valid_shapes(path));
  race_dissolve("1e4 octagons", octagons(10000, 1));
  race_dissolve("1e5 octagons", octagons(100000, 1));
}

void time_clip(const Settings& settings) {
  print_row(speed_header("Vertices", "GEOS"), true);
  race_clip("3 lines by 3 octagons", walks(3), octagons(3, 0.3));
  if (settings.maps.size() > 1)
    race_clip(name_of_map(settings.maps[0]) + " by " + name_of_map(settings.maps[1]),
              valid_shapes(settings.maps[0]), valid_shapes(settings.maps[1]));
  race_clip("5e3 lines by 5e3 octagons", walks(5000), octagons(5000, 0.3));
  race_clip("5e4 lines by 5e4 octagons", walks(50000), octagons(50000, 0.3));
}

}  // namespace markless::bench
