// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLE_SEARCH_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLE_SEARCH_H

// Searches of one boundary cycle for a lesser halfedge.
//
// The halfedges from `first` to `last` are known not to be lesser, and `is_lesser` tests each of the others.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/policies.h>

#include <optional>

namespace CGAL::Markless::internal {

/// Algorithm 2 of Bose and Morin. A halfedge whose nearest lesser one is k steps away costs 2k tests, and a
/// cycle of n halfedges has at most n / k of those, so testing all of them costs O(n log n).
template <class Access, class IsLesser>
CGAL_MARKLESS_INLINE std::optional<typename Access::Halfedge> find_lesser(Two_way_search,
                                                                          const Drawing<Access>& drawing,
                                                                          typename Access::Halfedge first,
                                                                          typename Access::Halfedge last,
                                                                          const IsLesser& is_lesser) {
  for (Step_limit limit = drawing.step_limit();; limit.spend()) {
    first = drawing.prev(first);
    if (first == last) return std::nullopt;
    if (is_lesser(first)) return first;
    last = drawing.next(last);
    if (first == last) return std::nullopt;
    if (is_lesser(last)) return last;
  }
}

/// The test of de Berg et al.
template <class Access, class IsLesser>
CGAL_MARKLESS_INLINE std::optional<typename Access::Halfedge> find_lesser(One_way_search,
                                                                          const Drawing<Access>& drawing,
                                                                          typename Access::Halfedge first,
                                                                          typename Access::Halfedge last,
                                                                          const IsLesser& is_lesser) {
  for (Step_limit limit = drawing.step_limit();; limit.spend()) {
    last = drawing.next(last);
    if (first == last) return std::nullopt;
    if (is_lesser(last)) return last;
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLE_SEARCH_H
