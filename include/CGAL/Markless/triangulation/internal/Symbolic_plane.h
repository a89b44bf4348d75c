// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_SYMBOLIC_PLANE_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_SYMBOLIC_PLANE_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/enum.h>

#include <vector>

namespace CGAL::Markless::internal {

/// The textbook's p-1 and p-2, turned to suit the order by x. `far_above` is on the left of every line that
/// runs rightward or straight up, `far_below` is on its right, and all points are on the left of the line
/// from the one to the other. With the greatest point they make a triangle round all the rest.
inline constexpr Index far_above = no_index - 1, far_below = no_index - 2;

constexpr bool is_far(Index vertex) { return vertex >= far_below; }

/// The predicates of the Delaunay triangulation on some points and those two.
template <class Traits>
struct Symbolic_plane {
  /// The side of the line from `a` to `b` on which the true point `p` lies.
  CGAL_MARKLESS_INLINE Orientation side(Index a, Index b, Index p) const {
    if (CGAL_MARKLESS_UNLIKELY(is_far(a) || is_far(b))) return side_of_far_line(a, b, p);
    return predicates.orientation(points[a], points[b], points[p]);
  }

  /// Whether `d`, which is across ab, lies in the circle of the counterclockwise pab. `p` is a true point.
  ///
  /// A circle through a far point is a half-plane. The textbook compares indices instead, which can flip an
  /// edge whose quadrilateral is not convex.
  CGAL_MARKLESS_INLINE bool is_illegal(Index p, Index a, Index b, Index d) {
    if (CGAL_MARKLESS_UNLIKELY(is_far(a) || is_far(b) || is_far(d))) return is_illegal_near_hull(p, a, b, d);
    const Sign sign = predicates.in_circle(points[p], points[a], points[b], points[d]);
    if (CGAL_MARKLESS_LIKELY(sign != ZERO)) return sign == POSITIVE;
    has_met_tie = true;
    return predicates.is_inside_at_tie(points[p], points[a], points[b], points[d]);
  }

  Plane_predicates<Traits> predicates;
  std::vector<typename Traits::Point_2> points;
  /// Four points were found on one circle.
  bool has_met_tie = false;

private:
  CGAL_MARKLESS_NOINLINE Orientation side_of_far_line(Index a, Index b, Index p) const {
    if (is_far(a) && is_far(b)) return a == far_above ? LEFT_TURN : RIGHT_TURN;
    const Comparison_result order = predicates.compare_xy(points[p], points[is_far(a) ? b : a]);
    return a == far_above || b == far_below ? order : CGAL::opposite(order);
  }

  CGAL_MARKLESS_NOINLINE bool is_illegal_near_hull(Index p, Index a, Index b, Index d) const {
    return !is_far(d) && (is_far(a) ? side(b, p, d) : side(p, a, d)) == LEFT_TURN;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_SYMBOLIC_PLANE_H
