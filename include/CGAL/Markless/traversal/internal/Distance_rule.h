// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_DISTANCE_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_DISTANCE_RULE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/Distance_order_traits_2.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/policies.h>

#include <CGAL/enum.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Traits>
using Distance_predicates_probe = typename Traits::Compare_edge_distance_2;

/// Which halfedges are entries under Bose and Morin's order, by distance from a point p.
///
/// The least edge of a cycle faces p. If p is on its left, p is on the cycle's side and the cycle is a root.
/// Otherwise that halfedge is an entry. Of the two halfedges of one edge, the one with p on its left is the
/// lesser, so that a cycle on both sides of its least edge is a root.
///
/// If p is at a vertex, it stands for a point an infinitesimal way along one halfedge out of that vertex, and
/// even less to its left. The edges there come first, in the order of their angles with that halfedge.
template <class AccessModel>
class Distance_rule {
  static_assert(AccessModel::has_straight_edges && !AccessModel::has_crossings,
                "The distance order needs a plane subdivision whose edges are all segments.");

  using Given_traits = typename AccessModel::Geom_traits;
  using Traits = std::conditional_t<is_detected<Distance_predicates_probe, Given_traits>, Given_traits,
                                    Distance_order_traits_2<Given_traits>>;
  using Point = typename Traits::Point_2;
  using Vertex = typename AccessModel::Vertex;

public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;

  template <class Order>
  Distance_rule(const Access& access, Order order) : drawing_(access), traits_(access.geom_traits()) {
    place_point(order);
  }

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  static constexpr bool glides_through_triangles() { return false; }

  /// Where a whole walk starts.
  std::optional<Halfedge> start() const {
    return start_ ? start_ : start_halfedge<Access>(drawing_, Distance_order());
  }

  /// Whether p is on the right of `h`.
  bool is_forward(const Halfedge& h) const {
    require_finite<Access>(drawing_, drawing_.source(h));
    require_finite<Access>(drawing_, drawing_.target(h));
    const Orientation side =
        turn(drawing_.point(drawing_.source(h)), drawing_.point(drawing_.target(h)), p());
    return side == COLLINEAR ? is_forward_in_line(h) : side == RIGHT_TURN;
  }

  /// Only triangles need to know.
  CGAL_MARKLESS_INLINE bool follows_forward(const Halfedge& h) const {
    return drawing_.is_triangle(h) && is_forward(drawing_.prev(h));
  }

  /// Settles the inside of a triangle, where the entry is the one edge that faces p, or of two such edges the
  /// one at the smaller angle to p at their common vertex.
  Verdict screen(const Halfedge& h, bool after_forward) const {
    const Drawing<Access>& d = drawing_;
    if (!d.is_triangle(h) || may_be_outside_of_triangle(h)) return Verdict::open;
    const bool before_forward = is_forward(d.next(h));
    if (after_forward == before_forward) return after_forward ? Verdict::open : Verdict::yes;
    const Vertex common = after_forward ? d.source(h) : d.target(h),
                 end = after_forward ? d.target(h) : d.source(h);
    const Comparison_result order = traits_.compare_edge_angle_2_object()(p(), d.point(common), d.point(end),
                                                                          d.point(d.target(d.next(h))));
    return order == EQUAL ? Verdict::open : order == SMALLER ? Verdict::yes : Verdict::no;
  }

  template <class Search>
  CGAL_MARKLESS_NOINLINE bool is_least(Search search, Halfedge h) const {
    const Key key = key_of(h);
    const Halfedge twin = drawing_.opposite(h);
    return !find_lesser(search, drawing_, h, h,
                        [&](const Halfedge& g) -> bool { return g == twin || precedes(key_of(g), key); });
  }

  bool is_least_of_root(const Halfedge& h) const {
    if (is_forward(h)) return false;
    const Key key = key_of(h);
    const Halfedge twin = drawing_.opposite(h);
    return !find_lesser(Two_way_search(), drawing_, h, h,
                        [&](const Halfedge& g) -> bool { return g != twin && precedes(key_of(g), key); });
  }

  Halfedge least_of_cycle(const Halfedge& start) const {
    Halfedge least = start;
    Key least_key = key_of(start);
    Step_limit limit = drawing_.step_limit();
    for (Halfedge h = drawing_.next(start); h != start; h = drawing_.next(h)) {
      limit.spend();
      const Key key = key_of(h);
      if (h == drawing_.opposite(least) ? is_forward(least) : precedes(key, least_key)) {
        least = h;
        least_key = key;
      }
    }
    return least;
  }

  bool is_root(const Halfedge& least) const { return !is_forward(least); }

  bool starts_root_cycle(const Halfedge& h) const {
    return drawing_.cycle_start(h) == h && is_root(least_of_cycle(h));
  }

private:
  /// What the paper's key (1) is made from: the end of an edge that is nearest to p, and the other end.
  struct Key {
    Vertex nearest;
    Vertex other;
    /// The nearest point lies inside the edge instead, and the ends are in either order.
    bool is_inside;
  };

  template <class Center>
  void place_point(Distance_order_from<Center> order) {
    own_point_ = order.point;
    if (!is_finite<Given_traits>(p()))
      throw Non_finite_error("the point of the distance order has a coordinate that is not finite");
  }

  template <class Order>
  void place_point(Order order) {
    start_ = start_halfedge<Access>(drawing_, order);
    if (!start_) return;
    require_finite<Access>(drawing_, drawing_.source(*start_));
    require_finite<Access>(drawing_, drawing_.target(*start_));
    // Copying a point of the structure could write to it, by counting a reference.
    if constexpr (std::is_lvalue_reference_v<decltype(drawing_.point(std::declval<Vertex>()))>) {
      vertex_point_ = &drawing_.point(drawing_.source(*start_));
    } else {
      own_point_ = drawing_.point(drawing_.source(*start_));
    }
  }

  /// If p is outside such a cycle, that is a root. If p is inside, all three halfedges are forward.
  CGAL_MARKLESS_INLINE bool may_be_outside_of_triangle(const Halfedge& h) const {
    if constexpr (Access::has_holes) {
      return drawing_.is_hole(h);
    } else {
      return !drawing_.has_real_face(h) || h == drawing_.root || drawing_.next(h) == drawing_.root ||
             drawing_.prev(h) == drawing_.root;
    }
  }

  const Point& p() const { return own_point_ ? *own_point_ : *vertex_point_; }

  CGAL_MARKLESS_INLINE Orientation turn(const Point& a, const Point& b, const Point& c) const {
    return drawing_.unmirrored(traits_.orientation_2_object()(a, b, c));
  }

  bool is_at_p(const Vertex& v) const {
    return compare_points(drawing_.geom_traits(), drawing_.point(v), p()) == EQUAL;
  }

  CGAL_MARKLESS_COLD bool is_forward_in_line(Halfedge h) const {
    const bool is_rightward = drawing_.is_rightward(h);  // Throws if the edge has no length.
    const Vertex u = drawing_.source(h), v = drawing_.target(h);
    if (is_at_p(u)) return has_p_on_the_right(u, v);
    if (is_at_p(v)) return !has_p_on_the_right(v, u);
    return is_rightward;
  }

  /// For the halfedge from `u`, which is at p, to `v`.
  bool has_p_on_the_right(const Vertex& u, const Vertex& v) const {
    const Vertex reference = reference_at(u);
    return v != reference && turn(p(), drawing_.point(v), drawing_.point(reference)) != LEFT_TURN;
  }

  CGAL_MARKLESS_NOINLINE Key key_of(const Halfedge& h) const {
    const Vertex u = drawing_.source(h), v = drawing_.target(h);
    require_finite<Access>(drawing_, u);
    require_finite<Access>(drawing_, v);
    if (traits_.angle_2_object()(p(), drawing_.point(u), drawing_.point(v)) != ACUTE) return {u, v, false};
    return {v, u, traits_.angle_2_object()(p(), drawing_.point(v), drawing_.point(u)) == ACUTE};
  }

  /// The order of two different edges. It holds four filtered predicates, which are too much code to copy
  /// into each search.
  CGAL_MARKLESS_NOINLINE bool precedes(const Key& a, const Key& b) const {
    if (!a.is_inside && !b.is_inside && a.nearest == b.nearest)
      return precedes_at_one_vertex(a.nearest, a.other, b.other);
    const Comparison_result order = compare_distances(a, b);
    return order == EQUAL ? precedes_at_one_distance(a, b) : order == SMALLER;
  }

  CGAL_MARKLESS_INLINE Comparison_result compare_distances(const Key& a, const Key& b) const {
    const typename Traits::Compare_edge_distance_2 compare = traits_.compare_edge_distance_2_object();
    const Drawing<Access>& d = drawing_;
    if (!a.is_inside && !b.is_inside) return compare(p(), d.point(a.nearest), d.point(b.nearest));
    if (!b.is_inside) return compare(p(), d.point(a.nearest), d.point(a.other), d.point(b.nearest));
    if (!a.is_inside)
      return CGAL::opposite(compare(p(), d.point(b.nearest), d.point(b.other), d.point(a.nearest)));
    return compare(p(), d.point(a.nearest), d.point(a.other), d.point(b.nearest), d.point(b.other));
  }

  /// Any order of the nearest points will do. The paper's is by direction; this one needs no more predicates.
  CGAL_MARKLESS_COLD bool precedes_at_one_distance(const Key& a, const Key& b) const {
    if (a.is_inside != b.is_inside) return b.is_inside;
    const Key first = a.is_inside ? from_left(a) : a, second = b.is_inside ? from_left(b) : b;
    // A mesh may hold a vertex twice where it is pinched.
    Comparison_result order =
        first.nearest == second.nearest ? EQUAL : drawing_.compare_xy(first.nearest, second.nearest);
    if (order == EQUAL && !a.is_inside && (start_ || !is_at_p(a.nearest)))
      return precedes_at_one_vertex(a.nearest, a.other, b.other);
    if (order == EQUAL) {
      // Two copies at p measure their angles from different halfedges, so all of one must come first.
      const Vertex v = a.is_inside ? first.other : reference_at(a.nearest),
                   w = a.is_inside ? second.other : reference_at(b.nearest);
      if (v != w) order = drawing_.compare_xy(v, w);
    }
    if (order == EQUAL) throw_not_plane();
    return order == SMALLER;
  }

  Key from_left(const Key& key) const {
    return drawing_.compare_xy(key.nearest, key.other) == SMALLER
               ? key
               : Key{key.other, key.nearest, key.is_inside};
  }

  bool precedes_at_one_vertex(const Vertex& u, const Vertex& v, const Vertex& w) const {
    const Comparison_result order =
        traits_.compare_edge_angle_2_object()(p(), drawing_.point(u), drawing_.point(v), drawing_.point(w));
    if (order != EQUAL) return order == SMALLER;
    if (!is_at_p(u) || v == w) throw_not_plane();
    const Comparison_result at_p = traits_.compare_edge_angle_2_object()(
        drawing_.point(reference_at(u)), p(), drawing_.point(v), drawing_.point(w));
    if (at_p == EQUAL) throw_not_plane();
    return at_p == SMALLER;
  }

  /// The target of the halfedge beside which p lies, where p is at the vertex `v`.
  Vertex reference_at(const Vertex& v) const {
    if (start_) return drawing_.target(*start_);
    const Vertex reference = drawing_.source(drawing_.halfedge(v));
    require_finite<Access>(drawing_, reference);
    return reference;
  }

  Drawing<Access> drawing_;
  Traits traits_;
  const Point* vertex_point_ = nullptr;
  std::optional<Point> own_point_;
  std::optional<Halfedge> start_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_DISTANCE_RULE_H
