// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/flat.h>
#include <map/subdivide.h>

namespace markless::map {

Flat_layer::Flat_layer(const io::Layer& layer) : flat(subdivide<CGAL::Epick>(layer, place_of_feature)) {}

}  // namespace markless::map
