// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Scope.h>

#include <optional>

namespace CGAL::Markless::internal {

/// The trivial scope: all of a structure, with the tree that an edge order gives it. `Rule` is that order.
template <class Rule, class Search>
class Whole_scope : public Scope_base<Whole_scope<Rule, Search>, typename Rule::Access> {
public:
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

  static constexpr bool is_whole = true;

  explicit Whole_scope(const Rule& rule) : rule_(rule) {}

  Rule& rule() { return rule_; }
  Drawing<Access>& drawing() { return rule_.drawing(); }
  const Drawing<Access>& drawing() const { return rule_.drawing(); }

  /// Climbs from `start` to the root face. For a structure with holes.
  Opening<Access> open(const std::optional<Halfedge>& start) const {
    if (!start) return opening_outside(drawing());
    Face f = drawing().face(*start);
    Repeat_guard<Halfedge> guard;
    while (const std::optional<Halfedge> entry = entry_of_face(f)) {
      guard.check(*entry);
      f = drawing().face(drawing().opposite(*entry));
    }
    return {std::nullopt, f};
  }

  struct Cursor {
    Halfedge position;
    /// Whether the halfedge before the position is forward.
    bool follows_forward;
  };

  Cursor cursor_at(const Halfedge& h) const { return {h, rule_.is_forward(drawing().prev(h))}; }

  template <bool may_search, Detail>
  CGAL_MARKLESS_INLINE Sighting step(Cursor& cursor) {
    if constexpr (may_search) return step_after<true>(cursor.follows_forward, cursor);
    // Two copies of the step have separate branches, which are predicted better.
    return cursor.follows_forward ? step_after<false>(true, cursor) : step_after<false>(false, cursor);
  }

  CGAL_MARKLESS_INLINE bool has_face_at(const Halfedge& h) const { return drawing().has_real_face(h); }

  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Cursor& cursor) const {
    if constexpr (Access::has_holes) {
      return rule_.starts_root_cycle(cursor.position);
    } else {
      return cursor.position == drawing().root;
    }
  }

  template <Detail>
  bool is_root_cycle(const Halfedge& start) const {
    return rule_.starts_root_cycle(start);
  }

  std::optional<Halfedge> entry_of_face(const Face& f) const {
    Step_limit limit = drawing().step_limit();
    for (std::optional<Halfedge> cycle = drawing().first_cycle(f); cycle;
         cycle = drawing().next_cycle(*cycle)) {
      limit.spend();
      if (!rule_.starts_root_cycle(*cycle)) return rule_.least_of_cycle(*cycle);
    }
    return std::nullopt;
  }

private:
  /// The two entry tests of the listing: of the halfedge, and of its twin. Only a forward one can pass.
  template <bool may_search>
  CGAL_MARKLESS_INLINE Sighting step_after(bool follows_forward, Cursor& cursor) {
    const Drawing<Access>& d = drawing();
    const Halfedge h = cursor.position, twin = d.opposite(h);
    d.prefetch_at_edge(h);
    if (rule_.is_forward(h)) return pass(cursor, true, test_entry<may_search>(h, follows_forward));
    return pass(cursor, false, test_entry<may_search>(twin, rule_.follows_forward(twin)));
  }

  template <bool may_search>
  CGAL_MARKLESS_INLINE Verdict test_entry(const Halfedge& h, bool follows_forward) {
    const Verdict verdict = rule_.screen(h, follows_forward);
    if (!may_search || verdict != Verdict::open) return verdict;
    return rule_.is_least(Search(), h) ? Verdict::yes : Verdict::no;
  }

  CGAL_MARKLESS_INLINE Sighting pass(Cursor& cursor, bool is_forward, Verdict is_entry) const {
    const Drawing<Access>& d = drawing();
    if (is_entry == Verdict::open) return {false, false, true};
    if (is_entry == Verdict::yes) {
      cursor = {d.next(d.opposite(cursor.position)), !is_forward};
      return {is_forward, true};
    }
    cursor = {d.next(cursor.position), is_forward};
    return {is_forward, false};
  }

  Rule rule_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H
