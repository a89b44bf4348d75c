// SPDX-License-Identifier: GPL-3.0-or-later
// How the predicates of a Delaunay triangulation are settled, on points that are nearly a grid.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

#include <iostream>

namespace ML = CGAL::Markless;

int main() {
  std::vector<CGAL::Epick::Point_2> points;
  for (int i = 0; i < 10; ++i) {
    for (int j = 0; j < 10; ++j) points.emplace_back((i + j) / 10.0, (i - j) / 10.0);
  }

  using Traits = ML::Counting_traits_2<CGAL::Epick>;
  ML::delaunay_triangulation_2(points, CGAL::parameters::geom_traits(Traits()));
  for (const ML::Predicate_counts& row : Traits::counts())
    std::cout << row.name << ": " << row.by_exact_arithmetic << " of " << row.calls() << " exactly\n";
}
