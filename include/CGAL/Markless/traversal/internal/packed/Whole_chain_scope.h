// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WHOLE_CHAIN_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WHOLE_CHAIN_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Packed_access.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/Whole_scope.h>

#include <optional>
#include <type_traits>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// What the scopes on a packed map with chains share. Their cursors have a `place` in a link, and not a
/// halfedge, so a step within a chain reads no table.
///
/// An entry is the first halfedge of a link. Any other edge is reported from the link that runs along its
/// chain.
template <class Scope, class Access>
class Chain_scope_base : public Scope_base<Scope, Access> {
public:
  explicit Chain_scope_base(const Access& access) : drawing_(access) {}

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  template <class Cursor>
  CGAL_MARKLESS_INLINE typename Access::Halfedge halfedge_at(const Cursor& cursor) const {
    return typename Access::Halfedge(map().halfedge_at(cursor.place));
  }

  template <class Cursor>
  CGAL_MARKLESS_INLINE typename Access::Face face_entered(const typename Access::Halfedge&,
                                                          const Cursor& cursor) const {
    return typename Access::Face(map().face_of_cycle(map().cycle_of_link(cursor.place.link)));
  }
  template <class Cursor>
  CGAL_MARKLESS_INLINE bool finds_contents(const typename Access::Halfedge& entry,
                                           const Cursor& cursor) const {
    return map().has_contents(face_entered(entry, cursor));
  }

  static constexpr bool has_face_at(const typename Access::Halfedge&) { return true; }

protected:
  CGAL_MARKLESS_INLINE const typename Access::Sites& map() const { return drawing_.sites(); }

  CGAL_MARKLESS_INLINE bool may_be_entry(const packed::Place& p) const {
    return p.before == 0 && map().starts_outer_cycle(p.link);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE static bool has_reports(const packed::Place& p) {
    return (Sink::wants_vertices || Sink::wants_edges) && p.is_along();
  }

  /// For a halfedge that runs along its chain to an inner vertex.
  template <class Sink>
  CGAL_MARKLESS_INLINE static void report([[maybe_unused]] Sink& sink, [[maybe_unused]] Index edge,
                                          [[maybe_unused]] Index target) {
    if constexpr (Sink::wants_vertices) sink.vertex(typename Access::Vertex(target));
    if constexpr (Sink::wants_edges) sink.edge(typename Access::Edge(edge));
  }

private:
  Drawing<Access> drawing_;
};

/// All of a packed map with chains, in the lexicographic order.
template <class Access>
class Whole_chain_scope : public Chain_scope_base<Whole_chain_scope<Access>, Access> {
  using Base = Chain_scope_base<Whole_chain_scope, Access>;
  using Base::map;
  using Halfedge = typename Access::Halfedge;

public:
  static constexpr bool is_whole = true;
  static constexpr bool numbers_faces_in_order = true;

  template <class Search>
  explicit Whole_chain_scope(const Lexicographic_rule<Access, Search>& rule) : Base(rule.drawing()) {}

  Opening<Access> open(const std::optional<Halfedge>&) const { return opening_outside(this->drawing()); }

  /// All that the tour needs of a link is read on coming to it, so that no branch has to wait for a load.
  struct Cursor {
    packed::Place place;
    Index next_link = 0;
    bool link_is_start = false, twin_is_start = false, link_is_named = false;
  };

  Cursor cursor_at(const Halfedge& h) const { return cursor_at(map().place_of(h)); }

  template <class Sink>
  CGAL_MARKLESS_INLINE Halt glide(Sink& sink, Cursor& cursor, Step_limit& left) const {
    const packed::Place here = cursor.place;
    if (cursor.link_is_start && this->may_be_entry(here)) return Halt::none;
    const Index reports = choose(Base::template has_reports<Sink>(here), here.after(), Index{0});
    const Index edge = here.first_edge + here.before, target = map().inner_target(edge, here.chain());
    Index steps = 0;
    for (; steps < reports && !sink.is_full(); ++steps) Base::report(sink, edge + steps, target + steps);
    if (!sink.is_full()) steps = here.after();
    CGAL_assertion(steps <= here.after());
    cursor.place.before += steps;
    left.spend(steps);
    return sink.is_full() ? Halt::sink_is_full : Halt::none;
  }

  template <Detail>
  CGAL_MARKLESS_INLINE Sighting step(Cursor& cursor) const {
    const packed::Place here = cursor.place, twin = map().opposite(here);
    if (cursor.link_is_start | cursor.twin_is_start) {
      if (const bool returns = this->may_be_entry(here); returns || this->may_be_entry(twin)) {
        cursor = cursor_at(map().next(twin));
        return {returns, true};
      }
    }
    if (here.after() > 0) {
      ++cursor.place.before;
    } else {
      cursor = cursor_at(map().first_of(cursor.next_link));
    }
    return {here.is_along(), false};
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_target(Sink& sink, const Cursor& cursor) const {
    const Index target = map().target(cursor.place);
    if (cursor.place.after() > 0 ? cursor.place.is_along() : cursor.link_is_named)
      sink.vertex(typename Access::Vertex(target));
  }

  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Cursor& cursor) const {
    return cursor.link_is_start && cursor.place.before == 0 &&
           map().is_hole(map().cycle_of_link(cursor.place.link));
  }

  template <Detail>
  bool is_root_cycle(const Halfedge& start) const {
    return this->drawing().is_hole(start);
  }

  std::optional<Halfedge> entry_of_face(const typename Access::Face& f) const {
    return f == this->drawing().outer_face() ? std::nullopt : this->drawing().first_cycle(f);
  }

private:
  CGAL_MARKLESS_INLINE Cursor cursor_at(const packed::Place& p) const {
    return {p, map().checked(packed::links, map().value(packed::link_next, p.link)),
            map().value(packed::link_is_start, p.link) != 0,
            map().value(packed::link_is_start, packed::other_link(p.link)) != 0,
            map().value(packed::link_is_named, p.link) != 0};
  }
};

/// The scope of a whole walk by this rule.
template <class Rule, class Search>
using Whole_scope_for =
    std::conditional_t<has_layout<typename Rule::Access>(packed::Layout::chained) &&
                           !std::is_same_v<Search, Plain_tour>,
                       Whole_chain_scope<typename Rule::Access>, Whole_scope<Rule, Search>>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WHOLE_CHAIN_SCOPE_H
