// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_WALK_H

#include <CGAL/Markless/traversal/internal/Nested_walk.h>
#include <CGAL/Markless/traversal/internal/region/Region_scope.h>
#include <CGAL/Markless/traversal/internal/region/Slit_access.h>
#include <CGAL/Markless/traversal/internal/sinks.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// The walk of a region that stops at edges. It walks the structure that is cut open along those edges, and
/// reports the elements of the uncut one.
template <class Access, class Search, class Predicate, class EdgePredicate>
class Slit_walk {
  using Cut = Slit_access<Access, EdgePredicate>;
  using Scope = Region_scope<Cut, Search, Predicate>;
  using Halfedge = typename Cut::Halfedge;

public:
  Slit_walk(const Access& access, const typename Access::Face& seed, const Predicate& contains,
            const EdgePredicate& stops_at)
      : walk_(std::in_place, Cut(access, stops_at), seed, contains) {}

  const Drawing<Access>& drawing() const { return walk_.drawing().uncut(); }
  void start(const std::optional<typename Access::Halfedge>& h) { walk_.start(Cut::outside_slits(h)); }
  bool is_done() const { return walk_.is_done(); }

  /// Three flags that a region has no other use for say which halfedges are in slits.
  Walk_state<Access> state() const {
    const Walk_state<Cut> s = walk_.state();
    return {s.position.real,   s.root.real,
            s.other.real,      s.face,
            s.vertex,          {},
            s.steps_left,      s.phase,
            s.is_mirrored,     s.position.is_in_slit,
            s.root.is_in_slit, s.other.is_in_slit};
  }

  void restore(const Walk_state<Access>& s) {
    walk_.restore({{s.position, s.is_second_pass},
                   {s.root, s.is_at_root},
                   {s.other, s.is_in_doubt},
                   s.face,
                   s.vertex,
                   {},
                   s.steps_left,
                   s.phase,
                   s.is_mirrored});
  }

  template <class Sink>
  void run(Sink& sink) {
    Mender<Sink> mender(sink, walk_.scope());
    walk_.run(mender);
  }

private:
  /// A halfedge in a slit stands for the real one, unless the tour comes to that too.
  template <class Sink>
  class Mender : public Wants_of<Sink> {
  public:
    Mender(Sink& sink, Scope& scope) : sink_(sink), scope_(scope) {}

    bool is_full() const { return sink_.is_full(); }

    void halfedge(const Halfedge& h) {
      if (!is_repeated(h)) sink_.halfedge(h.real);
    }
    void edge(const Halfedge& h) {
      if (!is_repeated(h)) sink_.edge(scope_.drawing().uncut().edge(h.real));
    }
    void boundary(const Halfedge& h) { sink_.boundary(h.real); }
    void vertex(const typename Access::Vertex& v) { sink_.vertex(v); }
    void component(const typename Access::Vertex& v) { sink_.component(v); }
    void enter_face(const typename Access::Face& f, const std::optional<Halfedge>& h) {
      sink_.enter_face(f, real(h));
    }
    void leave_face(const typename Access::Face& f, const std::optional<Halfedge>& h) {
      sink_.leave_face(f, real(h));
    }

  private:
    static std::optional<typename Access::Halfedge> real(const std::optional<Halfedge>& h) {
      return h ? std::optional(h->real) : std::nullopt;
    }

    bool is_repeated(const Halfedge& h) {
      return h.is_in_slit && scope_.has_face_at({h.real}) &&
             scope_.is_own_border(h, scope_.drawing().next(h));
    }

    Sink& sink_;
    Scope& scope_;
  };

  Nested_walk<Scope> walk_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_WALK_H
