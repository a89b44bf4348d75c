// SPDX-License-Identifier: GPL-3.0-or-later
// The everyday jobs of doc/recipes.md.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/motion.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/triangulation.h>

#include <array>
#include <functional>
#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

ML::Shapes_2<K> rectangles(const std::vector<std::array<double, 4>>& boxes) {
  ML::Shapes_2<K> table;
  for (const auto& [left, bottom, right, top] : boxes) {
    table.add_part(ML::Part_kind::polygon);
    table.add_path(std::vector<K::Point_2>{{left, bottom}, {right, bottom}, {right, top}, {left, top}});
    table.close_shape();
  }
  return table;
}

int main() {
  const ML::Shapes_2<K> parcels = rectangles({{0, 0, 4, 4}, {4, 0, 8, 4}, {7.5, 0, 12, 4}});
  const ML::Shapes_2<K> flood = rectangles({{2, 1, 10, 3}});
  ML::Shapes_2<K> wells;
  for (const K::Point_2& p : {K::Point_2(1, 1), {9, 2}, {20, 0}})
    wells.push_back(ML::Shape_2<K>({p}, {}, {}));

  const ML::Shapes_2<K> uses = ML::dissolve_by_2(parcels, {0, 0, 1});
  for (const double area : ML::shape_areas_2(uses)) std::cout << area << '\n';  // 32, 18

  const ML::Shape_pairs_2<K> wet = ML::overlay_pairs_2(parcels, flood, std::logical_and<>());
  for (const double area : ML::shape_areas_2(wet.shapes)) std::cout << area << '\n';  // 4, 8, 5

  for (const auto& [well, parcel] : ML::join_shapes_2(wells, parcels))
    std::cout << well << ' ' << parcel << '\n';  // 0 0, 1 2

  std::cout << ML::check_coverage_2(parcels).overlaps << '\n';  // 1
  const ML::Shapes_2<K> clean = ML::simplify_coverage_2(ML::clean_coverage_2(parcels), 0.1);
  std::cout << ML::check_coverage_2(clean).overlaps << '\n';  // 0

  const ML::Shapes_2<K> wider = ML::buffer_2(flood, 1, std::nullopt, {ML::Buffer_join::mitre});
  std::cout << ML::shape_areas_2(wider)[0] << '\n';  // 40

  const ML::Refined_mesh_2 mesh = ML::make_refined_mesh_2(flood, {30, 0.5});
  std::cout << mesh.area() << ' ' << (mesh.min_angle() >= 30) << '\n';  // 16 1

  const ML::Route_planner_2<K> planner(ML::make_forbidden_space_2(parcels));
  std::cout << planner.shortest_path({-1.5, 2}, {13.5, 2}).length << '\n';  // 17
}
