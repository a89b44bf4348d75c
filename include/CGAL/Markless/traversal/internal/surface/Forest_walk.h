// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_FOREST_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_FOREST_WALK_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Plain_tour.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/Whole_scope.h>

#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

template <class Sink, class Access>
void report_root(Sink& sink, const Drawing<Access>& d, const typename Access::Halfedge& root) {
  if constexpr (habitat_of<Access>() != Habitat::voronoi) sink.component(d.source(root));
  if (d.has_real_face(root)) sink.enter_face(d.face(root), std::optional<typename Access::Halfedge>());
}

/// The walk of a structure whose faces form several trees, each with its root at an item of a list.
///
/// It tours the tree in which it starts, and then goes down the list for the other roots. Where the halfedges
/// can be counted, that search ends once the tours have covered them all.
template <class Rule, class Search>
class Forest_walk {
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;

public:
  Forest_walk(std::in_place_t, const Rule& rule)
      : tour_(std::in_place, rule), scan_(items_of(rule.drawing()).begin()) {}

  const Drawing<Access>& drawing() const { return tour_.drawing(); }

  void start(const std::optional<Halfedge>&) {
    if (const std::optional<Halfedge> root = rule().first_root()) open(first_root_ = *root);
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = state_of_tour(tour_, phase_, phase_ < Phase::scan);
    s.other = first_root_;
    s.scan = scan_mark<Access>(drawing(), scan_);
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(s.phase >= first_surface_phase);
    phase_ = phase_from(s.phase, Phase::done);
    restore_tour(tour_, s, phase_ < Phase::scan);
    first_root_ = s.other;
    scan_ = scan_from<Access>(drawing(), s.scan);
  }

  bool is_done() const { return phase_ == Phase::done; }

  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink) {
    while (!sink.is_full() && !is_done()) {
      if (phase_ != Phase::tour) {
        step_between_tours(sink);
      } else if (tour_.run(sink) != Halt::sink_is_full) {
        phase_ = Phase::close_tour;
      }
    }
  }

private:
  enum class Phase : unsigned char { open_tour = first_surface_phase, tour, close_tour, scan, done };

  Rule& rule() { return tour_.scope().rule(); }

  void open(const Halfedge& root) {
    rule().drawing().root = root;
    tour_.move_to(root);
    phase_ = Phase::open_tour;
  }

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void step_between_tours(Sink& sink) {
    const Drawing<Access>& d = drawing();
    if (phase_ == Phase::open_tour) {
      report_root(sink, d, d.root);
      phase_ = Phase::tour;
    } else if (phase_ == Phase::close_tour) {
      if (d.has_real_face(d.root)) sink.leave_face(d.face(d.root), std::optional<Halfedge>());
      phase_ = Phase::scan;
    } else {
      scan_items(sink);
    }
  }

  static constexpr std::size_t items_at_once = 64;

  /// Fetches what the tests of the next few items will read, in a loop without surprises.
  void look_ahead(Item_iterator<Access> place, const Item_iterator<Access>& end) {
    for (std::size_t i = 0; i < items_at_once && place != end; ++i, ++place)
      rule().prefetch_item(Rule::item_at(place));
  }

  /// Stops after the next root or lone item.
  template <class Sink>
  void scan_items(Sink& sink) {
    constexpr bool seeks_lone = Rule::template wants_lone<Sink>;
    const bool seeks_roots = tour_.steps_left() > 0;
    for (const Item_iterator<Access> end = items_of(drawing()).end();
         (seeks_roots || seeks_lone) && scan_ != end;) {
      if (seeks_roots && scanned_++ % items_at_once == 0) look_ahead(scan_, end);
      const auto item = Rule::item_at(scan_);
      ++scan_;
      if (rule().is_lone(item)) {
        if (seeks_lone) return rule().report_lone(sink, item);
      } else if (seeks_roots) {
        if (const std::optional<Halfedge> root = rule().root_at(item); root && *root != first_root_)
          return open(*root);
      }
    }
    if (Rule::counts_halfedges && seeks_roots)
      throw Invalid_input_error("some halfedges cannot be reached by turning round their vertices");
    phase_ = Phase::done;
  }

  Tour_for<Whole_scope<Rule, Search>> tour_;
  Item_iterator<Access> scan_;
  std::size_t scanned_ = 0;
  /// The root that is toured out of turn.
  Halfedge first_root_{};
  Phase phase_ = Phase::scan;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_FOREST_WALK_H
