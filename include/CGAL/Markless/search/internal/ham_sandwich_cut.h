// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_HAM_SANDWICH_CUT_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_HAM_SANDWICH_CUT_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/selection.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <random>

namespace CGAL::Markless::internal {

/// A line that halves two sets of points at once, as a point of each. All of the first set are strictly to
/// the left of the second. Each set is left with its first half on or below the line, and its second on or
/// above.
///
/// Through each point on the left runs a line that halves the right set. Two such lines meet only among that
/// set, so they put the left points in an order, whose median is found as by quickselect. Expected O(n log n)
/// time.
template <class Kernel, class Entry>
std::array<typename Kernel::Point_2, 2> ham_sandwich_cut(Entry* left, Entry* left_end, Entry* right,
                                                         Entry* right_end, std::mt19937_64& random) {
  const Plane_predicates<Kernel> predicates;
  Entry *const left_median = left + (left_end - left) / 2, *const right_median =
                                                               right + (right_end - right) / 2;
  for (;;) {
    const typename Kernel::Point_2 a = left[random() % static_cast<std::size_t>(left_end - left)].point;
    select_nth(right, right_median, right_end, [&](const Entry& p, const Entry& q) -> bool {
      return predicates.orientation(a, p.point, q.point) == LEFT_TURN;
    });
    const typename Kernel::Point_2 b = right_median->point;
    Entry* const on = partition_without_branches(left, left_end, [&](const Entry& p) -> bool {
      return predicates.orientation(a, b, p.point) == RIGHT_TURN;
    });
    if (left_median < on) {
      left_end = on;
      continue;
    }
    left = std::partition(on, left_end, [&](const Entry& p) -> bool {
      return predicates.orientation(a, b, p.point) == COLLINEAR;
    });
    if (left_median < left) return {a, b};
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_HAM_SANDWICH_CUT_H
