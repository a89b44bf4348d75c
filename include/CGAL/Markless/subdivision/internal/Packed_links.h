// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LINKS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LINKS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_chains.h>

namespace CGAL::Markless::internal::packed {

/// What code knows of a packed map when it is compiled. A walk is compiled for each of the two layouts, so
/// that it need not ask at every step.
enum class Layout { either, plain, chained };

/// The halfedges, cycles and faces of a packed map, as plain numbers. `no_index` ends a list.
class Links : public Chains {
public:
  using Chains::Chains;

  template <Layout layout>
  CGAL_MARKLESS_INLINE bool is_plain() const {
    return layout == Layout::plain || (layout == Layout::either && !has_chains());
  }

  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE Index next_of(Index h) const {
    return is_plain<layout>() ? checked(links, word(links, h, next_word)) : next_in_chains(h);
  }

  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE Index prev_of(Index h) const {
    return is_plain<layout>() ? checked(links, word(links, h, prev_word) & ~flag) : prev_in_chains(h);
  }

  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE Index target_of(Index h) const {
    return is_plain<layout>() ? checked(points, word(links, h, target_word) & ~flag) : target_in_chains(h);
  }

  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE Index halfedge_into(Index vertex) const {
    return is_plain<layout>() ? checked(links, value(junction_link, vertex)) : into_in_chains(vertex);
  }

  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE Index cycle_of(Index h) const {
    return is_plain<layout>() ? word(links, h, cycle_word) & ~flag : cycle_in_chains(h);
  }

  /// Whether the cycle of `h` starts with it.
  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE bool is_start(Index h) const {
    return is_plain<layout>() ? word(links, h, cycle_word) >= flag : is_start_in_chains(h);
  }

  /// Whether the face of `h` may have another cycle or an isolated vertex.
  template <Layout layout = Layout::either>
  CGAL_MARKLESS_INLINE bool has_contents_beside(Index h) const {
    return is_plain<layout>() ? word(links, h, prev_word) >= flag
                              : has_contents(face_of_cycle(cycle_in_chains(h)));
  }

  CGAL_MARKLESS_INLINE bool starts_cycle(const Place& p) const {
    return p.before == 0 && value(link_is_start, p.link) != 0;
  }

  /// Whether a bounded face has its least corner where the link starts.
  CGAL_MARKLESS_INLINE bool starts_outer_cycle(Index link) const {
    return value(link_is_start, link) != 0 && !is_hole(cycle_of_link(link));
  }

  bool is_hole(Index cycle) const { return cycle >= count(faces); }
  Index hole_of(Index cycle) const { return checked(holes, cycle - count(faces)); }

  CGAL_MARKLESS_INLINE Index face_of_cycle(Index cycle) const {
    return is_hole(cycle) ? checked(faces, value(hole_face, hole_of(cycle))) : cycle;
  }

  CGAL_MARKLESS_INLINE bool has_contents(Index face) const {
    return first_hole(face) != no_index || first_isolated(face) != no_index;
  }

  Index first_link_of_cycle(Index cycle) const {
    return checked(links, is_hole(cycle) ? value(hole_start, hole_of(cycle)) : value(face_start, cycle));
  }

  /// On a map with chains.
  Place first_of_cycle(Index cycle) const { return first_of(first_link_of_cycle(cycle)); }

  Index start_of_cycle(Index cycle) const {
    return has_chains() ? halfedge_at(first_of_cycle(cycle)) : first_link_of_cycle(cycle);
  }

  // Holes and isolated vertices are each listed face by face. A list cannot run in a circle, because each
  // element must name its own place in it.

  Index first_hole(Index face) const { return optional_value(face_first_hole, face); }
  Index next_hole(Index hole) const { return following(holes, hole_face, hole); }
  /// The hole that comes after this cycle in its face.
  Index hole_after(Index cycle) const {
    return is_hole(cycle) ? next_hole(hole_of(cycle)) : first_hole(cycle);
  }

  Index start_of_hole(Index hole) const {
    const Index cycle = count(faces) + checked(holes, hole), start = start_of_cycle(cycle);
    if (cycle_of(start) != cycle) throw_damaged("a hole is out of place");
    return start;
  }

  bool is_isolated(Index vertex) const {
    return vertex < count(junctions) && value(junction_is_isolated, vertex) != 0;
  }

  Index first_isolated(Index face) const { return optional_value(face_first_isolated, face); }
  Index next_isolated(Index place) const { return following(isolated, isolated_face, place); }
  Index face_of_isolated(Index place) const { return checked(faces, value(isolated_face, place)); }

  Index place_of_isolated(Index vertex) const {
    if (!is_isolated(vertex)) throw_damaged();
    return checked(isolated, value(junction_link, vertex));
  }

  Index isolated_at(Index place) const {
    const Index vertex = value(isolated_vertex, checked(isolated, place));
    if (place_of_isolated(vertex) != place) throw_damaged("an isolated vertex is out of place");
    return vertex;
  }

private:
  Index following(Table list, Field face, Index place) const {
    return place + 1 < count(list) && value(face, place + 1) == value(face, place) ? place + 1 : no_index;
  }

  CGAL_MARKLESS_NOINLINE Index next_in_chains(Index h) const { return halfedge_at(next(place_of(h))); }
  CGAL_MARKLESS_NOINLINE Index prev_in_chains(Index h) const { return halfedge_at(prev(place_of(h))); }
  CGAL_MARKLESS_NOINLINE Index target_in_chains(Index h) const { return target(place_of(h)); }
  CGAL_MARKLESS_NOINLINE Index into_in_chains(Index vertex) const { return halfedge_at(place_into(vertex)); }
  CGAL_MARKLESS_NOINLINE Index cycle_in_chains(Index h) const { return cycle_of_link(link_of(h)); }
  CGAL_MARKLESS_NOINLINE bool is_start_in_chains(Index h) const { return starts_cycle(place_of(h)); }
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LINKS_H
