// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_PIECES_H
#define CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_PIECES_H

#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// For a merged set.
template <class Exact>
bool is_convex_area(const Area<Exact>& area) {
  if (area.size() != 1) return false;
  const Point_ring<Exact>& p = area.front();
  for (std::size_t i = 0; i < p.size(); ++i) {
    if (!left_turn(p[i], p[(i + 1) % p.size()], p[(i + 2) % p.size()])) return false;
  }
  return true;
}

/// Strictly convex rings that tile a merged set: its triangles, without the diagonals that no corner needs.
template <class Exact>
Area<Exact> convex_pieces(const Area<Exact>& area) {
  if (is_convex_area<Exact>(area)) return area;
  std::vector<Polygon_with_holes_2<Exact>> polygons;
  write_covered_faces<Exact>(subdivide_area<Exact>(area), std::back_inserter(polygons));
  Area<Exact> pieces;
  for (const Polygon_with_holes_2<Exact>& polygon : polygons) {
    const Point_ring<Exact> p = polygon_points_2(polygon);
    const Triangle_store store =
        link_triangles(constrained_delaunay_triangulation_2(polygon), p, Plane_predicates<Exact>());
    std::vector<Side> next(4 * store.corners.size(), no_index), prev = next;
    const auto link = [&](Side s, Side following) -> void {
      next[s] = following;
      prev[following] = s;
    };
    store.for_each_side([&](Side s) -> void { link(s, next_side(s)); });
    const auto stays_convex = [&](Side s) -> bool {
      return left_turn(p[store.source(prev[s])], p[store.source(s)], p[store.target(next[store.twin(s)])]);
    };
    store.for_each_side([&](Side s) -> void {
      const Side twin = store.twin(s);
      if (twin > s || !stays_convex(s) || !stays_convex(twin)) return;
      link(prev[s], next[twin]);
      link(prev[twin], next[s]);
      next[s] = next[twin] = no_index;
    });
    store.for_each_side([&](Side s) -> void {
      if (next[s] != no_index) pieces.emplace_back();
      for (; next[s] != no_index; s = std::exchange(next[s], no_index))
        pieces.back().push_back(p[store.source(s)]);
    });
  }
  return pieces;
}

/// The same, and then each segment and each point of some lines.
template <class Exact>
Area<Exact> convex_pieces(const Area<Exact>& area, const Area<Exact>& lines) {
  Area<Exact> pieces = convex_pieces<Exact>(area);
  for (const Point_ring<Exact>& line : lines) {
    if (line.size() == 1) pieces.push_back(line);
    for (std::size_t i = 1; i < line.size(); ++i) pieces.push_back({line[i - 1], line[i]});
  }
  return pieces;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_PIECES_H
