// SPDX-License-Identifier: GPL-3.0-or-later
// Counting in a half-plane and a triangle, and the dual question.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Cutting_tree_2.h>
#include <CGAL/Markless/search/Partition_tree_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  std::vector<K::Point_2> points;
  std::vector<K::Line_2> lines;
  for (int x = 0; x < 100; ++x) {
    for (int y = 0; y < 100; ++y) points.emplace_back(x, y);
    lines.emplace_back(-2 * x, 1, x * x);
  }
  const ML::Partition_tree_2<K> tree(points);
  std::cout << tree.count(K::Line_2(-1, 1, 0)) << " on or above the diagonal, "
            << tree.count(K::Triangle_2({0, 0}, {3, 0}, {0, 3})) << " in the triangle\n";
  std::cout << ML::Cutting_tree_2<K>(lines).count({50, 2400})
            << " tangents of the parabola are not above the point\n";
}
