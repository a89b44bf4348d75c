// SPDX-License-Identifier: GPL-3.0-or-later
// A visitor that measures the tree of faces of a terrain, grown outwards from a point.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <optional>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

struct Tree_measure {
  int faces = 0, roots = 0, depth = 0, greatest_depth = 0;

  void enter_face(Mesh::Face_index, std::optional<Mesh::Halfedge_index> tree_edge) {
    ++faces;
    if (!tree_edge) ++roots;
    greatest_depth = std::max(greatest_depth, ++depth);
  }

  void leave_face(Mesh::Face_index, std::optional<Mesh::Halfedge_index>) { --depth; }
};

int main() {
  Mesh terrain;
  CGAL::make_grid(9, 9, terrain, [](int x, int y) -> Point { return {x, y, std::sin(x) * std::cos(y)}; });

  Tree_measure tree;
  ML::traverse(terrain, tree, ML::Distance_order_from(Point(4.5, 4.5, 0)));
  std::cout << tree.faces << " faces, " << tree.roots << " root, " << tree.greatest_depth << " levels\n";
}
