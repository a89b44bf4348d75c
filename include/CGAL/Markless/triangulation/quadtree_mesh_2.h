// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_QUADTREE_MESH_2_H
#define CGAL_MARKLESS_TRIANGULATION_QUADTREE_MESH_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/number_types.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/search/internal/segments.h>
#include <CGAL/Markless/triangulation/internal/Quadtree_mesher.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Triangles with angles of 45, 45 and 90 degrees that tile a square. No vertex lies inside the side of
/// a triangle.
template <class Kernel>
struct Quadtree_mesh_2 {
  /// The vertices, in lexicographic order. Their coordinates are multiples of one half.
  std::vector<typename Kernel::Point_2> points;
  /// The triangles, by the indices of their corners in `points`.
  Index_triples triangles;
};

namespace internal {

template <class Point>
Quadtree_mesher::Edge mesh_edge(const std::array<Point, 2>& ends, std::size_t index) {
  const auto refuse = [index](const std::string& fault) -> void {
    throw Invalid_input_error("edge " + std::to_string(index) + ' ' + fault, {index});
  };
  Quadtree_mesher::Edge edge{};
  for (std::size_t i = 0; i < 4; ++i) {
    const Wide_number<Coordinate_of<Point>> value = ends[i / 2].cartesian(static_cast<int>(i % 2));
    const double whole = std::round(CGAL::to_interval(value).first);
    if (std::fabs(whole) > 0x1p29) refuse("has a coordinate beyond 2^29");
    if (value != static_cast<int>(whole)) refuse("has an end off the integer grid");
    edge[i / 2][i % 2] = static_cast<std::int64_t>(whole);
  }
  const std::int64_t width = edge[1][0] - edge[0][0], height = std::abs(edge[1][1] - edge[0][1]);
  if (width != 0 && height != 0 && width != height) refuse("does not run at a multiple of 45 degrees");
  return edge;
}

}  // namespace internal

/// Returns a mesh that is fine along some edges and coarse away from them. Each of those edges is a chain of
/// sides of triangles. This is the textbook's GenerateMesh; see doc/partitions.md.
///
/// The mesh covers a square that starts at the origin, or at the least coordinate where that is negative. The
/// side of the square is the least power of two that reaches all edges. For edges of total length p in a
/// square of side U, the mesh has O(p log U) triangles.
///
/// \tparam SegmentRange a range of `Segment_2`, such as the `edges()` of polygons, or of keys for
///   `point_map`. The segments may cross, and may have length zero.
/// \param np optional: `point_map` (a readable property map to the segments; default: identity),
///   `geom_traits` (a kernel; default: the kernel of the input)
/// \throws Non_finite_error with the index of the segment
/// \throws Invalid_input_error with the index of a segment that has an end off the integer grid, has a
///   coordinate beyond 2^29, or does not run at a multiple of 45 degrees; or without an index, if a kernel of
///   floats cannot hold the vertices of the mesh
/// \throws Size_error before any triangle is made, if the mesh cannot fit into memory
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
Quadtree_mesh_2<internal::Point_traits<SegmentRange, NamedParameters>> quadtree_mesh_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values()) {
  using Kernel = internal::Point_traits<SegmentRange, NamedParameters>;
  using Mesher = internal::Quadtree_mesher;
  internal::require_room_for_new_points<typename Kernel::FT>();
  std::vector<Mesher::Edge> edges;
  Mesher::Place origin = {0, 0};
  std::int64_t longest = 0;
  for (const std::array<typename Kernel::Point_2, 2>& ends :
       internal::segment_ends_of<Kernel>(segments, np)) {
    const auto [p, q] = edges.emplace_back(internal::mesh_edge(ends, edges.size()));
    origin = {std::min(origin[0], p[0]), std::min({origin[1], p[1], q[1]})};
    longest = std::max({longest, q[0] - p[0], std::abs(q[1] - p[1])});
  }
  Quadtree_mesh_2<Kernel> mesh;
  if (edges.empty()) return mesh;
  // A unit of an edge makes at least nine triangles.
  internal::require_memory(600 * static_cast<double>(longest), "the mesh");
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  std::int64_t side = 1;
  for (Mesher::Edge& edge : edges) {
    for (Mesher::Place& p : edge) {
      p = {p[0] - origin[0], p[1] - origin[1]};
      while (side < std::max(p[0], p[1])) side *= 2;
    }
  }

  const Mesher mesher(std::move(edges), side);
  std::vector<std::uint64_t> distinct = mesher.corners;
  internal::sort_values<Sequential_tag>(distinct.data(), internal::to_index(distinct.size(), "corners"),
                                        std::less<std::uint64_t>());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  for (const std::uint64_t corner : distinct) {
    const Mesher::Place p = Mesher::unpacked(corner);
    const double x = static_cast<double>(p[0] + 2 * origin[0]) / 2,
                 y = static_cast<double>(p[1] + 2 * origin[1]) / 2;
    if (mesh.points.emplace_back(x, y).bbox() != Bbox_2(x, y, x, y))
      throw Invalid_input_error("a vertex of the mesh has more digits than the kernel's numbers");
  }
  mesh.triangles.resize(mesher.corners.size() / 3);
  for (std::size_t i = 0; i < mesher.corners.size(); ++i)
    mesh.triangles[i / 3][i % 3] = static_cast<std::uint32_t>(
        std::lower_bound(distinct.begin(), distinct.end(), mesher.corners[i]) - distinct.begin());
  return mesh;
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(quadtree_mesh_2,
                                 "For a mesh, pass its points and triangles to triangles_to_graph_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_QUADTREE_MESH_2_H
