// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_FILTERED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_FILTERED_WALK_H

#include <CGAL/Markless/traversal/internal/Graph_walk.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// A window on a graph in which no local walk can find everything: one whose components are not known, or
/// whose edges cross. It walks the whole graph, and passes on what meets the window.
template <class Rule, class Search>
class Filtered_walk : public Graph_walk<Rule, Search> {
  using Access = typename Rule::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  Filtered_walk(const Rule& rule, const Perimeter<Access>& perimeter)
      : Graph_walk<Rule, Search>(std::in_place, rule), perimeter_(perimeter) {}

  template <class Sink>
  void run(Sink& sink) {
    Filter<Sink> filter(sink, this->drawing(), perimeter_);
    Graph_walk<Rule, Search>::run(filter);
  }

private:
  template <class Sink>
  class Filter : public Wants_of<Sink> {
  public:
    /// An edge is tested at its halfedge, which the tour reports just before it.
    static constexpr bool wants_halfedges = Sink::wants_halfedges || Sink::wants_edges;
    static constexpr bool wants_isolated_vertices = Sink::wants_vertices;

    Filter(Sink& sink, const Drawing<Access>& drawing, const Perimeter<Access>& perimeter)
        : sink_(sink), d_(drawing), perimeter_(perimeter) {}

    bool is_full() const { return sink_.is_full(); }

    void halfedge(const Halfedge& h) {
      edge_meets_ = perimeter_.meets(d_, h);
      if constexpr (Sink::wants_halfedges) {
        if (edge_meets_) sink_.halfedge(h);
      }
    }
    void edge(const typename Access::Edge& e) {
      if (edge_meets_) sink_.edge(e);
    }
    void vertex(const Vertex& v) {
      if (perimeter_.code(d_, v) == 0) sink_.vertex(v);
    }
    void component(const Vertex&) {}

    // The parent of a face need not meet the window, so there are no tree edges.
    void enter_face(const Face& f, const std::optional<Halfedge>&) {
      if (meets(f)) sink_.enter_face(f, std::optional<Halfedge>());
    }
    void leave_face(const Face& f, const std::optional<Halfedge>&) {
      if (meets(f)) sink_.leave_face(f, std::optional<Halfedge>());
    }

  private:
    /// An edge of the face meets the window, or the face holds all of it. The face of a root cycle is what
    /// the cycle does not wind round.
    bool meets(const Face& f) const {
      int winding = 0;
      const bool touches = any_of_cycle(d_, d_.face_halfedge(f), [&](const Halfedge& h) -> bool {
        const typename Perimeter<Access>::Codes ends = perimeter_.codes(d_, h);
        const bool is_rightward = (ends.source & 1U) != 0;
        if (((ends.source ^ ends.target) & 1U) != 0 && perimeter_.has_origin_on_left(d_, h) == is_rightward)
          winding += is_rightward ? 1 : -1;
        return perimeter_.meets(d_, h);
      });
      return touches || (winding != 0) != (f == d_.face(d_.root));
    }

    Sink& sink_;
    const Drawing<Access>& d_;
    const Perimeter<Access>& perimeter_;
    bool edge_meets_ = false;
  };

  Perimeter<Access> perimeter_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_FILTERED_WALK_H
