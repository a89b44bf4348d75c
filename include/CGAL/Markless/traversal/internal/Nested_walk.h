// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Plain_tour.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/sinks.h>

#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// The walk of one tree of faces: that of a subdivision with holes, of a window or of a region.
///
/// A face is entered through one of its cycles; each of the others is the root of a component. On entering a
/// face the walk reports its isolated vertices and tours those components, and then goes round the cycle by
/// which it came. It needs no stack, because every cycle knows its face and the next cycle of that face.
template <class Scope>
class Nested_walk {
  using Access = typename Scope::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  /// The arguments are those of the scope.
  template <class... Arguments>
  explicit Nested_walk(std::in_place_t, const Arguments&... arguments) : tour_(std::in_place, arguments...) {}

  const Drawing<Access>& drawing() const { return tour_.drawing(); }
  Scope& scope() { return tour_.scope(); }
  std::size_t unvisited() const { return tour_.steps_left(); }

  void start(const std::optional<Halfedge>& h) {
    CGAL_precondition(is_done());
    const Opening<Access> opening = scope().open(h);
    if (opening.is_empty) return;
    face_ = opening.face;
    phase_ = opening.root ? Phase::start_on_cycle : Phase::start_in_face;
    if (!opening.root) return;
    scope().set_root(*opening.root, drawing().is_mirrored);
    tour_.move_to(*opening.root);
  }

  /// Joins the walk where it stands on `h`. Nothing else decides how it goes on.
  void join_at(const Halfedge& h) {
    tour_.move_to(h);
    phase_ = Phase::tour;
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = state_of_tour(tour_, number_of(phase_), is_on_tour());
    s.other = on_boundary_;
    s.face = face_;
    s.vertex = vertex_;
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    const Drawing<Access>& d = drawing();
    phase_ = phase_with(s.phase);
    // Only a whole walk can start in another face than the outer one, and only its tokens name that face.
    face_ = !Scope::is_whole && phase_ == Phase::start_in_face ? opening_outside(d).face : s.face;
    vertex_ = s.vertex;
    on_boundary_ = s.other;
    require_fit(!is_on_tour() || Scope::is_whole || d.has_halfedge(s.root));
    require_fit(is_on_tour() || is_done() ||
                (Access::has_holes ? d.has_face(face_) : phase_ == Phase::start_in_face));
    require_fit(phase_ != Phase::isolated_vertex || d.has_isolated_vertex(vertex_));
    require_fit(phase_ != Phase::boundary || (Scope::has_boundary && d.has_halfedge(on_boundary_)));
    restore_tour(tour_, s, is_on_tour());
  }

  bool is_done() const { return phase_ == Phase::done; }

  /// Goes on until the sink is full, or the walk is done or comes to a stop.
  template <class Sink, class Stop = No_stop>
  CGAL_MARKLESS_INLINE void run(Sink& sink, Stop stop = {}) {
    constexpr bool covers_all = Scope::is_whole && std::is_same_v<Stop, No_stop>;
    if constexpr (covers_all && Scope::numbers_faces_in_order && wants_faces_alone<Sink>) {
      count_faces(sink);
    } else {
      while (!sink.is_full() && !is_done()) {
        if (phase_ != Phase::tour) {
          step_between_tours(sink);
          if (phase_ == Phase::tour && stop(drawing(), tour_.position())) phase_ = Phase::done;
          if (covers_all && is_done() && unvisited() > 0) throw_not_plane();
        } else if (const Halt halt = tour_.run(sink, stop); halt != Halt::sink_is_full) {
          go_on_from(halt);
        }
      }
    }
  }

private:
  enum class Phase : unsigned char {
    start_in_face,
    isolated_vertex,
    start_on_cycle,
    open_face,
    boundary,
    tour,
    close_cycle,
    done
  };

  /// The tokens of a whole walk number only the phases that it has.
  static constexpr std::array<Phase, 6> whole_phases = {Phase::start_in_face, Phase::isolated_vertex,
                                                        Phase::open_face,     Phase::tour,
                                                        Phase::close_cycle,   Phase::done};

  static unsigned char number_of(Phase phase) {
    if constexpr (!Scope::is_whole) return static_cast<unsigned char>(phase);
    unsigned char number = 0;
    while (whole_phases[number] != phase) ++number;
    return number;
  }

  static Phase phase_with(unsigned char number) {
    if constexpr (!Scope::is_whole) return phase_from(number, Phase::done);
    require_fit(number < whole_phases.size());
    return whole_phases[number];
  }

  bool is_on_tour() const { return phase_ > Phase::isolated_vertex && phase_ < Phase::done; }

  CGAL_MARKLESS_INLINE void go_on_from(Halt halt) {
    if (Scope::has_boundary && halt == Halt::at_boundary) return go_to_boundary();
    CGAL_assertion(halt == Halt::at_stop || halt == Halt::face_has_contents ||
                   halt == Halt::root_cycle_is_done);
    phase_ = halt == Halt::at_stop             ? Phase::done
             : halt == Halt::face_has_contents ? Phase::open_face
                                               : Phase::close_cycle;
  }

  /// The order of the tour is known, and `face_` is the next in it.
  template <class Sink>
  CGAL_MARKLESS_INLINE void count_faces(Sink& sink) {
    require_fit(phase_ == Phase::start_in_face || is_done());
    const Drawing<Access>& d = drawing();
    if (is_done()) return;
    Face f = face_;
    for (; !sink.is_full() && d.has_face(f); f = Face(f + 1))
      sink.enter_face(f, Sink::wants_tree_edges && f != d.outer_face() ? d.first_cycle(f) : std::nullopt);
    face_ = f;
    if (!d.has_face(f)) phase_ = Phase::done;
  }

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void step_between_tours(Sink& sink) {
    CGAL_precondition(phase_ != Phase::tour && !is_done());
    if (phase_ == Phase::boundary) return step_along_boundary(sink);
    if (is_on_tour()) {
      const Halfedge h = tour_.position();
      if (!Scope::is_whole && !scope().has_face_at(h)) return step_on_border<Sink>();
      if (phase_ != Phase::start_on_cycle) visits_.check(h);
      face_ = drawing().face(h);
    }
    if constexpr (Access::has_holes) {
      step_within_face(sink);
    } else {
      step_without_holes(sink);
    }
  }

  /// The root cycle has no face.
  template <class Sink>
  void step_on_border() {
    phase_ = phase_ == Phase::start_on_cycle ? Phase::tour : Phase::done;
    if (Scope::has_boundary && Sink::wants_boundary && !is_done()) go_to_boundary();
  }

  void go_to_boundary() {
    on_boundary_ = tour_.position();
    phase_ = Phase::boundary;
  }

  /// Backwards round the cycle, so that the halfedges across it follow one another.
  template <class Sink>
  void step_along_boundary([[maybe_unused]] Sink& sink) {
    if constexpr (Scope::has_boundary && Sink::wants_boundary) {
      tour_.steps().spend();
      if (drawing().is_real_edge(on_boundary_)) sink.boundary(drawing().opposite(on_boundary_));
      on_boundary_ = scope().prev_outside(on_boundary_);
      if (on_boundary_ != tour_.position()) return;
    }
    phase_ = Phase::tour;
  }

  template <class Sink>
  void step_without_holes(Sink& sink) {
    const Drawing<Access>& d = drawing();
    if (phase_ == Phase::start_on_cycle) {
      sink.enter_face(face_, std::optional<Halfedge>());
      phase_ = Phase::tour;
    } else if (phase_ == Phase::start_in_face) {
      if (d.vertices_begin() != d.vertices_end() && scope().holds(*d.vertices_begin()))
        sink.vertex(Vertex(*d.vertices_begin()));
      phase_ = Phase::done;
    } else {
      finish(sink);
    }
  }

  template <class Sink>
  void step_within_face(Sink& sink) {
    if (phase_ == Phase::close_cycle) return go_to_cycle(sink, scope().next_cycle(tour_.position()));
    if (phase_ == Phase::isolated_vertex) {
      if constexpr (Scope::is_whole) sink.component(vertex_);
      if (scope().holds(vertex_)) sink.vertex(vertex_);
    } else if (phase_ != Phase::open_face && drawing().is_real_face(face_)) {
      sink.enter_face(face_, std::optional<Halfedge>());
    }
    if constexpr (Scope::is_whole ? Sink::wants_isolated_vertices : Sink::wants_vertices) {
      if (const std::optional<Vertex> v = phase_ == Phase::isolated_vertex
                                              ? scope().next_isolated_vertex(vertex_)
                                              : scope().first_isolated_vertex(face_)) {
        vertex_ = *v;
        phase_ = Phase::isolated_vertex;
        return;
      }
    }
    go_to_cycle(sink, scope().first_cycle(face_));
  }

  /// Tours the next root cycle of the face, if there is one; else its entry cycle; else the walk is over.
  template <class Sink>
  void go_to_cycle(Sink& sink, std::optional<Halfedge> cycle) {
    const Drawing<Access>& d = drawing();
    Step_limit limit = d.step_limit();
    for (; cycle && !scope().template is_root_cycle<detail_for<Sink>>(*cycle); limit.spend())
      cycle = scope().next_cycle(*cycle);
    phase_ = Phase::tour;
    if (cycle) {
      if (Scope::is_whole && d.is_real_edge(*cycle)) sink.component(d.source(*cycle));
      tour_.move_to(*cycle);
    } else if (const std::optional<Halfedge> entry = scope().entry_of_face(face_)) {
      tour_.move_to(d.next(*entry));
    } else {
      finish(sink);
    }
  }

  template <class Sink>
  void finish(Sink& sink) {
    if (drawing().is_real_face(face_)) sink.leave_face(face_, std::optional<Halfedge>());
    phase_ = Phase::done;
  }

  Tour_for<Scope> tour_;
  /// The face whose contents are being listed, and the next of its isolated vertices.
  Face face_{};
  Vertex vertex_{};
  /// The next halfedge of the boundary cycle that is being reported.
  Halfedge on_boundary_{};
  Phase phase_ = Phase::done;
  /// Of the places at which a tour is interrupted.
  Repeat_guard<Halfedge> visits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_NESTED_WALK_H
