// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_SHAPE_PEERS_H
#define MARKLESS_MAP_CGAL_SHAPE_PEERS_H

// The measures of dissolve, repair and clip, from the faces and edges of CGAL's `Arrangement_2`, for
// `--compare`. Polygons are read by the even-odd rule.

#include <io/layer.h>
#include <parts/Entry.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace markless::map {

/// The area and the length.
using Measures = std::pair<double, double>;

inline const parts::Entry<Measures(const io::Layer& input, const std::vector<std::size_t>& by)> cgal_dissolve{
    "compare-maps", "cgal_dissolve"};
inline const parts::Entry<Measures(const io::Layer& input)> cgal_repair{"compare-maps", "cgal_repair"};
inline const parts::Entry<Measures(const io::Layer& input, const io::Layer& mask, bool keeps_outside)>
    cgal_clip{"compare-maps", "cgal_clip"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_SHAPE_PEERS_H
