// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_HALFEDGE_PIECES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_HALFEDGE_PIECES_H

#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/Whole_scope.h>
#include <CGAL/Markless/traversal/internal/surface/Forest_walk.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// For a `Share_walk`: takes the steps of the tour that stand on the halfedges of one item.
template <class Rule, class Search>
class Halfedge_pieces {
public:
  using Access = typename Rule::Access;

  template <class Given>
  Halfedge_pieces(std::in_place_t, const Given& access) : scope_(Rule(access)) {}

  const Drawing<Access>& drawing() const { return scope_.drawing(); }
  bool is_done() const { return !position_; }

  /// What belongs to no item.
  template <class Sink>
  void report_head([[maybe_unused]] Sink& sink) const {
    if constexpr (Access::has_holes) sink.enter_face(drawing().outer_face(), std::optional<Halfedge>());
  }

  template <class Sink>
  void open(Sink& sink, const Item_iterator<Access>& place) {
    const auto item = Rule::item_at(place);
    if (rule().is_lone(item)) return rule().report_lone(sink, item);
    position_ = rule().first_of(item);
    if constexpr (!Access::has_holes) scope_.drawing().root = rule().root_at(item).value_or(Halfedge());
  }

  template <class Sink>
  void step(Sink& sink) {
    const Drawing<Access>& d = drawing();
    const Halfedge h = position_.value();
    const bool is_forward = rule().is_forward(h);
    if constexpr (Access::has_holes) {
      if (rule().starts_root_cycle(h)) sink.component(d.source(h));
    } else if (h == d.root) {
      report_root(sink, d, h);
    }
    if constexpr (Sink::wants_halfedges) sink.halfedge(h);
    if constexpr (Sink::wants_vertices) scope_.report_target(sink, Place{h});
    if constexpr (Sink::wants_edges) {
      if (is_forward) sink.edge(d.edge(h));
    }
    if (Sink::wants_faces && is_forward && d.has_real_face(h) && is_entry(h))
      sink.enter_face(d.face(h), d.has_real_face(d.opposite(h)) ? std::optional(h) : std::nullopt);
    position_ = rule().following(h);
    if (rule().is_first(*position_)) position_.reset();
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s;
    s.position = position_.value_or(Halfedge());
    s.root = drawing().root;
    s.is_at_root = position_.has_value();
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(!s.is_at_root || drawing().has_halfedge(s.position));
    if (s.is_at_root) position_ = s.position;
    scope_.drawing().root = s.root;
  }

private:
  using Halfedge = typename Access::Halfedge;

  struct Place {
    Halfedge position;
  };

  Rule& rule() { return scope_.rule(); }

  bool is_entry(const Halfedge& h) {
    const Verdict verdict = rule().screen(h, rule().follows_forward(h));
    return verdict == Verdict::open ? rule().is_least(Search(), h) : verdict == Verdict::yes;
  }

  Whole_scope<Rule, Search> scope_;
  std::optional<Halfedge> position_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_HALFEDGE_PIECES_H
