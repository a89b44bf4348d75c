// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_ORDER_ORACLES_H
#define MARKLESS_TEST_SUPPORT_ORDER_ORACLES_H

// The entry edges of both orders by brute force, from their definitions, in rational arithmetic.

#include "walk_checks.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

#include <optional>

namespace markless::test {

using Rational_kernel = CGAL::Simple_cartesian<CGAL::Exact_rational>;
using Rational_point = Rational_kernel::Point_2;

template <class Point>
Rational_point rational(const Point& p) {
  if constexpr (ML::internal::is_detected<ML::internal::Exact_point_of, Point>) {
    return {p.exact().x(), p.exact().y()};
  } else {
    return {p.x(), p.y()};
  }
}

template <class Access>
Rational_kernel::Segment_2 rational_segment(const Access& access, const typename Access::Halfedge& h) {
  return {rational(access.point(access.source(h))), rational(access.point(access.target(h)))};
}

/// No edge of a cycle has a lesser left end than its entry, or the same end and a lower slope.
template <class Access>
void check_lexicographic_entries(const Access& access, const Record<Access>& record) {
  for (const auto& entry : record.tree_edges) {
    if (!entry) continue;
    const auto least = rational_segment(access, *entry);
    EXPECT_TRUE(least.source() < least.target());
    for (auto h = access.next(*entry); h != *entry; h = access.next(h)) {
      const auto other = rational_segment(access, h);
      EXPECT_TRUE(
          least.source() < other.min() ||
          (least.source() == other.min() && CGAL::left_turn(least.source(), least.target(), other.max())));
    }
  }
}

/// No edge of a cycle is nearer to `p` than its entry, or as near at the same end and at a smaller angle.
template <class Access>
void check_distance_entries(const Access& access, const Record<Access>& record, const Rational_point& p) {
  using Number = CGAL::Exact_rational;
  // The cosine of the angle puv, squared with its sign kept, times |pu|^2.
  const auto cosine = [&](const Rational_point& u, const Rational_kernel::Segment_2& edge) -> Number {
    const auto along = (edge.source() == u ? edge.target() : edge.source()) - u;
    const Number dot = along * (p - u);
    return dot * CGAL::abs(dot) / along.squared_length();
  };
  for (const auto& entry : record.tree_edges) {
    if (!entry) continue;
    const auto least = rational_segment(access, *entry);
    const Number distance = CGAL::squared_distance(p, least);
    for (auto h = access.next(*entry); h != *entry; h = access.next(h)) {
      const auto other = rational_segment(access, h);
      EXPECT_TRUE(distance <= CGAL::squared_distance(p, other));
      for (const Rational_point& u : {least.source(), least.target()}) {
        if (CGAL::squared_distance(p, u) != distance || (other.source() != u && other.target() != u))
          continue;
        EXPECT_TRUE(cosine(u, least) >= cosine(u, other));
      }
    }
  }
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_ORDER_ORACLES_H
