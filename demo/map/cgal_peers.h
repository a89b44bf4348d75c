// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_PEERS_H
#define MARKLESS_MAP_CGAL_PEERS_H

// Each job done the usual way in CGAL, with exact constructions, for `--compare`.

#include <io/layer.h>
#include <map/Map.h>
#include <map/intersect.h>

#include <string>
#include <vector>

namespace markless::map {

/// `CGAL::insert`, and a depth-first search with its marks in a hash set. For a window, a pass over the
/// containers; for a region, a flood fill. The other options are ignored.
Counts cgal_traverse(const io::Layer& layer, const Walk_options& options = {});

/// From the vertices of the arrangement.
Meeting_counts cgal_intersect(const io::Layer& layer);

/// `CGAL::overlay`. The components are not counted.
Counts cgal_overlay(const io::Layer& first, const io::Layer& second);

/// `Arr_trapezoid_ric_point_location`. Returns the kind of each location.
std::vector<std::string> cgal_locate(const io::Layer& map, const std::vector<io::Point>& points);

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_PEERS_H
