// SPDX-License-Identifier: GPL-3.0-or-later
// Marks the domain of a constrained triangulation, with regions that stop at its constraints.
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

struct Face_data {
  bool is_known = false, is_inside = false;
};
using Face_base =
    CGAL::Constrained_triangulation_face_base_2<K, CGAL::Triangulation_face_base_with_info_2<Face_data, K>>;
using Cdt = CGAL::Constrained_Delaunay_triangulation_2<
    K, CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<K>, Face_base>>;

int main() {
  Cdt cdt;
  const std::vector<K::Point_2> outline = {{0, 0}, {9, 0}, {9, 9}, {5, 6}, {0, 9}},
                                hole = {{2, 2}, {4, 2}, {4, 4}, {2, 4}};
  cdt.insert_constraint(outline.begin(), outline.end(), true);
  cdt.insert_constraint(hole.begin(), hole.end(), true);

  const auto any_face = [](Cdt::Face_handle) -> bool { return true; };
  const auto is_constrained = [&cdt](const Cdt::Edge& edge) -> bool { return cdt.is_constrained(edge); };
  for (const Cdt::Face_handle face : ML::traverse_faces(cdt)) {
    if (face->info().is_known) continue;
    // The walk has come from a neighbour, which is known or infinite. A constraint between them changes
    // sides.
    int side = 0;
    while (!face->neighbor(side)->info().is_known && !cdt.is_infinite(face->neighbor(side))) ++side;
    const bool is_inside = face->neighbor(side)->info().is_inside != face->is_constrained(side);
    for (const Cdt::Face_handle f : ML::traverse_faces(cdt, ML::Region(face, any_face, is_constrained)))
      f->info() = {true, is_inside};
  }

  double area = 0;
  for (const Cdt::Face_handle face : cdt.finite_face_handles())
    area += face->info().is_inside ? cdt.triangle(face).area() : 0;
  std::cout << "the domain has the area " << area << '\n';
}
