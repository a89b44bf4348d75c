// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_DIAGRAMS_H
#define MARKLESS_MAP_DIAGRAMS_H

// The jobs delaunay and voronoi.

#include <io/layer.h>
#include <map/Map.h>
#include <map/sites.h>
#include <parts/Entry.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace markless::map {

/// Of a triangulation or a diagram. The faces are its triangles or its cells.
struct Diagram_counts {
  std::size_t vertices = 0, edges = 0, faces = 0;

  friend bool operator==(const Diagram_counts& a, const Diagram_counts& b) {
    return a.vertices == b.vertices && a.edges == b.edges && a.faces == b.faces;
  }
};

/// By their corners' places among the sites.
using Triangles = std::vector<std::array<std::uint32_t, 3>>;

/// By default, insertion with a walk.
struct Delaunay_method {
  bool by_history = false;
  /// For divide and conquer.
  std::optional<int> threads;
};

/// If `result` is given, it becomes a layer of the triangles, or of the edges if the points lie on one line.
/// Their field `features` names the first feature of each corner.
Diagram_counts delaunay(const Sites& sites, const Delaunay_method& method,
                        io::Streamed_layer* result = nullptr);
/// The same for a Delaunay triangulation that is already made.
Diagram_counts describe_delaunay(const Sites& sites, Triangles triangles,
                                 io::Streamed_layer* result = nullptr);

/// The counts are of the whole diagram. If `cells` is given, it becomes a layer of the cells within `box`, or
/// within a margin round the sites. They have the fields `site_x`, `site_y` and `features`, and those of the
/// first of these. The sites must outlive that layer.
Diagram_counts voronoi(const Sites& sites, bool by_sweep, const std::optional<Window>& box = {},
                       io::Streamed_layer* cells = nullptr);

/// A box that holds all of a layer, with a margin.
Window box_round(const io::Layer& layer);

/// What the cells have within the polygons of another layer. A cell that has nothing there is left out.
inline const parts::Entry<io::Layer(const io::Layer& cells, const io::Layer& boundary)> clip_cells{
    "cell-clipping", "clip_cells"};

/// Both from `Delaunay_triangulation_2`.
inline const parts::Entry<Diagram_counts(const Sites& sites)> cgal_delaunay{"compare-triangulations",
                                                                            "cgal_delaunay"};
inline const parts::Entry<Diagram_counts(const Sites& sites)> cgal_voronoi{"compare-triangulations",
                                                                           "cgal_voronoi"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_DIAGRAMS_H
