// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/exact_polygons.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/polygon/round_shapes_2.h>

namespace markless::map {

std::vector<std::vector<io::Polygon>> round_together(const std::vector<Exact_polygon>& polygons) {
  std::vector<std::vector<io::Polygon>> rounded;
  for (const Shape& shape : CGAL::Markless::round_shapes_2(polygons))
    rounded.push_back(io::polygons_from(shape.polygons));
  return rounded;
}

}  // namespace markless::map
