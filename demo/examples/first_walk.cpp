// SPDX-License-Identifier: GPL-3.0-or-later
// The program of the README: a bow tie, which crosses itself, has two faces and the one outside.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>
#include <iostream>

int main() {
  CGAL::Markless::Linework_2<CGAL::Epick> lines;
  lines.add_ring(std::vector<CGAL::Epick::Point_2>{{0, 0}, {4, 3}, {4, 0}, {0, 3}}, 0);
  const auto map = CGAL::Markless::make_subdivision_2(lines);  // or any Arrangement_2, Surface_mesh, ...
  for (auto face : CGAL::Markless::traverse_faces(map)) std::cout << "face " << face << '\n';
}
