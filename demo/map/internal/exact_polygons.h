// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H
#define MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H

#include <io/layer.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/core/to_nearest_double.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <vector>

namespace markless::map {

using Exact_polygon = CGAL::Polygon_with_holes_2<CGAL::Epeck>;

/// What is left of each of some polygons when they are rounded so that they still fit together.
std::vector<std::vector<io::Polygon>> round_together(const std::vector<Exact_polygon>& polygons);

/// The nearest doubles.
inline io::Point rounded(const CGAL::Epeck::Point_2& p) {
  return {CGAL::Markless::to_nearest_double(p.x()), CGAL::Markless::to_nearest_double(p.y())};
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_EXACT_POLYGONS_H
