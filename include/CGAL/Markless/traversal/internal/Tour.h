// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Scope.h>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// A *stop* names the halfedges before which a tour ends early. This one names none.
struct No_stop {
  template <class Access>
  constexpr bool operator()(const Access&, const typename Access::Halfedge&) const {
    return false;
  }
};

template <class Sink, class Stop = No_stop>
inline constexpr Detail detail_for =
    Sink::wants_halfedges || !std::is_same_v<Stop, No_stop> ? Detail::halfedges : Detail::elements;

/// The tour round a tree of boundary cycles: Algorithm 1 of Bose and Morin, tuned. Read Plain_tour.h first,
/// which has the same loop as it is printed.
///
/// It follows `next`, except that it changes sides at every entry edge: once to descend into a cycle, and
/// once, having gone round that cycle, to return. So it stands on every halfedge exactly once.
///
/// A *scope* (see Scope.h) says which edges are entries, and what the tour meets goes to a *sink* (see
/// sinks.h). Nested_walk and Graph_walk lead it from one component to the next.
template <class Scope>
class Tour {
  using Cursor = typename Scope::Cursor;

public:
  using Access = typename Scope::Access;
  using Halfedge = typename Access::Halfedge;

  template <class... Arguments>
  explicit Tour(std::in_place_t, const Arguments&... arguments)
      : scope_(arguments...), steps_(most_steps()) {}

  Scope& scope() { return scope_; }
  const Drawing<Access>& drawing() const { return scope_.drawing(); }
  Halfedge position() const { return scope_.halfedge_at(cursor_); }
  void move_to(const Halfedge& h) { cursor_ = scope_.cursor_at(h); }

  /// In a whole scope, the steps that are left are the halfedges that are still to come. Elsewhere they are a
  /// bound, which allows for going round a boundary twice.
  std::size_t most_steps() const { return (Scope::is_whole ? 1 : 2) * drawing().halfedge_count; }
  Step_limit& steps() { return steps_; }
  std::size_t steps_left() const { return steps_.left(); }

  /// Takes at least one step. A step reports at most one element of each kind.
  template <class Sink, class Stop = No_stop>
  CGAL_MARKLESS_INLINE Halt run(Sink& sink, Stop stop = {}) {
    CGAL_precondition(!sink.is_full());
    Halt halt = Halt::none;
    while (halt == Halt::none) {
      halt = run_without_search(sink, stop);
      // The other scopes search within their own steps.
      if constexpr (Scope::is_whole) {
        if (halt == Halt::needs_search) halt = step_with_search(sink, stop);
      }
    }
    CGAL_postcondition(halt != Halt::needs_search && (halt != Halt::sink_is_full || sink.is_full()));
    return halt;
  }

  /// Most steps need no search. In a loop of their own, which calls nothing, the cursor and the addresses of
  /// the structure's arrays stay in registers.
  template <class Sink, class Stop>
  CGAL_MARKLESS_INLINE Halt run_without_search(Sink& sink, Stop stop) {
    // This comes before the copy of the cursor, since an iterator mostly needs no more than a short glide.
    Halt halt = glide<Stop>(sink, cursor_, steps_);
    if (halt != Halt::none) return halt;
    Cursor cursor = cursor_;
    Step_limit steps = steps_;
    do {
      halt = step<false>(sink, stop, cursor, steps);
      if (halt == Halt::none) halt = glide<Stop>(sink, cursor, steps);
    } while (halt == Halt::none);
    cursor_ = cursor;
    steps_ = steps;
    return halt;
  }

  template <class Sink, class Stop>
  CGAL_MARKLESS_NOINLINE Halt step_with_search(Sink& sink, Stop stop) {
    searches_.check(position());
    return step<true>(sink, stop, cursor_, steps_);
  }

private:
  /// Lines 3 to 21 of the listing, once the scope has made the entry test and moved the cursor on.
  template <class Sink, class Stop>
  struct Rest_of_step {
    CGAL_MARKLESS_INLINE Halt operator()(const Cursor& from, Sighting edge) const {
      const Scope& scope = tour.scope_;
      steps.spend();
      tour.report(sink, from, edge.is_forward);
      if (Sink::wants_leaving && edge.leads_to_parent()) {
        tour.leave_face(sink, scope.halfedge_at(from));
      } else if (edge.leads_to_child()) {
        const Halt halt = tour.enter_cycle(sink, scope.drawing().opposite(scope.halfedge_at(from)), cursor);
        if (halt != Halt::none) return halt;
      }
      if (CGAL_MARKLESS_UNLIKELY(tour.scope_.starts_root_cycle(cursor))) return Halt::root_cycle_is_done;
      if (CGAL_MARKLESS_UNLIKELY(stop(scope.drawing(), scope.halfedge_at(cursor)))) return Halt::at_stop;
      return sink.is_full() ? Halt::sink_is_full : Halt::none;
    }

    Tour& tour;
    Sink& sink;
    Stop stop;
    Cursor& cursor;
    Step_limit& steps;
  };

  /// Without `may_search`, a step that needs a search is not taken.
  template <bool may_search, class Sink, class Stop>
  CGAL_MARKLESS_INLINE Halt step(Sink& sink, Stop stop, Cursor& cursor, Step_limit& steps) {
    return scope_.template step_and<may_search, detail_for<Sink, Stop>>(
        cursor, Rest_of_step<Sink, Stop>{*this, sink, stop, cursor, steps});
  }

  template <class Stop, class Sink>
  CGAL_MARKLESS_INLINE Halt glide([[maybe_unused]] Sink& sink, [[maybe_unused]] Cursor& cursor,
                                  [[maybe_unused]] Step_limit& steps) {
    if constexpr (detail_for<Sink, Stop> == Detail::elements) return scope_.glide(sink, cursor, steps);
    return Halt::none;
  }

protected:
  const Cursor& cursor() const { return cursor_; }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report([[maybe_unused]] Sink& sink, const Cursor& here,
                                   [[maybe_unused]] bool is_forward) {
    const Drawing<Access>& d = drawing();
    [[maybe_unused]] const Halfedge h = scope_.halfedge_at(here);
    if constexpr (Sink::wants_halfedges) {
      if (d.is_real_edge(h)) sink.halfedge(h);
    }
    if constexpr (Sink::wants_vertices) scope_.report_target(sink, here);
    if constexpr (Sink::wants_edges) {
      if (is_forward && d.is_real_edge(h)) sink.edge(d.edge(h));
    }
  }

  /// The entry as a visitor sees it: a face that is entered from a border or from infinity is a root.
  CGAL_MARKLESS_INLINE std::optional<Halfedge> tree_edge(const Halfedge& entry) const {
    if (!scope_.has_face_at(drawing().opposite(entry))) return std::nullopt;
    return entry;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE Halt enter_cycle([[maybe_unused]] Sink& sink, const Halfedge& entry,
                                        const Cursor& cursor) const {
    const Drawing<Access>& d = drawing();
    if constexpr (Scope::has_boundary) {
      if (!scope_.has_face_at(entry)) return Sink::wants_boundary ? Halt::at_boundary : Halt::none;
    }
    Scope::is_whole ? d.prefetch_at_entry(entry) : d.prefetch_beside(entry);
    if constexpr (Sink::wants_faces) {
      if (Scope::has_boundary || scope_.has_face_at(entry))
        sink.enter_face(scope_.face_entered(entry, cursor), tree_edge(entry));
    }
    return scope_.finds_contents(entry, cursor) ? Halt::face_has_contents : Halt::none;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave_face(Sink& sink, const Halfedge& entry) const {
    if (scope_.has_face_at(entry)) sink.leave_face(drawing().face(entry), tree_edge(entry));
  }

private:
  Scope scope_;
  Cursor cursor_ = Cursor();
  Step_limit steps_;
  Repeat_guard<Halfedge> searches_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
