// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_OUTLINE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_OUTLINE_H

#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/motion/internal/Spot.h>

#include <iterator>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The edges that a path may not cross. They meet only at their ends, or where one ends on another.
template <class Exact>
struct Route_outline {
  struct Edge {
    Index from, to;
    bool is_left_free, is_right_free;
    /// A wall of no width runs along it.
    bool is_line;
  };

  /// From a merged set, which is forbidden; or else is all that is free, if the outside is not.
  Route_outline(const Area<Exact>& rings, bool outside_is_free) : is_outside_free(outside_is_free) {
    std::size_t count = 0;
    for (const Point_ring<Exact>& ring : rings) count += ring.size();
    spots.reserve(to_index(count + 4, "points"));
    edges.reserve(count);
    for (const Point_ring<Exact>& ring : rings) {
      const Index first = static_cast<Index>(spots.size()), size = static_cast<Index>(ring.size());
      for (Index i = 0; i < size; ++i) {
        spots.emplace_back(ring[i]);
        edges.push_back(
            {first + i, i + 1 < size ? first + i + 1 : first, !is_outside_free, is_outside_free, false});
      }
    }
  }

  /// The same with lines, which may cross anything.
  Route_outline(const Area<Exact>& rings, bool outside_is_free, const Area<Exact>& lines)
      : is_outside_free(outside_is_free) {
    using Flat = Flat_subdivision_2<Exact>;
    constexpr Index of_rings = 0, of_lines = 1;
    Linework_2<Exact> linework;
    for (const Point_ring<Exact>& ring : rings) linework.add_ring(ring, of_rings);
    for (const Point_ring<Exact>& line : lines) linework.add_polyline(line, of_lines);
    const Flat flat = make_subdivision_2(linework);
    const auto is_free = [&](typename Flat::Halfedge h) -> bool {
      return (flat.number_of_features(flat.face(h)) == 0) == is_outside_free;
    };
    for (const typename Flat::Vertex v : flat.vertices()) spots.emplace_back(flat.point(v));
    for (const typename Flat::Edge e : flat.edges()) {
      const typename Flat::Halfedge h = Flat::halfedge(e);
      edges.push_back({flat.source(h), flat.target(h), is_free(h), is_free(Flat::opposite(h)),
                       *std::prev(flat.features(e).end()) == of_lines});
    }
  }

  /// The corners of a box that has all spots inside.
  std::array<typename Exact::Point_2, 4> frame() const {
    using FT = typename Exact::FT;
    if (spots.empty()) return {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
    const auto [left, right] = range_on<0>();
    const auto [bottom, top] = range_on<1>();
    const FT margin = (right - left + top - bottom) / 16;
    CGAL_assertion(margin > 0);
    // Doubles keep the predicates on their fast path.
    const auto beyond = [&margin](const FT& x, int way) -> FT {
      const FT moved = x + margin * way;
      const double bound = way > 0 ? to_interval(moved).second : to_interval(moved).first;
      return std::isfinite(bound) ? FT(bound) : moved;
    };
    const std::array<FT, 4> sides = {beyond(left, -1), beyond(bottom, -1), beyond(right, 1), beyond(top, 1)};
    return {{{sides[0], sides[1]}, {sides[2], sides[1]}, {sides[2], sides[3]}, {sides[0], sides[3]}}};
  }

  /// They may repeat.
  std::vector<Spot<Exact>> spots;
  std::vector<Edge> edges;
  bool is_outside_free;

private:
  template <int axis>
  std::pair<typename Exact::FT, typename Exact::FT> range_on() const {
    const auto [least, greatest] = std::minmax_element(
        spots.begin(), spots.end(), [](const Spot<Exact>& p, const Spot<Exact>& q) -> bool {
          return typename Spot_traits<Exact>::template Compare_on<axis>()(p, q) == SMALLER;
        });
    return {least->point.cartesian(axis), greatest->point.cartesian(axis)};
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_OUTLINE_H
