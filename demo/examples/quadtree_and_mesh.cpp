// SPDX-License-Identifier: GPL-3.0-or-later
// A balanced quadtree, and a mesh round a diagonal.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Markless/triangulation/quadtree_mesh_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  ML::Quadtree_2<K> tree(std::vector<K::Point_2>{{0, 0}, {8, 8}, {3, 3}, {4, 4}});
  std::cout << tree.number_of_nodes() << " nodes, ";
  tree.balance();
  std::cout << tree.number_of_nodes() << " when balanced\n";
  if (const std::optional<std::uint32_t> north = tree.neighbor(tree.locate({4, 4}), ML::Compass::north))
    std::cout << "the square to the north starts at " << tree.square(*north)[0] << '\n';

  const std::vector<K::Segment_2> edges = {{{0, 0}, {2, 2}}};
  std::cout << ML::quadtree_mesh_2(edges).triangles.size() << " triangles\n";
}
