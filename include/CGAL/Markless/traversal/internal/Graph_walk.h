// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/vertex_errors.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Tour.h>
#include <CGAL/Markless/traversal/internal/roots.h>

#include <optional>

namespace CGAL::Markless::internal {

/// The walk of a graph that does not record how its components lie in one another.
///
/// It tours the component of the start edge. Then it goes down the list of vertices: an isolated vertex is
/// reported, and the least vertex of any other component begins a tour. The tours count their halfedges, so
/// once all are covered no vertex is tested for being least; in a connected graph none is.
template <class Rule, class Search>
class Graph_walk {
  using Access = typename Rule::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;

public:
  Graph_walk(const Rule& rule, const std::optional<Halfedge>& start)
      : tour_(rule), scan_(rule.drawing().vertices_begin()) {
    if (!start) return;
    tour_.move_to(open_component(tour_.rule(), *start));
    first_component_ = least_vertex_of_component(drawing(), drawing().root);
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

  /// Stops at the next isolated vertex or component.
  template <class Sink>
  void scan_vertices(Sink& sink) {
    const Drawing<Access>& d = drawing();
    const bool seeks_components = !tour_.has_covered_all();
    if (seeks_components || Sink::wants_isolated_vertices) {
      const typename Access::Vertex_iterator end = d.vertices_end();
      for (typename Access::Vertex_iterator it = scan_; it != end; ++it) {
        const Vertex v = *it;
        if (d.is_isolated(v)) {
          if constexpr (Access::has_straight_edges && Sink::wants_isolated_vertices)
            require_finite<Access>(d, v);
          sink.component(v);
          sink.vertex(v);
        } else if (!seeks_components || !opens_component_at(v)) {
          continue;
        }
        scan_ = ++it;
        return;
      }
    }
    if (seeks_components) throw_not_plane();
    phase_ = Phase::done;
  }

  bool opens_component_at(const Vertex& v) {
    if (v == first_component_) return false;
    const std::optional<Halfedge> corner = outer_corner_at(drawing(), v);
    if (!corner) return false;
    tour_.move_to(open_component(tour_.rule(), *corner));
    phase_ = Phase::open_tour;
    return true;
  }

  Tour<Rule, Search> tour_;
  typename Access::Vertex_iterator scan_;
  /// The least vertex of the component that is toured out of turn.
  Vertex first_component_{};
  Phase phase_ = Phase::scan;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_GRAPH_WALK_H
