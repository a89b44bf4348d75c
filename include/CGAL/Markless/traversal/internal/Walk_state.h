// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WALK_STATE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WALK_STATE_H

// A paused walk as a plain value, and the checks on one that comes back.
//
// Tokens hold these fields and the numbers of the walks' phases, so neither may change within one version of
// the token.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/handles.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <cstddef>
#include <iterator>
#include <type_traits>

namespace CGAL::Markless::internal {

template <class Access>
inline constexpr bool has_numbered_handles = is_numbered<typename Access::Vertex>&&
    is_numbered<typename Access::Halfedge>&& is_numbered<typename Access::Face>;

/// Each walk uses the fields that it needs.
template <class Vertex, class Halfedge, class Face, class Scan>
struct Basic_walk_state {
  Halfedge position{};
  Halfedge root{};
  /// A second place: the first root of a graph, a point on the boundary of a region, or the last stop of a
  /// part.
  Halfedge other{};
  Face face{};
  Vertex vertex{};
  /// Where a pass down the list of vertices stands.
  Scan scan{};
  std::size_t steps_left = 0;
  unsigned char phase = 0;
  bool is_mirrored = false;
  bool is_second_pass = false;
  bool is_at_root = false;
  /// Earlier releases did not have this, and their tokens leave it unset.
  bool is_in_doubt = false;
};

/// A place in the list of vertices: a number where that is to last, else an iterator.
template <class Access, bool = Access::has_holes || has_numbered_handles<Access>>
struct Scan_mark {
  using type = std::size_t;
};
template <class Access>
struct Scan_mark<Access, false> {
  using type = Item_iterator<Access>;
};

template <class Access>
using Walk_state = Basic_walk_state<typename Access::Vertex, typename Access::Halfedge, typename Access::Face,
                                    typename Scan_mark<Access>::type>;

inline void require_fit(bool fits) {
  if (!fits)
    throw Invalid_input_error(
        "the position is from another structure, or from a traversal with other options");
}

/// The walks of surfaces number their phases from here on, which tells their positions from those in the
/// plane.
inline constexpr unsigned char first_surface_phase = 16;

template <class Phase>
Phase phase_from(unsigned char number, Phase last) {
  require_fit(number <= static_cast<unsigned char>(last));
  return static_cast<Phase>(number);
}

template <class Access>
std::size_t count_vertices(const Access& access) {
  return static_cast<std::size_t>(std::distance(access.vertices_begin(), access.vertices_end()));
}

template <class Access>
typename Scan_mark<Access>::type scan_mark([[maybe_unused]] const Access& access,
                                           const Item_iterator<Access>& scan) {
  if constexpr (has_numbered_handles<Access>) {
    return static_cast<std::size_t>(std::distance(access.vertices_begin(), scan));
  } else {
    return scan;
  }
}

template <class Access>
Item_iterator<Access> scan_from([[maybe_unused]] const Access& access,
                                const typename Scan_mark<Access>::type& mark) {
  if constexpr (has_numbered_handles<Access>) {
    require_fit(mark == 0 || mark <= count_vertices(access));
    return std::next(access.vertices_begin(), static_cast<std::ptrdiff_t>(mark));
  } else {
    return mark;
  }
}

/// Unless `is_under_way`, the position and the root may be null.
template <class Tour, class Phase>
Walk_state<typename Tour::Access> state_of_tour(const Tour& tour, Phase phase, bool is_under_way = true) {
  Walk_state<typename Tour::Access> s;
  if (is_under_way) s.position = tour.position();
  s.root = tour.drawing().root;
  s.steps_left = tour.steps_left();
  s.phase = static_cast<unsigned char>(phase);
  s.is_mirrored = tour.drawing().is_mirrored;
  return s;
}

template <class Tour>
void restore_tour(Tour& tour, const Walk_state<typename Tour::Access>& s, bool is_under_way) {
  using Access = typename Tour::Access;
  require_fit(s.steps_left <= tour.most_steps());
  tour.steps() = Step_limit(s.steps_left);
  tour.scope().set_root(s.root, s.is_mirrored);
  if (!is_under_way) return;
  require_fit(tour.drawing().has_halfedge(s.position) &&
              (Access::has_holes || tour.drawing().has_halfedge(s.root)));
  tour.move_to(s.position);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WALK_STATE_H
