// SPDX-License-Identifier: GPL-3.0-or-later
// Buffers against those of GEOS.
#include "polygon/geos_jobs.h"
#include "support/maps.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <support/crowds.h>

#include <CGAL/Markless/motion/buffer_2.h>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace markless::bench {
namespace buffers {

using Join = CGAL::Markless::Buffer_join;

/// GEOS simplifies a shape by a hundredth of the distance first, which moves the tips of mitres much further.
void race_geos(const std::string& name, const std::vector<map::Shape>& shapes, double distance, Join join) {
  const map::Shapes table(shapes);
  const auto buffer = [&]() -> map::Shapes {
    return CGAL::Markless::buffer_2(table, distance, std::nullopt, {join});
  };
  double theirs = 0, ours = 0;
  const std::vector<Result> results = race({{"markless", [&]() -> std::uint64_t { return buffer().size(); }},
                                            geos_buffer(shapes, distance, join == Join::mitre, theirs)},
                                           5);
  for (const map::Shape& shape : buffer()) ours += CGAL::Markless::total_area_2(shape.polygons);
  if (std::fabs(ours - theirs) > (join == Join::round ? 2e-3 : 5e-2) * ours)
    throw std::runtime_error("the areas of the buffers disagree");
  std::ostringstream label;
  label << name << ", by " << distance;
  print_row(speed_cells(label.str(), shapes.size(), results));
}

map::Shape star_shape(std::size_t count, double depth) {
  test::Dice dice(1);
  const std::vector<CGAL::Epick::Point_2> ring = star(dice, count, {0, 0}, 1, depth);
  return {{},
          {},
          {CGAL::Polygon_with_holes_2<CGAL::Epick>(CGAL::Polygon_2<CGAL::Epick>(ring.begin(), ring.end()))}};
}

void race_all(const Settings& settings, Join join) {
  print_row(speed_header("Features", "GEOS"), true);
  for (const std::string& path : settings.maps) {
    const std::vector<map::Shape> shapes = valid_shapes(path);
    const bool has_areas = std::any_of(shapes.begin(), shapes.end(),
                                       [](const map::Shape& s) -> bool { return !s.polygons.empty(); });
    race_geos(name_of_map(path), shapes, 0.1, join);
    if (has_areas) race_geos(name_of_map(path), shapes, 0.5, join);
    if (has_areas) race_geos(name_of_map(path), shapes, -0.5, join);
  }
  race_geos("a star of 10 vertices", {star_shape(10, 0.5)}, 0.1, join);
  race_geos("200 isochrones", test::make_isochrones(200, 10, 200), 0.1, join);
  race_geos("a star of 1e4 vertices", {star_shape(10000, 1e-3)}, 0.01, join);
  race_geos("a star of 1e5 vertices", {star_shape(100000, 1e-4)}, 0.001, join);
}

}  // namespace buffers

void time_buffers(const Settings& settings) { buffers::race_all(settings, buffers::Join::round); }
void time_mitred_buffers(const Settings& settings) { buffers::race_all(settings, buffers::Join::mitre); }

}  // namespace markless::bench
