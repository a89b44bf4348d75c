// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Tour.h>
#include <CGAL/Markless/traversal/internal/roots.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// The walk of a graph that does not record how its components lie in one another.
///
/// It tours the tree of the start edge. Then it goes down the list of vertices, reporting the isolated ones
/// and looking round the others for further roots. The tours count their halfedges, so the search ends once
/// all are covered; in a connected graph it never begins. A root is almost always a border, so the faces are
/// searched only in a second pass.
template <class Rule, class Search>
class Graph_walk {
  using Access = typename Rule::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;

public:
  Graph_walk(const Rule& rule, const std::optional<Halfedge>& start)
      : tour_(rule), scan_(rule.drawing().vertices_begin()) {
    if (!start) return;
    first_root_ = open_tree(tour_.rule(), *start);
    tour_.move_to(first_root_);
    phase_ = Phase::open_tour;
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
  enum class Phase : unsigned char { open_tour, tour, close_tour, scan, done };

  const Drawing<Access>& drawing() const { return tour_.drawing(); }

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
      if (d.is_real_face(root_face)) sink.leave_face(root_face, std::optional<Halfedge>());
      phase_ = Phase::scan;
    }
  }

  /// Stops at the next isolated vertex or root, or at the end of a pass.
  template <class Sink>
  void scan_vertices(Sink& sink) {
    const Drawing<Access>& d = drawing();
    const bool seeks_roots = !tour_.has_covered_all();
    const bool seeks_isolated = Sink::wants_isolated_vertices && !is_second_pass_;
    for (const typename Access::Vertex_iterator end = d.vertices_end();
         (seeks_roots || seeks_isolated) && scan_ != end; ++scan_) {
      const Vertex v = *scan_;
      if (!d.is_isolated(v)) {
        if (seeks_roots && opens_tree_at(v)) return;
      } else if (seeks_isolated) {
        if constexpr (Access::has_straight_edges) require_finite<Access>(d, v);
        sink.component(v);
        sink.vertex(v);
        ++scan_;
        return;
      }
    }
    if (!seeks_roots) {
      phase_ = Phase::done;
    } else if (std::exchange(is_second_pass_, true)) {
      throw_not_plane();
    } else {
      scan_ = d.vertices_begin();
    }
  }

  /// Goes on round `v` from the last root found there.
  bool opens_tree_at(const Vertex& v) {
    const Drawing<Access>& d = drawing();
    const Halfedge last = d.opposite(d.halfedge(v));
    const bool resumes = std::exchange(is_at_root_, false);
    if (resumes && d.root == last) return false;
    Halfedge h = resumes ? d.root : last;
    Step_limit limit = d.step_limit();
    do {
      limit.spend();
      h = d.next(d.opposite(h));
      is_at_root_ = d.has_real_face(h) == is_second_pass_ && h != first_root_ && opens_tree(tour_.rule(), h);
    } while (!is_at_root_ && h != last);
    if (!is_at_root_) return false;
    tour_.move_to(h);
    phase_ = Phase::open_tour;
    return true;
  }

  Tour<Rule, Search> tour_;
  typename Access::Vertex_iterator scan_;
  /// The root that is toured out of turn.
  Halfedge first_root_{};
  Phase phase_ = Phase::scan;
  bool is_second_pass_ = false;
  /// The present root was found at the vertex where the scan stands.
  bool is_at_root_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
