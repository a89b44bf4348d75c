// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONVEX_RING_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONVEX_RING_H

#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/triangulation/internal/Single_ring.h>
#include <CGAL/Markless/triangulation/internal/Strip_table.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless::internal {

/// The first of the numbers from `first` to before `last` that is not `is_before`, or `last`.
template <class IsBefore>
Index first_not(Index first, Index last, const IsBefore& is_before) {
  while (first < last) {
    const Index middle = first + (last - first) / 2;
    if (is_before(middle)) {
      first = middle + 1;
    } else {
      last = middle;
    }
  }
  return first;
}

/// A convex polygon, with its vertices numbered round and round.
template <class Traits>
class Convex_ring : public Single_ring<Traits> {
public:
  using Point = typename Traits::Point_2;

  template <class Ring, class NamedParameters>
  Convex_ring(const Ring& ring, const NamedParameters& np) : Single_ring<Traits>(ring, np) {
    if (this->size() == 0) return;
    if (const Index v = this->first_reflex_vertex(); v != no_index)
      this->refuse(v, "is reflex: the polygon is not convex");
    this->monotone_top("is where the ring starts a second turn: the polygon is not convex");
  }

  const Point& at(Index v) const { return this->points[v % this->size()]; }

  /// For each vertex i, the far interval of Lemma 4: from Top(i, m) to m, where m is the paper's MaxCW(i),
  /// the last vertex up to which the boundary turns through at most a half turn. So m is farthest from edge
  /// i. In the mirror image, vertex v has the number n - 1 - v.
  std::vector<Vertex_span> far_spans(bool is_mirrored) const {
    const Index n = this->size();
    const auto point = [&](Index v) -> const Point& { return at(is_mirrored ? 3 * n - 1 - v : v); };
    const auto turn = [&](Index a, Index b, Index e) -> Sign {
      const Sign sign = exact_sign<Turn_of_directions, Traits>(point(a), point(b), point(e), point(e + 1));
      return is_mirrored ? CGAL::opposite(sign) : sign;
    };
    std::vector<Vertex_span> spans;
    for (Index i = 0, m = 1; i < n; ++i) {
      while (turn(i, i + 1, m) != NEGATIVE) ++m;
      spans.push_back({first_not(i, m, [&](Index e) -> bool { return turn(i, m, e) == NEGATIVE; }), m});
    }
    return spans;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONVEX_RING_H
