// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_MAKE_REFINED_MESH_2_H
#define CGAL_MARKLESS_TRIANGULATION_MAKE_REFINED_MESH_2_H

#include <CGAL/Markless/sweep/make_linework_2.h>
#include <CGAL/Markless/triangulation/Mesh_criteria_2.h>
#include <CGAL/Markless/triangulation/Refined_mesh_2.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Markless/triangulation/internal/Delaunay_refiner.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

inline void require_sound(const Mesh_criteria_2& criteria) {
  if (!(criteria.min_angle >= 0 && criteria.min_angle <= greatest_mesh_angle))
    throw Invalid_input_error("the least angle must be from 0 to 34 degrees");
  if (!(criteria.max_area > 0)) throw Invalid_input_error("the greatest area must be positive");
}

inline bool has_rings(const Shape_layout& layout) {
  for (Index part = 0; part < layout.number_of_parts(); ++part) {
    if (is_polygon(layout.kind(part)) && !layout.paths(part).empty() &&
        !layout.points(layout.paths(part).front()).empty())
      return true;
  }
  return false;
}

/// Refines the triangulation of an outline.
inline Mesh_parts refined_parts(Unfinished_triangulation<Epick> triangulation, Mesh_outline outline,
                                bool meshes_hull, const Mesh_criteria_2& criteria) {
  Mesh_draft draft = make_draft(std::move(triangulation), outline, meshes_hull);
  if (draft.inside_count > 0) Delaunay_refiner(draft, criteria).run();
  put_mesh_first(draft);
  Mesh_parts parts;
  judge_mesh(draft, criteria, parts);
  parts.regions.assign(draft.regions.data(), draft.regions.data() + draft.inside_count);
  draft.regions = std::vector<Index>();
  parts.face_features = std::move(outline.face_features);
  parts.edge_features = std::move(outline.edge_features);
  parts.triangulation = finished_triangulation(std::move(draft));
  return parts;
}

}  // namespace internal

/// Returns a mesh of good triangles, by Delaunay refinement. See doc/meshes.md.
///
/// The mesh covers the polygons, or the convex hull if there are no polygons. Every line and ring within it
/// is made of its edges, and every point within it is a vertex. They may cross and overlap. These promises
/// hold:
///
/// 1. All points are doubles. The triangles are counterclockwise, disjoint and constrained Delaunay, and
/// share whole edges.
/// 2. A point that splits a line or a ring lies within three units in the last place of it, as
/// doc/rounding.md says.
/// 3. It always ends. Each triangle meets the criteria, or is listed in `bad_triangles()`.
/// 4. No triangle is bad if the least angle is at most 20.7 degrees, no two constraints meet at less than 60
/// degrees, no channel is too narrow for `criteria.most_triangles`, and no details are finer
///    than 2^-45 of the greatest coordinate.
///
/// \param shapes in any kernel. Invalid polygons are read by their fill rule.
/// \throws Invalid_input_error if the angle is not from 0 to `greatest_mesh_angle` or an area is not
///   positive; or with the index of a shape that is unbounded
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Size_error if the mesh needs more than `criteria.most_triangles`. Where `max_area` shows that, it
///   is thrown before any refinement.
///
/// It takes the time of the subdivision and its triangulation, and in practice constant time for each new
/// vertex.
template <class Kernel>
Refined_mesh_2 make_refined_mesh_2(const Shapes_2<Kernel>& shapes, const Mesh_criteria_2& criteria = {}) {
  internal::require_sound(criteria);
  Shape_linework_2<Kernel> input = make_linework_2(shapes);
  internal::Mesh_outline outline =
      internal::outline_in_doubles(make_subdivision_2(std::exchange(input.linework, Linework_2<Kernel>())));
  internal::Unfinished_triangulation<Epick> triangulation = internal::triangulate_outline(outline);
  internal::Mesh_parts parts = internal::refined_parts(std::move(triangulation), std::move(outline),
                                                       !internal::has_rings(shapes.layout()), criteria);
  parts.shapes_of_features = std::move(input.shapes);
  return Refined_mesh_2(std::move(parts));
}

/// Returns the same mesh with heights. Each vertex gets the height that the `Terrain_2` of the input has at
/// its point.
///
/// \param heights one for each point of the table, in the order of their numbers
/// \throws Non_finite_error also with the index of a height
/// \throws Invalid_input_error also if there are not as many heights as points
template <class Kernel>
Refined_mesh_2 make_refined_mesh_2(const Shapes_2<Kernel>& shapes, const Mesh_criteria_2& criteria,
                                   const std::vector<double>& heights) {
  using internal::Index;
  internal::require_sound(criteria);
  Shape_linework_2<Kernel> input = make_linework_2(shapes);
  const Terrain_2<Kernel> exact(make_constrained_delaunay_2(input.linework), heights);
  const Rounded_subdivision_2 map = round_subdivision_2(exact.triangulation().map());
  internal::Mesh_outline outline(map.subdivision);
  internal::Unfinished_triangulation<Epick> triangulation = internal::triangulate_outline(outline);

  // The points of the input come first, so they win over a crossing that has joined them.
  const auto in_outline = [&](Index v) -> Index {
    return map.vertices[exact.triangulation().map_vertex(typename Terrain_2<Kernel>::Vertex(v))];
  };
  std::vector<double> rounded_heights(outline.points.size());
  for (Index v = static_cast<Index>(exact.triangulation().number_of_vertices()); v-- > 0;)
    rounded_heights[in_outline(v)] = exact.height(typename Terrain_2<Kernel>::Vertex(v));
  const Terrain_2<Epick> rounded(Flat_triangulation_2<Epick>(internal::drop_far_points(triangulation)),
                                 rounded_heights);

  internal::Mesh_parts parts = internal::refined_parts(std::move(triangulation), std::move(outline),
                                                       !internal::has_rings(shapes.layout()), criteria);
  parts.shapes_of_features = std::move(input.shapes);
  if (parts.regions.empty()) return Refined_mesh_2(std::move(parts));
  for (const Flat_triangulation_2<Epick>::Vertex v : parts.triangulation.vertices()) {
    const std::optional<double> height =
        v < rounded_heights.size() ? rounded.height(v) : rounded.height(parts.triangulation.point(v));
    CGAL_assertion(height.has_value());
    parts.heights.push_back(height.value_or(0));
  }
  for (const Index v : exact.conflicts())
    parts.conflicts.push_back(rounded.triangulation().vertex_of_input(in_outline(v)));
  std::sort(parts.conflicts.begin(), parts.conflicts.end());
  parts.conflicts.erase(std::unique(parts.conflicts.begin(), parts.conflicts.end()), parts.conflicts.end());
  return Refined_mesh_2(std::move(parts));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_MAKE_REFINED_MESH_2_H
