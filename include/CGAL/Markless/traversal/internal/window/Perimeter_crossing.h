// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_CROSSING_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_CROSSING_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>

namespace CGAL::Markless::internal {

/// Where the walk round the perimeter of a window first meets a halfedge.
template <class Access>
struct Perimeter_crossing {
  using Sides = Perimeter<Access>;
  using Halfedge = typename Access::Halfedge;

  /// For a halfedge that is neither inside nor beyond one side.
  CGAL_MARKLESS_INLINE static Perimeter_crossing of(const Access& access, const Sides& perimeter,
                                                    const Halfedge& h, typename Sides::Codes ends,
                                                    bool is_mirrored) {
    const typename Sides::Passage passage = perimeter.passage(access, h, ends);
    const bool comes_in = passage.in < passage.out;
    return {comes_in ? passage.in : passage.out, comes_in ? h : access.opposite(h), comes_in != is_mirrored};
  }

  bool exists() const { return side != Sides::no_side; }

  /// One that does not exist comes last.
  CGAL_MARKLESS_INLINE bool precedes(const Perimeter_crossing& other, const Access& access,
                                     const Sides& perimeter) const {
    if (side != other.side || !exists()) return side < other.side;
    if (inward == other.inward) return !enters_face && other.enters_face;
    return perimeter.precedes(access, inward, other.inward, side);
  }

  unsigned side = Sides::no_side;
  /// The halfedge of that edge that points into the window there.
  Halfedge inward{};
  /// The walk goes into the face of the halfedge, and not out of it.
  bool enters_face = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_CROSSING_H
