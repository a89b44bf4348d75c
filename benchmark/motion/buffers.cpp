// SPDX-License-Identifier: GPL-3.0-or-later
// Buffers against those of GEOS.
#include "polygon/geos_jobs.h"
#include "support/maps.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <CGAL/Markless/motion/buffer_2.h>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace markless::bench {
namespace buffers {

void race_geos(const std::string& name, const std::vector<map::Shape>& shapes, double distance) {
  double theirs = 0, ours = 0;
  const std::vector<Result> results = race(
      {{"markless", [&]() -> std::uint64_t { return CGAL::Markless::buffer_2(shapes, distance).size(); }},
       geos_buffer(shapes, distance, theirs)},
      5);
  for (const map::Shape& buffer : CGAL::Markless::buffer_2(shapes, distance))
    ours += CGAL::Markless::total_area_2(buffer.polygons);
  if (std::fabs(ours - theirs) > 2e-3 * ours) throw std::runtime_error("the areas of the buffers disagree");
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

}  // namespace buffers

void time_buffers(const Settings& settings) {
  print_row(speed_header("Features", "GEOS"), true);
  for (const std::string& path : settings.maps) {
    const std::vector<map::Shape> shapes = valid_shapes(path);
    const bool has_areas = std::any_of(shapes.begin(), shapes.end(),
                                       [](const map::Shape& s) -> bool { return !s.polygons.empty(); });
    buffers::race_geos(name_of_map(path), shapes, has_areas ? 0.5 : 0.1);
    if (has_areas) buffers::race_geos(name_of_map(path), shapes, -0.5);
  }
  buffers::race_geos("a star of 10 vertices", {buffers::star_shape(10, 0.5)}, 0.1);
  buffers::race_geos("a star of 1e5 vertices", {buffers::star_shape(100000, 1e-4)}, 0.001);
}

}  // namespace markless::bench
