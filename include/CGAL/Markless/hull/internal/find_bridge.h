// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_FIND_BRIDGE_H
#define CGAL_MARKLESS_HULL_INTERNAL_FIND_BRIDGE_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/enum.h>

#include <utility>

namespace CGAL::Markless::internal {

/// A hull is two chains from its least to its greatest point. Each is named by the side of its edges on which
/// there are no points.
inline constexpr Orientation upper_chain = LEFT_TURN, lower_chain = RIGHT_TURN;

/// Whether the lines of two edges of one kind of chain, the first on the left, meet at or before a point.
template <class Traits, class Point>
bool meet_by(Orientation outward, const Point& a, const Point& b, const Point& c, const Point& d,
             const Point& p) {
  // The flatter line must come first; the other way round, the signs are reversed.
  Sign order = exact_sign<Coordinate_difference<0>, Traits>(c, d, a, b, p);
  if (order == ZERO) order = exact_sign<Coordinate_difference<1>, Traits>(c, d, a, b, p);
  return order * outward != POSITIVE;
}

/// The bridge between two chains, by the case analysis of Overmars and van Leeuwen: each step halves one of
/// them. Points on the bridge between its ends are left out. Returns the two leaves.
///
/// A `Cursor` is a tree with `is_leaf()`, `left()` and `right()`, whose `before()` and `after()` are the ends
/// of the edge between its two halves. No point of `left` is greater than `separator`, and all of `right`
/// are.
template <class Traits, class Cursor, class PointOf>
std::pair<Cursor, Cursor> find_bridge(const Plane_predicates<Traits>& predicates, Orientation outward,
                                      Cursor left, Cursor right, const typename Traits::Point_2& separator,
                                      const PointOf& point_of) {
  while (!left.is_leaf() || !right.is_leaf()) {
    const typename Traits::Point_2 &a = point_of(left.before()), &b = point_of(left.after()),
                                   &c = point_of(right.before()), &d = point_of(right.after());
    if (!left.is_leaf() && predicates.orientation(a, b, c) != -outward) {
      left = left.left();
    } else if (!right.is_leaf() && predicates.orientation(c, d, b) != -outward) {
      right = right.right();
    } else if (right.is_leaf() || (!left.is_leaf() && meet_by<Traits>(outward, a, b, c, d, separator))) {
      left = left.right();
    } else {
      right = right.left();
    }
  }
  return {left, right};
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_FIND_BRIDGE_H
