// SPDX-License-Identifier: GPL-3.0-or-later
// The hull in space against Qhull, which is not exact, and CGAL.
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Markless/hull/convex_hull_3.h>
#include <CGAL/convex_hull_3.h>

#include <libqhull_r/libqhull_r.h>

#include <memory>
#include <stdexcept>

namespace markless::bench {
namespace space {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_3;

std::uint64_t qhull_corners(std::vector<double>& coordinates, std::string command) {
  const std::unique_ptr<qhT> state = std::make_unique<qhT>();
  qh_zero(state.get(), stderr);
  const int status = qh_new_qhull(state.get(), 3, static_cast<int>(coordinates.size() / 3),
                                  coordinates.data(), 0, command.data(), nullptr, stderr);
  const int corners = state->num_vertices;
  int long_blocks = 0, long_bytes = 0;
  qh_freeqhull(state.get(), 0);
  qh_memfreeshort(state.get(), &long_blocks, &long_bytes);
  if (status != 0) throw std::runtime_error("Qhull failed");
  return corners;
}

void time_shape(bool is_solid, std::size_t count) {
  test::Dice dice(1);
  std::vector<Point> points;
  std::vector<double> coordinates;
  for (const CGAL::Epick::Point_2& p : random_points("circle", count)) {
    const double z = 2 * dice.unit() - 1, radius = is_solid ? std::cbrt(dice.unit()) : 1,
                 across = radius * std::sqrt(1 - z * z);
    const Point& q = points.emplace_back(across * p.x(), across * p.y(), radius * z);
    coordinates.insert(coordinates.end(), {q.x(), q.y(), q.z()});
  }
  const auto cgal = [&]() -> std::uint64_t {
    std::vector<Point> corners;
    CGAL::extreme_points_3(points, std::back_inserter(corners));
    return corners.size();
  };
  // Q5 skips the last check of the outer planes, and Q0 the merging of facets.
  const std::vector<Result> r =
      race({{"markless", [&]() -> std::uint64_t { return ML::convex_hull_3(points).corners.size(); }},
            {"conflicts",
             [&]() -> std::uint64_t { return ML::convex_hull_3<ML::Conflict_graph>(points).corners.size(); }},
            {"cgal", cgal},
            {"qhull", [&]() -> std::uint64_t { return qhull_corners(coordinates, "qhull"); }},
            {"fast qhull", [&]() -> std::uint64_t { return qhull_corners(coordinates, "qhull Q0 Q5"); }}},
           7);
  std::vector<std::string> row =
      speed_cells(is_solid ? "in a ball" : "on a sphere", count, {r[0], fastest(r, 2)});
  row.insert(row.end(),
             {format_time(r[1].seconds), format_time(r[2].seconds), format_time(fastest(r, 3).seconds)});
  print_row(row);
}

}  // namespace space

void time_hulls_in_space(const Settings&) {
  std::vector<std::string> titles = speed_header("Points", "Fastest peer");
  titles.insert(titles.end(), {"`Conflict_graph`", "CGAL", "Qhull"});
  print_row(titles, true);
  space::time_shape(true, 1000000);
  space::time_shape(false, 100000);
}

}  // namespace markless::bench
