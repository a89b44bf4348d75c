// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_FACE_RINGS_2_H
#define CGAL_MARKLESS_POLYGON_FACE_RINGS_2_H

#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Access>
using Halfedge_ring = std::vector<typename Access::Halfedge>;

/// Cuts a boundary cycle into simple rings wherever it returns to a vertex. An antenna or a bridge becomes a
/// ring of two opposite halfedges, and is dropped.
template <class Access>
void add_rings_of_cycle(const Drawing<Access>& d, const typename Access::Halfedge& first,
                        std::vector<Halfedge_ring<Access>>& rings) {
  Halfedge_ring<Access> path;
  std::unordered_map<typename Access::Vertex, std::size_t> places;
  for_each_of_cycle(d, first, [&](const typename Access::Halfedge& h) -> void {
    places.emplace(d.source(h), path.size());
    path.push_back(h);
    const auto found = places.find(d.target(h));
    if (found == places.end()) return;
    const std::size_t start = found->second;
    if (path[start] != d.opposite(h)) rings.emplace_back(path.begin() + start, path.end());
    for (; path.size() > start; path.pop_back()) places.erase(d.source(path.back()));
  });
}

template <class Access>
bool is_counterclockwise_ring(const Drawing<Access>& d, const Halfedge_ring<Access>& ring) {
  std::size_t least = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    if (d.compare_xy(d.source(ring[i]), d.source(ring[least])) == SMALLER) least = i;
  }
  return d.compare_slopes(ring[least], d.opposite(ring[(least + ring.size() - 1) % ring.size()])) == SMALLER;
}

}  // namespace internal

/// Returns the boundary of one face as the rings of a polygon that is valid by the OGC rules. A boundary that
/// touches itself is cut into simple rings, and antennas, bridges and isolated vertices are left out.
///
/// \tparam Structure anything with straight edges that `traverse` takes, with each face on the left of
///   its halfedges
/// \param np optional: `geom_traits` and `vertex_point_map`, with the types and defaults that
///   `subdivision_access` gives
/// \return rings of the structure's halfedges, the outer ring first; no rings for an unbounded or null face
///
/// Takes time and memory for that face alone. To write faces whose vertices must be rounded,
/// see `round_faces_2`.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::vector<typename Subdivision_access<Structure, NamedParameters>::Halfedge>> face_rings_2(
    const Structure& structure, const typename Subdivision_access<Structure, NamedParameters>::Face& face,
    const NamedParameters& np = parameters::default_values()) {
  using Access = Subdivision_access<Structure, NamedParameters>;
  static_assert(Access::has_straight_edges, "Only a face whose edges are segments is a polygon.");
  const internal::Drawing<Access> d(subdivision_access(structure, np));
  std::vector<internal::Halfedge_ring<Access>> rings;
  const std::optional<typename Access::Halfedge> start = internal::halfedge_of_bounded_face(d, face);
  if (!start) return rings;
  internal::for_each_cycle_of_face(d, *start, [&](const typename Access::Halfedge& cycle) -> void {
    const bool is_outer_cycle = rings.empty();
    internal::add_rings_of_cycle(d, cycle, rings);
    // The other rings of the outer cycle are holes that touch it.
    for (std::size_t i = 1; is_outer_cycle && i < rings.size(); ++i) {
      if (internal::is_counterclockwise_ring(d, rings[i])) std::swap(rings[0], rings[i]);
    }
  });
  return rings;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_FACE_RINGS_2_H
