// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H
#define CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H

#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/traversal/locate_2.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Map, class Element>
std::vector<std::size_t> features_at(const Map& map, const Element& element) {
  std::vector<std::size_t> features;
  const auto add = [&features](typename Map::Feature_range more) -> void {
    features.insert(features.end(), more.begin(), more.end());
  };
  const auto add_face = [&](typename Map::Face face) -> void {
    // Asking a flat subdivision for any list may make it write them all.
    if constexpr (is_detected<Flat_probe, Map>) {
      if (map.number_of_features(face) == 0) return;
    }
    add(map.features(face));
  };
  // A feature that covers the face on one side of an edge either runs along the edge or covers the other side
  // too.
  const auto add_beside = [&](typename Map::Halfedge h) -> void {
    add(map.features(Map::edge(h)));
    add_face(map.face(h));
  };
  if (element.kind == Location_kind::face) {
    add_face(element.face);
  } else if (element.kind == Location_kind::edge) {
    add_beside(Map::halfedge(element.edge));
  } else if (map.is_isolated(element.vertex)) {
    add_face(map.face(element.vertex));
  } else {
    const typename Map::Halfedge first = map.halfedge(element.vertex);
    add_beside(first);
    Step_limit limit(map.number_of_halfedges());
    for (typename Map::Halfedge h = first; (h = Map::opposite(map.next(h))) != first; limit.spend())
      add(map.features(Map::edge(h)));
  }
  std::sort(features.begin(), features.end());
  features.erase(std::unique(features.begin(), features.end()), features.end());
  return features;
}

}  // namespace internal

/// Returns the features that hold an element of a subdivision: the polygons that cover it or have it on their
/// boundary, and the lines that run through it. Points belong to no feature of a `Linework_2`, so they are
/// not listed.
///
/// \param element what `search.locate` has found
/// \return feature numbers, ascending and distinct
template <class Traits>
std::vector<std::size_t> features_at_2(const Trapezoidal_map_2<Traits>& search,
                                       const typename Trapezoidal_map_2<Traits>::Element& element) {
  return internal::features_at(search.subdivision(), element);
}

/// Returns the features that hold the `Location_2` that `locate_2` has found, ascending and distinct.
///
/// \tparam Subdivision a `Flat_subdivision_2` or a `Packed_subdivision_2`
template <class Subdivision, class Access>
std::vector<std::size_t> features_at_2(const Subdivision& subdivision,
                                       const internal::Location<Access>& element) {
  return internal::features_at(subdivision, element);
}

/// Returns the features that hold a point, ascending and distinct.
///
/// \throws Non_finite_error if `p` is not finite
///
/// Takes O(log n + k log k) time for k features. Where polygons are nested very deeply, the first query
/// inside them also makes the subdivision write its lists of features.
template <class Traits>
std::vector<std::size_t> features_at_2(const Trapezoidal_map_2<Traits>& search,
                                       const typename Traits::Point_2& p) {
  return features_at_2(search, search.locate(p));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H
