// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_ROUND_SUBDIVISION_2_H
#define CGAL_MARKLESS_SWEEP_ROUND_SUBDIVISION_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/internal/Noded_builder.h>
#include <CGAL/Markless/sweep/internal/Rounded_graph.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// The same links and labels, with a new point for each vertex. Each edge is then its own support.
template <class Traits>
Flat_arrays<Epick> with_points(const Flat_arrays<Traits>& old, std::vector<Epick::Point_2> points) {
  std::vector<Support> supports(old.supports.size());
  for (std::size_t e = 0; e < supports.size(); ++e)
    supports[e] = {old.halfedges[2 * e + 1].target, old.halfedges[2 * e].target};
  return {{std::move(points), {}, {}},
          indices_below(old.vertex_sites.size()),
          old.vertex_links,
          old.halfedges,
          std::move(supports),
          old.cycles,
          old.faces,
          old.isolated,
          old.edges_below_minima,
          old.edge_features,
          old.face_features,
          old.feature_count};
}

}  // namespace internal

/// A subdivision whose vertices are all doubles, and where its elements came from.
struct Rounded_subdivision_2 {
  /// The type of the rounded subdivision.
  using Subdivision = Flat_subdivision_2<Epick>;

  /// The rounded subdivision, which has no crossing. A face has the features of the face that it came from,
  /// and an edge has those of all the edges that now run along it.
  Subdivision subdivision;
  /// For each face of this subdivision, by its number, the face of the original that it came from. A thin
  /// face may have split into several, or be gone.
  std::vector<Subdivision::Face> faces;

  /// For each vertex of the original, by its number, the vertex that it has become. Several may have
  /// become one.
  std::vector<Subdivision::Vertex> vertices;
};

namespace internal {

/// The vertices go to points of the type `Target`.
template <class Target, class Traits>
Rounded_subdivision_2 round_flat(const Flat_subdivision_2<Traits>& flat, const Rounding_grid* grid) {
  using Rounded = Rounded_subdivision_2::Subdivision;
  const Flat_arrays<Traits>& old = Insider::arrays(flat);
  // With everything kept, a strand is the edge of its number.
  const Rounded_graph<Traits> rounded(
      flat, {std::vector<char>(flat.number_of_vertices(), 1), std::vector<char>(flat.number_of_edges(), 1)},
      grid, Type_tag<Target>());
  std::vector<Epick::Point_2> points;
  points.reserve(rounded.number_of_spots());
  for (Index spot = 0; spot < rounded.number_of_spots(); ++spot) points.push_back(rounded.point_at(spot));
  if (rounded.is_intact())
    return {Rounded(with_points(old, std::move(points))),
            {flat.faces().begin(), flat.faces().end()},
            {flat.vertices().begin(), flat.vertices().end()}};

  std::vector<Support> segments;
  std::vector<Bundle> bundles;
  segments.reserve(flat.number_of_edges() + flat.number_of_edges() / 16);
  bundles.reserve(segments.capacity());
  rounded.bender().for_each_bundle(rounded.graph(), [&](const Bundle& bundle) -> void {
    rounded.add_segments(rounded.spot(bundle.from), rounded.spot(bundle.to), segments);
    while (bundles.size() < segments.size()) bundles.push_back(bundle);
  });
  Flat_arrays<Epick> arrays = Noded_builder<Epick>::build(std::move(points), segments);

  // A bundle is on the boundary of the faces below and above it. In the exclusive or of all such faces along
  // an edge, those cancel that have no room left.
  std::vector<Rounded::Face> faces(arrays.faces.size(), Rounded::unbounded_face());
  for (Index face = 1; face < faces.size(); ++face) {
    Index origin = faces[arrays.parent_of(face)];
    for (const Index piece : arrays.edge_features[arrays.entry_of(face) / 2]) {
      const auto [lowest, highest] = bundles[piece].outermost;
      origin ^= old.face_below(lowest) ^ old.face_above(highest);
    }
    CGAL_assertion(origin < old.faces.size());
    faces[face] = Rounded::Face(origin);
  }
  arrays.face_features = derived_labels(
      faces.size(), [&](std::size_t face) -> Index { return old.face_features.size_of(faces[face]); },
      [faces, of_old = old.face_features](std::size_t face, Index_lists& lists) -> void {
        lists.append(of_old[faces[face]]);
      });

  Index_lists features;
  features.starts.reserve(arrays.supports.size() + 1);
  features.items.reserve(old.edge_features.items.size());
  for (Index edge = 0; edge < arrays.supports.size(); ++edge) {
    for (const Index piece : arrays.edge_features[edge]) {
      rounded.bender().for_each_strand(rounded.graph(), bundles[piece], [&](Index strand) -> void {
        features.append(old.edge_features[strand]);
      });
    }
    features.close_set();
  }
  arrays.edge_features = std::move(features);
  arrays.feature_count = old.feature_count;

  std::vector<Rounded::Vertex> vertices;
  vertices.reserve(flat.number_of_vertices());
  for (const Index v : flat.vertices()) vertices.emplace_back(rounded.spot(v));
  return {Rounded(std::move(arrays)), std::move(faces), std::move(vertices)};
}

CGAL_MARKLESS_INSTANCE(rounding,
                       Rounded_subdivision_2 round_flat<Epick::Point_2>(const Flat_subdivision_2<Epick>&,
                                                                        const Rounding_grid*));

}  // namespace internal

/// Rounds a subdivision without letting its edges cross. Each vertex goes to the nearest doubles, or on to
/// the nearest point of a grid. An edge that a vertex would then touch or be on the wrong side of bends at
/// that vertex. No other point is added. See doc/rounding.md for what is promised.
///
/// \param grid optional: the grid to round to
/// \throws Invalid_input_error if the grid is finer than the doubles at some vertex
/// \throws Non_finite_error if an exact vertex is beyond the range of doubles
///
/// Takes O((n + k) log n) time, where k counts the edges of the original along each edge of the result. For
/// polygons alone, `round_faces_2` is faster.
template <class Traits>
Rounded_subdivision_2 round_subdivision_2(const Flat_subdivision_2<Traits>& flat,
                                          const std::optional<Rounding_grid>& grid = std::nullopt) {
  return internal::round_flat<Epick::Point_2>(flat, grid ? &*grid : nullptr);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_ROUND_SUBDIVISION_2_H
