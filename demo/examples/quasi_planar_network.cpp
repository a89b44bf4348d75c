// SPDX-License-Identifier: GPL-3.0-or-later
// A network whose links cross, walked as a quasi-planar graph.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>

#include <iostream>
#include <utility>
#include <vector>

namespace ML = CGAL::Markless;

int main() {
  // A square frame, and two stations inside it whose links cross.
  const std::vector<CGAL::Epick::Point_2> stations = {{0, 0}, {9, 0}, {9, 9}, {0, 9}, {6, 7}, {6, 2}};
  const std::vector<std::pair<int, int>> links = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {3, 5}, {4, 5}};
  const ML::Quasi_planar_graph_2<CGAL::Epick> network(stations, links);

  if (const auto station = ML::find_left_neighbor_violation(network)) {
    std::cout << "station " << *station << " has no left neighbour\n";
    return 1;
  }
  std::cout << "the root is at station " << network.source(ML::find_root(network, network.edge_halfedge(6)))
            << '\n';
  for (auto station : ML::traverse_vertices(network)) std::cout << "station " << station << '\n';
}
