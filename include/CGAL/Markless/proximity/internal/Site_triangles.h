// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_SITE_TRIANGLES_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_SITE_TRIANGLES_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/triangulation/internal/Delaunay_builder.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What either way to a Voronoi diagram finds: the distinct sites, and the triples of them that share a
/// vertex.
template <class Traits>
struct Site_triangles {
  Plane_predicates<Traits> predicates;
  std::vector<typename Traits::Point_2> sites;
  /// The first index in the input of each site, and the site of each index.
  std::vector<Index> firsts;
  std::vector<Index> ranks;
  /// Empty if the sites lie on one line.
  Triangle_store store;
  /// Two neighbouring triangles may have one circle.
  bool may_have_ties = true;
};

/// The sides without a twin, counterclockwise. There must be a triangle.
inline std::vector<Side> hull_sides(const Triangle_store& store) {
  Side s = 0;
  while (store.twin(s) != no_index) s += s % 4 == 2 ? 2 : 1;
  std::vector<Side> hull;
  do {
    hull.push_back(s);
    for (s = next_side(s); store.twin(s) != no_index;) s = next_side(store.twin(s));
  } while (s != hull.front());
  return hull;
}

/// For sites on one line.
template <class Traits>
std::vector<Index> order_along_line(const std::vector<typename Traits::Point_2>& sites,
                                    const Plane_predicates<Traits>& predicates) {
  return rank_points(sites, predicates.traits()).firsts;
}

/// Line 19 of DelaunayTriangulation: discards the far points with their triangles, in place.
inline void discard_far_triangles(Triangle_store& store) {
  std::vector<Index> gaps;
  for (Index t = 0; t < store.size(); ++t) {
    if (!has_far_corner(store.corners[t])) continue;
    gaps.push_back(t);
    for (const Side across : store.twins[t]) {
      if (across != no_index) store.link(across, no_index);
    }
  }
  for (; !gaps.empty(); gaps.pop_back()) {
    if (const Index t = gaps.back(); t + 1 < store.size()) {
      store.corners[t] = store.corners.back();
      for (unsigned i = 0; i < 3; ++i) store.link(side_of(t, i), store.twins.back()[i]);
    }
    store.corners.pop_back();
    store.twins.pop_back();
  }
}

template <class Traits>
Site_triangles<Traits> site_triangles_of(Far_triangulation<Traits> delaunay) {
  discard_far_triangles(delaunay.store);
  Site_triangles<Traits> result{delaunay.plane.predicates, std::move(delaunay.plane.points),
                                std::move(delaunay.names), {},
                                std::move(delaunay.store), delaunay.plane.has_met_tie};
  // The repeated points are taken out of the numbering. They are listed in the order of insertion.
  std::vector<Index> fresh(result.firsts.size());
  result.ranks.resize(result.firsts.size());
  Index count = 0;
  auto repeat = delaunay.repeats.begin();
  for (Index p = 0; p < fresh.size(); ++p) {
    const bool is_repeat = repeat != delaunay.repeats.end() && (*repeat)[0] == p;
    fresh[p] = is_repeat ? fresh[(*repeat++)[1]] : count++;
    result.ranks[result.firsts[p]] = fresh[p];
    if (is_repeat || fresh[p] == p) continue;
    result.sites[fresh[p]] = result.sites[p];
    result.firsts[fresh[p]] = result.firsts[p];
  }
  if (count == fresh.size()) return result;
  result.sites.erase(result.sites.begin() + count, result.sites.end());
  result.firsts.resize(count);
  for (Index_triple& t : result.store.corners) t = {fresh[t[0]], fresh[t[1]], fresh[t[2]]};
  return result;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_SITE_TRIANGLES_H
