// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts one triangle out of another that all but touches it, and rounds the rest to a grid.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon.h>

#include <iostream>
#include <vector>

int main() {
  namespace ML = CGAL::Markless;
  using Polygon = CGAL::Polygon_2<CGAL::Epick>;
  const std::vector<CGAL::Epick::Point_2> a = {{191.4, 3.1}, {193.8, 9.1}, {191.2, 9.5}},
                                          b = {{192.6, 6.1}, {194.5, 4.2}, {192.7, 3.5}};
  const std::vector<Polygon> plots = {{a.begin(), a.end()}}, lakes = {{b.begin(), b.end()}};

  const std::vector<ML::Shape_2<CGAL::Epick>> dry = ML::clip_2(plots, lakes, ML::Clip_side::outside);
  const auto fault = ML::validate_polygon_2(dry[0].polygons);
  std::cout << (fault ? fault->message() : "valid") << ", area " << ML::total_area_2(dry[0].polygons) << '\n';

  const std::vector<ML::Shape_2<CGAL::Epick>> coarse = ML::round_shapes_2(dry, ML::Rounding_grid("0.5"));
  std::cout << "on the grid it starts at " << *coarse[0].polygons[0].outer_boundary().left_vertex() << '\n';
}
