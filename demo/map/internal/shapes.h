// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_SHAPES_H
#define MARKLESS_MAP_INTERNAL_SHAPES_H

// Features as the library's shapes, and back.

#include <io/kernel_points.h>
#include <io/layer.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/Shape_2.h>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace markless::map {

using Shape = CGAL::Markless::Shape_2<CGAL::Epick>;

inline CGAL::Markless::Fill_rule fill_rule_of(const io::Feature& feature) {
  return feature.is_filled ? CGAL::Markless::Fill_rule::nonzero : CGAL::Markless::Fill_rule::even_odd;
}

/// Polygons whose union the feature covers, each read by the feature's fill rule. The even-odd rule reads all
/// the rings of a multipolygon together, so all but the first pose as holes.
template <class Kernel>
std::vector<CGAL::Polygon_with_holes_2<Kernel>> polygons_to_unite(const io::Feature& feature) {
  std::vector<CGAL::Polygon_with_holes_2<Kernel>> polygons;
  std::map<std::size_t, std::size_t> place_of_member;
  for (const io::Polygon& given : feature.polygons) {
    CGAL::Polygon_with_holes_2<Kernel> polygon = io::kernel_polygon<Kernel>(given);
    const auto [member, is_first] = place_of_member.emplace(given.member, polygons.size());
    if (is_first || feature.is_filled) {
      polygons.push_back(std::move(polygon));
    } else {
      polygons[member->second].holes().push_back(std::move(polygon.outer_boundary()));
      for (CGAL::Polygon_2<Kernel>& hole : polygon.holes())
        polygons[member->second].holes().push_back(std::move(hole));
    }
  }
  return polygons;
}

template <class Kernel = CGAL::Epick>
CGAL::Markless::Shape_2<Kernel> shape_of(const io::Feature& feature) {
  CGAL::Markless::Shape_2<Kernel> shape{io::kernel_points<Kernel>(feature.points),
                                        {},
                                        polygons_to_unite<Kernel>(feature),
                                        fill_rule_of(feature)};
  for (const io::Path& line : feature.lines) shape.lines.push_back(io::kernel_points<Kernel>(line));
  return shape;
}

template <class Kernel = CGAL::Epick>
std::vector<CGAL::Markless::Shape_2<Kernel>> shapes_of(const io::Layer& layer) {
  std::vector<CGAL::Markless::Shape_2<Kernel>> shapes;
  shapes.reserve(layer.features.size());
  for (const io::Feature& feature : layer.features) shapes.push_back(shape_of<Kernel>(feature));
  return shapes;
}

inline void set_geometry(io::Feature& feature, const Shape& shape) {
  feature.points = io::path_from(shape.points);
  feature.lines.clear();
  for (const std::vector<CGAL::Epick::Point_2>& line : shape.lines)
    feature.lines.push_back(io::path_from(line));
  feature.polygons = io::polygons_from(shape.polygons);
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_SHAPES_H
