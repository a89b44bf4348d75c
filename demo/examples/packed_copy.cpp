// SPDX-License-Identifier: GPL-3.0-or-later
// A packed copy of an arrangement answers windows, points and zones, and leads back to the arrangement's
// handles.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/sweep/pack_arrangement_2.h>
#include <CGAL/Markless/traversal.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Epeck>>;
using Copy = ML::Packed_copy_2<Arrangement>;
using Map = Copy::Subdivision;

struct Narrator {
  static void visit_vertex(Map::Vertex) { std::cout << " vertex"; }
  static void visit_edge(Map::Edge) { std::cout << " edge"; }
  static void visit_face(Map::Face) { std::cout << " face"; }
};

int main() {
  const std::vector<CGAL::Epeck::Segment_2> segments = {
      {{0, 0}, {7, 1}}, {{6, -1}, {2, 6}}, {{4, 6}, {1, -1}}};
  Arrangement arrangement;
  CGAL::insert(arrangement, segments.begin(), segments.end());
  const Copy copy = ML::make_packed_copy_2(arrangement);
  const Map& map = copy.subdivision;

  for (const Map::Face face : ML::traverse_faces(map, ML::Window_2(CGAL::Bbox_2(3, -1, 4, 1))))
    std::cout << (copy.faces[face]->is_unbounded() ? "the outside" : "the triangle") << " meets the window\n";

  const ML::Location_2<Map> found = ML::locate_2(map, Map::Point_2(7, 1));
  if (found.kind == ML::Location_kind::vertex)
    std::cout << "a vertex of degree " << copy.vertices[found.vertex]->degree() << '\n';

  std::cout << "the zone:";
  ML::traverse_along(map, CGAL::Epick::Segment_2({3, -1}, {3, 2}), Narrator());
  std::cout << '\n';
}
