// SPDX-License-Identifier: GPL-3.0-or-later
// Polygons and point sets against CGAL's triangulations.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <io/kernel_points.h>
#include <map/cgal_triangulation.h>
#include <map/threads.h>
#include <support/grid_inputs.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <cmath>

namespace markless::bench {
namespace triangulations {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Ring = std::vector<Point>;

/// A Koch curve whose bumps point in or out at random, on a hexagon: 98,304 vertices.
Ring coastline(test::Dice& dice) {
  Ring ring = star(dice, 6, {0, 0}, 1, 0.1);
  for (int level = 0; level < 7; ++level) {
    Ring finer;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point& p = ring[i];
      const CGAL::Epick::Vector_2 step = ring[(i + 1) % ring.size()] - p;
      const double height = (0.1 + 0.15 * dice.unit()) * (dice.below(2) == 0 ? 1 : -1);
      finer.insert(finer.end(), {p, p + step / 3, p + step / 2 + height * step.perpendicular(CGAL::LEFT_TURN),
                                 p + 2 * step / 3});
    }
    ring = finer;
  }
  return ring;
}

std::vector<Ring> thousand_holes(test::Dice& dice) {
  std::vector<Ring> rings = {star(dice, 10000, {20, 12}, 30, 0.001)};
  for (int x = 0; x < 40; ++x) {
    for (int y = 0; y < 25; ++y)
      rings.push_back(star(dice, 90, {x + 0.2 * dice.unit(), y + 0.2 * dice.unit()}, 0.4, 0.2));
  }
  return rings;
}

void time_polygon(const std::string& name, const std::vector<Ring>& rings) {
  const CGAL::Polygon_with_holes_2<CGAL::Epick> polygon = io::polygon_of_rings<CGAL::Epick>(rings);
  const std::vector<Result> results =
      race({{"markless",
             [&]() -> std::uint64_t { return ML::constrained_delaunay_triangulation_2(polygon).size(); }},
            {"cgal", [&]() -> std::uint64_t { return map::count_cgal_triangles<CGAL::Epick>(rings); }},
            {"any", [&]() -> std::uint64_t { return ML::triangulate_polygon_2(polygon).size(); }}},
           7);
  std::vector<std::string> row = speed_cells(name, ML::polygon_points_2(polygon).size(), results);
  row.push_back(format_time(results[2].seconds));
  print_row(row);
}

Runner cgal_delaunay(const std::vector<Point>& points) {
  return {
      "cgal", [&points]() -> std::uint64_t {
        return CGAL::Delaunay_triangulation_2<CGAL::Epick>(points.begin(), points.end()).number_of_faces();
      }};
}

void time_points(const std::string& name, const std::vector<Point>& points, bool with_history) {
  std::vector<Runner> runners = {
      {"markless", [&]() -> std::uint64_t { return ML::delaunay_triangulation_2(points).size(); }},
      cgal_delaunay(points)};
  const std::vector<Result> results = race(runners, 7);
  print_row(speed_cells(name, points.size(), results));
  if (!with_history) return;
  runners[0].run = [&]() -> std::uint64_t {
    return ML::delaunay_triangulation_2<ML::History_graph>(points).size();
  };
  print_row(speed_cells(name + ", `History_graph`", points.size(), race(runners, 2)));
}

}  // namespace triangulations

void time_polygons(const Settings&) {
  using namespace triangulations;
  std::vector<std::string> titles = speed_header("Vertices", "CGAL");
  titles.emplace_back("Markless, any triangulation");
  print_row(titles, true);
  test::Dice dice(1);
  time_polygon("spiky star", {star(dice, 100000, {0, 0}, 1, 0.5)});
  time_polygon("coastline", {coastline(dice)});
  time_polygon("1,000 holes", thousand_holes(dice));
}

void time_delaunay(const Settings& settings) {
  std::vector<triangulations::Point> grid;
  for (int x = 0; x < 1000; ++x) {
    for (int y = 0; y < 1000; ++y) grid.emplace_back(x, y);
  }
  print_row(speed_header("Points", "CGAL"), true);
  triangulations::time_points("uniform", random_points("square", 1000000), true);
  triangulations::time_points("1,000 clusters", clustered_points(), false);
  triangulations::time_points("integer grid", grid, false);
  for (const std::string& path : settings.maps)
    triangulations::time_points(name_of_map(path), vertices_of_map(path), false);
}

void time_merging_delaunay(const Settings&) {
  namespace ML = CGAL::Markless;
  const std::vector<triangulations::Point> points = random_points("square", 1000000);
  const auto merge = [&]() -> std::uint64_t {
    return ML::delaunay_triangulation_2<ML::Divide_and_conquer<CGAL::Parallel_tag>>(points).size();
  };
  const std::vector<Result> r = race({{"one", [&]() -> std::uint64_t { return map::on_threads(1, merge); }},
                                      {"two", [&]() -> std::uint64_t { return map::on_threads(2, merge); }},
                                      triangulations::cgal_delaunay(points)},
                                     9);
  print_row(speed_header("Points", "CGAL"), true);
  print_row(speed_cells("one thread", points.size(), {r[0], r[2]}));
  print_row(speed_cells("two threads", points.size(), {r[1], r[2]}));
}

}  // namespace markless::bench
