// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_BORDER_MEMORY_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_BORDER_MEMORY_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <array>
#include <cstddef>

namespace CGAL::Markless::internal {

/// Decides whether two fans at one vertex are of one region, which is so if and only if one border passes
/// both. That takes a walk along the borders.
///
/// Where a region is pinched again and again, the way from one fan to the other is long, but the way to the
/// last pinch is short. So this remembers a few halfedges of borders, and whether they are the region's.
template <class Halfedge>
class Border_memory {
public:
  /// `own` is on a border of the region. Going on from both at once takes at most the shorter way between
  /// them, or else the shorter border.
  template <class Borders>
  CGAL_MARKLESS_NOINLINE bool is_own(const Drawing<Borders>& borders, const Halfedge& own,
                                     const Halfedge& other) {
    Halfedge from_own = own, ahead = other, behind = other;
    Step_limit limit = borders.step_limit();
    for (std::size_t steps = 0;; ++steps, limit.spend()) {
      for (std::size_t i = 0; i < count_ && i < known_.size(); ++i) {
        if (known_[i].halfedge != ahead && known_[i].halfedge != behind) continue;
        known_[i].halfedge = other;
        return known_[i].is_own;
      }
      from_own = borders.next(from_own);
      ahead = borders.next(ahead);
      behind = borders.prev(behind);
      const bool has_met = from_own == other || ahead == own;
      if (!has_met && from_own != own && ahead != other) continue;
      // A small hole must not push out what was dear to learn.
      if (steps > 8) known_[count_++ % known_.size()] = {other, has_met};
      return has_met;
    }
  }

private:
  struct Known {
    Halfedge halfedge = Halfedge();
    bool is_own = false;
  };

  std::array<Known, 4> known_{};
  /// How many have been noted.
  std::size_t count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_BORDER_MEMORY_H
