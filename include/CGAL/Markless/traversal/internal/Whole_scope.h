// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/internal/triangle_glide.h>
#include <CGAL/Markless/traversal/policies.h>

#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// The trivial scope: all of a structure, with the tree that an edge order gives it. `Rule` is that order.
template <class Rule, class Search>
class Whole_scope : public Scope_base<Whole_scope<Rule, Search>, typename Rule::Access> {
public:
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

  static constexpr bool is_whole = true;
  static constexpr bool is_plain = std::is_same_v<Search, Plain_tour>;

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
    /// That halfedge is the entry of a triangle, and a glide has just come through it.
    bool is_in_new_triangle = false;
  };

  Cursor cursor_at(const Halfedge& h) const { return {h, rule_.is_forward(drawing().prev(h))}; }

  template <bool may_search, Detail, class GoOn>
  CGAL_MARKLESS_INLINE Halt step_and(Cursor& cursor, const GoOn& go_on) {
    if constexpr (may_search) {
      return step_after<true>(cursor.follows_forward, cursor, go_on);
    } else {
      // Two copies of the step have separate branches, which are predicted better.
      return cursor.follows_forward ? step_after<false>(true, cursor, go_on)
                                    : step_after<false>(false, cursor, go_on);
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE Halt glide([[maybe_unused]] Sink& sink, [[maybe_unused]] Cursor& cursor,
                                  [[maybe_unused]] Step_limit& steps) const {
    if constexpr (wants_faces_alone<Sink> && Rule::glides_through_triangles())
      return glide_through_triangles(rule_, sink, cursor, steps);
    return Halt::none;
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
  template <bool may_search, class GoOn>
  CGAL_MARKLESS_INLINE Halt step_after(bool follows_forward, Cursor& cursor, const GoOn& go_on) {
    const Drawing<Access>& d = drawing();
    const Cursor from = cursor;
    const Halfedge h = cursor.position, twin = d.opposite(h);
    d.prefetch_at_edge(h);
    if (rule_.is_forward(h)) {
      const Verdict is_entry = test_entry<may_search>(h, follows_forward);
      if (is_entry == Verdict::open) return Halt::needs_search;
      if (is_entry == Verdict::yes) return cursor = {d.next(twin), false}, go_on(from, {true, true});
      return cursor = {d.next(h), true}, go_on(from, {true, false});
    }
    const Verdict is_entry = test_entry<may_search>(twin, rule_.follows_forward(twin));
    if (is_entry == Verdict::open) return Halt::needs_search;
    if (is_entry == Verdict::yes) return cursor = {d.next(twin), true}, go_on(from, {false, true});
    return cursor = {d.next(h), false}, go_on(from, {false, false});
  }

  template <bool may_search>
  CGAL_MARKLESS_INLINE Verdict test_entry(const Halfedge& h, bool follows_forward) {
    const Verdict verdict = rule_.screen(h, follows_forward);
    if (!may_search || verdict != Verdict::open) return verdict;
    return rule_.is_least(Search(), h) ? Verdict::yes : Verdict::no;
  }

  Rule rule_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WHOLE_SCOPE_H
