// SPDX-License-Identifier: GPL-3.0-or-later
// The same questions to a kd-tree and a range tree.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/search/Range_tree_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  const std::vector<K::Point_2> points = {{1, 1}, {2, 5}, {2, 5}, {4, 2}, {7, 7}};
  const K::Iso_rectangle_2 window(2, 2, 6, 5);
  std::cout << ML::Range_tree_2<K>(points).count(window) << " points:";

  const ML::Kd_tree_2<K> tree(points);
  std::vector<std::uint32_t> found;
  tree.report(window, std::back_inserter(found));
  std::sort(found.begin(), found.end());
  for (const std::uint32_t index : found) std::cout << ' ' << index;
  std::cout << '\n';
}
