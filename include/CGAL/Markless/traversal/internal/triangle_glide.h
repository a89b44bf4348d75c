// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TRIANGLE_GLIDE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TRIANGLE_GLIDE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Scope.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// The steps of the lexicographic tour of a mesh, for a sink of faces alone, for as long as they lead through
/// triangles and x coordinates decide them. It stops before any other step. It reads doubles, so it is for a
/// rule that compares them as they are, and says so with `glides_through_triangles()`.
///
/// A triangle that has just been entered is known to have its least corner at the entry. So one look at five
/// points finds its first child, with one branch for each neighbour, or shows that it has none.
template <class Rule, class Sink, class Cursor>
CGAL_MARKLESS_INLINE Halt glide_through_triangles(const Rule& rule, Sink& sink, Cursor& cursor,
                                                  Step_limit& steps) {
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;
  const Drawing<Access>& d = rule.drawing();
  const auto x_at = [&d](const Halfedge& h) -> double { return d.point(d.target(h)).x(); };
  const auto x_across = [&](const Halfedge& h) -> double { return x_at(d.next(d.opposite(h))); };
  const auto is_entry = [&rule](const Halfedge& corner) -> bool {
    return rule.screen(corner, false) == Verdict::yes;
  };

  if (cursor.follows_forward && !cursor.is_in_new_triangle) return Halt::none;
  Halfedge h = cursor.position;
  bool is_new = cursor.is_in_new_triangle;
  Step_limit left = steps;
  const auto stop = [&](Halt halt) -> Halt {
    cursor = {h, is_new, is_new};
    steps = left;
    return halt;
  };
  while (true) {
    require_finite<Access>(d, d.target(h));
    const double from = x_at(d.opposite(h)), to = x_at(h), rival = std::min(from, x_across(h));
    if (CGAL_MARKLESS_UNLIKELY(!std::islessgreater(from, to) || !std::islessgreater(to, rival)))
      return stop(Halt::none);
    Halfedge child = d.opposite(h);
    std::size_t way = 1;
    if (is_new) {
      const Halfedge third = d.next(h);
      const double least = x_at(third), beyond = x_across(third);
      if (rival < to) {
        if (beyond < least) {  // A leaf.
          left.spend(3);
          h = d.next(d.opposite(d.prev(h)));
          is_new = false;
          if (CGAL_MARKLESS_UNLIKELY(h == d.root)) return stop(Halt::root_cycle_is_done);
          continue;
        }
        if (CGAL_MARKLESS_UNLIKELY(!(least < beyond))) return stop(Halt::none);
        child = d.opposite(third);
        way = 2;
      }
    } else if (rival < to) {  // It follows a backward halfedge, so if it is forward it is a corner.
      if (from < to) {
        if (CGAL_MARKLESS_UNLIKELY(!is_entry(h))) return stop(Halt::none);
        h = child;
      }
      left.spend();
      h = d.next(h);
      if (CGAL_MARKLESS_UNLIKELY(h == d.root)) return stop(Halt::root_cycle_is_done);
      continue;
    }
    if (CGAL_MARKLESS_UNLIKELY(!is_entry(child))) return stop(Halt::none);
    left.spend(way);
    sink.enter_face(d.face(child), d.has_real_face(d.opposite(child)) ? std::optional(child) : std::nullopt);
    h = d.next(child);
    is_new = true;
    if (sink.is_full()) return stop(Halt::sink_is_full);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TRIANGLE_GLIDE_H
