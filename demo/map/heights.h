// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_HEIGHTS_H
#define MARKLESS_MAP_HEIGHTS_H

// Where the heights of a terrain come from.

#include <io/layer.h>
#include <map/Grid.h>
#include <map/sites.h>

#include <cstddef>
#include <vector>

namespace markless::map {

/// Gives each site the height that its feature has in a field. Throws `Input_error` at a feature whose value
/// is no finite number.
void take_heights_from_field(Sites& sites, std::size_t field);

/// Keeps the heights of the geometry, if it has any. Throws `Input_error` at a feature where one is missing
/// or not finite.
void take_heights_from_geometry(Sites& sites);

std::vector<double> heights_of(const Sites& sites);

/// Gives a layer that was rounded to a grid its heights back. Where several of the `points` have met, the
/// first one decides.
void restore_heights(io::Layer& rounded, const std::vector<io::Point>& points, const Grid& grid);

}  // namespace markless::map

#endif  // MARKLESS_MAP_HEIGHTS_H
