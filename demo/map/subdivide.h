// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SUBDIVIDE_H
#define MARKLESS_MAP_SUBDIVIDE_H

#include <io/kernel_points.h>
#include <io/layer.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cstddef>
#include <map>
#include <vector>

namespace markless::map {

/// Fills `place_of_feature` as `Flat_layer` has it. With `repeats_ring_starts`, the points of the linework
/// are just the layer's `Sites`.
template <class Traits>
CGAL::Markless::Linework_2<Traits> library_linework(const io::Layer& layer,
                                                    std::vector<std::size_t>& place_of_feature,
                                                    bool repeats_ring_starts) {
  CGAL::Markless::Linework_2<Traits> linework;
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    const io::Feature feature = layer.features[place];
    std::map<std::size_t, std::size_t> of_member;
    const auto number_of = [&](std::size_t member) -> std::size_t {
      const auto [entry, is_new] = of_member.emplace(member, place_of_feature.size());
      if (is_new) place_of_feature.push_back(place);
      return entry->second;
    };
    for (const io::Point& p : feature.points) linework.add_point({p.x, p.y});
    for (const io::Path& line : feature.lines)
      linework.add_polyline(io::kernel_points<Traits>(line), number_of(0));
    for (const io::Polygon& polygon : feature.polygons)
      linework.add_polygon(io::kernel_polygon<Traits>(polygon, repeats_ring_starts),
                           number_of(polygon.member), fill_rule_of(feature));
  }
  return linework;
}

template <class Traits>
CGAL::Markless::Flat_subdivision_2<Traits> subdivide(const io::Layer& layer,
                                                     std::vector<std::size_t>& place_of_feature) {
  return CGAL::Markless::make_subdivision_2(library_linework<Traits>(layer, place_of_feature, false));
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_SUBDIVIDE_H
