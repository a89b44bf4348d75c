// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SITES_H
#define MARKLESS_MAP_SITES_H

// The jobs on the vertices of a layer.

#include <io/layer.h>
#include <map/Map.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace markless::map {

/// Every vertex of every geometry, repeated ones too.
struct Sites {
  explicit Sites(const io::Layer& input);
  /// Only the distinct vertices of each feature. Two features may still have the same one.
  static Sites distinct_in_each_feature(const io::Layer& input);
  /// Only those of one feature.
  static Sites of_feature(const io::Layer& input, std::size_t place);

  const io::Layer& layer;
  std::vector<io::Point> points;
  /// The place in the layer of the feature of each.
  std::vector<std::size_t> owners;
  /// Each point has a finite height, which results are to keep.
  bool has_heights = false;

private:
  /// Of the features from `first` to before `last`.
  Sites(const io::Layer& input, std::size_t first, std::size_t last);
};

/// `work(sites)` for the sites of each feature in turn.
template <class Result, class Work>
std::vector<Result> for_each_feature(const io::Layer& input, const Work& work) {
  std::vector<Result> results;
  results.reserve(input.features.size());
  for (std::size_t place = 0; place < input.features.size(); ++place)
    results.push_back(work(Sites::of_feature(input, place)));
  return results;
}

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

/// Both from `Delaunay_triangulation_2`.
Diagram_counts cgal_delaunay(const Sites& sites);
Diagram_counts cgal_voronoi(const Sites& sites);

}  // namespace markless::map

#endif  // MARKLESS_MAP_SITES_H
