// SPDX-License-Identifier: GPL-3.0-or-later
// Many small triangulations, against CGAL's and against our own methods for large input.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <map/cgal_triangulation.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <algorithm>

namespace markless::bench {
namespace small {

namespace ML = CGAL::Markless;
using Points = std::vector<CGAL::Epick::Point_2>;
using Polygon = CGAL::Polygon_with_holes_2<CGAL::Epick>;

/// `count` returns the number of triangles of one input.
template <class Input, class Count>
Runner on_each(const std::string& name, const std::vector<Input>& inputs, Count count) {
  return {name, [&inputs, count]() -> std::uint64_t {
            std::uint64_t sum = 0;
            for (const Input& input : inputs) sum += count(input);
            return sum;
          }};
}

void print_times(const std::string& name, std::size_t count, const std::vector<Result>& results) {
  const auto each = [&](std::size_t i) -> std::string {
    return format_time(results[i].seconds / static_cast<double>(count));
  };
  print_row({name, std::to_string(count), each(0), each(1),
             format_ratio(results[1].seconds / results[0].seconds), each(2),
             results.size() > 3 ? each(3) : ""});
}

void race_polygons(const std::string& name, const std::vector<Polygon>& polygons) {
  if (polygons.empty()) return;
  std::vector<std::vector<Points>> rings;
  for (const Polygon& polygon : polygons) {
    rings.push_back({polygon.outer_boundary().container()});
    for (const CGAL::Polygon_2<CGAL::Epick>& hole : polygon.holes()) rings.back().push_back(hole.container());
  }
  print_times(name, polygons.size(),
              race({on_each("markless", polygons,
                            [](const Polygon& p) -> std::size_t {
                              return ML::constrained_delaunay_triangulation_2(p).size();
                            }),
                    on_each("cgal", rings,
                            [](const std::vector<Points>& r) -> std::size_t {
                              return map::count_cgal_triangles<CGAL::Epick>(r);
                            }),
                    on_each("sweep", polygons,
                            [](const Polygon& p) -> std::size_t {
                              return ML::triangulate_polygon_2<ML::Monotone_partition>(p).size();
                            }),
                    on_each("any", polygons, [](const Polygon& p) -> std::size_t {
                      return ML::triangulate_polygon_2(p).size();
                    })}));
}

void race_points(std::ptrdiff_t size) {
  const Points all = random_points("square", 100000);
  std::vector<Points> sets;
  for (auto first = all.begin(); first != all.end(); first += size) sets.emplace_back(first, first + size);
  print_times(
      "Delaunay of " + std::to_string(size) + " points", sets.size(),
      race(
          {on_each("markless", sets,
                   [](const Points& p) -> std::size_t { return ML::delaunay_triangulation_2(p).size(); }),
           on_each("cgal", sets,
                   [](const Points& p) -> std::size_t {
                     return CGAL::Delaunay_triangulation_2<CGAL::Epick>(p.begin(), p.end()).number_of_faces();
                   }),
           on_each("history", sets, [](const Points& p) -> std::size_t {
             return ML::delaunay_triangulation_2<ML::History_graph>(p).size();
           })}));
}

}  // namespace small

void time_small_triangulations(const Settings& settings) {
  print_row({"Input", "Calls", "Markless", "CGAL", "Times as fast", "The textbook's method",
             "Markless, any triangulation"},
            true);
  for (const std::string& path : settings.maps) {
    std::vector<small::Polygon> polygons = valid_polygons(path);
    small::race_polygons("each polygon of " + name_of_map(path), polygons);
    const auto is_large = [](const small::Polygon& p) -> bool {
      return p.has_holes() || p.outer_boundary().size() > 8;
    };
    polygons.erase(std::remove_if(polygons.begin(), polygons.end(), is_large), polygons.end());
    small::race_polygons("each such polygon of up to 8 vertices", polygons);
  }
  for (const std::ptrdiff_t size : {10, 100, 500}) small::race_points(size);
}

}  // namespace markless::bench
