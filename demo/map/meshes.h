// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MESHES_H
#define MARKLESS_MAP_MESHES_H

// The jobs refine and contour.

#include <io/layer.h>
#include <map/sites.h>
#include <parts/Entry.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace markless::map {

struct Mesh_request {
  double min_angle = 20, max_area = HUGE_VAL;
  /// Without it, the library's limit holds.
  std::optional<std::size_t> most_triangles{};
};

struct Mesh {
  /// A triangle has the field `features`, which names those that cover it, the field `bad`, and the fields of
  /// the first of those features.
  io::Streamed_layer triangles;
  std::size_t vertices = 0, bad_triangles = 0;
  /// So many features have a point, or a vertex of a line, that is no vertex of the mesh.
  std::size_t features_outside = 0;
  double area = 0, min_angle = 0;
  /// A corner of the first bad triangle.
  io::Point first_bad{0, 0};
  /// Where heights disagree.
  std::vector<io::Point> conflicts;
};

/// Meshes the layer of the sites, which must outlive the result. Throws `Input_error` if there would be too
/// many triangles.
Mesh refine(const Sites& sites, const Mesh_request& request);

struct Peer_mesh {
  std::size_t triangles = 0;
  double area = 0;
};

/// Throws `Input_error` if CGAL's mesher goes beyond `most_vertices`.
inline const parts::Entry<Peer_mesh(const io::Layer& layer, const Mesh_request& request,
                                    std::size_t most_vertices)>
    cgal_refine{"compare-meshes", "cgal_refine"};

struct Contours {
  /// Its one field is `level`.
  io::Layer layer;
  /// Of the lines in doubles.
  double length = 0;
  std::vector<io::Point> conflicts;
};

/// Of sites with heights, with the lines and rings of their layer as breaklines. Throws `Input_error` if
/// there would be too many.
Contours contours(const Sites& sites, double interval, double base);

}  // namespace markless::map

#endif  // MARKLESS_MAP_MESHES_H
