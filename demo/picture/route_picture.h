// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_ROUTE_PICTURE_H
#define MARKLESS_PICTURE_ROUTE_PICTURE_H

#include <io/layer.h>
#include <map/motion.h>

#include <string>
#include <vector>

namespace markless::picture {

/// Some routes, and what they were planned in.
struct Route_drawing {
  const io::Layer& obstacles;
  const map::Planning& planning;
  const map::Planner& planner;
  const std::vector<map::Path_request>& requests;
  /// One for each request.
  const std::vector<map::Route>& routes;
};

/// An SVG document: the obstacles or rooms, the space that a robot has, the roads, and the routes with their
/// ends.
std::string route_svg(const Route_drawing& drawing, const std::string& figures);

/// The same for what an eye sees.
std::string view_svg(const io::Layer& obstacles, const map::Planning& planning, const map::View& view,
                     const io::Point& eye, const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_ROUTE_PICTURE_H
