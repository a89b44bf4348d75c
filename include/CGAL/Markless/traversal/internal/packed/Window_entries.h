// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WINDOW_ENTRIES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WINDOW_ENTRIES_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/packed/Batch_codes.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_window.h>
#include <CGAL/Markless/traversal/internal/packed/Ray_down.h>
#include <CGAL/Markless/traversal/internal/packed/Ways_in.h>

#include <array>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// The entries of the faces in a window on a packed map with chains. It has a table of a fixed size.
///
/// Most windows have few faces on their perimeter. One search along the perimeter then finds the root and all
/// their entries, and any other face lies inside. Otherwise, and after a walk is resumed, a cycle is surveyed
/// when the tour comes to it, and the table only remembers the latest answers.
template <class Sites>
class Window_entries {
  using Window = Chain_window<Sites>;
  using Crossing = typename Window::Crossing;

public:
  struct Entry {
    Index face = no_index, cycle = no_index, halfedge = no_index;
    /// How many halfedges of the face come into the window, if that is known.
    Index ways_in = 0;
  };

  Index root() const { return root_; }
  void set_root(Index face) { root_ = face; }

  void find_root(const Window& window) {
    Perimeter_search search{*this, window};
    is_complete_ = true;
    ways_in_.start();
    is_complete_ = window.map().boxes_of_batches().template all_meeting<true>(
        window.box(), [&search](Index batch) -> bool { return search.visit(batch); });
    if (!is_complete_) {
      table_ = {};
      ways_in_.forget();
    }
    if (!is_complete_ || !search.first.exists()) root_ = Ray_down<Sites>::face_of_origin(window);
  }

  /// Whether the face of a cycle is entered through it. That face is one of the window.
  CGAL_MARKLESS_INLINE bool is_entered(const Window& window, Index cycle) {
    const Sites& map = window.map();
    const Index face = map.face_of_cycle(cycle);
    if (face == root_) return false;
    const Entry& known = slot_of(face);
    if (known.face == face) return known.cycle == cycle;
    if (is_complete_) return !map.is_hole(cycle);
    return !map.has_contents(face) || survey(window, cycle) != no_index;
  }

  /// For a halfedge that leads into its face across the perimeter, or that starts an outer cycle inside.
  CGAL_MARKLESS_INLINE bool is_entry(const Window& window, const packed::Place& p, bool is_inside) {
    const Sites& map = window.map();
    const Index cycle = map.cycle_of_link(p.link), face = map.face_of_cycle(cycle);
    if (face == root_) return false;
    const Entry& known = slot_of(face);
    if (known.face == face) return known.halfedge == map.halfedge_at(p);
    if (is_complete_) return is_inside;
    return (is_inside ? survey(window, cycle) : survey_round(window, p)) == map.halfedge_at(p);
  }

  /// For a cycle through which its face is entered.
  Index entry_of(const Window& window, Index cycle) {
    const Sites& map = window.map();
    const Index face = map.face_of_cycle(cycle);
    if (const Entry& known = slot_of(face); known.face == face) return known.halfedge;
    return is_complete_ ? map.start_of_cycle(cycle) : survey(window, cycle);
  }

  const Ways_in& ways_in() const { return ways_in_; }

  /// What is known of a face without a survey. Otherwise the result is about another.
  CGAL_MARKLESS_INLINE const Entry& known(Index face) { return slot_of(face); }

private:
  static constexpr Index slot_bits = 6, slots = 1 << slot_bits, most_faces = 48;

  /// Takes the batches of edges along the perimeter.
  struct Perimeter_search {
    /// False once the table is too full.
    bool visit(Index batch) {
      Batch_codes(window, batch)
          .for_each_in_doubt([this](Index edge, unsigned source, unsigned target) -> void {
            note({window.map().place_along(edge), {source, target}});
          });
      return faces < most_faces;
    }

    CGAL_MARKLESS_INLINE void note(const typename Window::Cursor& c) {
      Crossing crossing = window.crossing_at(c);
      if (!crossing.exists() || faces >= most_faces) return;
      const Sites& map = window.map();
      const Index link =
          std::exchange(crossing.enters_face, true) ? c.place.link : packed::other_link(c.place.link);
      const auto face_behind = [&]() -> Index {
        return map.face_of_cycle(map.cycle_of_link(packed::other_link(link)));
      };
      const Index cycle = map.cycle_of_link(link);
      Entry& entry = way_into(map.face_of_cycle(cycle));
      if (entry.halfedge == no_index || precedes(crossing, crossing_at(entry.halfedge))) {
        entry.cycle = cycle;
        entry.halfedge = crossing.inward.halfedge;
      }
      // An edge that passes right through comes in from both ends.
      if (c.ends.source != 0 && c.ends.target != 0) way_into(face_behind());
      if (c.ends.source != 0) entries.ways_in_.add(map, c.place);
      if (c.ends.target != 0) entries.ways_in_.add(map, Sites::opposite(c.place));
      if (!precedes(crossing, first)) return;
      first = crossing;
      entries.root_ = face_behind();
    }

    Entry& way_into(Index face) {
      Entry& entry = entries.slot_of(face);
      faces += entry.face == face ? 0 : 1;
      entry.face = face;
      ++entry.ways_in;
      return entry;
    }

    Crossing crossing_at(Index halfedge) const {
      return window.crossing_at(window.cursor_at(window.map().place_of(halfedge)));
    }

    bool precedes(const Crossing& a, const Crossing& b) const {
      return a.precedes(b, window.arcs(), window.perimeter());
    }

    Window_entries& entries;
    const Window& window;
    Crossing first = {};
    Index faces = 0;
  };

  /// The unbounded face borders on so many others that it has a slot to itself. A complete table is probed.
  CGAL_MARKLESS_INLINE Entry& slot_of(Index face) {
    if (face == 0) return table_[slots];
    Index slot = face * 0x9E3779B1U >> (32 - slot_bits);
    while (is_complete_ && table_[slot].face != face && table_[slot].face != no_index)
      slot = (slot + 1) % slots;
    return table_[slot];
  }

  // These return the entry of a cycle, or `no_index` if it has none. The second may also give up once `p` is
  // not it.

  CGAL_MARKLESS_NOINLINE Index survey(const Window& window, Index cycle) {
    return remember(window, cycle, window.first_of_cycle(cycle));
  }

  CGAL_MARKLESS_NOINLINE Index survey_round(const Window& window, packed::Place p) {
    const std::optional<typename Window::First> first = window.first_of_cycle_unless_beaten(p);
    return first ? remember(window, window.map().cycle_of_link(p.link), *first) : no_index;
  }

  Index remember(const Window& window, Index cycle, const typename Window::First& first) {
    const Sites& map = window.map();
    Index entry = first.crossing.enters_face ? first.halfedge : no_index;
    if (!first.crossing.exists() && !map.is_hole(cycle)) {
      const packed::Place start = map.first_of_cycle(cycle);
      if (window.code(map.source(start)) == 0) entry = map.halfedge_at(start);
    }
    const Index face = map.face_of_cycle(cycle);
    if (entry != no_index) slot_of(face) = {face, cycle, entry, 0};
    return entry;
  }

  Index root_ = 0;
  bool is_complete_ = false;
  Ways_in ways_in_;
  std::array<Entry, slots + 1> table_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WINDOW_ENTRIES_H
