// SPDX-License-Identifier: GPL-3.0-or-later
// The hulls in the plane: against CGAL's, on two threads, and under updates.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <map/threads.h>

#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/ch_bykat.h>
#include <CGAL/ch_eddy.h>
#include <CGAL/convex_hull_2.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <set>

namespace markless::bench {
namespace plane {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Points = std::vector<Point>;
using Place = Points::const_iterator;
using Output = std::back_insert_iterator<Points>;

Runner cgal(const std::string& name, const Points& points, Output (*algorithm)(Place, Place, Output)) {
  return {'`' + name + '`', [&points, algorithm]() -> std::uint64_t {
            Points hull;
            algorithm(points.begin(), points.end(), std::back_inserter(hull));
            return hull.size();
          }};
}

Runner cgal_default(const Points& points) {
  return cgal("convex_hull_2", points, CGAL::convex_hull_2<Place, Output>);
}

void time_shape(const std::string& shape, const Points& points) {
  const std::size_t corners = ML::convex_hull_2(points).size();
  const auto read = [&]() -> std::uint64_t {
    std::array<double, 4> sums = {};
    for (std::size_t i = 0; i + 1 < points.size(); i += 2)
      sums = {sums[0] + points[i].x(), sums[1] + points[i].y(), sums[2] + points[i + 1].x(),
              sums[3] + points[i + 1].y()};
    benchmark::DoNotOptimize(sums);
    return corners;
  };
  std::vector<Runner> runners = {
      {"markless", [&]() -> std::uint64_t { return ML::convex_hull_2(points).size(); }},
      {"read", read},
      cgal_default(points)};
  // Jarvis's march is quadratic here.
  if (shape == "circle")
    runners.insert(runners.end(), {cgal("ch_graham_andrew", points, CGAL::ch_graham_andrew<Place, Output>),
                                   cgal("ch_bykat", points, CGAL::ch_bykat<Place, Output>),
                                   cgal("ch_eddy", points, CGAL::ch_eddy<Place, Output>)});
  const std::vector<Result> r = race(runners, 9);
  const Result& best = fastest(r, 2);
  std::vector<std::string> row = speed_cells(shape + ", " + best.name, points.size(), {r[0], best});
  row.push_back(format_time(r[1].seconds));
  print_row(row);
}

/// The paper sets the grain by the number of subtasks for each thread.
void time_merging(std::size_t count) {
  const Points points = random_points("square", count);
  std::vector<Runner> runners = {{"sequential", [&]() -> std::uint64_t {
                                    return ML::convex_hull_2<ML::Divide_and_conquer<>>(points).size();
                                  }}};
  for (const std::size_t tasks : {20, 30, 40, 50}) {
    runners.push_back({std::to_string(tasks), [&points, tasks]() -> std::uint64_t {
                         return map::on_threads(2, [&]() -> std::size_t {
                           return ML::internal::merge_hulls<CGAL::Parallel_tag>(
                                      points, CGAL::parameters::default_values(), points.size() / (2 * tasks))
                               .size();
                         });
                       }});
  }
  const std::vector<Result> r = race(runners, 7);
  std::vector<std::string> row = {std::to_string(count), format_time(r[0].seconds)};
  for (std::size_t i = 1; i < r.size(); ++i)
    row.push_back(format_time(r[i].seconds) + " (" + format_ratio(r[0].seconds / r[i].seconds) + ")");
  print_row(row);
}

/// Whether the hull has just the corners that CGAL finds for these points, in the same order.
void require_hull_of(const ML::Dynamic_convex_hull_2<CGAL::Epick>& hull, const Points& points) {
  Points expected;
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(expected));
  std::rotate(expected.begin(), std::min_element(expected.begin(), expected.end()), expected.end());
  if (hull.corners() != expected || hull.size() != points.size())
    throw std::runtime_error("the dynamic hull differs from CGAL's");
}

/// Each run swaps random points for new ones and then back. The hull is checked after either half, and after
/// all its corners have gone, since few random points are corners.
void time_updates(const std::string& shape) {
  constexpr std::size_t count = 1000000, swaps = 50000;
  Points points = random_points(shape, count + swaps);
  Points others(points.end() - swaps, points.end());
  points.resize(count);
  ML::Dynamic_convex_hull_2<CGAL::Epick> hull(points);
  const Points corners = hull.corners();
  const auto swap_points = [&]() -> void {
    for (std::size_t i = 0; i < swaps; ++i) {
      if (!hull.erase(points[i])) throw std::runtime_error("the dynamic hull has lost a point");
      hull.insert(others[i]);
      std::swap(points[i], others[i]);
    }
  };
  for (int half = 0; half < 2; ++half) {
    swap_points();
    require_hull_of(hull, points);
  }
  const auto update = [&]() -> std::uint64_t {
    swap_points();
    swap_points();
    return corners.size();
  };
  const auto build = [&]() -> std::uint64_t {
    return ML::Dynamic_convex_hull_2<CGAL::Epick>(points).size() == count ? corners.size() : 0;
  };
  const std::vector<Result> r = race({{"markless", update}, cgal_default(points), {"build", build}}, 5);
  require_hull_of(hull, points);
  for (const Point& corner : corners) hull.erase(corner);
  const std::set<Point> gone(corners.begin(), corners.end());
  points.erase(
      std::remove_if(points.begin(), points.end(), [&](const Point& p) -> bool { return gone.count(p) > 0; }),
      points.end());
  require_hull_of(hull, points);
  const double each = r[0].seconds / (4 * swaps);
  print_row({shape, format_time(each), format_time(r[1].seconds), format_ratio(r[1].seconds / each),
             format_time(r[2].seconds), format_bytes(r[2].peak_bytes)});
}

}  // namespace plane

void time_hulls(const Settings& settings) {
  std::vector<std::string> titles = speed_header("Points", "CGAL");
  titles.emplace_back("One read pass");
  print_row(titles, true);
  for (const auto& [shape, count] :
       {std::pair("square", 100), {"square", 10000000}, {"disc", 10000000}, {"circle", 1000000}})
    plane::time_shape(shape, random_points(shape, count));
  for (const std::string& path : settings.maps) plane::time_shape(name_of_map(path), vertices_of_map(path));
}

void time_merging_hull(const Settings&) {
  print_row({"Points", "One thread", "Two, 20 tasks each", "30", "40", "50"}, true);
  plane::time_merging(1000000);
  plane::time_merging(10000000);
}

void time_dynamic_hull(const Settings&) {
  print_row({"1e6 points", "An update", "`CGAL::convex_hull_2`", "Times as fast", "Building", "Heap"}, true);
  for (const char* shape : {"square", "disc", "circle"}) plane::time_updates(shape);
}

}  // namespace markless::bench
