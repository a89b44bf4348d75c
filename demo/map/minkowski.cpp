// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/attributes.h>
#include <map/internal/exact_polygons.h>
#include <map/internal/shapes.h>
#include <map/internal/sum_summary.h>
#include <map/motion.h>

#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/Markless/polygon/measures_2.h>

namespace markless::map {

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

}  // namespace markless::map
