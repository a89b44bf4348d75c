// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H
#define CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H

#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Triangles in doubles, and where they came from.
struct Rounded_triangles_2 {
  /// The points, which are distinct.
  std::vector<Epick::Point_2> points;

  /// The triangles, which are counterclockwise and not flat. They tile the convex hull of the points, and
  /// share whole edges.
  Index_triples triangles;
  /// For each point, the number of a vertex of the triangulation that has become it.
  std::vector<std::uint32_t> vertices;
  /// For each triangle, the number of the face of the triangulation's map that it belongs to.
  std::vector<std::uint32_t> map_faces;
};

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
  const Triangulation_arrays<Traits>& a = t.internal_arrays();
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

  Rounded_triangles_2 result{{}, again.corners(), std::vector<std::uint32_t>(again.number_of_vertices()), {}};
  for (const Rounded::Vertex v : again.vertices()) result.points.push_back(again.point(v));
  // The points of the input come first, so they win over a crossing that has joined them.
  for (internal::Index v = static_cast<internal::Index>(triangulation.number_of_vertices()); v-- > 0;)
    result.vertices[again.vertex_of_input(
        map.vertices[triangulation.map_vertex(typename Flat_triangulation_2<Traits>::Vertex(v))])] = v;
  for (const Rounded::Face f : again.triangles()) result.map_faces.push_back(map.faces[again.map_face(f)]);
  return result;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_ROUND_TRIANGLES_2_H
