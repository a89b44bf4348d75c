// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>

#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Witnesses.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/policies.h>

#include <CGAL/enum.h>

#include <optional>

namespace CGAL::Markless::internal {

/// Which halfedges are entries under the lexicographic order.
///
/// A *corner* is a rightward halfedge whose predecessor is not rightward. A cycle's least halfedge is its
/// corner with the least source; at one source, the corner that has the lowest of the cycle's edges. If that
/// corner is reflex, the cycle runs round the outside of its component and is a root. Otherwise it is an
/// entry, and the cycle below it has a lesser corner, so that parents lead to the root.
///
/// That holds however the edges are ordered round their vertices. In a plane drawing each component has one
/// root; with crossings, or a border that is linked out of order at a pinch, it can have more.
///
/// A *rule* is this interface; Distance_rule and those in surface/ are the others.
template <class AccessModel, class EntryTest = Two_way_search>
class Lexicographic_rule {
public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;

  Lexicographic_rule(const Access& access, Lexicographic_order) : drawing_(access) {}

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  static constexpr bool glides_through_triangles() {
    if constexpr (Access::has_straight_edges && !Access::has_holes && !Access::has_crossings) {
      using Traits = typename Access::Geom_traits;
      return is_plain_kernel<Traits>() && has_floating_coordinates<typename Traits::Point_2>();
    }
    return false;
  }

  /// Where a whole walk starts.
  std::optional<Halfedge> start() const { return start_halfedge<Access>(drawing_, Lexicographic_order()); }

  /// True for exactly one halfedge of each edge: the one that could be an entry.
  CGAL_MARKLESS_INLINE bool is_forward(const Halfedge& h) const { return drawing_.is_rightward(h); }

  /// `is_forward(prev(h))`, but unchecked: the walk checks each edge when it stands on it.
  CGAL_MARKLESS_INLINE bool follows_forward(const Halfedge& h) const {
    if constexpr (Access::stores_entries) {
      return false;  // It is wanted only for `screen`.
    } else if constexpr (Access::stores_directions) {
      return drawing_.is_rightward(drawing_.prev(h));
    } else {
      return drawing_.compare_xy(drawing_.source(drawing_.prev(h)), drawing_.source(h)) == SMALLER;
    }
  }

  /// Whether the forward halfedge `h` is an entry, as far as its neighbours show.
  CGAL_MARKLESS_INLINE Verdict screen(const Halfedge& h, bool after_forward) const {
    if (after_forward) return Verdict::no;
    if constexpr (Access::stores_entries) {
      return drawing_.is_entry(h) ? Verdict::yes : Verdict::no;
    } else if constexpr (Access::has_holes) {
      if (drawing_.is_hole(h)) return Verdict::no;
    } else if (CGAL_MARKLESS_UNLIKELY(Access::has_crossings || h == drawing_.root ||
                                      !drawing_.has_real_face(h))) {
      return Verdict::open;
    }
    // The cycle is no root, and a triangle has one corner.
    return CGAL_MARKLESS_LIKELY(drawing_.is_triangle(h)) ? Verdict::yes : Verdict::open;
  }

  /// Settles what `screen` left open.
  template <class Search>
  CGAL_MARKLESS_NOINLINE bool is_least(Search search, Halfedge h) {
    if constexpr (!Access::has_holes) {
      if (is_reflex(h)) return false;
    }
    Witness<Halfedge>* const witness = witnesses_.of_cycle(drawing_, h);
    if (witness == nullptr) return lesser_corner(search, h) == h;
    if (witness->is_least || (witness->corner != h && precedes(witness->corner, h)))
      return witness->corner == h;
    witness->corner = lesser_corner(search, h);
    witness->is_least = witness->corner == h;
    return witness->is_least;
  }

  /// The whole test of a forward halfedge.
  CGAL_MARKLESS_INLINE bool is_entry(const Halfedge& h) {
    const Verdict verdict = screen(h, follows_forward(h));
    return verdict == Verdict::open ? is_least(EntryTest(), h) : verdict == Verdict::yes;
  }

  /// For a forward halfedge.
  bool is_least_corner(const Halfedge& h) const {
    return !follows_forward(h) && lesser_corner(Two_way_search(), h) == h;
  }

  bool is_least_of_root(const Halfedge& h) const {
    return is_forward(h) && !follows_forward(h) && is_reflex(h) && lesser_corner(Two_way_search(), h) == h;
  }

  /// O(length of the cycle).
  Halfedge least_of_cycle(const Halfedge& start) const {
    if constexpr (Access::stores_entries) return drawing_.cycle_start(start);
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
  Comparison_result compare_slopes(const Halfedge& g, const Halfedge& h) const {
    if constexpr (has_slits<Access>) {
      // Of the two banks of a slit, a halfedge within the slit runs along the lower.
      if (g.real == h.real && drawing_.is_real_vertex(drawing_.source(g)))
        return g.is_in_slit ? SMALLER : LARGER;
    }
    return drawing_.unmirrored(drawing_.compare_slopes(g, h));
  }

  bool is_reflex(const Halfedge& corner) const {
    const Halfedge other_side = drawing_.opposite(drawing_.prev(corner));
    return other_side == corner || compare_slopes(corner, other_side) == LARGER;
  }

  /// The order of two corners of one cycle.
  CGAL_MARKLESS_INLINE bool precedes(const Halfedge& g, const Halfedge& h) const {
    if (drawing_.source(g) != drawing_.source(h)) {
      const Comparison_result order = drawing_.compare_xy(drawing_.source(g), drawing_.source(h));
      // A mesh may hold a vertex twice where it is pinched.
      if (order != EQUAL) return order == SMALLER;
    }
    return precedes_at_one_vertex(g, h);
  }

  CGAL_MARKLESS_NOINLINE bool precedes_at_one_vertex(Halfedge g, Halfedge h) const {
    // Otherwise `g` is no corner, and has a neighbour that is less than their common source.
    if (!is_forward(g) || is_forward(drawing_.prev(g))) return true;
    const bool is_g_reflex = is_reflex(g);
    const Halfedge low_of_g = is_g_reflex ? drawing_.opposite(drawing_.prev(g)) : g;
    const Halfedge low_of_h = is_reflex(h) ? drawing_.opposite(drawing_.prev(h)) : h;
    if (low_of_g == low_of_h) return is_g_reflex;
    const Comparison_result order = compare_slopes(low_of_g, low_of_h);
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

  Witnesses<Access, EntryTest> witnesses_;
  Drawing<Access> drawing_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_LEXICOGRAPHIC_RULE_H
