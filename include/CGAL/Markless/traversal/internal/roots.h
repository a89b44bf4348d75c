// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H

// Finding root cycles without marks.

#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/policies.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// The least halfedge of the root cycle above `h`: lines 1 to 6 of Chávez et al. Each parent has a lesser
/// edge than its child, so no cycle is scanned twice.
template <class Rule>
typename Rule::Halfedge climb_to_root(const Rule& rule, typename Rule::Halfedge h) {
  // Brent's test: a climb that repeats itself comes back to a halfedge saved at a power of two.
  typename Rule::Halfedge saved = h;
  for (std::size_t steps = 1;; ++steps) {
    h = rule.least_of_cycle(h);
    if (rule.is_root(h)) return h;
    h = rule.drawing().opposite(h);
    if (h == saved) throw_not_plane();
    if ((steps & (steps - 1)) == 0) saved = h;
  }
}

/// Whether the component of `start` has its faces on the right. Three edges at one vertex show it.
template <class Access>
bool is_mirrored(const Drawing<Access>& drawing, const typename Access::Halfedge& start) {
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;
  Halfedge h = start, least = start;
  Step_limit limit = drawing.step_limit();
  do {
    limit.spend();
    const Halfedge second = drawing.opposite(drawing.prev(h));
    const Halfedge third = drawing.opposite(drawing.prev(second));
    if (third != h) {
      const Vertex v = drawing.source(h);
      const Vertex a = drawing.target(h), b = drawing.target(second), c = drawing.target(third);
      // Of the three gaps at most one is more than a half turn. Overlapping edges cancel out.
      const int sense = int{turn<Access>(drawing, v, a, b)} + int{turn<Access>(drawing, v, b, c)} +
                        int{turn<Access>(drawing, v, c, a)};
      if (sense != 0) return sense < 0;
    }
    if (drawing.compare_xy(drawing.source(h), drawing.source(least)) == SMALLER) least = h;
    h = drawing.next(h);
  } while (h != start);

  // A path or a ring is a plane drawing either way. Take the one that has the border outside.
  const bool is_real = drawing.is_real_face(drawing.face(least));
  if (is_real == drawing.is_real_face(drawing.face(drawing.opposite(least)))) return false;
  const Orientation corner = turn<Access>(drawing, drawing.source(drawing.prev(least)), drawing.source(least),
                                          drawing.target(least));
  return corner == (is_real ? RIGHT_TURN : LEFT_TURN);
}

/// Sets up `rule` for the component of `h`, and returns the least halfedge of its root cycle.
template <class Rule>
typename Rule::Halfedge open_component(Rule& rule, const typename Rule::Halfedge& h) {
  using Access = typename Rule::Access;
  Drawing<Access>& drawing = rule.drawing();
  if constexpr (Access::has_straight_edges && !Access::has_holes && !Access::has_crossings)
    drawing.is_mirrored = is_mirrored(drawing, h);
  drawing.root = climb_to_root(rule, h);
  return drawing.root;
}

/// The least vertex of the component of `h`, which is the one that `outer_corner_at` picks.
template <class Access>
typename Access::Vertex least_vertex_of_component(const Drawing<Access>& drawing,
                                                  const typename Access::Halfedge& h) {
  return drawing.source(climb_to_root(Lexicographic_rule<Access>(drawing), h));
}

/// The highest halfedge out of `v`, if `v` is the least vertex of a component. (With crossings: of a root.)
/// Asking this of every vertex takes O(n log n) time.
template <class Access>
std::optional<typename Access::Halfedge> outer_corner_at(const Drawing<Access>& drawing,
                                                         const typename Access::Vertex& v) {
  using Halfedge = typename Access::Halfedge;
  const Halfedge first = drawing.opposite(drawing.halfedge(v));
  Step_limit limit = drawing.step_limit();
  Halfedge h = first;
  do {
    limit.spend();
    if (!drawing.is_rightward(h)) return std::nullopt;
    h = drawing.next(drawing.opposite(h));
  } while (h != first);

  Halfedge highest = first;
  for (h = drawing.next(drawing.opposite(first)); h != first; h = drawing.next(drawing.opposite(h))) {
    if (drawing.compare_slopes(h, highest) == LARGER) highest = h;
  }

  const auto starts_below_v = [&](const Halfedge& g) -> bool {
    return drawing.compare_xy(drawing.source(g), v) == SMALLER;
  };
  const auto has_lesser_vertex = [&](const Halfedge& corner) -> bool {
    return find_lesser(Two_way_search(), drawing, corner, corner, starts_below_v).has_value();
  };
  // The cycle above the highest edge runs round the outside of `v`. In a mirrored component that is the cycle
  // of the opposite halfedge, and testing both spares finding out which it is.
  if (has_lesser_vertex(highest)) return std::nullopt;
  if (!Access::has_crossings && has_lesser_vertex(drawing.next(drawing.opposite(highest))))
    return std::nullopt;
  return highest;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H
