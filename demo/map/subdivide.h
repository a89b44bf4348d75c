// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SUBDIVIDE_H
#define MARKLESS_MAP_SUBDIVIDE_H

#include <io/kernel_points.h>
#include <io/layer.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/sweep/make_linework_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace markless::map {

/// Fills `place_of_feature` as `Flat_layer` has it. The points of the linework are the layer's `Sites`.
template <class Traits>
CGAL::Markless::Linework_2<Traits> library_linework(const io::Layer& layer,
                                                    std::vector<std::size_t>& place_of_feature) {
  CGAL::Markless::Shape_linework_2<Traits> made = CGAL::Markless::make_linework_2(shapes_of<Traits>(layer));
  place_of_feature.assign(made.shapes.begin(), made.shapes.end());
  return std::move(made.linework);
}

template <class Traits>
CGAL::Markless::Flat_subdivision_2<Traits> subdivide(const io::Layer& layer,
                                                     std::vector<std::size_t>& place_of_feature) {
  return CGAL::Markless::make_subdivision_2(library_linework<Traits>(layer, place_of_feature));
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_SUBDIVIDE_H
