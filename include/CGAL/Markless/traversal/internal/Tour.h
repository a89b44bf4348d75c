// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// Why a tour stopped.
enum class Halt { none, needs_search, sink_is_full, root_cycle_is_done, face_has_contents, at_stop };

/// A *stop* names the halfedges before which a tour ends early. This one names none.
struct No_stop {
  template <class Access>
  constexpr bool operator()(const Access&, const typename Access::Halfedge&) const {
    return false;
  }
};

/// The tour round a tree of boundary cycles: Algorithm 1 of Bose and Morin.
///
/// It follows `next`, except that it changes sides at every entry edge: once to descend into a cycle, and
/// once, having gone round that cycle, to return. So it stands on every halfedge exactly once.
///
/// What it meets goes to a *sink* (see sinks.h). Nested_walk and Graph_walk lead it from one component to the
/// next.
template <class Rule, class Search>
class Tour {
public:
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

  explicit Tour(const Rule& rule) : rule_(rule), cursor_{Halfedge(), false, rule.drawing().step_limit()} {}

  Rule& rule() { return rule_; }
  const Drawing<Access>& drawing() const { return rule_.drawing(); }
  const Halfedge& position() const { return cursor_.position; }
  std::size_t unvisited() const { return cursor_.unvisited.left(); }
  void set_unvisited(std::size_t count) { cursor_.unvisited = Step_limit(count); }
  bool has_covered_all() const { return unvisited() == 0; }

  void move_to(const Halfedge& h) {
    cursor_.position = h;
    cursor_.follows_forward = rule_.is_forward(drawing().prev(h));
  }

  /// Takes at least one step. A step reports at most one element of each kind.
  template <class Sink, class Stop = No_stop>
  CGAL_MARKLESS_INLINE Halt run(Sink& sink, Stop stop = {}) {
    Halt halt = Halt::none;
    while (halt == Halt::none) {
      halt = run_without_search(sink, stop);
      if (halt == Halt::needs_search) halt = step_with_search(sink, stop);
    }
    return halt;
  }

  /// Most steps need no search. In a loop of their own, which calls nothing, the cursor and the addresses of
  /// the structure's arrays stay in registers.
  template <class Sink, class Stop>
  CGAL_MARKLESS_INLINE Halt run_without_search(Sink& sink, Stop stop) {
    Cursor cursor = cursor_;
    Halt halt = Halt::none;
    while (halt == Halt::none) {
      // Two copies of the step have separate branches, which are predicted better.
      halt = cursor.follows_forward ? step<false>(sink, stop, cursor, true)
                                    : step<false>(sink, stop, cursor, false);
    }
    cursor_ = cursor;
    return halt;
  }

  template <class Sink, class Stop>
  CGAL_MARKLESS_NOINLINE Halt step_with_search(Sink& sink, Stop stop) {
    searches_.check(cursor_.position);
    return step<true>(sink, stop, cursor_, cursor_.follows_forward);
  }

private:
  struct Cursor {
    Halfedge position;
    /// Whether the halfedge before the position is forward.
    bool follows_forward;
    Step_limit unvisited;
  };

  /// Lines 3 to 21 of the listing. Without `may_search`, a step that needs a search is not taken.
  template <bool may_search, class Sink, class Stop>
  CGAL_MARKLESS_INLINE Halt step(Sink& sink, Stop stop, Cursor& cursor, bool follows_forward) {
    const Drawing<Access>& d = drawing();
    const Halfedge h = cursor.position, twin = d.opposite(h);
    d.prefetch_at_edge(h);
    if (rule_.is_forward(h)) {
      const Verdict is_entry = test_entry<may_search>(h, follows_forward);
      if (is_entry == Verdict::open) return Halt::needs_search;
      cursor.unvisited.spend();
      report_edge(sink, h);
      if (is_entry == Verdict::yes) {  // Return to the parent.
        leave_face(sink, h);
        advance(cursor, twin, false);
      } else {
        advance(cursor, h, true);
      }
    } else {
      const Verdict is_entry = test_entry<may_search>(twin, rule_.follows_forward(twin));
      if (is_entry == Verdict::open) return Halt::needs_search;
      cursor.unvisited.spend();
      report_halfedge(sink, h);
      if (is_entry == Verdict::yes) {  // Descend to a child.
        d.prefetch_at_entry(twin);
        enter_face(sink, twin);
        advance(cursor, twin, true);
        if (d.face_has_contents(twin)) return Halt::face_has_contents;
      } else {
        advance(cursor, h, false);
      }
    }
    if (CGAL_MARKLESS_UNLIKELY(starts_root_cycle(cursor.position))) return Halt::root_cycle_is_done;
    if (CGAL_MARKLESS_UNLIKELY(stop(d, cursor.position))) return Halt::at_stop;
    return sink.is_full() ? Halt::sink_is_full : Halt::none;
  }

  template <bool may_search>
  CGAL_MARKLESS_INLINE Verdict test_entry(const Halfedge& h, bool follows_forward) {
    const Verdict verdict = rule_.screen(h, follows_forward);
    if (!may_search || verdict != Verdict::open) return verdict;
    return rule_.is_least(Search(), h) ? Verdict::yes : Verdict::no;
  }

  CGAL_MARKLESS_INLINE void advance(Cursor& cursor, const Halfedge& past, bool is_forward) const {
    cursor.position = drawing().next(past);
    cursor.follows_forward = is_forward;
  }

  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Halfedge& h) const {
    if constexpr (Access::has_holes) {
      return rule_.starts_root_cycle(h);
    } else {
      return h == drawing().root;
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_halfedge(Sink& sink, const Halfedge& h) const {
    const Drawing<Access>& d = drawing();
    if constexpr (Sink::wants_halfedges) {
      if (d.is_real_edge(h)) sink.halfedge(h);
    }
    // A vertex names one of its halfedges, which replaces the paper's cone test.
    if constexpr (Sink::wants_vertices) {
      if (d.halfedge(d.target(h)) == h && d.is_real_vertex(d.target(h))) sink.vertex(d.target(h));
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_edge(Sink& sink, const Halfedge& forward) const {
    report_halfedge(sink, forward);
    if constexpr (Sink::wants_edges) {
      if (drawing().is_real_edge(forward)) sink.edge(drawing().edge(forward));
    }
  }

  /// The entry as a visitor sees it: a face that is entered from a border or from infinity is a root.
  CGAL_MARKLESS_INLINE std::optional<Halfedge> tree_edge(const Halfedge& entry) const {
    if (!drawing().has_real_face(drawing().opposite(entry))) return std::nullopt;
    return entry;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void enter_face(Sink& sink, const Halfedge& entry) const {
    if constexpr (Sink::wants_faces) {
      const Face f = drawing().face(entry);
      if (drawing().is_real_face(f)) sink.enter_face(f, tree_edge(entry));
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave_face(Sink& sink, const Halfedge& entry) const {
    if constexpr (Sink::wants_leaving) {
      const Face f = drawing().face(entry);
      if (drawing().is_real_face(f)) sink.leave_face(f, tree_edge(entry));
    }
  }

  Rule rule_;
  Cursor cursor_;
  Repeat_guard<Halfedge> searches_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
