// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_SEARCH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_SEARCH_H

#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/motion/internal/Interval_bounds.h>
#include <CGAL/Markless/motion/internal/Node_records.h>
#include <CGAL/Markless/motion/internal/Route_mesh.h>
#include <CGAL/Markless/motion/internal/Way_tree.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// One query: A* over intervals of edges, after Cui, Harabor and Grastien (2017), with exact decisions.
///
/// An interval is held as a *cone*: the way to its apex, and two rays through vertices. So no point is
/// constructed. A cone is followed from triangle to triangle, and splits at each vertex that it sees. If a
/// path could turn there, the vertex becomes the apex of cones into its shadow. The queue holds cones, and
/// ways to such vertices.
///
/// The queue is ordered by lower bounds. So a vertex may be taken twice, and the search goes on until nothing
/// in the queue could be shorter.
template <class Kernel, class Visitor>
class Interval_search {
  using Exact = Motion_kernel<Kernel>;
  using Mesh = Route_mesh<Exact>;
  using Node = typename Mesh::Node;
  using Place = typename Mesh::Place;
  using Way = typename Way_tree<Exact>::Way;

public:
  /// The two places are free and connected.
  Interval_search(const Mesh& mesh, const Place& start, const Place& goal, Visitor& visitor)
      : mesh_(mesh),
        start_(start),
        goal_(goal),
        visitor_(visitor),
        ways_(mesh.spots(), start.spot, goal.spot),
        arrivals_(1, no_index) {}

  Path_2<Kernel> run() {
    if (start_.is_beyond_frame || goal_.is_beyond_frame ? misses_frame() : shares_a_triangle()) {
      reach_goal(0);
    } else {
      leave_start();
    }
    while (!queue_.empty() && queue_.top().first <= longest_useful_) {
      const Index item = queue_.top().second;
      queue_.pop();
      if (item < cone_bit) {
        if (is_current(item)) turn_at(item);
      } else {
        spare_cones_.push_back(item - cone_bit);
        if (is_current(cones_[item - cone_bit].way)) follow(cones_[item - cone_bit]);
      }
    }
    return ways_.template path<Kernel>(best_);
  }

private:
  /// From the apex through a spot, and not part of the cone. Or else straight on, away from the spot before
  /// the apex, and part of the cone.
  struct Ray {
    const Spot<Exact>* spot;
    bool is_straight_on;
  };

  /// It enters the triangle of a side across that side.
  struct Cone {
    Index way;
    Side entry;
    Ray right, left;
  };

  static constexpr Index cone_bit = Index{1} << 31;

  const Spot<Exact>& spot(Index node) const { return mesh_.spots()[node]; }
  const Spot<Exact>& end_of(Index way) const { return ways_.spot(ways_[way].node); }
  Ray ray_through(Index node) const { return {&spot(node), false}; }
  bool is_current(Index way) const { return way == 0 || records_.find(ways_[way].node).way == way; }

  CGAL_MARKLESS_INLINE static Orientation side_of_ray(const Spot<Exact>& apex, const Ray& ray,
                                                      const Spot<Exact>& p) {
    const Orientation side = turn(apex, *ray.spot, p);
    return ray.is_straight_on ? -side : side;
  }

  bool holds_goal(const Cone& cone) const {
    return side_of_ray(end_of(cone.way), cone.right, goal_.spot) != RIGHT_TURN &&
           side_of_ray(end_of(cone.way), cone.left, goal_.spot) != LEFT_TURN;
  }

  CGAL_MARKLESS_INLINE bool has_goal(Index triangle) const {
    return goal_.triangles.size() == 1
               ? goal_.triangles.front() == triangle
               : std::binary_search(goal_.triangles.begin(), goal_.triangles.end(), triangle);
  }

  bool shares_a_triangle() const {
    return std::any_of(start_.triangles.begin(), start_.triangles.end(),
                       [this](Index t) -> bool { return has_goal(t); });
  }

  /// Whether the segment from the start to the goal stays out of the frame's interior.
  bool misses_frame() const {
    std::array<bool, 3> has_corner = {};
    for (const Side s : mesh_.frame_sides()) {
      if (mesh_.side(s, start_.spot) != LEFT_TURN && mesh_.side(s, goal_.spot) != LEFT_TURN) return true;
      has_corner[1 + turn(start_.spot, goal_.spot, spot(mesh_.source(s)))] = true;
    }
    return !has_corner[0] || !has_corner[2];
  }

  void leave_start() {
    for (const Index t : start_.triangles) {
      for (const Side s : {side_of(t, 0), side_of(t, 1), side_of(t, 2)}) {
        if (mesh_.side(s, start_.spot) == LEFT_TURN) look_through(0, s);
      }
    }
    for (const Side s : mesh_.frame_sides()) {
      if (!start_.is_beyond_frame || mesh_.side(s, start_.spot) != RIGHT_TURN) continue;
      see(0, next_side(s));
      see(0, prev_side(s));
      follow({0, s, ray_through(mesh_.target(s)), ray_through(mesh_.source(s))});
    }
  }

  /// From a point of the triangle of a side.
  void look_through(Index way, Side s) {
    see(way, next_side(s));
    look_past(way, s, ray_through(mesh_.source(s)), ray_through(mesh_.target(s)));
    see(way, prev_side(s));
  }

  void look_past(Index way, Side s, const Ray& right, const Ray& left) {
    if (has_goal(s / 4)) reach_goal(way);
    if (Cone cone = {way, s, right, left}; leave(cone)) offer(cone, bound_of(cone));
  }

  /// Looks into the shadow of the last vertex of a way.
  void turn_at(Index way) {
    const Index v = ways_[way].node;
    if constexpr (is_visitor<Visitor>)
      CGAL_MARKLESS_NOTIFY(visitor_, visit_edge,
                           convert_point<typename Kernel::Point_2>(end_of(ways_[way].before).point),
                           convert_point<typename Kernel::Point_2>(spot(v).point));
    if (mesh_.node(v).kind == Node::bend) {
      turn_round<true>(way);
      turn_round<false>(way);
      return;
    }
    for (const Side s : mesh_.sides_round(v)) look_through(way, s);
    for (const Side s : mesh_.frame_sides()) {
      if ((mesh_.source(s) == v || mesh_.target(s) == v) && mesh_.side(s, goal_.spot) != LEFT_TURN)
        reach_goal(way);
    }
  }

  /// Goes round the vertex, from the triangle in which the way arrives to a wall. The shadow begins after
  /// half a turn.
  template <bool is_counterclockwise>
  void turn_round(Index way) {
    const Spot<Exact>&apex = end_of(way), &behind = end_of(ways_[way].before);
    const auto onward = [](Side s) -> Side { return is_counterclockwise ? next_side(s) : prev_side(s); };
    const auto backward = [](Side s) -> Side { return is_counterclockwise ? prev_side(s) : next_side(s); };
    std::optional<Ray> last;
    for (Side s = arrivals_[way]; is_passable(mesh_.across(onward(s)));) {
      s = onward(mesh_.across(onward(s)) & ~Mesh::dead_end_bit);
      const Ray next = ray_through(mesh_.apex(backward(s)));
      const Orientation side = last ? COLLINEAR : turn(apex, behind, *next.spot);
      if (side == (is_counterclockwise ? LEFT_TURN : RIGHT_TURN)) continue;
      if (side != COLLINEAR) last = Ray{&behind, true};
      see(way, backward(s));
      if (last) {
        look_past(way, s, is_counterclockwise ? *last : next, is_counterclockwise ? next : *last);
      } else if (has_goal(s / 4)) {
        reach_goal(way);
      }
      last = next;
    }
  }

  /// A dead end is entered only for the goal.
  CGAL_MARKLESS_INLINE bool is_passable(Side across) const {
    if (across < Mesh::dead_end_bit) return true;
    if (across >= Mesh::beyond_frame) return false;
    for (const Index t : goal_.triangles) {
      const Index number = mesh_.cell(t).first;
      if (number == no_index) continue;
      const typename Mesh::Cell& mouth = mesh_.cell((across & ~Mesh::dead_end_bit) / 4);
      if (mouth.first <= number && number < mouth.last) return true;
    }
    return false;
  }

  /// The cone comes with the side by which it leaves a triangle. Returns whether it enters another.
  CGAL_MARKLESS_INLINE bool leave(Cone& cone) {
    const Side across = mesh_.across(cone.entry);
    if (CGAL_MARKLESS_UNLIKELY(across == Mesh::beyond_frame) &&
        mesh_.side(cone.entry, goal_.spot) == RIGHT_TURN && holds_goal(cone))
      reach_goal(cone.way);
    cone.entry = across & ~Mesh::dead_end_bit;
    return is_passable(across);
  }

  /// Goes on as long as the cone does not split, and is not found to be worse than what waits.
  void follow(Cone cone) {
    const Spot<Exact>& apex = end_of(cone.way);
    for (unsigned steps = 1;; ++steps) {
      if (CGAL_MARKLESS_UNLIKELY(has_goal(cone.entry / 4)) && holds_goal(cone)) reach_goal(cone.way);
      const Ray middle = ray_through(mesh_.apex(cone.entry));
      const Orientation of_right = side_of_ray(apex, cone.right, *middle.spot),
                        of_left = side_of_ray(apex, cone.left, *middle.spot);
      const bool is_seen = (of_right == LEFT_TURN || (of_right == COLLINEAR && cone.right.is_straight_on)) &&
                           (of_left == RIGHT_TURN || (of_left == COLLINEAR && cone.left.is_straight_on));
      if (is_seen) see(cone.way, cone.entry);
      Cone right = {cone.way, next_side(cone.entry), cone.right, is_seen ? middle : cone.left},
           left = {cone.way, prev_side(cone.entry), is_seen ? middle : cone.right, cone.left};
      const bool has_right = of_right == LEFT_TURN && leave(right),
                 has_left = of_left == RIGHT_TURN && leave(left);
      if (!has_right && !has_left) return;
      cone = has_right ? right : left;
      if (has_right != has_left && steps % steps_unchecked != 0) continue;
      double bound = bound_of(cone);
      if (has_right && has_left) {
        double other = bound_of(left);
        if (other < bound) {
          std::swap(cone, left);
          std::swap(bound, other);
        }
        offer(left, other);
      }
      if (bound == HUGE_VAL || bound > longest_useful_ || (!queue_.empty() && bound > queue_.top().first))
        return offer(cone, bound);
    }
  }

  /// A bound costs as much as several steps.
  static constexpr unsigned steps_unchecked = 8;

  /// At most the length of a path through the cone; infinite if no shortest path goes through it.
  CGAL_MARKLESS_INLINE double bound_of(const Cone& cone) const {
    const Index right = mesh_.target(cone.entry), left = mesh_.source(cone.entry);
    const Spot<Exact>& apex = end_of(cone.way);
    Interval_bounds interval(spot(right).at - apex.at, spot(left).at - apex.at,
                             apex.error + spot(right).error + spot(left).error + cone.right.spot->error +
                                 cone.left.spot->error + goal_.spot.error);
    interval.cut_right(cone.right.spot->at - apex.at);
    interval.cut_left(cone.left.spot->at - apex.at);
    const double so_far = ways_[cone.way].length.low;
    if (interval.is_outrun(so_far, records_.find(right).upper, records_.find(left).upper)) return HUGE_VAL;
    return sum_below(so_far, interval.least_length_to(goal_.spot.at - apex.at));
  }

  /// Finite, and less than the sum.
  static double sum_below(double a, double b) {
    return std::min((a + b) * (1 - 0x1p-49), std::numeric_limits<double>::max() / 2);
  }

  void offer(const Cone& cone, double bound) {
    if (bound == HUGE_VAL || bound > longest_useful_) return;
    queue_.emplace(bound, store_in_spare_place(cones_, spare_cones_, cone, "intervals") + cone_bit);
  }

  /// The end of a way sees the vertex that a side faces, within the triangle of that side.
  CGAL_MARKLESS_INLINE void see(Index way, Side s) {
    const Index v = mesh_.apex(s);
    const Way longer = ways_.extended(way, v);
    Node_records::Record& record = records_[v];
    if (longer.length.low > record.upper) return;
    record.upper = std::min(record.upper, longer.length.high);
    if (!can_turn(v, end_of(way)) || !ways_.is_shorter(longer, record.way)) return;
    record.way = ways_.add(longer);
    arrivals_.push_back(s);
    queue_.emplace(ways_.extended(record.way, ways_.goal()).length.low, record.way);
  }

  /// False if no shortest path from a point goes on past a vertex.
  CGAL_MARKLESS_INLINE bool can_turn(Index v, const Spot<Exact>& from) const {
    const Node& node = mesh_.node(v);
    if (node.kind == Node::bend)
      return turn(spot(v), from, spot(node.left)) != LEFT_TURN ||
             turn(spot(v), from, spot(node.right)) != RIGHT_TURN;
    return node.kind == Node::open ||
           (node.kind == Node::of_frame && (start_.is_beyond_frame || goal_.is_beyond_frame));
  }

  void reach_goal(Index way) {
    const Way whole = ways_.extended(way, ways_.goal());
    if (!ways_.is_shorter(whole, best_)) return;
    best_ = ways_.add(whole);
    arrivals_.push_back(no_index);
    longest_useful_ = whole.length.high;
  }

  const Mesh& mesh_;
  const Place &start_, &goal_;
  Visitor& visitor_;
  Way_tree<Exact> ways_;
  /// For each way, the side that faces its last vertex in the triangle through which it arrives.
  std::vector<Side> arrivals_;
  Node_records records_;
  std::vector<Cone> cones_;
  std::vector<Index> spare_cones_;
  /// Of ways, and of cones with `cone_bit`.
  Search_queue queue_;
  /// The shortest way to the goal so far, and an upper bound on its length.
  Index best_ = no_index;
  double longest_useful_ = HUGE_VAL;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_SEARCH_H
