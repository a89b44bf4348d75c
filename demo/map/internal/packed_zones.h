// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_DEMO_MAP_INTERNAL_PACKED_ZONES_H
#define MARKLESS_DEMO_MAP_INTERNAL_PACKED_ZONES_H

#include <map/Map.h>
#include <map/flat.h>
#include <parts/Entry.h>

#include <cstdint>
#include <utility>
#include <vector>

namespace markless::map {

/// Elements of a flat subdivision, each by its kind and its number.
using Flat_elements = std::vector<std::pair<Element, std::uint32_t>>;

/// Returns the zones of some polylines, one after another. It finds them in a packed copy, where a segment
/// does not go round the whole of each face.
inline const parts::Entry<Flat_elements(const Flat& flat, const std::vector<io::Path>& polylines)>
    packed_zones{"packed-zones", "packed_zones"};

}  // namespace markless::map

#endif  // MARKLESS_DEMO_MAP_INTERNAL_PACKED_ZONES_H
