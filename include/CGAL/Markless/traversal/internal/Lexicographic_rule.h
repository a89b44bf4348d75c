// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Witnesses.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/policies.h>

#include <CGAL/enum.h>

#include <type_traits>

namespace CGAL::Markless::internal {

/// Which halfedges are entries under the lexicographic order.
///
/// A *corner* is a rightward halfedge whose predecessor is not rightward. A cycle's least halfedge is its
/// corner with the least source; at one source a reflex corner comes first, then the lowest slope. If that
/// corner is reflex, the cycle runs round the outside of its component and is a root. Otherwise it is an
/// entry, and the cycle below it has a lesser corner, so that parents lead to the root.
///
/// A *rule* is this interface; Distance_rule is the other one.
template <class AccessModel>
class Lexicographic_rule {
public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;

  Lexicographic_rule(const Access& access, Lexicographic_order) : drawing_(access) {}
  explicit Lexicographic_rule(const Drawing<Access>& drawing) : drawing_(drawing) {}

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  /// True for exactly one halfedge of each edge: the one that could be an entry.
  CGAL_MARKLESS_INLINE bool is_forward(const Halfedge& h) const { return drawing_.is_rightward(h); }

  /// `is_forward(prev(h))`, but unchecked: the walk checks each edge when it stands on it.
  CGAL_MARKLESS_INLINE bool follows_forward(const Halfedge& h) const {
    if constexpr (Access::stores_directions) {
      return drawing_.is_rightward(drawing_.prev(h));
    } else {
      return drawing_.compare_xy(drawing_.source(drawing_.prev(h)), drawing_.source(h)) == SMALLER;
    }
  }

  /// Whether the forward halfedge `h` is an entry, as far as its neighbours show.
  CGAL_MARKLESS_INLINE Verdict screen(const Halfedge& h, bool after_forward) const {
    if (after_forward || is_known_root(h)) return Verdict::no;
    // A triangle has one corner.
    return CGAL_MARKLESS_LIKELY(drawing_.is_triangle(h)) ? Verdict::yes : Verdict::open;
  }

  /// Settles what `screen` left open.
  template <class Search>
  CGAL_MARKLESS_NOINLINE bool is_least(Search search, Halfedge h) {
    if constexpr (Access::has_holes) {
      Witness<Halfedge>& witness = witnesses_.of_cycle(drawing_.cycle_start(h), h);
      if (witness.is_least || (witness.corner != h && precedes(witness.corner, h)))
        return witness.corner == h;
      witness.corner = lesser_corner(search, h);
      witness.is_least = witness.corner == h;
      return witness.is_least;
    } else {
      return lesser_corner(search, h) == h;
    }
  }

  /// O(length of the cycle).
  Halfedge least_of_cycle(const Halfedge& start) const {
    Halfedge least = start;
    bool has_corner = false;
    Halfedge h = start;
    bool after_forward = is_forward(drawing_.prev(h));
    Step_limit limit = drawing_.step_limit();
    do {
      limit.spend();
      const bool forward = is_forward(h);
      if (forward && !after_forward && (!has_corner || precedes(h, least))) {
        least = h;
        has_corner = true;
      }
      after_forward = forward;
      h = drawing_.next(h);
    } while (h != start);
    if (!has_corner) throw_not_plane();
    return least;
  }

  /// Whether the cycle with this least halfedge is a root.
  bool is_root(const Halfedge& least) const {
    if constexpr (Access::has_holes) {
      return drawing_.is_hole(least);
    } else {
      return is_reflex(least);
    }
  }

  /// Whether `h` is the recorded start of a root cycle. For models with holes.
  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Halfedge& h) const {
    return drawing_.is_hole(h) && drawing_.cycle_start(h) == h;
  }

private:
  /// Whether the corner `h` would belong to a root if it were the least of its cycle.
  CGAL_MARKLESS_INLINE bool is_known_root(const Halfedge& h) const {
    // A plane component has one root, so no predicate is needed. With crossings it can have several.
    if constexpr (Access::has_holes || Access::has_crossings) {
      return is_root(h);
    } else {
      return CGAL_MARKLESS_UNLIKELY(h == drawing_.root);
    }
  }

  bool is_reflex(const Halfedge& corner) const {
    const Halfedge other_side = drawing_.opposite(drawing_.prev(corner));
    return other_side == corner || drawing_.unmirrored(drawing_.compare_slopes(corner, other_side)) == LARGER;
  }

  /// The order of two corners of one cycle.
  CGAL_MARKLESS_INLINE bool precedes(const Halfedge& g, const Halfedge& h) const {
    if (drawing_.source(g) != drawing_.source(h)) {
      const Comparison_result order = drawing_.compare_xy(drawing_.source(g), drawing_.source(h));
      if (order == EQUAL) throw_coincident<Access>(drawing_, drawing_.source(g), drawing_.source(h));
      return order == SMALLER;
    }
    return precedes_at_one_vertex(g, h);
  }

  CGAL_MARKLESS_NOINLINE bool precedes_at_one_vertex(Halfedge g, Halfedge h) const {
    // Otherwise `g` is no corner, and has a neighbour that is less than their common source.
    if (!is_forward(g) || is_forward(drawing_.prev(g))) return true;
    if (is_reflex(h)) return false;
    if (is_reflex(g)) return true;
    const Comparison_result order = drawing_.unmirrored(drawing_.compare_slopes(g, h));
    if (order == EQUAL) throw_not_plane();
    return order == SMALLER;
  }

  /// A halfedge of the same cycle that shows `h` not to be its least corner, or else `h`.
  template <class Search>
  CGAL_MARKLESS_INLINE Halfedge lesser_corner(Search search, const Halfedge& h) const {
    // The neighbours of a corner start at greater vertices.
    const Halfedge first = drawing_.prev(h), last = drawing_.next(h);
    if (first == last) return h;
    const auto is_lesser = [&](const Halfedge& g) -> bool {
      // Any halfedge with a lesser source proves that there is a lesser corner. Picking out the corners first
      // pays only where directions are stored.
      if constexpr (Access::stores_directions) {
        drawing_.prefetch_at_edge(g);
        if (!is_forward(g) || follows_forward(g)) return false;
      }
      return precedes(g, h);
    };
    return find_lesser(search, drawing_, first, last, is_lesser).value_or(h);
  }

  struct No_witnesses {};
  std::conditional_t<Access::has_holes, Witnesses<Halfedge>, No_witnesses> witnesses_;
  Drawing<Access> drawing_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H
