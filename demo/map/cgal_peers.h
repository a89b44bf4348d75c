// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_PEERS_H
#define MARKLESS_MAP_CGAL_PEERS_H

// Each job done the usual way in CGAL, with exact constructions, for `--compare`.

#include <io/layer.h>
#include <map/Map.h>
#include <map/intersect.h>
#include <parts/Entry.h>

#include <string>
#include <vector>

namespace markless::map {

/// `CGAL::insert`, and a depth-first search with its marks in a hash set. For a window, a pass over the
/// containers; for a region, a flood fill. The other options are ignored.
inline const parts::Entry<Counts(const io::Layer& layer, const Walk_options& options)> cgal_traverse{
    "compare-maps", "cgal_traverse"};

/// From the vertices of the arrangement.
inline const parts::Entry<Meeting_counts(const io::Layer& layer)> cgal_intersect{"compare-maps",
                                                                                 "cgal_intersect"};

/// `CGAL::overlay`. The components are not counted.
inline const parts::Entry<Counts(const io::Layer& first, const io::Layer& second)> cgal_overlay{
    "compare-maps", "cgal_overlay"};

/// `Arr_trapezoid_ric_point_location`. Returns the kind of each location.
inline const parts::Entry<std::vector<std::string>(const io::Layer& map,
                                                   const std::vector<io::Point>& points)>
    cgal_locate{"compare-maps", "cgal_locate"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_PEERS_H
