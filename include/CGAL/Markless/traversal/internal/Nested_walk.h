// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Tour.h>

#include <CGAL/Markless/traversal/internal/Walk_state.h>

#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// The walk of a subdivision whose faces list their holes and isolated vertices.
///
/// A face is entered through one of its cycles; each of the others is the root of a component. On entering a
/// face the walk reports its isolated vertices and tours those components, and then goes round the cycle by
/// which it came. It needs no stack, because every cycle knows its face and the next cycle of that face.
template <class Rule, class Search>
class Nested_walk {
  using Access = typename Rule::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  explicit Nested_walk(const Rule& rule) : tour_(rule) {}

  const Drawing<Access>& drawing() const { return tour_.drawing(); }
  std::size_t unvisited() const { return tour_.unvisited(); }

  void start(const std::optional<Halfedge>& h) {
    face_ = h ? root_face_above(*h) : drawing().outer_face();
    phase_ = Phase::start;
  }

  /// Joins the walk where it stands on `h`. Nothing else decides how it goes on.
  void join_at(const Halfedge& h) {
    tour_.move_to(h);
    phase_ = Phase::tour;
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = state_of_tour(tour_, phase_);
    s.face = face_;
    s.vertex = vertex_;
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    phase_ = phase_from(s.phase, Phase::done);
    restore_tour(tour_, s, phase_ > Phase::isolated_vertex && phase_ < Phase::done);
    require_fit(phase_ > Phase::isolated_vertex || drawing().has_face(s.face));
    require_fit(phase_ != Phase::isolated_vertex || drawing().has_isolated_vertex(s.vertex));
    face_ = s.face;
    vertex_ = s.vertex;
  }

  bool is_done() const { return phase_ == Phase::done; }

  /// Goes on until the sink is full, or the walk is done or comes to a stop.
  template <class Sink, class Stop = No_stop>
  CGAL_MARKLESS_INLINE void run(Sink& sink, Stop stop = {}) {
    while (!sink.is_full() && !is_done()) {
      if (phase_ != Phase::tour) {
        step_between_tours(sink);
        if (phase_ == Phase::tour && stop(drawing(), tour_.position())) phase_ = Phase::done;
        if (std::is_same_v<Stop, No_stop> && is_done() && !tour_.has_covered_all()) throw_not_plane();
      } else if (const Halt halt = tour_.run(sink, stop); halt == Halt::at_stop) {
        phase_ = Phase::done;
      } else if (halt != Halt::sink_is_full) {
        phase_ = halt == Halt::face_has_contents ? Phase::open_face : Phase::close_cycle;
      }
    }
  }

private:
  enum class Phase : unsigned char { start, isolated_vertex, open_face, tour, close_cycle, done };

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void step_between_tours(Sink& sink) {
    const Drawing<Access>& d = drawing();
    switch (phase_) {
      case Phase::start:
        if (d.is_real_face(face_)) sink.enter_face(face_, std::optional<Halfedge>());
        go_to_vertex(sink, d.first_isolated_vertex(face_));
        break;
      case Phase::open_face:
        face_ = d.face(tour_.position());
        go_to_vertex(sink, d.first_isolated_vertex(face_));
        break;
      case Phase::isolated_vertex:
        sink.component(vertex_);
        sink.vertex(vertex_);
        go_to_vertex(sink, d.next_isolated_vertex(vertex_));
        break;
      default:
        face_ = d.face(tour_.position());
        go_to_cycle(sink, d.next_cycle(tour_.position()));
    }
  }

  template <class Sink>
  void go_to_vertex(Sink& sink, const std::optional<Vertex>& v) {
    if (!v || !Sink::wants_isolated_vertices) return go_to_cycle(sink, drawing().first_cycle(face_));
    vertex_ = *v;
    phase_ = Phase::isolated_vertex;
  }

  /// Tours the next root cycle of the face, if there is one; else its entry cycle; else the walk is over.
  template <class Sink>
  void go_to_cycle(Sink& sink, std::optional<Halfedge> cycle) {
    if (cycle && !tour_.rule().starts_root_cycle(*cycle)) cycle = drawing().next_cycle(*cycle);
    phase_ = Phase::tour;
    if (cycle) {
      if (drawing().is_real_edge(*cycle)) sink.component(drawing().source(*cycle));
      tour_.move_to(*cycle);
    } else if (const std::optional<Halfedge> entry = entry_of_face(face_)) {
      returns_.check(*entry);
      tour_.move_to(drawing().next(*entry));
    } else {
      if (drawing().is_real_face(face_)) sink.leave_face(face_, std::optional<Halfedge>());
      phase_ = Phase::done;
    }
  }

  /// Nothing for the root face.
  std::optional<Halfedge> entry_of_face(const Face& f) {
    Step_limit limit = drawing().step_limit();
    for (std::optional<Halfedge> cycle = drawing().first_cycle(f); cycle;
         cycle = drawing().next_cycle(*cycle)) {
      limit.spend();
      if (!tour_.rule().starts_root_cycle(*cycle)) return tour_.rule().least_of_cycle(*cycle);
    }
    return std::nullopt;
  }

  Face root_face_above(const Halfedge& start) {
    Face f = drawing().face(start);
    Repeat_guard<Halfedge> guard;
    while (const std::optional<Halfedge> entry = entry_of_face(f)) {
      guard.check(*entry);
      f = drawing().face(drawing().opposite(*entry));
    }
    return f;
  }

  Tour<Rule, Search> tour_;
  /// The face whose contents are being listed, and the next of its isolated vertices.
  Face face_{};
  Vertex vertex_{};
  Phase phase_ = Phase::done;
  Repeat_guard<Halfedge> returns_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H
