// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLES_H

// Loops round boundary cycles that end even on a damaged structure.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <optional>

namespace CGAL::Markless::internal {

/// Calls `test` with the halfedges of a cycle until it returns true.
template <class Access, class Test>
CGAL_MARKLESS_INLINE bool any_of_cycle(const Drawing<Access>& d, const typename Access::Halfedge& start,
                                       const Test& test) {
  typename Access::Halfedge h = start;
  Step_limit limit = d.step_limit();
  do {
    limit.spend();
    if (test(h)) return true;
    h = d.next(h);
  } while (h != start);
  return false;
}

template <class Access, class Take>
CGAL_MARKLESS_INLINE void for_each_of_cycle(const Drawing<Access>& d, const typename Access::Halfedge& start,
                                            const Take& take) {
  any_of_cycle(d, start, [&](const typename Access::Halfedge& h) -> bool { return take(h), false; });
}

/// Calls `take` with one halfedge of each cycle of the face of `h`. Without holes, that is `h` alone.
template <class Access, class Take>
CGAL_MARKLESS_INLINE void for_each_cycle_of_face([[maybe_unused]] const Drawing<Access>& d,
                                                 const typename Access::Halfedge& h, const Take& take) {
  if constexpr (Access::has_holes) {
    Step_limit limit = d.step_limit();
    for (std::optional<typename Access::Halfedge> cycle = d.first_cycle(d.face(h)); cycle;
         cycle = d.next_cycle(*cycle)) {
      limit.spend();
      take(*cycle);
    }
  } else {
    take(h);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CYCLES_H
