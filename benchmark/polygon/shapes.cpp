// SPDX-License-Identifier: GPL-3.0-or-later
// Dissolve, clip and points in polygons against GEOS.
#include "geos_jobs.h"
#include "support/maps.h"
#include "support/point_sets.h"
#include "topics.h"

#include <map/threads.h>
#include <support/crowds.h>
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

/// `work(tag)` gives the checksum. The last cell compares two threads with one.
template <class Work>
void race_table(const std::string& name, std::size_t size, const Work& work, const Runner& geos) {
  const std::vector<Result> results =
      race({{"markless", [&work]() -> std::uint64_t { return work(CGAL::Sequential_tag()); }},
            geos,
            {"two threads", [&work]() -> std::uint64_t { return work(CGAL::Parallel_tag()); }}},
           5);
  std::vector<std::string> cells = speed_cells(name, size, results);
  cells.push_back(format_ratio(results[0].seconds / results[2].seconds));
  print_row(cells);
}

/// Runs the races of a table on two threads at most.
template <class Races>
void print_table(const Races& races) {
  std::vector<std::string> header = speed_header("Vertices", "GEOS");
  header.emplace_back("Gain of a second thread");
  print_row(header, true);
  map::on_threads(2, races);
}

void race_dissolve(const std::string& name, const Shapes& shapes, bool is_coverage = false) {
  const map::Shapes table(shapes);
  const auto ours = [&](auto tag) -> std::uint64_t {
    return leading_digits(ML::total_area_2(ML::dissolve_2<decltype(tag)>(table)[0].polygons));
  };
  race_table(name, vertex_count(shapes), ours, geos_dissolve(shapes, is_coverage));
}

void race_clip(const std::string& name, const Shapes& shapes, const Shapes& mask) {
  const map::Shapes table(shapes), mask_table(mask);
  const auto ours = [&](auto tag) -> std::uint64_t {
    const map::Shapes kept = ML::clip_2<decltype(tag)>(table, mask_table);
    std::uint64_t count = 0;
    for (std::size_t shape = 0; shape < kept.size(); ++shape) count += kept.layout().is_empty(shape) ? 0 : 1;
    return count;
  };
  race_table(name, vertex_count(shapes) + vertex_count(mask), ours, geos_clip(shapes, mask));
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
  const std::vector<CGAL::Epick::Point_2> few = points_in({0, 0, 10, 10}, 1000);
  race_index("7,000 discs", test::make_discs(7000, 10, 32), few);
  race_index("2,000 contours", test::make_contours(2000, 10, 100), few);
  const Shapes many = octagons(100000, 1);
  race_index("1e5 octagons", many, points_near(many, 1000000));
}

void time_dissolve(const Settings& settings) {
  print_table([&settings]() -> void {
    race_dissolve("3 octagons", octagons(3, 2));
    for (const std::string& path : settings.maps) race_dissolve(name_of_map(path), valid_shapes(path));
    race_dissolve("1e4 octagons", octagons(10000, 1));
    race_dissolve("1e5 octagons", octagons(100000, 1));
    race_dissolve("7,000 discs", test::make_discs(7000, 10, 32));
    race_dissolve("2,000 isochrones", test::make_isochrones(2000, 10, 200));
    race_dissolve("1e6 parcels", test::make_parcels(1000, 1000, 0), true);
  });
}

void time_clip(const Settings& settings) {
  print_table([&settings]() -> void {
    race_clip("3 lines by 3 octagons", walks(3), octagons(3, 0.3));
    if (settings.maps.size() > 1)
      race_clip(name_of_map(settings.maps[0]) + " by " + name_of_map(settings.maps[1]),
                valid_shapes(settings.maps[0]), valid_shapes(settings.maps[1]));
    race_clip("5e3 lines by 5e3 octagons", walks(5000), octagons(5000, 0.3));
    race_clip("5e4 lines by 5e4 octagons", walks(50000), octagons(50000, 0.3));
    race_clip("7,000 discs by a zone", test::make_discs(7000, 10, 32), test::make_zone(10));
    race_clip("3,000 chords by a zone", test::make_chords(3000, 10), test::make_zone(10));
    race_clip("2,000 contours by a zone", test::make_contours(2000, 10, 100), test::make_zone(10));
    race_clip("1e6 parcels by a small zone", test::make_parcels(1000, 1000, 0), test::make_zone(40));
  });
}

}  // namespace markless::bench
