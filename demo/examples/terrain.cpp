// SPDX-License-Identifier: GPL-3.0-or-later
// A terrain with two breaklines that cross, its height at a point, and a mesh of it.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using Point_3 = CGAL::Epick::Point_3;

int main() {
  const std::vector<Point_3> corners = {{0, 0, 10}, {8, 0, 10}, {8, 8, 14}, {0, 8, 14}};
  const std::vector<std::vector<Point_3>> ridges = {{{1, 4, 20}, {7, 4, 26}}, {{3, 1, 19}, {3, 7, 25}}};
  const ML::Terrain_2<CGAL::Epick> terrain = ML::make_terrain_2(corners, ridges);
  std::cout << "the height at 4 4 is " << terrain.height({4, 4}).value_or(0) << '\n';

  CGAL::Surface_mesh<Point_3> mesh;
  ML::terrain_to_graph_2(terrain, mesh);
  std::cout << mesh.number_of_vertices() << " vertices, " << mesh.number_of_faces() << " triangles\n";
}
