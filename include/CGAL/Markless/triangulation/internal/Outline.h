// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_OUTLINE_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_OUTLINE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/triangulation/internal/Rings.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Its ends are ranks, so comparing them takes no predicate.
struct Outline_edge {
  Index left;
  Index right;
  /// Its number in the input, for errors.
  Index name;
  bool is_inside_below;
  bool is_inside_above;
};

/// What is to be triangulated: vertices in lexicographic order, and edges that know on which sides the
/// interior should be. Nothing here has been checked for crossings.
template <class Traits>
struct Outline : Ranked_points<typename Traits::Point_2> {
  Outline(const std::vector<typename Traits::Point_2>& input, const Traits& traits)
      : Ranked_points<typename Traits::Point_2>(rank_points(input, traits)), predicates(traits) {}

  /// The rings may run either way round.
  explicit Outline(const Rings<Traits>& rings) : Outline(rings.points, rings.traits) {
    edges.reserve(rings.points.size());
    for (Index ring = 0; ring < rings.count(); ++ring) {
      if (rings.starts[ring] == rings.starts[ring + 1]) continue;
      const std::size_t first = edges.size();
      for (Index p = rings.starts[ring]; p < rings.starts[ring + 1]; ++p)
        add_edge(p, rings.next(ring, p), false);
      if (edges.size() == first)
        throw Invalid_input_error(
            "the ring that starts at point " + std::to_string(rings.starts[ring]) + " has no other point",
            {rings.starts[ring]});
      turn_inside(first, ring == 0);
    }
  }

  /// Between two places in the input, with the interior on its left, or on both sides.
  void add_edge(Index from, Index to, bool is_two_sided) {
    const Index a = this->ranks[from], b = this->ranks[to];
    if (a != b)
      edges.push_back({std::min(a, b), std::max(a, b), from, is_two_sided || b < a, is_two_sided || a < b});
  }

  CGAL_MARKLESS_INLINE Orientation turn(Index a, Index b, Index c) const {
    return predicates.orientation(this->points[a], this->points[b], this->points[c]);
  }

  /// Puts the interior on the proper side of the edges from `first` on, which are one ring. A ring encloses
  /// what is above the lowest edge at its least vertex.
  void turn_inside(std::size_t first, bool is_outer) {
    const auto ring = edges.begin() + static_cast<std::ptrdiff_t>(first);
    const Outline_edge lowest =
        *std::min_element(ring, edges.end(), [this](const Outline_edge& a, const Outline_edge& b) -> bool {
          return a.left != b.left ? a.left < b.left : turn(a.left, a.right, b.right) == LEFT_TURN;
        });
    if (lowest.is_inside_above == is_outer) return;
    for (auto edge = ring; edge != edges.end(); ++edge)
      std::swap(edge->is_inside_below, edge->is_inside_above);
  }

  Plane_predicates<Traits> predicates;
  std::vector<Outline_edge> edges;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_OUTLINE_H
