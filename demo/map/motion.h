// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MOTION_H
#define MARKLESS_MAP_MOTION_H

// The jobs minkowski and path.

#include <io/layer.h>

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace markless::map {

struct Sum_summary {
  /// The nearest double.
  double area = 0;
  std::size_t polygons = 0, holes = 0;

  friend bool operator==(const Sum_summary& a, const Sum_summary& b) {
    return a.area == b.area && a.polygons == b.polygons && a.holes == b.holes;
  }
};

/// Of all that the polygons of each layer cover. If `result` is given, it becomes a layer of the polygons of
/// the sum.
Sum_summary minkowski_sum(const io::Layer& a, const io::Layer& b, io::Layer* result = nullptr);

/// Throws `Input_error` unless each layer is one valid polygon.
Sum_summary cgal_minkowski_sum(const io::Layer& a, const io::Layer& b);

enum class Path_method { shortest, visibility, road_map, retraction };

struct Path_request {
  io::Point start, goal;
  Path_method method;
  /// None for a point, or for the disc of a retraction.
  const io::Layer* robot;
  double radius;
  /// Moves a forbidden end to the nearest free point.
  bool snaps;
  /// Fills the two lists for a picture.
  bool draws;
};

struct Route {
  /// "found", "start-forbidden", "goal-forbidden" or "no-path".
  std::string status;
  io::Path points;
  double length = 0;
  /// The forbidden space, and the arcs of the road map or of the search.
  std::vector<io::Polygon> forbidden;
  std::vector<io::Path> roads;
};

/// Called now and then during long work, which it may end by throwing.
using Heartbeat = std::function<void()>;

/// For many routes among the polygons of a layer, which must outlive it. A retraction also avoids its lines
/// and points.
class Planner {
public:
  Planner(const io::Layer& obstacles, const io::Layer* robot, Path_method method,
          const Heartbeat& heartbeat = {});
  ~Planner();

  std::vector<io::Polygon> forbidden() const;
  /// The arcs of the road map or of the visibility graph.
  std::vector<io::Path> roads() const;
  /// Corners of the forbidden space.
  io::Path visible_from(const io::Point& p) const;

  /// It ignores the request's method and robot, and draws only the arcs of the search.
  Route find(const Path_request& request, const Heartbeat& heartbeat = {}) const;

private:
  struct Data;
  std::unique_ptr<const Data> data_;
};

/// One route, with a planner of its own.
Route find_route(const io::Layer& obstacles, const Path_request& request);

}  // namespace markless::map

#endif  // MARKLESS_MAP_MOTION_H
