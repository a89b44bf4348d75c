// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_SUBDIVISION_TO_GRAPH_2_H
#define CGAL_MARKLESS_TRIANGULATION_SUBDIVISION_TO_GRAPH_2_H

#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/triangulation/triangles_to_graph_2.h>
#include <CGAL/Markless/triangulation/triangulate_face_2.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Structure>
using Crossings_probe = decltype(&Structure::is_crossing);

/// The point of a vertex, which in a flat or a packed subdivision may be a crossing that its kernel cannot
/// hold.
template <class Structure>
auto unrounded_point([[maybe_unused]] const Structure& structure,
                     const typename Subdivision_access<Structure>::Vertex& v) {
  if constexpr (!is_detected<Crossings_probe, Structure>) {
    return v->point();
  } else if constexpr (fits_doubles<typename Structure::Point_2>()) {
    return structure.template point<Epeck::Point_2>(v);
  } else {
    return structure.point(v);
  }
}

}  // namespace internal

/// Adds the bounded faces of a subdivision to a graph, as triangles. Unlike `copy_face_graph`, it leaves out
/// the holes of each face, so no faces of the graph overlap.
///
/// Edges and vertices that touch no bounded face are left out. If the graph's kernel cannot hold a crossing,
/// it gets the nearest doubles; to keep every triangle counterclockwise then, call `round_subdivision_2`
/// first.
///
/// \tparam Structure a bounded `Arrangement_2` of segments, a `Flat_subdivision_2` or a
///   `Packed_subdivision_2`
/// \tparam Graph a `MutableFaceGraph`. If its points are in space, they get a height of zero.
/// \return the face of `structure` in which each new face of the graph lies, in the order in which they were
///   added
///
/// Takes O(n log n) time.
template <class Structure, class Graph>
std::vector<typename Subdivision_access<Structure>::Face> subdivision_to_graph_2(const Structure& structure,
                                                                                 Graph& graph) {
  using Access = Subdivision_access<Structure>;
  std::unordered_map<typename Access::Vertex, internal::Index> numbers;
  std::vector<decltype(internal::unrounded_point(structure, typename Access::Vertex()))> points;
  const auto number_of = [&](const typename Access::Vertex& v) -> internal::Index {
    const auto [place, is_new] = numbers.emplace(v, internal::to_index(points.size(), "vertices"));
    if (is_new) points.push_back(internal::unrounded_point(structure, v));
    return place->second;
  };
  Index_triples triangles;
  std::vector<typename Access::Face> sources;
  for (const typename Access::Face& face : Markless::traverse_faces(structure)) {
    if (face == structure.unbounded_face()) continue;
    for (const auto& [u, v, w] : Markless::triangulate_face_2(structure, face))
      triangles.push_back({number_of(u), number_of(v), number_of(w)});
    sources.resize(triangles.size(), face);
  }
  Markless::triangles_to_graph_2(points, triangles, graph);
  return sources;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_SUBDIVISION_TO_GRAPH_2_H
