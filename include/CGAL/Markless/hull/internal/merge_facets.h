// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_MERGE_FACETS_H
#define CGAL_MARKLESS_HULL_INTERNAL_MERGE_FACETS_H

#include <CGAL/Markless/hull/internal/Hull_mesh.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Lines 12 and 13 of ConvexHull, done once at the end: coplanar triangles become one facet, and vertices
/// that are in fewer than three facets are no corners.
template <class Traits>
std::vector<std::vector<Index>> merge_facets(const Hull_mesh<Traits>& mesh) {
  const std::vector<Hull_facet>& triangles = mesh.facets();
  std::vector<bool> is_merged(triangles.size());
  std::vector<Index> degrees(mesh.points().size()), next(mesh.points().size()), group;
  std::vector<std::vector<Index>> facets;
  for (Index first = 0; first < triangles.size(); ++first) {
    if (triangles[first].is_seen || is_merged[first]) continue;
    is_merged[first] = true;
    group.assign(1, first);
    Index start = no_index;
    for (std::size_t i = 0; i < group.size(); ++i) {
      const Hull_facet& triangle = triangles[group[i]];
      for (const std::size_t k : {0, 1, 2}) {
        const Index across = triangle.neighbors[k], from = triangle.corners[k],
                    to = triangle.corners[(k + 1) % 3];
        const std::array<Index, 3>& corners = triangles[across].corners;
        if (mesh.side(triangle, corners[0] ^ corners[1] ^ corners[2] ^ from ^ to) != COPLANAR) {
          next[start = from] = to;
        } else if (!is_merged[across]) {
          is_merged[across] = true;
          group.push_back(across);
        }
      }
    }
    std::vector<Index>& ring = facets.emplace_back();
    ring.reserve(group.size() + 2);
    for (Index v = start; ring.empty() || v != start; v = next[v]) {
      ring.push_back(v);
      ++degrees[v];
    }
  }
  for (std::vector<Index>& ring : facets)
    ring.erase(std::remove_if(ring.begin(), ring.end(), [&](Index v) -> bool { return degrees[v] < 3; }),
               ring.end());
  return facets;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_MERGE_FACETS_H
