// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H

// Finding root cycles without marks.

#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <initializer_list>
#include <optional>

namespace CGAL::Markless::internal {

/// The least halfedge of the root cycle above `h`: lines 1 to 6 of Chávez et al. Each parent has a lesser
/// edge than its child, so no cycle is scanned twice.
template <class Rule>
typename Rule::Halfedge climb_to_root(const Rule& rule, typename Rule::Halfedge h) {
  for (Repeat_guard<typename Rule::Halfedge> guard;; guard.check(h)) {
    h = rule.least_of_cycle(h);
    if (rule.is_root(h)) return h;
    h = rule.drawing().opposite(h);
  }
}

template <class Access>
inline constexpr bool may_be_mirrored =
    Access::has_straight_edges && !Access::has_holes && !Access::has_crossings;

/// Positive if the first three edges round the source of `h` come counterclockwise, and negative if they come
/// clockwise. Nothing if there are fewer.
template <class Access>
std::optional<int> sense_at(const Drawing<Access>& drawing, const typename Access::Halfedge& h) {
  using Vertex = typename Access::Vertex;
  const typename Access::Halfedge second = drawing.opposite(drawing.prev(h)),
                                  third = drawing.opposite(drawing.prev(second));
  if (third == h) return std::nullopt;
  const Vertex v = drawing.source(h), a = drawing.target(h), b = drawing.target(second),
               c = drawing.target(third);
  // Of the three gaps at most one is more than a half turn. Overlapping edges cancel out.
  return int{turn<Access>(drawing, v, a, b)} + int{turn<Access>(drawing, v, b, c)} +
         int{turn<Access>(drawing, v, c, a)};
}

/// Edges with only border between them may be linked in any order.
template <class Access>
bool is_telling(const Drawing<Access>& drawing, const typename Access::Halfedge& h,
                const std::optional<int>& sense) {
  return sense.value_or(0) != 0 &&
         (drawing.has_real_face(h) || drawing.has_real_face(drawing.opposite(drawing.prev(h))));
}

/// Whether the component of `start` has its faces on the right. Three edges at one vertex show it. The search
/// for those may go all round the cycle.
template <class Access>
bool is_mirrored(const Drawing<Access>& drawing, const typename Access::Halfedge& start) {
  typename Access::Halfedge h = start, least = start;
  int sense = 0;
  Step_limit limit = drawing.step_limit();
  do {
    limit.spend();
    const std::optional<int> here = sense_at(drawing, h);
    sense = here.value_or(sense);
    if (is_telling(drawing, h, here)) return sense < 0;
    if (drawing.compare_xy(drawing.source(h), drawing.source(least)) == SMALLER) least = h;
    h = drawing.next(h);
  } while (h != start);

  // A path or a ring is a plane drawing either way. Take the one that has the border outside.
  const bool is_real = drawing.has_real_face(least);
  if (is_real == drawing.has_real_face(drawing.opposite(least))) return sense < 0;
  const Orientation corner = turn<Access>(drawing, drawing.source(drawing.prev(least)), drawing.source(least),
                                          drawing.target(least));
  return corner == (is_real ? RIGHT_TURN : LEFT_TURN);
}

/// Sets up `rule` for the tree that `h` is in, and returns the least halfedge of its root cycle.
template <class Rule>
typename Rule::Halfedge open_tree(Rule& rule, const typename Rule::Halfedge& h) {
  if constexpr (may_be_mirrored<typename Rule::Access>)
    rule.drawing().is_mirrored = is_mirrored(rule.drawing(), h);
  return rule.drawing().root = climb_to_root(rule, h);
}

/// Whether `h` is the least halfedge of a root cycle; if so, `rule` is set up for its tree. Asking this of
/// every halfedge takes O(n log n) time.
template <class Rule>
bool opens_tree(Rule& rule, const typename Rule::Halfedge& h) {
  Drawing<typename Rule::Access>& drawing = rule.drawing();
  drawing.root = h;
  if constexpr (may_be_mirrored<typename Rule::Access>) {
    // Finding the orientation can take a walk round the cycle, so it comes last. At most one halfedge of a
    // cycle gets that far for each.
    for (const bool guess : {false, true}) {
      drawing.is_mirrored = guess;
      if (rule.is_least_of_root(h) && is_mirrored(drawing, h) == guess) return true;
    }
    return false;
  } else {
    return rule.is_least_of_root(h);
  }
}

/// Goes on round `v` to the next root that `is_candidate`, and sets up `rule` for its tree. With `resumes`
/// it goes on from the present root.
template <class Rule, class IsCandidate>
bool opens_tree_at(Rule& rule, const typename Rule::Access::Vertex& v, bool resumes,
                   const IsCandidate& is_candidate) {
  const Drawing<typename Rule::Access>& d = rule.drawing();
  const typename Rule::Halfedge last = d.opposite(d.halfedge(v));
  if (resumes && d.root == last) return false;
  typename Rule::Halfedge h = resumes ? d.root : last;
  Step_limit limit = d.step_limit();
  do {
    limit.spend();
    h = d.next(d.opposite(h));
    if (is_candidate(h) && opens_tree(rule, h)) return true;
  } while (h != last);
  return false;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_ROOTS_H
