// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_TERRAIN_H
#define MARKLESS_MAP_TERRAIN_H

// Constrained Delaunay triangulations, and terrains.

#include <io/layer.h>
#include <map/Grid.h>
#include <map/diagrams.h>
#include <parts/Entry.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace markless::map {

struct Constrained_counts {
  Diagram_counts all;
  std::size_t constrained_edges = 0;

  friend bool operator==(const Constrained_counts& a, const Constrained_counts& b) {
    return a.all == b.all && a.constrained_edges == b.constrained_edges;
  }
};

struct Constrained_result {
  Constrained_counts counts;
  /// The places at which heights disagree.
  std::vector<io::Point> conflicts;
};

/// Which of the features that cover a triangle are named. Among n nested polygons, all the lists together
/// have about n^2 items.
enum class Named_features { none, first, all };

/// The lines and rings of the sites' layer are the constraints.
///
/// If `triangles` is given, it becomes a layer of them, or of the edges if all points lie on one line. A
/// triangle has the field `features`, which names those that cover it, and the fields of the first of these.
/// The sites' layer must outlive it.
Constrained_result constrained_delaunay(const Sites& sites, io::Streamed_layer* triangles = nullptr,
                                        const std::optional<Grid>& grid = std::nullopt,
                                        Named_features named = Named_features::all);

/// Without a look at the heights: by this library, and by CGAL's with exact constructions.
Constrained_counts count_constrained(const io::Layer& layer);
inline const parts::Entry<Constrained_counts(const io::Layer& layer)> cgal_constrained{
    "compare-triangulations", "cgal_constrained"};

/// Gives the sites at one place one height, and returns the places where they disagreed.
std::vector<io::Point> settle_heights(Sites& sites);

}  // namespace markless::map

#endif  // MARKLESS_MAP_TERRAIN_H
