// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/internal/attributes.h>
#include <map/internal/exact_polygons.h>
#include <map/internal/shapes.h>
#include <map/motion.h>
#include <map/triangulate.h>

#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/minkowski_sum_2.h>

namespace markless::map {
namespace {

Sum_summary summary_of(const std::vector<Exact_polygon>& polygons) {
  Sum_summary summary{CGAL::Markless::total_area_2(polygons), polygons.size(), 0};
  for (const Exact_polygon& polygon : polygons) summary.holes += polygon.number_of_holes();
  return summary;
}

/// With the orientations that CGAL asks for.
Exact_polygon only_polygon(const io::Layer& layer) {
  const io::Layer valid = valid_polygons(layer);
  if (layer.features.size() != 1 || !layer.features.front().points.empty() ||
      !layer.features.front().lines.empty() || valid.features.size() != 1 ||
      valid.features.front().polygons.size() != 1)
    throw io::Input_error(layer.source +
                          ": --compare needs one valid polygon, which is all that CGAL's sum takes");
  std::vector<Exact_polygon> oriented;
  CGAL::Markless::repair_even_odd_2(polygons_to_unite<CGAL::Epeck>(valid.features.front()),
                                    std::back_inserter(oriented));
  return oriented.at(0);
}

}  // namespace

Sum_summary minkowski_sum(const io::Layer& a, const io::Layer& b, io::Layer* result) {
  std::vector<Exact_polygon> sum;
  CGAL::Markless::minkowski_sum_2(shapes_of<CGAL::Epeck>(a), shapes_of<CGAL::Epeck>(b),
                                  std::back_inserter(sum));
  if (result != nullptr) {
    result->crs_wkt = crs_of(a, b);
    result->fields = {{"kind", io::Field_type::string}, {"area", io::Field_type::real}};
    std::vector<std::vector<io::Polygon>> polygons = round_together(sum);
    for (std::size_t i = 0; i < sum.size(); ++i) {
      io::Feature feature;
      feature.polygons = std::move(polygons[i]);
      feature.values = {std::string("sum"), CGAL::Markless::total_area_2(sum[i])};
      result->features.push_back(feature);
    }
    drop_vanished(*result);
  }
  return summary_of(sum);
}

Sum_summary cgal_minkowski_sum(const io::Layer& a, const io::Layer& b) {
  // Its rings may touch themselves, so they are split as ours are.
  std::vector<Exact_polygon> sum;
  CGAL::Markless::repair_even_odd_2(CGAL::minkowski_sum_2(only_polygon(a), only_polygon(b)),
                                    std::back_inserter(sum));
  return summary_of(sum);
}

}  // namespace markless::map
