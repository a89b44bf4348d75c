// SPDX-License-Identifier: GPL-3.0-or-later
// A polygon with a hole into a mesh, and the Voronoi cells of its corners.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>
#include <iterator>
#include <vector>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

int main() {
  const std::vector<Point> outer = {{0, 0}, {8, 0}, {8, 8}, {0, 8}}, hole = {{4, 0}, {5, 3}, {3, 3}};
  CGAL::Polygon_with_holes_2<CGAL::Epick> polygon(CGAL::Polygon_2<CGAL::Epick>(outer.begin(), outer.end()));
  polygon.add_hole({hole.begin(), hole.end()});

  const std::vector<Point> points = ML::polygon_points_2(polygon);
  CGAL::Surface_mesh<Point> mesh;
  ML::triangles_to_graph_2(points, ML::triangulate_polygon_2(polygon), mesh);
  const auto faces = ML::traverse_faces(mesh);
  std::cout << std::distance(faces.begin(), faces.end()) << " triangles\n";

  const auto diagram = ML::make_voronoi_diagram_2(points);
  for (const auto cell : ML::traverse_faces(diagram, ML::Window_2(Point(7, 6), Point(7, 6))))
    std::cout << "the nearest corner is " << points[diagram.site(cell)] << '\n';
}
