// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_CAVITY_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_CAVITY_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/triangulation/internal/Mesh_draft.h>

#include <CGAL/assertions.h>

#include <vector>

namespace CGAL::Markless::internal {

/// Inserts a point into a draft in two steps, so that the caller can look at the change before it is made.
///
/// The *cavity* of a point is the triangles that Lawson's flips would replace. Each step of its search is
/// such a flip, so the point sees all of its rim. All decisions are exact.
class Mesh_cavity {
  using Point = Epick::Point_2;

public:
  /// A side of the cavity, with the cavity on its left.
  struct Wall {
    Side side;
    Index source;
    /// With `constrained_bit`.
    Side twin;
  };

  /// Where a walk has ended. The triangle of `side` holds the point, unless that side is in the way.
  struct Arrival {
    Side side;
    bool is_blocked;
  };

  explicit Mesh_cavity(Mesh_draft& draft) : d_(draft), store_(draft.store) {}

  /// Walks towards a point until a constraint or the hull is in the way. A point on such an edge is blocked
  /// by it, unless the edge is `open`. Each step crosses an edge that is locally Delaunay, so the walk cannot
  /// go round in a circle.
  CGAL_MARKLESS_INLINE Arrival walk(Index triangle, const Point& p, Side open = no_index) const {
    for (Side s = side_of(triangle, 0), untested = 3;;) {
      const Orientation side = orientation(s, p);
      if (side != LEFT_TURN) {
        if (d_.is_constrained(s) ? side == RIGHT_TURN || s != open : is_far(store_.apex(d_.twin(s))))
          return {s, true};
        if (side == RIGHT_TURN) {
          s = d_.twin(s);
          untested = 3;
        }
      }
      if (--untested == 0) return {s, false};
      s = next_side(s);
    }
  }

  CGAL_MARKLESS_INLINE Orientation orientation(Side s, const Point& p) const {
    return predicates_.orientation(d_.points[store_.source(s)], d_.points[store_.target(s)], p);
  }

  /// For a point that a triangle holds, and that is no vertex. The constrained side `open`, if there is one,
  /// stops nothing.
  CGAL_MARKLESS_INLINE void find(Index triangle, const Point& p, Side open = no_index) {
    point_ = p;
    walls_.clear();
    triangles_.assign(1, triangle);
    pending_.assign({side_of(triangle, 2), side_of(triangle, 1), side_of(triangle, 0)});
    while (!pending_.empty()) {
      Side s = pending_.back();
      pending_.pop_back();
      for (; (!d_.is_constrained(s) || s == open) && is_illegal(s); s = next_side(d_.twin(s))) {
        triangles_.push_back(d_.twin(s) / 4);
        pending_.push_back(prev_side(d_.twin(s)));
      }
      walls_.push_back({s, store_.source(s), s == open ? d_.twin(s) : store_.twin(s)});
    }
    CGAL_assertion(walls_.size() == triangles_.size() + 2);
  }

  /// Counterclockwise.
  const std::vector<Wall>& walls() const { return walls_; }
  /// After `fill`, the new triangles, one on each wall. Corner 0 is the new vertex.
  const std::vector<Index>& triangles() const { return triangles_; }

  /// Adds the point, and joins it to the walls. All new triangles get one region. `split` is the constraint
  /// that it splits, or `no_index`.
  CGAL_MARKLESS_INLINE void fill(Index region, Index split) {
    const Index v = static_cast<Index>(d_.points.size());
    d_.points.push_back(point_);
    d_.splits.push_back(split);
    for (int i = 0; i < 2; ++i) {
      triangles_.push_back(store_.add({}));
      d_.regions.push_back(region);
    }
    for (std::size_t i = 0, last = walls_.size() - 1; i < walls_.size(); last = i++) {
      const Index t = triangles_[last];
      store_.corners[t] = {v, walls_[last].source, walls_[i].source};
      d_.regions[t] = region;
      d_.link(side_of(t, 0), walls_[last].twin);
      d_.link(side_of(t, 1), side_of(triangles_[i], 2));
    }
  }

  /// Splits the constrained side `s` at a point that is on it, or a little to its left. Returns false, and
  /// changes nothing, if the point does not see that side.
  bool split(Side s, const Point& p, Index constraint) {
    const Arrival arrival = walk(s / 4, p, s);
    if (arrival.is_blocked) return false;
    for (const Index v : store_.corners[arrival.side / 4]) {
      if (d_.points[v] == p) return false;
    }
    find(arrival.side / 4, p, s);
    if (std::find(triangles_.begin(), triangles_.end(), s / 4) == triangles_.end()) return false;
    const Index a = store_.source(s), b = store_.target(s), left = d_.regions[s / 4],
                right = d_.regions[d_.twin(s) / 4];
    const auto count_inside = [this]() -> std::size_t {
      return static_cast<std::size_t>(std::count_if(triangles_.begin(), triangles_.end(),
                                                    [this](Index t) -> bool { return d_.is_inside(t); }));
    };
    d_.inside_count -= count_inside();
    fill(left, constraint);
    // The triangles from a round to b are on the right of the two pieces.
    std::size_t i = 0;
    while (walls_[i].source != a) ++i;
    constrain(side_of(triangles_[i], 2));
    for (; walls_[i].source != b; i = (i + 1) % walls_.size()) d_.regions[triangles_[i]] = right;
    constrain(side_of(triangles_[i], 2));
    d_.inside_count += count_inside();
    return true;
  }

private:
  void constrain(Side s) { d_.link(s, d_.twin(s) | constrained_bit); }

  /// The hull never changes, so a far triangle gives way only to a point on its edge.
  CGAL_MARKLESS_INLINE bool is_illegal(Side s) const {
    const Index a = store_.source(s), b = store_.target(s);
    if (CGAL_MARKLESS_UNLIKELY(is_far(std::max(a, b)))) return false;
    const Index d = store_.apex(d_.twin(s));
    if (CGAL_MARKLESS_UNLIKELY(is_far(d))) return orientation(s, point_) == COLLINEAR;
    const Sign sign = predicates_.in_circle(d_.points[b], d_.points[a], d_.points[d], point_);
    return CGAL_MARKLESS_LIKELY(sign != ZERO)
               ? sign == POSITIVE
               : predicates_.is_inside_at_tie(d_.points[b], d_.points[a], d_.points[d], point_);
  }

  Mesh_draft& d_;
  Triangle_store& store_;
  Plane_predicates<Epick> predicates_;
  Point point_;
  std::vector<Wall> walls_;
  std::vector<Index> triangles_;
  std::vector<Side> pending_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_CAVITY_H
