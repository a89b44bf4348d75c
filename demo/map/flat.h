// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_FLAT_H
#define MARKLESS_MAP_FLAT_H

#include <io/layer.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>

#include <cstddef>
#include <vector>

namespace markless::map {

namespace ML = CGAL::Markless;
using Flat = ML::Flat_subdivision_2<CGAL::Epick>;
using Packed = ML::Packed_subdivision_2<CGAL::Epick>;

/// The places in a layer of some features of its subdivision, ascending and distinct.
template <class Features>
std::vector<std::size_t> places_of(const Features& features,
                                   const std::vector<std::size_t>& place_of_feature) {
  std::vector<std::size_t> places;
  for (const std::size_t feature : features) {
    if (places.empty() || places.back() != place_of_feature.at(feature))
      places.push_back(place_of_feature.at(feature));
  }
  return places;
}

/// A layer's subdivision. Its features are the layer's, but one with several polygons that may overlap has
/// several.
struct Flat_layer {
  explicit Flat_layer(const io::Layer& layer);

  std::vector<std::size_t> places(Flat::Feature_range features) const {
    return places_of(features, place_of_feature);
  }

  std::vector<std::size_t> place_of_feature;
  Flat flat;
};

/// Of a flat or a packed subdivision.
template <class Subdivision>
io::Point point_of(const Subdivision& subdivision, Flat::Vertex v) {
  const Flat::Point_2 p = subdivision.template point<Flat::Point_2>(v);
  return {p.x(), p.y()};
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_FLAT_H
