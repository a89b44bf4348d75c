// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Surface_mesh.h>

#include <iterator>

int main() {
  CGAL::Surface_mesh<CGAL::Epick::Point_2> mesh;
  const auto a = mesh.add_vertex({0, 0}), b = mesh.add_vertex({1, 0});
  const auto c = mesh.add_vertex({1, 1}), d = mesh.add_vertex({0, 1});
  mesh.add_face(a, b, c);
  mesh.add_face(a, c, d);
  const auto edges = CGAL::Markless::traverse_edges(mesh, CGAL::Markless::Distance_order());
  return std::distance(edges.begin(), edges.end()) == 5 ? 0 : 1;
}
