// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_arcs.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter_crossing.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace CGAL::Markless::internal {

/// Moves a cursor round the cycles of a packed map with chains, past the stretches whose boxes show that they
/// do not matter to a window. `Sites` is the map.
template <class Sites>
class Chain_window {
  using Place = packed::Place;

public:
  using Sides = Perimeter<Chain_arcs<Sites>>;
  using Crossing = Perimeter_crossing<Chain_arcs<Sites>>;

  struct Cursor {
    Place place;
    typename Sides::Codes ends;
  };

  /// The first crossing of the perimeter among some halfedges.
  struct First {
    Crossing crossing;
    Index halfedge = no_index;
  };

  template <class Access>
  Chain_window(const Sites& map, const Perimeter<Access>& perimeter)
      : map_(&map), perimeter_(perimeter), box_(map.frame().box(perimeter.low(), perimeter.high())) {}

  Chain_arcs<Sites> arcs() const { return Chain_arcs<Sites>(*map_); }
  const Sites& map() const { return *map_; }
  const Sides& perimeter() const { return perimeter_; }
  const Float_box& box() const { return box_; }

  CGAL_MARKLESS_INLINE unsigned code(Index vertex) const { return perimeter_.code(arcs(), vertex); }

  /// An inner vertex is no crossing, so its doubles are exact.
  CGAL_MARKLESS_INLINE unsigned code_of_inner(Index vertex) const {
    return perimeter_.code_of_doubles(map_->doubles(vertex));
  }

  CGAL_MARKLESS_INLINE Cursor cursor_at(const Place& p) const {
    return {p, {code(map_->source(p)), code_of_target(p)}};
  }

  CGAL_MARKLESS_INLINE static Cursor opposite(const Cursor& c) {
    return {Sites::opposite(c.place), {c.ends.target, c.ends.source}};
  }

  CGAL_MARKLESS_INLINE Cursor next(const Cursor& c) const {
    const Place p = map_->next(c.place);
    return {p, {c.ends.target, code_of_target(p)}};
  }

  /// For a halfedge that is not the last of its link.
  CGAL_MARKLESS_INLINE Cursor next_in_link(const Cursor& c) const {
    const Place p = Sites::ahead(c.place, 1);
    return {p, {c.ends.target, code_of_target(p)}};
  }

  /// From a halfedge that lies beyond one side to the next that does not, or to the start of the cycle.
  CGAL_MARKLESS_NOINLINE Cursor past_outside(Cursor c) const {
    Index nearby = no_index;
    for (Step_limit limit = step_limit();; limit.spend()) {
      const Index stretch = map_->stretch_of(c.place);
      if (stretch != nearby && stretch != no_index) {
        const Index end = map_->end_of_stretches(stretch);
        nearby = map_->boxes_of_stretches().next(stretch, end, box_);
        if (nearby == end) return cursor_at(map_->first_of_cycle(map_->cycle_of_link(c.place.link)));
        if (nearby != stretch) c = cursor_at(map_->first_of_stretch(nearby));
        if (!c.ends.are_beyond_one_side()) return c;
      }
      c = run_while(c, stretch,
                    [](typename Sides::Codes ends) -> bool { return ends.are_beyond_one_side(); });
      if (c.ends.are_beyond_one_side()) c = next(c);
      if (!c.ends.are_beyond_one_side() || map_->starts_cycle(c.place)) return c;
    }
  }

  /// From a halfedge that lies inside to the next in its link that does not, or to the last.
  CGAL_MARKLESS_INLINE Cursor past_inside(Cursor c) const {
    if (c.place.after() >> map_->stretch_bits() > 1) c = past_inside_stretches(c);
    while (c.place.after() > 0 && c.ends.are_inside()) c = next_in_link(c);
    return c;
  }

  /// For a halfedge that is neither inside nor beyond one side.
  CGAL_MARKLESS_INLINE Crossing crossing_at(const Cursor& c) const {
    return Crossing::of(arcs(), perimeter_, arcs().arc_at(c.place), c.ends, false);
  }

  /// The same, but only as far as it takes to tell whether there is a crossing, and which way.
  CGAL_MARKLESS_INLINE typename Sides::Passage passage_at(const Cursor& c) const {
    return c.ends.pass_one_side() ? Sides::passage_of_one_side(c.ends)
                                  : perimeter_.passage(arcs(), arcs().arc_at(c.place), c.ends);
  }

  First first_of_cycle(Index cycle) const {
    const Place start = map_->first_of_cycle(cycle);
    First first;
    if (const Index stretch = map_->stretch_of(start); stretch == no_index) {
      survey_from(start, no_index, first);
    } else {
      survey(stretch, map_->end_of_stretches(stretch), first);
    }
    return first;
  }

  /// The same for the cycle of a halfedge that crosses the perimeter; or nothing, once that halfedge is known
  /// not to be the first. As in the two-way search, it looks ever further on both sides, so that asking this
  /// of all the k crossings of a cycle takes O(k log k) time.
  std::optional<First> first_of_cycle_unless_beaten(const Place& p) const {
    const Index cycle = map_->cycle_of_link(p.link), own = map_->stretch_of(p);
    if (own == no_index) return first_of_cycle(cycle);
    const Index begin = map_->stretch_of(map_->first_of_cycle(cycle)), end = map_->end_of_stretches(own);
    if (begin > own || own >= end) packed::throw_damaged("a stretch is out of place");
    First first;
    Index low = own, high = own;
    for (std::uint64_t reach = 16; low > begin || high < end; reach *= 16) {
      if (low < high && first.halfedge != map_->halfedge_at(p)) return std::nullopt;
      const Index lower = own - static_cast<Index>(std::min<std::uint64_t>(reach, own - begin)),
                  higher = own + static_cast<Index>(std::min<std::uint64_t>(reach, end - own));
      survey(lower, low, first);
      survey(high, higher, first);
      low = lower;
      high = higher;
    }
    return first;
  }

private:
  Step_limit step_limit() const { return Step_limit(std::size_t{2} * map_->edge_count()); }

  /// As `past_inside`, but it leaves the end of the link to that.
  CGAL_MARKLESS_NOINLINE Cursor past_inside_stretches(Cursor c) const {
    const unsigned bits = map_->stretch_bits();
    if (map_->stretch_of(c.place) == no_index) return c;
    while (c.place.after() >> bits > 0 && c.ends.are_inside()) {
      c = next_in_link(c);
      if (!map_->may_start_stretch(c.place)) continue;
      const Index first = map_->stretch_of(c.place),
                  last = map_->checked(packed::stretches, first + (c.place.after() >> bits));
      const Index inside = map_->boxes_of_stretches().template next<true>(first, last, box_) - first;
      if (inside > 0) c = cursor_at(Sites::ahead(c.place, inside << bits));
    }
    return c;
  }

  CGAL_MARKLESS_INLINE unsigned code_of_target(const Place& p) const { return code(map_->target(p)); }

  /// Goes on while the halfedges are dull, as far as the last of the link or of its part in `stretch`.
  template <class IsDull>
  CGAL_MARKLESS_INLINE Cursor run_while(Cursor c, Index stretch, const IsDull& is_dull) const {
    const Index mask = stretch == no_index ? no_index : (Index{1} << map_->stretch_bits()) - 1;
    for (Index left = std::min(c.place.after(), ~c.place.before & mask); left > 0 && is_dull(c.ends);
         --left) {
      c = next_in_link(c);
    }
    return c;
  }

  void survey(Index from, Index end, First& first) const {
    for (; (from = map_->boxes_of_stretches().template next<true>(from, end, box_)) < end; ++from)
      survey_from(map_->first_of_stretch(from), from, first);
  }

  /// To the end of a stretch, or of a cycle that has none.
  CGAL_MARKLESS_NOINLINE void survey_from(const Place& start, Index stretch, First& first) const {
    const auto is_dull = [](typename Sides::Codes ends) -> bool {
      return ends.are_inside() || ends.are_beyond_one_side();
    };
    Cursor c = cursor_at(start);
    for (Step_limit limit = step_limit();; limit.spend()) {
      c = run_while(c, stretch, is_dull);
      if (!is_dull(c.ends)) {
        if (const Crossing crossing = crossing_at(c); crossing.precedes(first.crossing, arcs(), perimeter_))
          first = {crossing, map_->halfedge_at(c.place)};
      }
      c = next(c);
      if (map_->starts_cycle(c.place) || (stretch != no_index && map_->stretch_of(c.place) != stretch))
        return;
    }
  }

  const Sites* map_;
  Sides perimeter_;
  Float_box box_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_WINDOW_H
