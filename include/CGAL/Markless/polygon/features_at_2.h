// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H
#define CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H

#include <CGAL/Markless/search/Trapezoidal_map_2.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// The features that hold an element of a subdivision: the polygons that cover it or have it on their
/// boundary, and the lines that run through it. Points belong to no feature of a `Linework_2`, so they are
/// not listed.
///
/// \param element what `search.locate` has found
/// \return feature numbers, ascending and distinct
template <class Traits>
std::vector<std::size_t> features_at_2(const Trapezoidal_map_2<Traits>& search,
                                       const typename Trapezoidal_map_2<Traits>::Element& element) {
  using Flat = Flat_subdivision_2<Traits>;
  const Flat& flat = search.subdivision();
  std::vector<std::size_t> features;
  const auto add = [&features](typename Flat::Feature_range more) -> void {
    features.insert(features.end(), more.begin(), more.end());
  };
  const auto add_face = [&](typename Flat::Face face) -> void {
    if (flat.number_of_features(face) > 0) add(flat.features(face));
  };
  // A feature that covers the face on one side of an edge either runs along the edge or covers the other side
  // too.
  const auto add_beside = [&](typename Flat::Halfedge h) -> void {
    add(flat.features(Flat::edge(h)));
    add_face(flat.face(h));
  };
  if (element.kind == Location_kind::face) {
    add_face(element.face);
  } else if (element.kind == Location_kind::edge) {
    add_beside(Flat::halfedge(element.edge));
  } else if (flat.is_isolated(element.vertex)) {
    add_face(flat.face(element.vertex));
  } else {
    const typename Flat::Halfedge first = flat.halfedge(element.vertex);
    add_beside(first);
    for (typename Flat::Halfedge h = first; (h = Flat::opposite(flat.next(h))) != first;)
      add(flat.features(Flat::edge(h)));
  }
  std::sort(features.begin(), features.end());
  features.erase(std::unique(features.begin(), features.end()), features.end());
  return features;
}

/// The same for a point, in O(log n + k log k) time for k features. A point that is not finite throws
/// `Non_finite_error`. Where polygons are nested very deeply, the first query inside them also makes the
/// subdivision write its lists of features.
template <class Traits>
std::vector<std::size_t> features_at_2(const Trapezoidal_map_2<Traits>& search,
                                       const typename Traits::Point_2& p) {
  return features_at_2(search, search.locate(p));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_FEATURES_AT_2_H
