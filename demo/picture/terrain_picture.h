// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_TERRAIN_PICTURE_H
#define MARKLESS_PICTURE_TERRAIN_PICTURE_H

#include <io/layer.h>
#include <map/sites.h>

#include <string>

namespace markless::picture {

/// An SVG document of triangles. With heights they are coloured by height and lit from the north-west;
/// otherwise each value of their first field has a colour. The lines and rings of `input` are drawn over them
/// if `has_constraints`.
std::string terrain_svg(const io::Layer& triangles, const io::Layer& input, bool has_constraints,
                        const std::string& figures);

/// The same for the contours of the terrain of some sites, coloured by their first field.
std::string contour_svg(const io::Layer& contours, const map::Sites& sites, const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_TERRAIN_PICTURE_H
