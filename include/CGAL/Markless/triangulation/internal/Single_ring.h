// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_SINGLE_RING_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_SINGLE_RING_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <algorithm>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// A ring without its repeated points. It starts at its least vertex and turns left there, so that it is
/// counterclockwise if it is simple.
template <class Traits>
struct Single_ring {
  using Point = typename Traits::Point_2;

  template <class Ring, class NamedParameters>
  Single_ring(const Ring& ring, const NamedParameters& np) : predicates(geom_traits_parameter<Traits>(np)) {
    const std::vector<Point> input = points_of(ring, np);
    const auto compare = [&](Index a, Index b) -> Comparison_result {
      return predicates.compare_xy(input[a], input[b]);
    };
    for (Index i = 0; i < input.size(); ++i) {
      if (i == 0 || compare(i - 1, i) != EQUAL) firsts.push_back(i);
    }
    if (firsts.empty()) return;
    if (firsts.size() > 1 && compare(firsts.back(), 0) == EQUAL) firsts.pop_back();
    std::rotate(firsts.begin(),
                std::min_element(firsts.begin(), firsts.end(),
                                 [&](Index a, Index b) -> bool { return compare(a, b) == SMALLER; }),
                firsts.end());
    const Orientation corner =
        predicates.orientation(input[firsts.back()], input[firsts[0]], input[firsts[1 % firsts.size()]]);
    if (corner == COLLINEAR) refuse(0, "is the tip of a spike, or the ring has no area");
    if (corner == RIGHT_TURN) std::reverse(firsts.begin() + 1, firsts.end());
    points.reserve(firsts.size());
    for (const Index i : firsts) points.push_back(input[i]);
  }

  Index size() const { return static_cast<Index>(points.size()); }
  Index next(Index v) const { return v + 1 == size() ? 0 : v + 1; }
  Index prev(Index v) const { return (v == 0 ? size() : v) - 1; }

  CGAL_MARKLESS_INLINE Orientation turn(Index a, Index b, Index c) const {
    return predicates.orientation(points[a], points[b], points[c]);
  }
  bool rises(Index edge) const { return predicates.compare_xy(points[edge], points[next(edge)]) == SMALLER; }
  Index_triple triangle(Index a, Index b, Index c) const { return {firsts[a], firsts[b], firsts[c]}; }

  /// The greatest vertex. Throws unless the ring rises to it in the lexicographic order, and then falls.
  Index monotone_top(const char* fault) const {
    Index top = 0;
    while (rises(top)) ++top;
    for (Index v = top; v < size(); ++v) {
      if (rises(v)) refuse(v, fault);
    }
    return top;
  }

  /// The first vertex at which the ring turns right or back, or `no_index`.
  Index first_reflex_vertex() const {
    for (Index v = 0; v < size(); ++v) {
      const Orientation corner = turn(prev(v), v, next(v));
      if (corner == RIGHT_TURN || (corner == COLLINEAR && rises(prev(v)) != rises(v))) return v;
    }
    return no_index;
  }

  [[noreturn]] void refuse(Index v, const char* fault) const {
    throw Invalid_input_error("vertex " + std::to_string(firsts[v]) + ' ' + fault, {firsts[v]});
  }

  Plane_predicates<Traits> predicates;
  std::vector<Point> points;
  /// The index in the input of each.
  std::vector<Index> firsts;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_SINGLE_RING_H
