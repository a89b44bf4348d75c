// SPDX-License-Identifier: GPL-3.0-or-later
// Two optima of one quadrilateral.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/max_min_area_triangulation_2.h>
#include <CGAL/Markless/triangulation/optimal_triangulation_2.h>

#include <iostream>

namespace ML = CGAL::Markless;

int main() {
  const std::vector<CGAL::Epick::Point_2> kite = {{0, 0}, {1, -2}, {6, 0}, {1, 2}};
  double least = HUGE_VAL;
  for (const auto& [a, b, c] : ML::max_min_area_triangulation_2(kite))
    least = std::min(least, CGAL::area(kite[a], kite[b], kite[c]));
  std::cout << "the smallest triangle has the area " << least << '\n';

  const ML::Index_triples lightest = ML::optimal_triangulation_2(kite, ML::Min_weight());
  std::cout << "the shortest diagonal is";
  for (std::uint32_t v = 0; v < kite.size(); ++v) {
    const auto has_it = [v](const ML::Index_triple& t) -> bool {
      return std::count(t.begin(), t.end(), v) > 0;
    };
    if (std::all_of(lightest.begin(), lightest.end(), has_it)) std::cout << ' ' << v;
  }
  std::cout << '\n';
}
