// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H
#define CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/internal/Flat_triangle_remover.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Triangles in doubles, and where they came from.
struct Rounded_triangles_2 {
  /// The points, which are distinct.
  std::vector<Epick::Point_2> points;

  /// The triangles, which are counterclockwise and not flat. They tile the convex hull of the points, and
  /// share whole edges. On a grid they are as `remove_flat_triangles_2` leaves them.
  Index_triples triangles;
  /// For each point, the number of a vertex of the triangulation that has become it.
  std::vector<std::uint32_t> vertices;
  /// For each triangle, the number of the face of the triangulation's map that it belongs to.
  std::vector<std::uint32_t> map_faces;
};

/// Triangles that are valid on a grid, and where they came from.
struct Grid_triangles_2 {
  /// The triangles, which are counterclockwise both as doubles and as exact multiples of the cell.
  Index_triples triangles;
  /// For each triangle, the index of the given triangle that it is a part of. They ascend.
  std::vector<std::uint32_t> origins;
};

/// Removes the triangles that have an area only because the points of a grid are held as doubles.
///
/// Three points in line on a decimal grid need not be in line as doubles. Such a triangle is left out, and
/// the neighbour across its longest side is split at its third corner, so that triangles still share whole
/// edges. A neighbour stays whole if one of its parts would be turned over, which takes a triangle about as
/// thin as the spacing of the doubles.
///
/// \param points distinct points of the grid
/// \param triangles counterclockwise triples of indices into `points`
/// \throws Non_finite_error with the index of a point
/// \throws Invalid_input_error with the index of a triangle that has no such point; or without an index, if
///   the grid is finer than the doubles at some point
///
/// Takes O(n log n) time, and O(k^2 log k) more at worst for k flat triangles along one line.
inline Grid_triangles_2 remove_flat_triangles_2(const std::vector<Epick::Point_2>& points,
                                                const Index_triples& triangles, const Rounding_grid& grid) {
  for (std::size_t i = 0; i < points.size(); ++i) internal::require_finite_point<Epick>(points[i], i);
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    if (std::max({triangles[i][0], triangles[i][1], triangles[i][2]}) >= points.size())
      throw Invalid_input_error("triangle " + std::to_string(i) + " has a corner that is no point", {i});
  }
  Grid_triangles_2 result;
  internal::Flat_triangle_remover(points, triangles, grid)
      .drain([&result](const Index_triple& corners, internal::Index origin) -> void {
        result.triangles.push_back(corners);
        result.origins.push_back(origin);
      });
  return result;
}

namespace internal {

/// Nothing unless the nearest doubles leave every triangle counterclockwise and the hull as it is.
template <class Traits>
std::optional<Rounded_triangles_2> nearest_triangles(const Flat_triangulation_2<Traits>& t) {
  using Triangulation = Flat_triangulation_2<Traits>;
  Rounded_triangles_2 result{{}, t.corners(), indices_below(t.number_of_vertices()), {}};
  result.points.reserve(t.number_of_vertices());
  for (const typename Triangulation::Vertex v : t.vertices()) {
    result.points.push_back(t.template point<Epick::Point_2>(v));
    if (!is_finite<Epick>(result.points.back())) return std::nullopt;
  }
  const auto turn = [&result](Index a, Index b, Index c) -> Orientation {
    return orient(Epick(), result.points[a], result.points[b], result.points[c]);
  };
  for (const Index_triple& corners : result.triangles) {
    if (turn(corners[0], corners[1], corners[2]) != LEFT_TURN) return std::nullopt;
  }
  const Triangulation_arrays<Traits>& a = Insider::arrays(t);
  for (Index h = a.first_border(); h < a.halfedge_count(); ++h) {
    if (result.points[a.source(h)] == result.points[a.target(h)] ||
        turn(a.source(h), a.target(h), a.target(a.next(h))) == LEFT_TURN)
      return std::nullopt;
  }
  for (const typename Triangulation::Face f : t.triangles()) result.map_faces.push_back(t.map_face(f));
  return result;
}

}  // namespace internal

/// Rounds a triangulation to doubles, or to a grid, and keeps the promises of doc/rounding.md.
///
/// If the nearest doubles turn no triangle over, the result has just the points and the triangles of the
/// triangulation, with their numbers. Otherwise its map is rounded by `round_subdivision_2` and triangulated
/// again, which changes the triangles near the faults.
///
/// \param grid optional: the grid to round to, in place of the nearest doubles
/// \throws Invalid_input_error if the grid is finer than the doubles at some vertex
/// \throws Non_finite_error if an exact vertex is beyond the range of doubles
template <class Traits>
Rounded_triangles_2 round_triangles_2(const Flat_triangulation_2<Traits>& triangulation,
                                      const std::optional<Rounding_grid>& grid = std::nullopt) {
  using Rounded = Flat_triangulation_2<Epick>;
  if (!grid) {
    if (std::optional<Rounded_triangles_2> nearest = internal::nearest_triangles(triangulation))
      return std::move(*nearest);
  }
  const Rounded_subdivision_2 map = round_subdivision_2(triangulation.map(), grid);
  const Rounded::Map& flat = map.subdivision;
  Linework_2<Epick> linework;
  for (const Rounded::Map::Vertex v : flat.vertices()) linework.add_point(flat.point(v));
  for (const Rounded::Map::Edge e : flat.edges())
    linework.add_segment(flat.point(flat.source(flat.halfedge(e))), flat.point(flat.target(flat.halfedge(e))),
                         0);
  // Its map is `flat` again, with the same handles.
  const Rounded again = make_constrained_delaunay_2(linework);
  CGAL_assertion(again.number_of_vertices() == flat.number_of_vertices());

  Rounded_triangles_2 result{{}, {}, std::vector<std::uint32_t>(again.number_of_vertices()), {}};
  for (const Rounded::Vertex v : again.vertices()) result.points.push_back(again.point(v));
  // The points of the input come first, so they win over a crossing that has joined them.
  for (internal::Index v = static_cast<internal::Index>(triangulation.number_of_vertices()); v-- > 0;)
    result.vertices[again.vertex_of_input(
        map.vertices[triangulation.map_vertex(typename Flat_triangulation_2<Traits>::Vertex(v))])] = v;
  Grid_triangles_2 kept =
      grid ? remove_flat_triangles_2(result.points, again.corners(), *grid)
           : Grid_triangles_2{again.corners(), internal::indices_below(again.number_of_triangles())};
  result.triangles = std::move(kept.triangles);
  for (const std::uint32_t origin : kept.origins)
    result.map_faces.push_back(map.faces[again.map_face(Rounded::Face(origin))]);
  return result;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H
