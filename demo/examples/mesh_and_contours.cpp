// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes a plate with a hole, and traces the contours of a pyramid.

#include <CGAL/Markless/triangulation.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  ML::Shapes_2<K> plate;
  plate.add_part(ML::Part_kind::polygon);
  plate.add_path(std::vector<K::Point_2>{{0, 0}, {10, 0}, {10, 2}, {0, 2}});
  plate.add_path(std::vector<K::Point_2>{{4, 0.5}, {5, 0.5}, {5, 1}, {4, 1}});
  plate.close_shape();

  ML::Mesh_criteria_2 criteria;
  criteria.min_angle = 30;
  criteria.max_area_at = [](const K::Point_2& p) -> double { return 0.01 + p.x() / 50; };
  const ML::Refined_mesh_2 mesh = ML::make_refined_mesh_2(plate, criteria);
  CGAL::Surface_mesh<K::Point_2> graph;
  ML::mesh_to_graph_2(mesh, graph);
  std::cout << "no angle is below 30 degrees: " << mesh.bad_triangles().empty() << '\n';

  const std::vector<K::Point_3> points = {{0, 0, 1}, {10, 0, 1}, {10, 10, 1}, {0, 10, 1}, {5, 5, 11}};
  const ML::Terrain_2<K> terrain = ML::make_terrain_2(points);
  const ML::Contours_2<K> contours = ML::trace_contours_2(terrain, ML::contour_levels_2(terrain, 4));
  std::cout << contours.shapes.size() << " contours, the first at " << contours.levels.front() << '\n';
}
