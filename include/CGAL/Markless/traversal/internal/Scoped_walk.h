// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPED_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/cycles.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// What a scope says of the edge along which its cursor has just stepped.
struct Sighting {
  /// The edge is in the scope, and this is the one of its halfedges that could be an entry.
  bool is_forward;
  /// The edge is an entry, so the walk changes sides.
  bool is_entry;
};

/// The place of a boundary cycle in the tree of a scope.
template <class Halfedge>
struct Role {
  enum Kind { left_out, root, entered } kind;
  /// The entry; or, of a root, where its tour can start.
  Halfedge least;
};

/// Where a scoped walk begins: with a root cycle; else with the face or vertex of a structure without edges;
/// or not at all.
template <class Halfedge>
struct Opening {
  std::optional<Halfedge> root;
  bool is_empty = false;
};

/// The halfedge at which the tour of a root face starts. `h` is the least of one of its cycles.
template <class Access>
typename Access::Halfedge start_of_root_face([[maybe_unused]] const Drawing<Access>& d,
                                             const typename Access::Halfedge& h) {
  if constexpr (Access::has_holes) return d.first_cycle(d.face(h)).value_or(h);
  return h;
}

/// The role that a face has through its cycles: entered if one of them is.
template <class Scope>
Role<typename Scope::Halfedge> role_of_face(const Scope& scope, const typename Scope::Halfedge& h) {
  if (!scope.drawing().face_has_contents(h)) return scope.role(h);
  Role<typename Scope::Halfedge> best = {Role<typename Scope::Halfedge>::left_out, h};
  for_each_cycle_of_face(scope.drawing(), h, [&](const typename Scope::Halfedge& start) -> void {
    if (best.kind == best.entered) return;
    if (const Role<typename Scope::Halfedge> role = scope.role(start); role.kind > best.kind) best = role;
  });
  return best;
}

/// The tour of a tree that spans only some of the faces: those of a window or of a region.
///
/// It is the tour of Tour.h with the nesting of Nested_walk.h, except that a *scope* decides which edges are
/// entries, which cycles are left out, and what is reported. A scope may also lead the walk round cycles that
/// belong to none of its faces; those are its boundary.
template <class Scope>
class Scoped_walk {
  using Access = typename Scope::Access;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  explicit Scoped_walk(const Scope& scope) : scope_(scope), steps_(most_steps()) {}

  const Drawing<Access>& drawing() const { return scope_.drawing(); }

  void start(const std::optional<Halfedge>& h) {
    const Opening<Halfedge> opening = scope_.open(h);
    if (opening.is_empty) return;
    if (opening.root) position_ = scope_.drawing().root = *opening.root;
    phase_ = opening.root ? Phase::start : Phase::start_without_edges;
  }

  Walk_state<Access> state() const {
    return {position_,
            drawing().root,
            on_boundary_,
            face_,
            vertex_,
            {},
            steps_.left(),
            static_cast<unsigned char>(phase_),
            drawing().is_mirrored};
  }

  void restore(const Walk_state<Access>& s) {
    const Drawing<Access>& d = drawing();
    phase_ = phase_from(s.phase, Phase::done);
    require_fit(s.steps_left <= most_steps());
    require_fit(phase_ < Phase::start || is_done() || (d.has_halfedge(s.position) && d.has_halfedge(s.root)));
    require_fit(phase_ != Phase::boundary || (Scope::has_boundary && d.has_halfedge(s.other)));
    require_fit(phase_ != Phase::isolated_vertex ||
                (Access::has_holes && d.has_face(s.face) && d.has_isolated_vertex(s.vertex)));
    position_ = s.position;
    scope_.drawing().root = s.root;
    scope_.set_mirrored(s.is_mirrored);
    on_boundary_ = s.other;
    face_ = s.face;
    vertex_ = s.vertex;
    steps_ = Step_limit(s.steps_left);
  }

  bool is_done() const { return phase_ == Phase::done; }

  /// Goes on until the sink is full or the walk is done.
  template <class Sink>
  void run(Sink& sink) {
    while (!sink.is_full() && !is_done()) {
      if (phase_ == Phase::tour) {
        tour(sink);
      } else {
        step_between_tours(sink);
      }
    }
  }

private:
  enum class Phase : unsigned char {
    start_without_edges,
    isolated_vertex,
    start,
    open_face,
    boundary,
    tour,
    close_cycle,
    done
  };

  /// The walk may go round a boundary twice.
  std::size_t most_steps() const { return 2 * drawing().halfedge_count; }

  template <class Sink>
  CGAL_MARKLESS_INLINE void tour(Sink& sink) {
    const Drawing<Access>& d = drawing();
    typename Scope::Cursor cursor = scope_.cursor_at(position_);
    Step_limit steps = steps_;
    Repeat_guard<Halfedge> guard = guard_;
    Phase phase = Phase::tour;
    do {
      steps.spend();
      const Halfedge h = cursor.position;
      const Sighting edge = scope_.step(cursor);
      report(sink, h, edge.is_forward);
      if (Sink::wants_leaving && edge.is_entry && edge.is_forward) leave_face(sink, h);
      if (edge.is_entry > edge.is_forward) phase = enter_cycle(sink, d.opposite(h));
      guard.check(h);
      if (CGAL_MARKLESS_UNLIKELY(phase == Phase::tour && starts_root_cycle(cursor.position)))
        phase = Phase::close_cycle;
    } while (phase == Phase::tour && !sink.is_full());
    on_boundary_ = position_ = cursor.position;
    steps_ = steps;
    guard_ = guard;
    phase_ = phase;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report(Sink& sink, const Halfedge& h, [[maybe_unused]] bool is_forward) {
    const Drawing<Access>& d = drawing();
    if constexpr (Sink::wants_halfedges) {
      if (d.is_real_edge(h)) sink.halfedge(h);
    }
    if constexpr (Sink::wants_vertices) {
      if (d.is_real_vertex(d.target(h)) && scope_.owns_target(h)) sink.vertex(d.target(h));
    }
    if constexpr (Sink::wants_edges) {
      if (is_forward && d.is_real_edge(h)) sink.edge(d.edge(h));
    }
  }

  CGAL_MARKLESS_INLINE std::optional<Halfedge> tree_edge(const Halfedge& entry) const {
    if (!scope_.has_face_at(drawing().opposite(entry))) return std::nullopt;
    return entry;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE Phase enter_cycle([[maybe_unused]] Sink& sink, const Halfedge& entry) const {
    if (!scope_.has_face_at(entry)) return phase_without_face<Sink>();
    drawing().prefetch_beside(entry);
    if constexpr (Sink::wants_faces) sink.enter_face(drawing().face(entry), tree_edge(entry));
    return drawing().face_has_contents(entry) ? Phase::open_face : Phase::tour;
  }

  template <class Sink>
  static constexpr Phase phase_without_face() {
    return Scope::has_boundary && Sink::wants_boundary ? Phase::boundary : Phase::tour;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave_face(Sink& sink, const Halfedge& entry) const {
    if (scope_.has_face_at(entry)) sink.leave_face(drawing().face(entry), tree_edge(entry));
  }

  /// Apart from the first, a root cycle shares its face with another cycle.
  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Halfedge& h) const {
    const Drawing<Access>& d = drawing();
    if (h == d.root) return true;
    if constexpr (Access::has_holes) {
      if (scope_.may_be_root(h) && d.cycle_start(h) == h && d.face_has_contents(h) && scope_.has_face_at(h))
        return scope_.role(h).kind == Role<Halfedge>::root;
    }
    return false;
  }

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void step_between_tours(Sink& sink) {
    const Drawing<Access>& d = drawing();
    if (phase_ == Phase::boundary) return step_along_boundary(sink);
    if (phase_ != Phase::start_without_edges && phase_ != Phase::isolated_vertex) {
      if (!scope_.has_face_at(position_)) {
        on_boundary_ = position_;
        phase_ = phase_ == Phase::start ? phase_without_face<Sink>() : Phase::done;
        return;
      }
      face_ = d.face(position_);
    }
    if constexpr (Access::has_holes) {
      step_within_face(sink);
    } else if (phase_ == Phase::start) {
      sink.enter_face(face_, std::optional<Halfedge>());
      phase_ = Phase::tour;
    } else if (phase_ == Phase::start_without_edges) {
      if (d.vertices_begin() != d.vertices_end() && scope_.holds(*d.vertices_begin()))
        sink.vertex(Vertex(*d.vertices_begin()));
      phase_ = Phase::done;
    } else {
      finish(sink);
    }
  }

  /// Backwards round the cycle, so that the halfedges across it follow one another.
  template <class Sink>
  void step_along_boundary([[maybe_unused]] Sink& sink) {
    if constexpr (Scope::has_boundary && Sink::wants_boundary) {
      steps_.spend();
      if (drawing().is_real_edge(on_boundary_)) sink.boundary(drawing().opposite(on_boundary_));
      on_boundary_ = scope_.prev_outside(on_boundary_);
      if (on_boundary_ != position_) return;
    }
    phase_ = Phase::tour;
  }

  template <class Sink>
  void step_within_face(Sink& sink) {
    const Drawing<Access>& d = drawing();
    if (phase_ == Phase::close_cycle) return go_to_cycle(sink, d.next_cycle(position_));
    if (phase_ == Phase::start_without_edges) face_ = d.outer_face();
    if (phase_ == Phase::start_without_edges || phase_ == Phase::start)
      sink.enter_face(face_, std::optional<Halfedge>());
    if (phase_ == Phase::isolated_vertex && scope_.holds(vertex_)) sink.vertex(vertex_);
    const std::optional<Vertex> v =
        phase_ == Phase::isolated_vertex ? d.next_isolated_vertex(vertex_) : d.first_isolated_vertex(face_);
    if (!v || !Sink::wants_vertices) return go_to_cycle(sink, d.first_cycle(face_));
    vertex_ = *v;
    phase_ = Phase::isolated_vertex;
  }

  /// Tours the next root cycle of the face, if there is one; else its entry cycle; else the walk is over.
  template <class Sink>
  void go_to_cycle(Sink& sink, std::optional<Halfedge> cycle) {
    const Drawing<Access>& d = drawing();
    phase_ = Phase::tour;
    for (Step_limit limit = d.step_limit(); cycle; cycle = d.next_cycle(*cycle)) {
      limit.spend();
      position_ = *cycle;
      if (scope_.role(position_).kind == Role<Halfedge>::root) return;
    }
    const std::optional<Halfedge> first = d.first_cycle(face_);
    if (!first) return finish(sink);
    const Role<Halfedge> role = role_of_face(scope_, *first);
    if (role.kind != role.entered) return finish(sink);
    position_ = d.next(role.least);
  }

  template <class Sink>
  void finish(Sink& sink) {
    sink.leave_face(face_, std::optional<Halfedge>());
    phase_ = Phase::done;
  }

  Scope scope_;
  Step_limit steps_;
  Repeat_guard<Halfedge> guard_;
  Halfedge position_{};
  /// The next halfedge of the boundary cycle that is being reported.
  Halfedge on_boundary_{};
  /// The face whose contents are being listed, and the next of its isolated vertices.
  Face face_{};
  Vertex vertex_{};
  Phase phase_ = Phase::done;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPED_WALK_H
