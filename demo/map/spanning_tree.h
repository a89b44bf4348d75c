// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SPANNING_TREE_H
#define MARKLESS_MAP_SPANNING_TREE_H

#include <map/sites.h>
#include <parts/Entry.h>

#include <array>
#include <cstdint>
#include <vector>

namespace markless::map {

/// Pairs of places among the sites, from the shortest up. Ties go to the lesser places.
using Tree_edges = std::vector<std::array<std::uint32_t, 2>>;

Tree_edges spanning_tree(const Sites& sites, int threads);
/// By `Delaunay_triangulation_2` and Kruskal's algorithm.
inline const parts::Entry<Tree_edges(const Sites& sites)> cgal_spanning_tree{"compare-triangulations",
                                                                             "cgal_spanning_tree"};

/// The nearest double.
double length_of(const Tree_edges& edges, const Sites& sites);

/// A line for each edge, with the fields `features` and `length`.
io::Layer tree_layer(const Tree_edges& edges, const Sites& sites);

}  // namespace markless::map

#endif  // MARKLESS_MAP_SPANNING_TREE_H
