// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/exact_polygons.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/polygon/round_shapes_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <iterator>

namespace markless::map {

std::vector<Exact_polygon> exact_polygons(const io::Layer& layer) {
  std::vector<Exact_polygon> all;
  for (const io::Feature& feature : layer.features) {
    std::vector<Exact_polygon> own = polygons_to_unite<CGAL::Epeck>(feature);
    if (feature.is_filled) {
      CGAL::Markless::repair_union_2(own, std::back_inserter(all));
    } else {
      std::move(own.begin(), own.end(), std::back_inserter(all));
    }
  }
  return all;
}

std::vector<std::vector<io::Polygon>> round_together(const std::vector<Exact_polygon>& polygons) {
  std::vector<std::vector<io::Polygon>> rounded;
  for (const Shape& shape : CGAL::Markless::round_shapes_2(polygons))
    rounded.push_back(io::polygons_from(shape.polygons));
  return rounded;
}

io::Point rounded(const CGAL::Epeck::Point_2& p) {
  const CGAL::Epick::Point_2 nearest = CGAL::Markless::internal::convert_point<CGAL::Epick::Point_2>(p);
  return {nearest.x(), nearest.y()};
}

}  // namespace markless::map
