// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_FACE_RINGS_H
#define MARKLESS_MAP_INTERNAL_FACE_RINGS_H

// The boundary of one face as the rings of a polygon, in time and memory for that face alone.

#include <CGAL/Markless/traversal/internal/cycles.h>

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace markless::map {

template <class Access>
using Ring = std::vector<typename Access::Halfedge>;

/// Cuts a boundary cycle into simple rings wherever it returns to a vertex. Antennas and bridges become rings
/// of two halfedges, and are dropped.
template <class Access>
void add_rings(const CGAL::Markless::internal::Drawing<Access>& access, typename Access::Halfedge first,
               std::vector<Ring<Access>>& rings) {
  Ring<Access> path;
  std::unordered_map<typename Access::Vertex, std::size_t> place;
  for_each_of_cycle(access, first, [&](typename Access::Halfedge h) -> void {
    place.emplace(access.source(h), path.size());
    path.push_back(h);
    const auto found = place.find(access.target(h));
    if (found == place.end()) return;
    const std::size_t start = found->second;
    if (path.size() - start > 2) rings.emplace_back(path.begin() + start, path.end());
    for (; path.size() > start; path.pop_back()) place.erase(access.source(path.back()));
  });
}

template <class Access>
bool is_counterclockwise(const Access& access, const Ring<Access>& ring) {
  std::size_t least = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    if (access.compare_xy(access.source(ring[i]), access.source(ring[least])) == CGAL::SMALLER) least = i;
  }
  return access.compare_slopes(ring[least], access.opposite(ring[(least + ring.size() - 1) % ring.size()])) ==
         CGAL::SMALLER;
}

/// Valid by the OGC rules, with the outer ring first. The unbounded face has none.
template <class Access>
std::vector<Ring<Access>> face_rings(const CGAL::Markless::internal::Drawing<Access>& access,
                                     typename Access::Face face) {
  std::vector<Ring<Access>> rings;
  if (face == access.outer_face()) return rings;
  for_each_cycle_of_face(access, access.first_cycle(face).value(),
                         [&](typename Access::Halfedge start) -> void {
                           add_rings(access, start, rings);
                           // The other rings of the outer boundary are holes that touch it.
                           for (std::size_t i = 1; !access.is_hole(start) && i < rings.size(); ++i) {
                             if (is_counterclockwise<Access>(access, rings[i])) std::swap(rings[0], rings[i]);
                           }
                         });
  return rings;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_FACE_RINGS_H
