// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of an arrangement, each after a face next to it.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>

#include <iostream>
#include <vector>

int main() {
  const std::vector<CGAL::Epeck::Segment_2> star = {
      {{0, 0}, {3, 9}}, {{3, 9}, {6, 0}}, {{6, 0}, {-2, 6}}, {{-2, 6}, {8, 6}}, {{8, 6}, {0, 0}}};
  CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Epeck>> arrangement;
  CGAL::insert(arrangement, star.begin(), star.end());

  for (auto face : CGAL::Markless::traverse_faces(arrangement)) {
    if (!face->is_unbounded()) std::cout << CGAL::circulator_size(face->outer_ccb()) << " sides\n";
  }
}
