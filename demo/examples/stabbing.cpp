// SPDX-License-Identifier: GPL-3.0-or-later
// Which bookings hold a moment, and which roads meet a window.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Interval_tree.h>
#include <CGAL/Markless/search/Segment_window_tree_2.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

int main() {
  const std::vector<std::pair<int, int>> bookings = {{9, 12}, {12, 12}, {11, 15}, {14, 17}};
  std::cout << ML::Interval_tree<int>(bookings).count(12) << " bookings at noon\n";

  const std::vector<K::Segment_2> roads = {{{0, 0}, {9, 0}}, {{0, 0}, {9, 9}}, {{0, 5}, {0, 9}}};
  ML::Segment_window_tree_2<K>(roads).for_each({3, 2, 5, 6}, [](std::uint32_t road) -> void {
    std::cout << "road " << road << " meets the window\n";
  });
}
