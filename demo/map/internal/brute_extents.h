// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_BRUTE_EXTENTS_H
#define MARKLESS_MAP_INTERNAL_BRUTE_EXTENTS_H

// Windows and regions of an arrangement as they are found without Markless.

#include <map/Map.h>
#include <map/internal/arrangement.h>

namespace markless::map {

/// Tests every vertex and edge.
Counts filter_by_window(const Arrangement& arrangement, const Window& window);

/// A flood fill with marks.
Counts flood_region(const Arrangement& arrangement, const Face_features& features,
                    const Feature_region& region);

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_BRUTE_EXTENTS_H
