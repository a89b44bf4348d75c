// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_FLAT_VERTICES_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_FLAT_VERTICES_H

// Finding a vertex of a flat subdivision, and what lies round it.

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <algorithm>
#include <utility>

namespace CGAL::Markless::internal {

/// How many vertices are less than a point, and whether the next one is that point.
template <class Traits>
std::pair<Index, bool> rank_among_vertices(const Flat_subdivision_2<Traits>& flat,
                                           const typename Traits::Point_2& p) {
  const Flat_arrays<Traits>& arrays = Insider::arrays(flat);
  const auto compare = [&arrays, &p, box = p.bbox()](Index site) -> Comparison_result {
    return arrays.pool.compare_with_site(p, box, site);
  };
  const auto site = std::partition_point(arrays.vertex_sites.begin(), arrays.vertex_sites.end(),
                                         [&](Index s) -> bool { return compare(s) == LARGER; });
  return {static_cast<Index>(site - arrays.vertex_sites.begin()),
          site != arrays.vertex_sites.end() && compare(*site) == EQUAL};
}

/// Calls `test` with the faces round a vertex until it returns true.
template <class Traits, class Test>
bool any_face_at(const Flat_subdivision_2<Traits>& flat, typename Flat_subdivision_2<Traits>::Vertex v,
                 const Test& test) {
  if (flat.is_isolated(v)) return test(flat.face(v));
  typename Flat_subdivision_2<Traits>::Halfedge h = flat.halfedge(v);
  do {
    if (test(flat.face(h))) return true;
    h = flat.opposite(flat.next(h));
  } while (h != flat.halfedge(v));
  return false;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_FLAT_VERTICES_H
