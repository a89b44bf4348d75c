// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/internal/attributes.h>
#include <map/internal/exact_polygons.h>
#include <map/motion.h>
#include <map/triangulate.h>

#include <CGAL/Markless/motion/minkowski_sum_2.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/minkowski_sum_2.h>

namespace markless::map {
namespace {

Sum_summary summary_of(const std::vector<Exact_polygon>& polygons) {
  namespace internal = CGAL::Markless::internal;
  Sum_summary summary{0, polygons.size(), 0};
  std::vector<CGAL::Exact_rational> terms;
  const auto add = [&terms](const CGAL::Polygon_2<CGAL::Epeck>& ring) -> void {
    for (std::size_t i = 0; i < ring.size(); ++i)
      terms.emplace_back(cross(internal::exact_coordinates(ring[i]),
                               internal::exact_coordinates(ring[(i + 1) % ring.size()])) /
                         2);
  };
  for (const Exact_polygon& polygon : polygons) {
    add(polygon.outer_boundary());
    std::for_each(polygon.holes_begin(), polygon.holes_end(), add);
    summary.holes += polygon.number_of_holes();
  }
  summary.area = internal::rounded_sum(terms);
  return summary;
}

/// With the orientations that CGAL asks for.
Exact_polygon only_polygon(const io::Layer& layer) {
  const io::Layer valid = valid_polygons(layer);
  if (layer.features.size() != 1 || valid.features.size() != 1 || valid.features.front().polygons.size() != 1)
    throw io::Input_error(layer.source +
                          ": --compare needs one valid polygon, which is all that CGAL's sum takes");
  std::vector<Exact_polygon> oriented;
  CGAL::Markless::repair_even_odd_2(exact_polygons(valid), std::back_inserter(oriented));
  return oriented.at(0);
}

}  // namespace

Sum_summary minkowski_sum(const io::Layer& a, const io::Layer& b, io::Layer* result) {
  std::vector<Exact_polygon> sum;
  CGAL::Markless::minkowski_sum_2(exact_polygons(a), exact_polygons(b), std::back_inserter(sum));
  if (result != nullptr) {
    result->crs_wkt = a.crs_wkt.empty() ? b.crs_wkt : a.crs_wkt;
    result->fields = {{"kind", io::Field_type::string}, {"area", io::Field_type::real}};
    for (const Exact_polygon& polygon : sum) {
      io::Feature& feature = result->features.emplace_back();
      feature.label = "polygon " + std::to_string(result->features.size());
      feature.polygons = {rounded(polygon)};
      feature.values = {std::string("sum"), summary_of({polygon}).area};
      warn_if_invalid(feature, *result);
    }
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
