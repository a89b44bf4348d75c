// SPDX-License-Identifier: GPL-3.0-or-later
// Boolean operations against GEOS and Clipper 6, and against our own full sweep.
#include "support/geos_shapes.h"
#include "support/maps.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <support/crowds.h>

#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <polyclipping/clipper.hpp>

#include <array>
#include <cmath>

namespace markless::bench {
namespace booleans {

namespace ML = CGAL::Markless;
using Ring = CGAL::Polygon_2<CGAL::Epick>;
using Polygon = CGAL::Polygon_with_holes_2<CGAL::Epick>;
using Operands = std::array<std::vector<Polygon>, 2>;

/// Clipper rounds to its grid, so the areas agree only in their first digits.
std::uint64_t checksum_of(double area) { return std::llround(1e3 * std::log(area)); }

double signed_area(const Polygon& polygon) {
  double area = polygon.outer_boundary().area();
  for (const Ring& hole : polygon.holes()) area += hole.area();
  return area;
}

/// Clipper is quickest on integers of 30 bits. Converting is not timed.
Runner clipper(const std::vector<Operands>& jobs, bool unites) {
  CGAL::Bbox_2 box;
  for (const Operands& job : jobs) {
    for (const std::vector<Polygon>& operand : job) box += CGAL::bbox_2(operand.begin(), operand.end());
  }
  const double scale = 1e9 / std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax()});
  const auto add = [scale](const Ring& ring, ClipperLib::Paths& paths) -> void {
    paths.emplace_back();
    for (const CGAL::Epick::Point_2& p : ring.container())
      paths.back().emplace_back(std::llround(p.x() * scale), std::llround(p.y() * scale));
  };
  std::vector<std::array<ClipperLib::Paths, 2>> converted(jobs.size());
  for (std::size_t i = 0; i < 2 * jobs.size(); ++i) {
    for (const Polygon& polygon : jobs[i / 2][i % 2]) {
      add(polygon.outer_boundary(), converted[i / 2][i % 2]);
      for (const Ring& hole : polygon.holes()) add(hole, converted[i / 2][i % 2]);
    }
  }
  return {"Clipper", [converted, scale, unites]() -> std::uint64_t {
            double area = 0;
            ClipperLib::Clipper engine;
            ClipperLib::Paths result;
            for (const auto& [first, second] : converted) {
              engine.Clear();
              engine.AddPaths(first, ClipperLib::ptSubject, true);
              engine.AddPaths(second, ClipperLib::ptClip, true);
              engine.Execute(unites ? ClipperLib::ctUnion : ClipperLib::ctIntersection, result,
                             ClipperLib::pftNonZero);
              for (const ClipperLib::Path& path : result) area += ClipperLib::Area(path);
            }
            return checksum_of(area / scale / scale);
          }};
}

/// A union has all its polygons in the first operand. Converting is not timed.
Runner by_geos(const std::vector<Operands>& jobs, bool unites) {
  const Geos geos;
  std::vector<Geos::Geometry> operands;
  for (const Operands& job : jobs) {
    for (const std::vector<Polygon>& operand : job) {
      std::vector<GEOSGeometry*> parts = polygons_of(geos, {map::Shape({}, {}, operand)});
      operands.push_back(geos.own(
          parts.size() == 1
              ? parts[0]
              : GEOSGeom_createCollection_r(geos, GEOS_GEOMETRYCOLLECTION, parts.data(), parts.size())));
    }
  }
  return {"GEOS", [geos, operands, unites]() -> std::uint64_t {
            double total = 0;
            for (std::size_t i = 0; i < operands.size(); i += 2) {
              const GEOSGeometry *const a = operands[i].get(), *const b = operands[i + 1].get();
              double area = 0;
              GEOSArea_r(geos,
                         geos.own(unites ? GEOSUnaryUnion_r(geos, a) : GEOSIntersection_r(geos, a, b)).get(),
                         &area);
              total += area;
            }
            return checksum_of(total);
          }};
}

template <class... Policy>
Runner ours(const std::string& name, const std::vector<Operands>& jobs, bool unites) {
  return {name, [&jobs, unites]() -> std::uint64_t {
            double area = 0;
            std::vector<Polygon> result;
            for (const auto& [first, second] : jobs) {
              result.clear();
              unites ? ML::polygon_union_2<Policy...>(first, second, std::back_inserter(result))
                     : ML::polygon_intersection_2<Policy...>(first, second, std::back_inserter(result));
              for (const Polygon& polygon : result) area += signed_area(polygon);
            }
            return checksum_of(area);
          }};
}

void race_jobs(const std::string& name, const std::vector<Operands>& jobs, bool unites) {
  const std::vector<Result> results =
      race({ours("markless", jobs, unites), by_geos(jobs, unites), clipper(jobs, unites),
            ours<ML::Plane_sweep>("sweep", jobs, unites)},
           7);
  std::vector<std::string> row = speed_cells(name, jobs.size(), results);
  for (const std::size_t other : {2, 3}) row.push_back(format_time(results[other].seconds));
  print_row(row);
}

std::vector<Polygon> operand_of(const std::vector<CGAL::Epick::Point_2>& ring) {
  return {Polygon(Ring(ring.begin(), ring.end()))};
}

/// A circle with long waves, short waves and some noise.
std::vector<CGAL::Epick::Point_2> wavy_ring(test::Dice& dice, double x, int waves) {
  constexpr int count = 130000;
  std::vector<CGAL::Epick::Point_2> ring;
  for (int i = 0; i < count; ++i) {
    const double angle = 2 * CGAL_PI * i / count, radius = 1 + 0.1 * std::sin(waves * angle) +
                                                           0.01 * std::sin(13 * waves * angle) +
                                                           1e-4 * dice.unit();
    ring.emplace_back(x + radius * std::cos(angle), radius * std::sin(angle));
  }
  return ring;
}

}  // namespace booleans

void time_boolean_operations(const Settings& settings) {
  using namespace booleans;
  std::vector<std::string> titles = speed_header("Calls", "GEOS");
  titles.emplace_back("Clipper 6");
  titles.emplace_back("`Plane_sweep`");
  print_row(titles, true);
  test::Dice dice(1);
  std::vector<Operands> pairs(20000);
  for (Operands& pair : pairs) {
    for (std::vector<Polygon>& operand : pair) {
      const double x = dice.unit() / 2, y = dice.unit() / 2;
      operand = operand_of(star(dice, 4 + dice.below(27), {x, y}, 1, 0.6));
    }
  }
  race_jobs("intersecting stars of 4 to 30 vertices", pairs, false);
  const std::vector<CGAL::Epick::Point_2> coast = wavy_ring(dice, 0, 40);
  std::vector<CGAL::Epick::Point_2> other = wavy_ring(dice, 0.05, 53);
  race_jobs("intersecting wavy rings of 130,000 vertices", {{operand_of(coast), operand_of(other)}}, false);
  other.front() = coast.front();
  race_jobs("the same with a common vertex", {{operand_of(coast), operand_of(other)}}, false);
  std::vector<Polygon> discs;
  for (const map::Shape& disc : test::make_discs(2000, 10, 32)) discs.push_back(disc.polygons.front());
  race_jobs("uniting 2,000 discs that overlap", {{discs, {}}}, true);
  for (const std::string& path : settings.maps)
    race_jobs("uniting " + name_of_map(path), {{valid_polygons(path), {}}}, true);
}

}  // namespace markless::bench
