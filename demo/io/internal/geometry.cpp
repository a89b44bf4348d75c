// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/geometry.h>
#include <io/kernel_points.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>

namespace markless::io::internal {

std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon) {
  const CGAL::Polygon_with_holes_2<CGAL::Epick> rings = kernel_polygon<CGAL::Epick>(polygon);
  Path points;
  for (const Path& ring : polygon.rings) points.insert(points.end(), ring.begin(), ring.end() - 1);
  std::vector<std::array<Point, 3>> triangles;
  for (const auto& [a, b, c] : CGAL::Markless::constrained_delaunay_triangulation_2(rings))
    triangles.push_back({points[a], points[b], points[c]});
  return triangles;
}

}  // namespace markless::io::internal
