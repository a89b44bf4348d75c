// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/exact_polygons.h>

#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>

namespace markless::map {

std::vector<std::vector<io::Polygon>> round_together(const std::vector<Exact_polygon>& polygons) {
  using Faces = CGAL::Markless::Flat_subdivision_2<CGAL::Epeck>;
  CGAL::Markless::Linework_2<CGAL::Epeck> linework;
  for (std::size_t i = 0; i < polygons.size(); ++i) linework.add_polygon(polygons[i], i);
  const Faces faces = CGAL::Markless::make_subdivision_2(linework);
  const auto polygons_over = [&faces](Faces::Face f) -> Faces::Feature_range { return faces.features(f); };
  std::vector<std::vector<io::Polygon>> rounded;
  for (const std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>>& parts :
       CGAL::Markless::round_regions_2(faces, polygons_over, polygons.size()))
    rounded.push_back(io::polygons_from(parts));
  return rounded;
}

}  // namespace markless::map
