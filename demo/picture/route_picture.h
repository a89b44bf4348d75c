// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_ROUTE_PICTURE_H
#define MARKLESS_PICTURE_ROUTE_PICTURE_H

#include <io/layer.h>
#include <map/motion.h>

#include <string>

namespace markless::picture {

/// An SVG document: the forbidden space, the obstacles, the roads, and the path between its two ends.
std::string route_svg(const io::Layer& obstacles, const map::Path_request& request, const map::Route& route,
                      const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_ROUTE_PICTURE_H
