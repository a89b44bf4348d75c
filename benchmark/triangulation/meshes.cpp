// SPDX-License-Identifier: GPL-3.0-or-later
// Delaunay refinement against CGAL's, and contours beside the triangulation of their terrain.

#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <map/mesher_input.h>
#include <support/crowds.h>

#include <CGAL/Markless/triangulation/make_refined_mesh_2.h>
#include <CGAL/Markless/triangulation/trace_contours_2.h>

#include <cmath>
#include <stdexcept>

namespace markless::bench {
namespace meshes {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

/// The unit square, with `side` by `side` round holes.
map::Shapes plate(int side) {
  map::Shapes shapes;
  shapes.add_part(ML::Part_kind::polygon);
  shapes.add_path(std::vector<Point>{{0, 0}, {1, 0}, {1, 1}, {0, 1}});
  for (int x = 0; x < side; ++x) {
    for (int y = 0; y < side; ++y) {
      std::vector<Point> hole(32);
      for (std::size_t i = 0; i < hole.size(); ++i)
        hole[i] = {(x + 0.5 + 0.2 * std::cos(CGAL_PI * i / 16)) / side,
                   (y + 0.5 + 0.2 * std::sin(CGAL_PI * i / 16)) / side};
      shapes.add_path(hole);
    }
  }
  shapes.close_shape();
  return shapes;
}

Runner refining(const std::string& name, const map::Shapes& shapes, const ML::Mesh_criteria_2& criteria) {
  return {name, [&shapes, criteria]() -> std::uint64_t {
            return ML::make_refined_mesh_2(shapes, criteria).number_of_triangles() > 0;
          }};
}

/// CGAL's index for finding the domain is built beforehand.
void race_cgal(const std::string& name, const map::Shapes& shapes, const ML::Mesh_criteria_2& criteria) {
  const map::Mesher_input input = map::mesher_input(shapes);
  const ML::Refined_mesh_2 mesh = ML::make_refined_mesh_2(shapes, criteria);
  const std::size_t most_vertices = 20 * mesh.points().size() + 1000;
  const std::optional<map::Mesher_result> theirs = map::Cgal_mesher::run(input, criteria, most_vertices);
  if (!theirs)
    return print_row(
        {name, std::to_string(mesh.number_of_triangles()), "CGAL was stopped at 20 times as many vertices"});
  if (std::fabs(theirs->area - mesh.area()) > 1e-9 * mesh.area())
    throw std::runtime_error("the areas of the meshes disagree");
  std::vector<std::string> cells =
      speed_cells(name, mesh.number_of_triangles(),
                  race({refining("markless", shapes, criteria),
                        {"cgal",
                         [&]() -> std::uint64_t {
                           return map::Cgal_mesher::run(input, criteria, most_vertices).has_value();
                         }}},
                       5));
  cells.push_back(std::to_string(theirs->triangles));
  print_row(cells);
}

/// Hills, with noise of so much of their height.
std::vector<CGAL::Epick::Point_3> hills(std::size_t count, double noise) {
  test::Dice dice(1);
  std::vector<CGAL::Epick::Point_3> points;
  for (const Point& p : random_points("square", count))
    points.emplace_back(p.x(), p.y(),
                        0.5 + 0.3 * std::sin(11 * p.x()) * std::cos(7 * p.y()) +
                            0.2 * std::sin(29 * p.x() + 37 * p.y()) + noise * (dice.unit() - 0.5));
  return points;
}

void race_triangulation(const std::string& name, const std::vector<CGAL::Epick::Point_3>& points) {
  std::vector<Point> ground;
  ground.reserve(points.size());
  for (const CGAL::Epick::Point_3& p : points) ground.emplace_back(p.x(), p.y());
  const ML::Terrain_2<CGAL::Epick> terrain = ML::make_terrain_2(points);
  const auto trace = [&terrain]() -> ML::Contours_2<CGAL::Epick> {
    return ML::trace_contours_2(terrain, ML::contour_levels_2(terrain, 0.05, 0.025));
  };
  const std::vector<Result> r =
      race({{"markless", [&]() -> std::uint64_t { return !trace().shapes.empty(); }},
            {"triangulation",
             [&]() -> std::uint64_t { return ML::make_delaunay_2(ground).number_of_triangles() > 0; }}},
           5);
  print_row({name, std::to_string(trace().shapes.layout().number_of_points()), format_time(r[0].seconds),
             format_time(r[1].seconds), format_ratio(r[1].seconds / r[0].seconds)});
}

}  // namespace meshes

void time_refinement(const Settings& settings) {
  using namespace meshes;
  std::vector<std::string> header = speed_header("Triangles", "CGAL");
  header.emplace_back("Triangles: CGAL");
  print_row(header, true);
  race_cgal("a plate with a hole, to 20°", plate(1), {});
  for (const std::string& path : settings.maps)
    race_cgal(name_of_map(path) + ", to 20°", map::Shapes(valid_shapes(path)), {});
  race_cgal("200 discs that overlap, to 20°", map::Shapes(test::make_discs(200, 10, 32)), {});
  const map::Shapes holes = plate(4);
  race_cgal("a plate with 16 holes, by area", holes, {20, 1e-5});
  race_cgal("the same, with a tenth of that area", holes, {20, 1e-6});
  race_cgal("a plate with 2,500 holes, to 30°", plate(50), {30});
}

void time_contours(const Settings&) {
  using namespace meshes;
  print_row({"Terrain", "Points of the contours", "Contours", "Triangulation", "Times as fast"}, true);
  race_triangulation("hills of 100 points", hills(100, 0));
  race_triangulation("hills of 1e5 points", hills(100000, 0));
  race_triangulation("hills of 1e6 points", hills(1000000, 0));
  race_triangulation("the same, with noise of one interval", hills(1000000, 0.05));
  race_triangulation("the same, with noise of 20 intervals", hills(1000000, 1));
}

}  // namespace markless::bench
