// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_ROAD_MAP_2_H
#define CGAL_MARKLESS_MOTION_ROAD_MAP_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <vector>

namespace CGAL::Markless {

/// A road map of the free space, with a node in the middle of each free trapezoid and of each wall between
/// two such trapezoids. This is the textbook's ComputeFreeSpace.
///
/// Building takes expected O(n log n) time, and a query O(n). Its paths keep away from the obstacles, and are
/// not short. The map never changes, so threads can share it. See doc/motion.md.
///
/// \tparam Kernel the kernel of the space, and of the points of queries and paths
template <class Kernel>
class Road_map_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using Point = typename Exact::Point_2;
  using FT = typename Exact::FT;
  using Index = internal::Index;
  using Flat = Flat_subdivision_2<Exact>;
  /// Its left and right vertices are `key` and `kind`, and its bottom and top `low` and `high`.
  using Trapezoid = internal::Search_node;
  static constexpr Index none = internal::no_index;

public:
  /// Builds the road map of what a forbidden space leaves free.
  ///
  /// \param np optional: `random_seed` (an unsigned integer; default: 0), on which the paths do not depend;
  ///   `visitor` (a model of TrapezoidalMapVisitor; default: none)
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Road_map_2(const Forbidden_space_2<Kernel>& space,
                      const NamedParameters& np = parameters::default_values())
      : space_(space), map_(scene().flat, np), at_vertex_(scene().size(), none), frame_(scene().frame()) {
    for (const Trapezoid& t : internal::Insider::search(map_).structure().nodes) {
      if (t.is_leaf() && is_free(t)) trapezoids_.push_back(t);
    }
    std::sort(trapezoids_.begin(), trapezoids_.end(), is_before);
    roads_.resize(trapezoids_.size());
    for (Index t = 0; t < trapezoids_.size(); ++t) add_roads(t);
  }

  /// Returns a path along the roads, or the reason why there is no path. This is the textbook's ComputePath,
  /// by a breadth-first search.
  ///
  /// \throws Non_finite_error if an end is not finite
  Path_2<Kernel> find_path(const typename Kernel::Point_2& start,
                           const typename Kernel::Point_2& goal) const {
    const Point from = internal::query_point<Exact>(start), to = internal::query_point<Exact>(goal);
    const Index first = locate(from), last = locate(to);
    if (first == none || last == none)
      return internal::no_path<Kernel>(first == none ? Path_status::start_forbidden
                                                     : Path_status::goal_forbidden);
    // From the goal, so that the links lead there.
    std::vector<Road> onward(trapezoids_.size(), {none, none, Door::vertex});
    std::vector<Index> queue = {last};
    onward[last].to = last;
    for (std::size_t i = 0; i < queue.size() && onward[first].to == none; ++i) {
      for (const Road& road : roads_[queue[i]]) {
        if (onward[road.to].to != none) continue;
        onward[road.to] = {queue[i], road.vertex, road.door};
        queue.push_back(road.to);
      }
    }
    if (onward[first].to == none) return internal::no_path<Kernel>();
    std::vector<Point> points = {from};
    for (Index t = first; t != last; t = onward[t].to)
      points.insert(points.end(), {center(t), door(t, onward[t])});
    if (first != last) points.push_back(center(last));
    points.push_back(to);
    return internal::path_through<Kernel>(points);
  }

  /// Returns the arcs of the road map, for a picture.
  std::vector<typename Kernel::Segment_2> roads() const {
    std::vector<typename Kernel::Segment_2> arcs;
    for (Index t = 0; t < trapezoids_.size(); ++t) {
      const typename Kernel::Point_2 middle = internal::convert_point<typename Kernel::Point_2>(center(t));
      for (const Road& road : roads_[t])
        arcs.emplace_back(middle, internal::convert_point<typename Kernel::Point_2>(door(t, road)));
    }
    return arcs;
  }

private:
  /// The wall above or below a vertex, or else the vertex itself, where the free space meets itself.
  enum class Door { above, below, vertex };
  struct Road {
    Index to, vertex;
    Door door;
  };

  const internal::Scene<Exact>& scene() const { return internal::Insider::scene(space_); }

  bool is_free(const Trapezoid& t) const {
    return t.low == none ? !scene().is_bounded
                         : scene().is_free(scene().flat.face(typename Flat::Halfedge(2 * t.low)));
  }
  static bool is_before(const Trapezoid& a, const Trapezoid& b) {
    return std::tie(a.key, a.low) < std::tie(b.key, b.low);
  }
  Index number_of(const Trapezoid& t) const {
    return static_cast<Index>(std::lower_bound(trapezoids_.begin(), trapezoids_.end(), t, is_before) -
                              trapezoids_.begin());
  }

  void join(Index a, Index b, Index vertex, Door door) {
    roads_[a].push_back({b, vertex, door});
    roads_[b].push_back({a, vertex, door});
  }

  /// Across the walls at its right vertex, unless its top or its bottom ends there.
  void add_roads(Index number) {
    const Trapezoid& t = trapezoids_[number];
    for (const Index v : {t.key, t.kind}) {
      if (v == none) continue;
      if (at_vertex_[v] != none && scene().is_pinch(v)) join(at_vertex_[v], number, v, Door::vertex);
      at_vertex_[v] = number;
    }
    if (t.kind == none) return;
    const Index below = number_of({t.kind, t.low, none, none});
    if (below < trapezoids_.size() && trapezoids_[below].key == t.kind && trapezoids_[below].low == t.low)
      join(number, below, t.kind, Door::below);
    if (t.high != none && scene().flat.target(typename Flat::Halfedge(2 * t.high)) == t.kind) return;
    Index above = number_of({t.kind, 0, none, none});
    while (trapezoids_[above].high != t.high) ++above;
    join(number, above, t.kind, Door::above);
  }

  /// A free trapezoid whose closure has the point.
  Index locate(const Point& p) const {
    const Trapezoid& stop = internal::Insider::search(map_).descend(p, EQUAL);
    if (stop.kind == Trapezoid::x_node) return at_vertex_[stop.key];
    for (const Comparison_result tie : {LARGER, SMALLER}) {
      if (const Trapezoid& t = internal::Insider::search(map_).descend(p, tie); is_free(t))
        return number_of(t);
    }
    return none;
  }

  /// Where the wall of a vertex meets the bottom or the top of a trapezoid. An unbounded one ends at a frame.
  Point end_of_wall(const Trapezoid& t, Index vertex, bool is_left, bool is_top) const {
    const FT x = vertex == none ? frame_[is_left ? 0 : 1].x() : scene().spots[vertex].point.x();
    const Index edge = is_top ? t.high : t.low;
    if (edge == none) return {x, frame_[is_top ? 1 : 0].y()};
    const typename Flat::Halfedge h(2 * edge);
    const Point &p = scene().spots[scene().flat.source(h)].point,
                &q = scene().spots[scene().flat.target(h)].point;
    return p.x() == q.x() ? scene().spots[vertex].point
                          : Point(x, p.y() + (q.y() - p.y()) * (x - p.x()) / (q.x() - p.x()));
  }

  Point center(Index number) const {
    const Trapezoid& t = trapezoids_[number];
    return centroid(end_of_wall(t, t.key, true, false), end_of_wall(t, t.key, true, true),
                    end_of_wall(t, t.kind, false, false), end_of_wall(t, t.kind, false, true));
  }

  Point door(Index number, const Road& road) const {
    const Point& v = scene().spots[road.vertex].point;
    return road.door == Door::vertex
               ? v
               : midpoint(v, end_of_wall(trapezoids_[number], road.vertex, true, road.door == Door::above));
  }

  Forbidden_space_2<Kernel> space_;
  Trapezoidal_map_2<Exact> map_;
  /// The free ones, by their left vertex and their bottom.
  std::vector<Trapezoid> trapezoids_;
  std::vector<std::vector<Road>> roads_;
  /// For each vertex, one that touches it.
  std::vector<Index> at_vertex_;
  std::array<Point, 2> frame_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_ROAD_MAP_2_H
