// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_window.h>
#include <CGAL/Markless/traversal/internal/packed/Whole_chain_scope.h>
#include <CGAL/Markless/traversal/internal/packed/Window_entries.h>

#include <optional>

namespace CGAL::Markless::internal {

/// The tree of Window_scope, on a packed map with chains. Its boxes let the walk skip the stretches, holes
/// and isolated vertices that lie outside the window, and find the root without a start.
template <class Access>
class Chain_window_scope : public Chain_scope_base<Chain_window_scope<Access>, Access> {
  using Base = Chain_scope_base<Chain_window_scope, Access>;
  using Base::map;
  using Window = Chain_window<typename Access::Sites>;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  template <class AnyAccess>
  Chain_window_scope(const Access& access, const Perimeter<AnyAccess>& perimeter)
      : Base(access), window_(access.sites(), perimeter) {}

  Opening<Access> open(const std::optional<Halfedge>&) {
    entries_.find_root(window_);
    const Face root(entries_.root());
    return {this->drawing().first_cycle(root), root};
  }

  void set_root(const Halfedge& root, bool) {
    this->drawing().root = root;
    if (this->drawing().has_halfedge(root)) entries_.set_root(this->drawing().face(root));
  }

  using Cursor = typename Window::Cursor;
  Cursor cursor_at(const Halfedge& h) const { return window_.cursor_at(map().place_of(h)); }

  template <class Sink>
  CGAL_MARKLESS_INLINE Halt glide(Sink& sink, Cursor& cursor, Step_limit&) const {
    if (!cursor.ends.are_inside() || this->may_be_entry(cursor.place)) return Halt::none;
    if (Base::template has_reports<Sink>(cursor.place)) {
      for (; cursor.place.after() > 0 && cursor.ends.target == 0 && !sink.is_full();
           cursor = window_.next_in_link(cursor))
        Base::report(sink, cursor.place.edge(), map().inner_target(cursor.place));
    } else {
      cursor = window_.past_inside(cursor);
    }
    return sink.is_full() ? Halt::sink_is_full : Halt::none;
  }

  template <Detail detail>
  CGAL_MARKLESS_INLINE Sighting step(Cursor& cursor) {
    steps_.check(2 * cursor.place.edge() + cursor.place.link % 2);
    if (cursor.ends.are_beyond_one_side()) {
      cursor = detail == Detail::halfedges ? window_.next(cursor) : past_outside(cursor);
      return {false, false};
    }
    const Sighting edge = look(cursor);
    cursor = window_.next(edge.is_entry ? Window::opposite(cursor) : cursor);
    return edge;
  }

  bool holds(const Vertex& v) const { return window_.code(v) == 0; }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_target(Sink& sink, const Cursor& cursor) const {
    if (cursor.ends.target == 0 && map().owns_target(cursor.place))
      sink.vertex(Vertex(map().target(cursor.place)));
  }

  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Cursor& cursor) {
    return map().starts_cycle(cursor.place) &&
           !entries_.is_entered(window_, map().cycle_of_link(cursor.place.link));
  }

  std::optional<Vertex> first_isolated_vertex(const Face& f) const {
    return vertex_from(map().first_isolated(f));
  }
  std::optional<Vertex> next_isolated_vertex(const Vertex& v) const {
    return vertex_from(map().next_isolated(map().place_of_isolated(v)));
  }

  std::optional<Halfedge> first_cycle(const Face& f) const {
    return f == 0 ? hole_from(map().first_hole(f)) : Halfedge(map().start_of_cycle(f));
  }
  std::optional<Halfedge> next_cycle(const Halfedge& start) const {
    return cycle_after(map().cycle_of(start));
  }

  /// A cycle that misses the window has nothing to report but its halfedges. So only for those must it be
  /// told from a root.
  template <Detail detail>
  bool is_root_cycle(const Halfedge& start) {
    const Index cycle = map().cycle_of(start);
    if (entries_.is_entered(window_, cycle)) return false;
    return detail != Detail::halfedges || holds(this->drawing().source(start)) ||
           window_.first_of_cycle(cycle).crossing.exists();
  }

  std::optional<Halfedge> entry_of_face(const Face& f) {
    if (f == entries_.root()) return std::nullopt;
    if (const auto& known = entries_.known(f); known.face == f && known.halfedge != no_index)
      return Halfedge(known.halfedge);
    for (std::optional<Halfedge> start = first_cycle(f); start; start = next_cycle(*start)) {
      const Index cycle = map().cycle_of(*start);
      if (!entries_.is_entered(window_, cycle)) continue;
      if (const Index entry = entries_.entry_of(window_, cycle); entry != no_index) return Halfedge(entry);
    }
    throw_not_plane();
  }

private:
  /// A cycle that comes into the window just once does so at its entry.
  CGAL_MARKLESS_INLINE Cursor past_outside(const Cursor& cursor) {
    const Index cycle = map().cycle_of_link(cursor.place.link), face = map().face_of_cycle(cycle);
    const auto& known = entries_.known(face);
    if (known.cycle == cycle && known.ways_in == 1 && face != entries_.root())
      return cursor_at(Halfedge(known.halfedge));
    if (const std::optional<packed::Place> next = entries_.ways_in().after(map(), cursor.place))
      return window_.cursor_at(*next);
    return window_.past_outside(cursor);
  }

  /// For an edge that lies inside, or may cross the perimeter.
  CGAL_MARKLESS_INLINE Sighting look(const Cursor& cursor) {
    const packed::Place here = cursor.place, twin = map().opposite(here);
    if (!cursor.ends.are_inside()) {
      const typename Window::Sides::Passage passage = window_.passage_at(cursor);
      if (passage.in == passage.out) return {false, false};
      const bool is_forward = passage.in < passage.out;
      return {is_forward, entries_.is_entry(window_, is_forward ? here : twin, false)};
    }
    if (const bool returns = this->may_be_entry(here); returns || this->may_be_entry(twin)) {
      if (entries_.is_entry(window_, returns ? here : twin, true)) return {returns, true};
    }
    return {here.is_along(), false};
  }

  std::optional<Halfedge> cycle_after(Index cycle) const { return hole_from(map().hole_after(cycle)); }

  std::optional<Halfedge> hole_from(Index hole) const {
    const Index nearby = map().hole_near(hole, window_.box());
    if (nearby == no_index) return std::nullopt;
    return Halfedge(map().start_of_hole(nearby));
  }

  std::optional<Vertex> vertex_from(Index place) const {
    const Index nearby = map().isolated_near(place, window_.box());
    if (nearby == no_index) return std::nullopt;
    return Vertex(map().isolated_at(nearby));
  }

  Window window_;
  Window_entries<typename Access::Sites> entries_;
  Repeat_guard<Index> steps_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_SCOPE_H
