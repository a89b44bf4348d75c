// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MOTION_H
#define MARKLESS_MAP_MOTION_H

// The jobs minkowski, path and visible.

#include <io/layer.h>
#include <map/Map.h>
#include <parts/Entry.h>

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

/// Of all that each layer covers. If `result` is given, it becomes a layer of the polygons of
/// the sum.
Sum_summary minkowski_sum(const io::Layer& a, const io::Layer& b, io::Layer* result = nullptr);

/// Throws `Input_error` unless each layer is one valid polygon.
inline const parts::Entry<Sum_summary(const io::Layer& a, const io::Layer& b)> cgal_minkowski_sum{
    "compare-sums", "cgal_minkowski_sum"};

enum class Path_method { shortest, visibility, road_map, retraction };

/// How a layer is read as obstacles, and how to plan among them.
struct Planning {
  Path_method method;
  /// None for a point, or for the disc of a retraction.
  const io::Layer* robot = nullptr;
  /// Lines are obstacles. Without a robot, only the method `shortest` knows them. A retraction always avoids
  /// lines and points.
  bool has_walls = false;
  /// The polygons are the free space.
  bool is_inside = false;
};

struct Path_request {
  io::Point start, goal;
  /// Of the disc of a retraction.
  double radius;
  /// Moves a forbidden end to the nearest free point.
  bool snaps;
  /// Fills `Route::roads`.
  bool draws;
};

struct Route {
  /// "found", "start-forbidden", "goal-forbidden" or "no-path".
  std::string status;
  io::Path points;
  double length = 0;
  /// The arcs of the search.
  std::vector<io::Path> roads;
};

/// What a point sees.
struct View {
  std::vector<io::Polygon> polygons;
  double area = 0;
};

/// Called now and then during long work, which it may end by throwing.
using Heartbeat = std::function<void()>;

/// For many routes among the obstacles of a layer, which must outlive it.
class Planner {
public:
  Planner(const io::Layer& obstacles, const Planning& planning, const Heartbeat& heartbeat = {});
  ~Planner();

  /// The forbidden space; or the free space, inside rooms.
  std::vector<io::Polygon> space() const;
  /// The arcs of the road map or of the visibility graph.
  std::vector<io::Path> roads() const;
  /// Corners of the forbidden space.
  io::Path visible_from(const io::Point& p) const;

  /// For the method `shortest`. Throws `Input_error` if the eye is forbidden, or if the view is open and has
  /// no box.
  View view_from(const io::Point& eye, const std::optional<Window>& box) const;

  /// The area of that view, by CGAL's triangular expansion.
  double cgal_view_from(const io::Point& eye, const std::optional<Window>& box) const;

  Route find(const Path_request& request, const Heartbeat& heartbeat = {}) const;
  /// From the first vertex of each feature to its last, and otherwise like `model`.
  std::vector<Route> find_all(const io::Layer& queries, const Path_request& model, int threads) const;

private:
  struct Data;
  std::unique_ptr<const Data> data_;
};

/// What `find_all` is asked for.
std::vector<Path_request> requests_of(const io::Layer& queries, const Path_request& model);

/// A feature for each route, with its `length` and `status` and the attributes of its query. It has no
/// geometry if there is no path.
io::Layer route_layer(const std::vector<Route>& routes, const io::Layer& queries, const io::Layer& obstacles);

}  // namespace markless::map

#endif  // MARKLESS_MAP_MOTION_H
