// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/flat.h>
#include <map/internal/Numbered_source.h>
#include <map/internal/Walking_map.h>
#include <map/subdivide.h>

namespace markless::map {

Flat_layer::Flat_layer(const io::Layer& layer) : flat(subdivide<CGAL::Epick>(layer, place_of_feature)) {}

std::unique_ptr<Map> flat_map(const io::Layer& layer) {
  Flat_layer built(layer);
  return std::make_unique<Walking_map<Numbered_source<Flat>>>(std::move(built.flat),
                                                              std::move(built.place_of_feature));
}

}  // namespace markless::map
