// SPDX-License-Identifier: GPL-3.0-or-later
// Visibility polygons against CGAL's triangular expansion.

#include "support/maps.h"
#include "support/race.h"
#include "topics.h"

#include <map/cgal_visibility.h>
#include <support/crowds.h>

#include <CGAL/Arr_batched_point_location.h>
#include <CGAL/Markless/motion/Route_planner_2.h>

#include <cmath>
#include <list>
#include <stdexcept>

namespace markless::bench {
namespace views {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

/// Squares with streets between them, one to each unit cell.
map::Shapes blocks(int side) {
  map::Shapes shapes;
  for (int x = 0; x < side; ++x) {
    for (int y = 0; y < side; ++y) {
      shapes.add_part(ML::Part_kind::polygon);
      shapes.add_path(std::vector<Point>{
          {x + 0.125, y + 0.125}, {x + 0.875, y + 0.125}, {x + 0.875, y + 0.875}, {x + 0.125, y + 0.875}});
      shapes.close_shape();
    }
  }
  return shapes;
}

/// Both structures are built beforehand, and CGAL is given the face of each point. Our time includes valid
/// polygons in doubles.
void race_cgal(const std::string& name, const map::Shapes& obstacles) {
  const ML::Forbidden_space_2<CGAL::Epick> space = ML::make_forbidden_space_2(obstacles);
  if (space.number_of_vertices() == 0) return;
  const ML::Route_planner_2<CGAL::Epick> planner(space);
  CGAL::Bbox_2 box;
  for (std::size_t v = 0; v < space.number_of_vertices(); ++v) box += space.vertex(v).bbox();
  box = {box.xmin() - 1, box.ymin() - 1, box.xmax() + 1, box.ymax() + 1};
  const CGAL::Epick::Iso_rectangle_2 frame(box);

  test::Dice dice(1);
  std::vector<Point> eyes;
  std::vector<CGAL::Epeck::Point_2> exact_eyes;
  while (eyes.size() < 200) {
    const double x = box.xmin() + box.x_span() * dice.unit(), y = box.ymin() + box.y_span() * dice.unit();
    if (space.contains({x, y})) continue;
    eyes.emplace_back(x, y);
    exact_eyes.emplace_back(x, y);
  }
  std::vector<CGAL::Epeck::Segment_2> edges = map::scene_edges(space.polygons<CGAL::Epeck>());
  map::add_box(box, edges);
  map::Visibility_scene scene, region;
  CGAL::insert(scene, edges.begin(), edges.end());
  std::list<std::pair<CGAL::Epeck::Point_2, CGAL::Arr_point_location_result<map::Visibility_scene>::Type>>
      located;
  CGAL::locate(scene, exact_eyes.begin(), exact_eyes.end(), std::back_inserter(located));
  const map::Cgal_expansion expansion(scene);
  const auto by_cgal = [&](const auto& eye) -> map::Visibility_scene::Face_const_handle {
    return expansion.compute_visibility(eye.first,
                                        *CGAL::Arr_point_location_result<map::Visibility_scene>::assign<
                                            map::Visibility_scene::Face_const_handle>(&eye.second),
                                        region);
  };

  std::size_t corners = 0;
  for (const auto& eye : located) {
    const ML::Visibility_polygon_2<CGAL::Epick> view =
        planner.visibility_polygon({CGAL::to_double(eye.first.x()), CGAL::to_double(eye.first.y())}, frame);
    if (view.area() != ML::total_area_2(map::seen_ring(by_cgal(eye))))
      throw std::runtime_error("the areas of the views disagree");
    corners += view.polygons().front().outer_boundary().size();
  }
  const auto ours = [&]() -> std::uint64_t {
    std::uint64_t count = 0;
    for (const Point& eye : eyes) count += planner.visibility_polygon(eye, frame).polygons().empty() ? 0 : 1;
    return count;
  };
  const auto cgal = [&]() -> std::uint64_t {
    std::uint64_t count = 0;
    for (const auto& eye : located) count += by_cgal(eye)->is_unbounded() ? 0 : 1;
    return count;
  };
  std::vector<Result> results = race({{"markless", ours}, {"cgal", cgal}}, 7);
  for (Result& result : results) result.seconds /= static_cast<double>(eyes.size());
  print_row(speed_cells(name, corners / eyes.size(), results));
}

}  // namespace views

void time_visibility_polygons(const Settings& settings) {
  using namespace views;
  print_row(speed_header("Corners of a view", "CGAL"), true);
  race_cgal("4 blocks", blocks(2));
  for (const std::string& path : settings.maps) race_cgal(name_of_map(path), map::Shapes(valid_shapes(path)));
  race_cgal("50 discs that overlap", map::Shapes(test::make_discs(50, 10, 32)));
  race_cgal("10,000 blocks", blocks(100));
  race_cgal("99,856 blocks", blocks(316));
}

}  // namespace markless::bench
