// SPDX-License-Identifier: GPL-3.0-or-later
// Dissolve and clip against GEOS.
#include "geos_jobs.h"
#include "topics.h"

#include <io/read.h>
#include <support/grid_inputs.h>

#include <CGAL/Markless/polygon.h>

#include <algorithm>
#include <filesystem>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using Shapes = std::vector<map::Shape>;

/// Repaired, since GEOS refuses invalid polygons.
Shapes valid_shapes(const std::string& path) { return ML::repair_2(map::shapes_of(io::read_layer(path))); }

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

}  // namespace

void time_dissolve(const Settings& settings) {
  print_row(speed_header("Vertices", "GEOS"), true);
  race_dissolve("3 octagons", octagons(3, 2));
  for (const std::string& path : settings.maps)
    race_dissolve(std::filesystem::path(path).stem(), valid_shapes(path));
  race_dissolve("1e4 octagons", octagons(10000, 1));
  race_dissolve("1e5 octagons", octagons(100000, 1));
}

void time_clip(const Settings& settings) {
  print_row(speed_header("Vertices", "GEOS"), true);
  race_clip("3 lines by 3 octagons", walks(3), octagons(3, 0.3));
  if (settings.maps.size() > 1)
    race_clip(std::filesystem::path(settings.maps[0]).stem().string() + " by " +
                  std::filesystem::path(settings.maps[1]).stem().string(),
              valid_shapes(settings.maps[0]), valid_shapes(settings.maps[1]));
  race_clip("5e3 lines by 5e3 octagons", walks(5000), octagons(5000, 0.3));
  race_clip("5e4 lines by 5e4 octagons", walks(50000), octagons(50000, 0.3));
}

}  // namespace markless::bench
