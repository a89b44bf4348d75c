// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Plain_tour.h>
#include <CGAL/Markless/traversal/internal/Tally.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/Whole_scope.h>
#include <CGAL/Markless/traversal/internal/roots.h>
#include <CGAL/Markless/traversal/internal/sinks.h>

#include <optional>
#include <type_traits>
#include <utility>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

template <class Sink, class Access>
void report_isolated(Sink& sink, [[maybe_unused]] const Drawing<Access>& drawing,
                     const typename Access::Vertex& v) {
  if constexpr (Access::has_straight_edges) require_finite<Access>(drawing, v);
  sink.component(v);
  sink.vertex(v);
}

/// The walk of a graph that does not record how its components lie in one another.
///
/// It tours the tree of the start edge. Then it goes down the list of vertices, reporting the isolated ones
/// and looking round the others for further roots. The tours count their halfedges, so the search ends once
/// all are covered; in a connected graph it never begins. A root is almost always a border, so the faces are
/// searched only in a second pass.
///
/// Tours that go by one rule cannot overlap, so their count proves the walk complete. Two things make them go
/// by different rules: they disagree on which way round the faces run, or a root is a triangle, which other
/// tours would enter unchecked. Both happen on closed and folded surfaces. Such a walk ends with a `Tally`.
template <class Rule, class Search>
class Graph_walk {
  using Access = typename Rule::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;

public:
  Graph_walk(std::in_place_t, const Rule& rule)
      : tour_(std::in_place, rule), scan_(rule.drawing().vertices_begin()) {}

  const Drawing<Access>& drawing() const { return tour_.drawing(); }

  void start(const std::optional<Halfedge>& h) {
    CGAL_precondition(phase_ == Phase::scan);
    if (!h) return;
    first_root_ = open_tree(rule(), *h);
    is_in_doubt_ = root_looks_like_a_child();
    tour_.move_to(first_root_);
    phase_ = Phase::open_tour;
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = state_of_tour(tour_, phase_);
    s.other = first_root_;
    s.scan = scan_mark<Access>(drawing(), scan_);
    s.is_second_pass = is_second_pass_;
    s.is_at_root = is_at_root_;
    s.is_in_doubt = is_in_doubt_;
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    phase_ = phase_from(s.phase, Phase::done);
    restore_tour(tour_, s, phase_ < Phase::scan || s.is_at_root);
    first_root_ = s.other;
    scan_ = scan_from<Access>(drawing(), s.scan);
    is_second_pass_ = s.is_second_pass;
    is_at_root_ = s.is_at_root;
    is_in_doubt_ = s.is_in_doubt;
  }

  bool is_done() const { return phase_ == Phase::done; }

  /// Goes on until the sink is full or the walk is done.
  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink) {
    while (!sink.is_full() && !is_done()) {
      if (phase_ != Phase::tour) {
        step_between_tours(sink);
      } else if (tour_.run(sink) != Halt::sink_is_full) {
        phase_ = Phase::close_tour;
      }
    }
  }

private:
  using Tally_sink = Visitor_sink<Tally<Access>, Access>;

  enum class Phase : unsigned char { open_tour, tour, close_tour, scan, done };

  Rule& rule() { return tour_.scope().rule(); }

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void step_between_tours(Sink& sink) {
    if (phase_ == Phase::scan) return scan_vertices(sink);
    const Drawing<Access>& d = drawing();
    const typename Access::Face root_face = d.face(d.root);
    if (phase_ == Phase::open_tour) {
      sink.component(d.source(d.root));
      if (d.is_real_face(root_face)) sink.enter_face(root_face, std::optional<Halfedge>());
      phase_ = Phase::tour;
    } else {
      CGAL_assertion(phase_ == Phase::close_tour);
      if (d.is_real_face(root_face)) sink.leave_face(root_face, std::optional<Halfedge>());
      phase_ = Phase::scan;
    }
  }

  /// Stops at the next isolated vertex or root, or at the end of a pass.
  template <class Sink>
  void scan_vertices(Sink& sink) {
    const Drawing<Access>& d = drawing();
    const bool seeks_roots = tour_.steps_left() > 0;
    const bool seeks_isolated = Sink::wants_isolated_vertices && !is_second_pass_;
    for (const typename Access::Vertex_iterator end = d.vertices_end();
         (seeks_roots || seeks_isolated) && scan_ != end; ++scan_) {
      const Vertex v = *scan_;
      if (!d.is_isolated(v)) {
        if (seeks_roots && finds_root_at(v)) return;
      } else if (seeks_isolated) {
        report_isolated(sink, d, v);
        ++scan_;
        return;
      }
    }
    if (!seeks_roots) {
      if constexpr (can_be_tallied<Access> && !std::is_same_v<Sink, Tally_sink>) {
        if (is_in_doubt_ && d.root != first_root_) walk_again_and_tally();
      }
      phase_ = Phase::done;
    } else if (std::exchange(is_second_pass_, true)) {
      throw_not_plane();
    } else {
      scan_ = d.vertices_begin();
    }
  }

  /// Goes on round `v` from the last root found there.
  bool finds_root_at(const Vertex& v) {
    CGAL_precondition(tour_.steps_left() > 0 && !drawing().is_isolated(v));
    const bool was_mirrored = drawing().is_mirrored;
    is_at_root_ = opens_tree_at(rule(), v, is_at_root_, [this](const Halfedge& h) -> bool {
      return drawing().has_real_face(h) == is_second_pass_ && h != first_root_;
    });
    if (!is_at_root_) {
      rule().drawing().is_mirrored = was_mirrored;
      return false;
    }
    is_in_doubt_ = is_in_doubt_ || drawing().is_mirrored != was_mirrored || root_looks_like_a_child();
    tour_.move_to(drawing().root);
    phase_ = Phase::open_tour;
    return true;
  }

  bool root_looks_like_a_child() {
    const Drawing<Access>& d = drawing();
    return !Access::has_crossings && d.has_real_face(d.root) && d.is_triangle(d.root) &&
           any_of_cycle(d, d.root, [this](const Halfedge& h) -> bool { return rule().is_forward(h); });
  }

  CGAL_MARKLESS_COLD void walk_again_and_tally() {
    Tally<Access> tally(drawing());
    Tally_sink sink(tally);
    Graph_walk again(std::in_place, rule());
    again.start(rule().start());
    again.run(sink);
    tally.require_each_once();
  }

  Tour_for<Whole_scope<Rule, Search>> tour_;
  typename Access::Vertex_iterator scan_;
  /// The root that is toured out of turn.
  Halfedge first_root_{};
  Phase phase_ = Phase::scan;
  bool is_second_pass_ = false;
  /// The present root was found at the vertex where the scan stands.
  bool is_at_root_ = false;
  /// If there is more than one tour, they may overlap.
  bool is_in_doubt_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
