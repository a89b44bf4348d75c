// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_SUM_SUMMARY_H
#define MARKLESS_MAP_INTERNAL_SUM_SUMMARY_H

#include <map/internal/exact_polygons.h>
#include <map/motion.h>

#include <CGAL/Markless/polygon/measures_2.h>

#include <vector>

namespace markless::map {

inline Sum_summary summary_of(const std::vector<Exact_polygon>& polygons) {
  Sum_summary summary{CGAL::Markless::total_area_2(polygons), polygons.size(), 0};
  for (const Exact_polygon& polygon : polygons) summary.holes += polygon.number_of_holes();
  return summary;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_SUM_SUMMARY_H
