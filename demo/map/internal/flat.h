// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_FLAT_H
#define MARKLESS_MAP_INTERNAL_FLAT_H

#include <io/layer.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>

#include <cstddef>
#include <vector>

namespace markless::map {

namespace ML = CGAL::Markless;
using Flat = ML::Flat_subdivision_2<CGAL::Epick>;

/// A layer's subdivision. Its features are the layer's, but one with several polygons that may overlap has
/// several.
struct Flat_layer {
  explicit Flat_layer(const io::Layer& layer);

  /// The places in the layer, ascending and distinct.
  std::vector<std::size_t> places(Flat::Feature_range features) const;

  std::vector<std::size_t> place_of_feature;
  Flat flat;
};

io::Point point_of(const Flat& flat, Flat::Vertex v);
io::Polygon polygon_of(const Flat& flat, const ML::Halfedge_polygon_2<CGAL::Epick>& rings);

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_FLAT_H
