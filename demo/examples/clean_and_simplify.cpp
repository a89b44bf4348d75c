// SPDX-License-Identifier: GPL-3.0-or-later
// Two plots whose common border was drawn twice, and not quite alike.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon.h>

#include <iostream>
#include <vector>

namespace ML = CGAL::Markless;

int main() {
  using Ring = std::vector<CGAL::Epick::Point_2>;
  ML::Shapes_2<CGAL::Epick> plots;
  for (const Ring& ring : {Ring{{0, 0}, {5, 0}, {5, 4}, {0, 4}},
                           Ring{{5, 0}, {10, 0}, {10, 4}, {5, 4}, {4.875, 3}, {5, 2}, {5.125, 1}}})
    plots.push_back(CGAL::Polygon_2<CGAL::Epick>(ring.begin(), ring.end()));

  const ML::Coverage_counts faults = ML::check_coverage_2(plots, 0.5);
  std::cout << faults.overlaps << " overlap and " << faults.gaps << " gap\n";

  ML::Cleaning_distances distances;
  distances.gap_width = 0.5;
  const auto simple = ML::simplify_coverage_2(ML::clean_coverage_2(plots, distances), 0.25);
  const auto borders = ML::common_borders_2(simple, ML::find_neighbors_2(simple));
  std::cout << "a border of length " << ML::shape_lengths_2(borders)[0] << '\n';
}
