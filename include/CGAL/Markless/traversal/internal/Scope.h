// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycles.h>

#include <optional>

namespace CGAL::Markless::internal {

/// What a scope says of the edge along which its cursor has just stepped.
struct Sighting {
  /// The edge is in the scope, and is reported from this side. An entry is always forward.
  bool is_forward;
  /// One of its halfedges is an entry, so the cursor has changed sides.
  bool is_entry;

  CGAL_MARKLESS_INLINE bool leads_to_parent() const { return is_entry && is_forward; }
  /// The opposite halfedge is the entry. One comparison saves a branch.
  CGAL_MARKLESS_INLINE bool leads_to_child() const { return is_entry > is_forward; }
};

/// What a tour must see. For the elements alone, a scope may skip or glide over halfedges.
enum class Detail { elements, halfedges };

/// Why a tour stopped.
enum class Halt {
  none,
  needs_search,
  sink_is_full,
  root_cycle_is_done,
  face_has_contents,
  at_boundary,
  at_stop
};

/// The place of a boundary cycle in the tree of a scope.
template <class Halfedge>
struct Role {
  enum Kind { left_out, root, entered } kind;
  /// The entry; or, of a root, where its tour can start.
  Halfedge least;
};

/// Where a walk begins: with a root cycle; else with a face, or the vertex of a structure without edges; or
/// not at all.
template <class Access>
struct Opening {
  std::optional<typename Access::Halfedge> root;
  typename Access::Face face = typename Access::Face();
  bool is_empty = false;
};

/// The opening in the face around everything.
template <class Access>
Opening<Access> opening_outside([[maybe_unused]] const Drawing<Access>& d) {
  if constexpr (Access::has_holes) return {std::nullopt, d.outer_face()};
  return Opening<Access>();
}

/// The halfedge at which the tour of a root face starts. `h` is the least of one of its cycles.
template <class Access>
typename Access::Halfedge start_of_root_face([[maybe_unused]] const Drawing<Access>& d,
                                             const typename Access::Halfedge& h) {
  if constexpr (Access::has_holes) return d.first_cycle(d.face(h)).value_or(h);
  return h;
}

/// A *scope* is the part of a structure that a walk covers, with a tree of its boundary cycles: the whole
/// structure, a window or a region. Tour and Nested_walk ask it every question that depends on that part.
///
/// A scope derives from this class, hides the defaults that do not fit it, and adds:
///
/// - `drawing()`, and `open(start)`, which finds the root;
/// - a `Cursor`, `cursor_at(h)`, and `step<detail>(cursor)`, which returns a `Sighting`;
/// - `has_face_at(h)`, whether the face of `h` is one to report;
/// - `role(h)` and `may_be_root(h)`, unless it hides all that uses them.
template <class Scope, class AccessModel>
class Scope_base {
public:
  using Access = AccessModel;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

  /// The tours cover every halfedge, so their count is checked, and components are reported.
  static constexpr bool is_whole = false;
  /// The caller has asked for the `Plain_tour`.
  static constexpr bool is_plain = false;
  /// The tours also go round cycles that belong to no face of the scope, and it has `prev_outside(h)`.
  static constexpr bool has_boundary = false;
  /// The faces are numbered in the order in which the walk enters them.
  static constexpr bool numbers_faces_in_order = false;

  void set_root(const Halfedge& root, bool is_mirrored) {
    scope().drawing().root = root;
    scope().drawing().is_mirrored = is_mirrored;
  }

  /// Takes a step, and returns `go_on(from, sighting)`. A scope that decides by branches calls that in each
  /// of them, and may put off a step that needs a search.
  template <bool may_search, Detail detail, class Cursor, class GoOn>
  CGAL_MARKLESS_INLINE Halt step_and(Cursor& cursor, const GoOn& go_on) {
    const Cursor from = cursor;
    return go_on(from, scope().template step<detail>(cursor));
  }

  /// Takes any number of steps at once, as along a chain of vertices of degree two, and reports what the sink
  /// wants of them. The result is that of those steps; this is only for speed.
  template <class Sink, class Cursor>
  CGAL_MARKLESS_INLINE static Halt glide(Sink&, Cursor&, Step_limit&) {
    return Halt::none;
  }

  template <class Cursor>
  CGAL_MARKLESS_INLINE static Halfedge halfedge_at(const Cursor& cursor) {
    return cursor.position;
  }

  /// The face that a cursor has just entered, and whether that has a second cycle or an isolated vertex.
  template <class Cursor>
  CGAL_MARKLESS_INLINE Face face_entered(const Halfedge& entry, const Cursor&) const {
    return scope().drawing().face(entry);
  }
  template <class Cursor>
  CGAL_MARKLESS_INLINE bool finds_contents(const Halfedge& entry, const Cursor&) const {
    return scope().drawing().face_has_contents(entry);
  }

  static bool holds(const Vertex&) { return true; }

  /// A vertex names one of its halfedges, which replaces the paper's cone test.
  template <class Sink, class Cursor>
  CGAL_MARKLESS_INLINE void report_target(Sink& sink, const Cursor& cursor) {
    const Drawing<Access>& d = scope().drawing();
    if constexpr (habitat_of<Access>() == Habitat::voronoi) {
      if (d.names_target(cursor.position)) sink.vertex(d.target(cursor.position));
    } else {
      const Vertex v = d.target(cursor.position);
      if (d.halfedge(v) == cursor.position && d.is_real_vertex(v) && scope().holds(v)) sink.vertex(v);
    }
  }

  /// Apart from the first, a root cycle shares its face with another cycle.
  template <class Cursor>
  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Cursor& cursor) const {
    const Drawing<Access>& d = scope().drawing();
    const Halfedge& h = cursor.position;
    if (h == d.root) return true;
    if constexpr (Access::has_holes) {
      if (scope().may_be_root(h) && d.cycle_start(h) == h && d.face_has_contents(h) && scope().has_face_at(h))
        return scope().role(h).kind == Role<Halfedge>::root;
    }
    return false;
  }

  /// The role that a face has through its cycles: entered if one of them is.
  Role<Halfedge> role_of_face(const Halfedge& h) const {
    if (!scope().drawing().face_has_contents(h)) return scope().role(h);
    Role<Halfedge> best = {Role<Halfedge>::left_out, h};
    for_each_cycle_of_face(scope().drawing(), h, [&](const Halfedge& start) -> void {
      if (best.kind == best.entered) return;
      if (const Role<Halfedge> role = scope().role(start); role.kind > best.kind) best = role;
    });
    return best;
  }

  // The rest is for structures with holes. The lists may leave out what lies outside the scope.

  std::optional<Vertex> first_isolated_vertex(const Face& f) const {
    return scope().drawing().first_isolated_vertex(f);
  }
  std::optional<Vertex> next_isolated_vertex(const Vertex& v) const {
    return scope().drawing().next_isolated_vertex(v);
  }
  std::optional<Halfedge> first_cycle(const Face& f) const { return scope().drawing().first_cycle(f); }
  std::optional<Halfedge> next_cycle(const Halfedge& start) const {
    return scope().drawing().next_cycle(start);
  }

  template <Detail>
  bool is_root_cycle(const Halfedge& start) const {
    return scope().role(start).kind == Role<Halfedge>::root;
  }

  /// Nothing for the root face.
  std::optional<Halfedge> entry_of_face(const Face& f) const {
    const std::optional<Halfedge> first = first_cycle(f);
    if (!first) return std::nullopt;
    const Role<Halfedge> role = role_of_face(*first);
    if (role.kind != role.entered) return std::nullopt;
    return role.least;
  }

private:
  Scope& scope() { return static_cast<Scope&>(*this); }
  const Scope& scope() const { return static_cast<const Scope&>(*this); }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SCOPE_H
