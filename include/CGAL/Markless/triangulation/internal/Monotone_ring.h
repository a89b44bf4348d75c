// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_RING_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_RING_H

#include <CGAL/Markless/triangulation/internal/Monotone_pieces.h>
#include <CGAL/Markless/triangulation/internal/Single_ring.h>

#include <vector>

namespace CGAL::Markless::internal {

/// Line 1 of TriangulateMonotonePolygon: merges the two chains, and checks on the way that they keep apart.
template <class Traits>
struct Monotone_ring : Single_ring<Traits> {
  template <class Ring, class NamedParameters>
  Monotone_ring(const Ring& ring, const NamedParameters& np) : Single_ring<Traits>(ring, np) {
    if (this->size() == 0) return;
    const Index top = this->monotone_top("is where the ring turns back: it is not monotone");
    order.push_back({0, Chain::lower});
    for (Index lower = 1, upper = this->prev(0); lower != top || upper != top;) {
      const bool is_lower =
          upper == top ||
          (lower != top && this->predicates.compare_xy(this->points[lower], this->points[upper]) == SMALLER);
      const Index v = is_lower ? lower++ : upper--, edge = is_lower ? upper : lower - 1;
      if (this->turn(edge, this->next(edge), v) != LEFT_TURN)
        this->refuse(v, "lies on or beyond the other chain of the ring");
      order.push_back({v, is_lower ? Chain::lower : Chain::upper});
    }
    order.push_back({top, Chain::lower});
  }

  std::vector<Chain_vertex> order;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_RING_H
