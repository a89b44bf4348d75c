// SPDX-License-Identifier: GPL-3.0-or-later
// Walls from the back to the front, seen from two places.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/make_bsp_tree.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  const std::vector<K::Segment_2> walls = {{{0, 0}, {0, 4}}, {{2, 1}, {2, 3}}, {{5, 0}, {6, 4}}};
  const ML::Bsp_tree_2<K> tree = ML::make_bsp_tree_2(walls);
  for (const K::Point_2& eye : {K::Point_2(-1, 2), K::Point_2(9, 2)}) {
    std::cout << "from " << eye << ':';
    for (const std::uint32_t fragment : tree.back_to_front(eye)) std::cout << ' ' << tree.object(fragment);
    std::cout << '\n';
  }
}
