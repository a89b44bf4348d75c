// SPDX-License-Identifier: GPL-3.0-or-later
// Minkowski sums and their unions against CGAL's. Both sides get and give polygons of Epeck.
#include "support/maps.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <CGAL/Boolean_set_operations_2.h>
#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/minkowski_sum_2.h>

namespace markless::bench {
namespace sums {

namespace ML = CGAL::Markless;
using Polygon = CGAL::Polygon_2<CGAL::Epeck>;
using Polygons = std::vector<CGAL::Polygon_with_holes_2<CGAL::Epeck>>;

Polygon exact(const std::vector<CGAL::Epick::Point_2>& ring) {
  Polygon polygon;
  for (const CGAL::Epick::Point_2& p : ring) polygon.push_back({p.x(), p.y()});
  return polygon;
}

/// The number of rings, and the area to six digits.
std::uint64_t checksum(const Polygons& polygons) {
  std::uint64_t rings = 0;
  double area = 0;
  const auto add = [&](const Polygon& ring) -> void {
    ++rings;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const CGAL::Bbox_2 p = ring[i].bbox(), q = ring[(i + 1) % ring.size()].bbox();
      area += (p.xmin() * q.ymin() - p.ymin() * q.xmin()) / 2;
    }
  };
  for (const CGAL::Polygon_with_holes_2<CGAL::Epeck>& polygon : polygons) {
    add(polygon.outer_boundary());
    std::for_each(polygon.holes_begin(), polygon.holes_end(), add);
  }
  return rings << 32 | static_cast<std::uint64_t>(1e6 * std::log(area));
}

void time_sum(const std::string& name, const Polygon& polygon, const Polygon& robot) {
  const auto ours = [&]() -> std::uint64_t {
    Polygons sum;
    ML::minkowski_sum_2(polygon, robot, std::back_inserter(sum));
    return checksum(sum);
  };
  const auto theirs = [&]() -> std::uint64_t { return checksum({CGAL::minkowski_sum_2(polygon, robot)}); };
  print_row(speed_cells(name, polygon.size(), race({{"markless", ours}, {"cgal", theirs}}, 5)));
}

}  // namespace sums

void time_minkowski_sums(const Settings& settings) {
  using namespace sums;
  print_row(speed_header("Vertices", "CGAL"), true);
  test::Dice dice(1);
  for (const auto& [name, vertices, depth, size] : {std::tuple("rough coast, small robot", 1000, 0.02, 1.0),
                                                    {"deep spikes, small robot", 1000, 0.5, 1.0},
                                                    {"deep spikes, large robot", 1000, 0.5, 10.0},
                                                    {"a small star", 10, 0.5, 10.0}}) {
    const Polygon polygon = exact(star(dice, vertices, {0, 0}, 100, depth));
    time_sum(name, polygon, exact(star(dice, 20, {0, 0}, size, 0.01)));
  }
  for (const std::string& path : settings.maps) {
    CGAL::Polygon_2<CGAL::Epick> longest;
    for (const CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : valid_polygons(path)) {
      if (polygon.outer_boundary().size() > longest.size()) longest = polygon.outer_boundary();
    }
    if (!longest.is_empty())
      time_sum("the longest ring of " + name_of_map(path), exact(longest.container()),
               exact(star(dice, 20, {0, 0}, longest.bbox().x_span() / 1000, 0.01)));
  }

  print_row({"Teeth of a saw", "Its sum with a larger diamond"}, true);
  for (const int teeth : {100, 1000, 10000}) {
    std::vector<CGAL::Epick::Point_2> corners = {{0, -1}, {2 * teeth, -1}};
    for (int x = 2 * teeth; x >= 0; --x) corners.emplace_back(x, 3 * (x % 2));
    const Polygon saw = exact(corners),
                  diamond = exact({{4 * teeth, 0}, {0, 4 * teeth}, {-4 * teeth, 0}, {0, -4 * teeth}});
    const auto add = [&]() -> std::uint64_t {
      Polygons sum;
      ML::minkowski_sum_2(saw, diamond, std::back_inserter(sum));
      return checksum(sum);
    };
    print_row({std::to_string(teeth), format_time(race({{"markless", add}}, 3).front().seconds)});
  }
}

void time_unions(const Settings&) {
  using namespace sums;
  print_row(speed_header("Obstacles", "`CGAL::join`"), true);
  test::Dice dice(1);
  const Polygon robot = exact(star(dice, 4, {0, 0}, 0.2, 0.3));
  for (const auto& [name, side] : {std::pair("sparse", 200.0), {"dense", 80.0}}) {
    std::vector<Polygon> grown;
    grown.reserve(10000);
    for (int i = 0; i < 10000; ++i)
      grown.push_back(ML::convex_minkowski_sum_2(
          exact(star(dice, 5, {side * dice.unit(), side * dice.unit()}, 0.7, 0.3)), robot));
    const auto theirs = [&]() -> std::uint64_t {
      Polygons all;
      CGAL::join(grown.begin(), grown.end(), std::back_inserter(all), CGAL::Tag_false());
      return checksum(all);
    };
    const auto by_polylines = [&]() -> std::uint64_t {
      Polygons all;
      CGAL::join(grown.begin(), grown.end(), std::back_inserter(all));
      return checksum(all);
    };
    const std::vector<Result> r =
        race({{"markless",
               [&]() -> std::uint64_t { return checksum(ML::make_forbidden_space_2(grown).polygons()); }},
              {"segments", theirs},
              {"polylines", by_polylines}},
             3);
    print_row(speed_cells(name, grown.size(), {r[0], fastest(r, 1)}));
  }
}

}  // namespace markless::bench
