// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/geometry.h>
#include <io/kernel_points.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>

namespace markless::io::internal {

std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon) {
  const CGAL::Polygon_with_holes_2<CGAL::Epick> rings = kernel_polygon<CGAL::Epick>(polygon);
  const std::vector<CGAL::Epick::Point_2> points = CGAL::Markless::polygon_points_2(rings);
  const auto corner = [&points](std::size_t i) -> Point { return {points[i].x(), points[i].y()}; };
  std::vector<std::array<Point, 3>> triangles;
  for (const auto& [a, b, c] : CGAL::Markless::constrained_delaunay_triangulation_2(rings))
    triangles.push_back({corner(a), corner(b), corner(c)});
  return triangles;
}

}  // namespace markless::io::internal
