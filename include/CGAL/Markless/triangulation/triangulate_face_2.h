// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_FACE_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_FACE_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/triangulation/internal/Monotone_sweep.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// A face that lists its holes has them on the left already, and its antennas and isolated vertices are part
/// of the outline.
template <class Access>
Outline<typename Access::Geom_traits> outline_of_face(const Drawing<Access>& d,
                                                      const typename Access::Halfedge& start,
                                                      std::vector<typename Access::Vertex>& vertices) {
  using Halfedge = typename Access::Halfedge;
  struct Side {
    Index from, to;
    bool is_two_sided;
  };
  std::vector<Side> sides;
  for_each_cycle_of_face(d, start, [&](const Halfedge& cycle) -> void {
    const Index first = to_index(vertices.size(), "vertices");
    for_each_of_cycle(d, cycle, [&](const Halfedge& h) -> void {
      const Index from = to_index(vertices.size(), "vertices");
      const bool is_two_sided = d.face(d.opposite(h)) == d.face(h);
      vertices.push_back(d.source(h));
      if (!is_two_sided || d.is_rightward(h))
        sides.push_back({from, d.next(h) == cycle ? first : from + 1, is_two_sided});
    });
  });
  if constexpr (Access::has_holes) {
    for (std::optional<typename Access::Vertex> v = d.first_isolated_vertex(d.face(start)); v;
         v = d.next_isolated_vertex(*v))
      vertices.push_back(*v);
  }
  std::vector<typename Access::Geom_traits::Point_2> points;
  points.reserve(vertices.size());
  for (const typename Access::Vertex& v : vertices) {
    require_finite<Access>(d, v);
    points.push_back(d.point(v));
  }
  Outline<typename Access::Geom_traits> outline(points, d.geom_traits());
  for (const Side& side : sides) outline.add_edge(side.from, side.to, side.is_two_sided);
  if constexpr (!Access::has_holes) outline.turn_inside(0, true);
  return outline;
}

}  // namespace internal

/// Returns a triangulation of one bounded face. The holes are left out. Antennas and bridges become edges of
/// triangles, and isolated vertices become corners. Crossings are not rounded.
///
/// \tparam Structure anything with straight edges that `traverse` takes
/// \param np optional: `geom_traits` and `vertex_point_map`, with the types and defaults that
///   `subdivision_access` gives
/// \return counterclockwise triples of the structure's vertices
/// \throws Invalid_input_error if the face is unbounded or null
/// \throws Non_finite_error if a vertex of the face is not finite
///
/// Takes O(k log k) time for a face with k vertices.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::array<typename Subdivision_access<Structure, NamedParameters>::Vertex, 3>>
triangulate_face_2(const Structure& structure,
                   const typename Subdivision_access<Structure, NamedParameters>::Face& face,
                   const NamedParameters& np = parameters::default_values()) {
  using Access = Subdivision_access<Structure, NamedParameters>;
  static_assert(Access::has_straight_edges, "Only a face whose edges are segments can be triangulated.");
  const internal::Drawing<Access> drawing(subdivision_access(structure, np));
  const std::optional<typename Access::Halfedge> start = internal::halfedge_of_bounded_face(drawing, face);
  if (!start) throw Invalid_input_error("only a bounded face can be triangulated");

  std::vector<typename Access::Vertex> vertices;
  internal_np::Param_not_found no_visitor;
  std::vector<std::array<typename Access::Vertex, 3>> triangles;
  for (const Index_triple& t :
       internal::triangulate_outline(internal::outline_of_face(drawing, *start, vertices), no_visitor))
    triangles.push_back({vertices[t[0]], vertices[t[1]], vertices[t[2]]});
  return triangles;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_FACE_2_H
