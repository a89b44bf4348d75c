// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_SHAPES_H
#define MARKLESS_MAP_INTERNAL_SHAPES_H

// A layer's geometry as the library's table, and the way back.

#include <io/layer.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace markless::map {

using Shape = CGAL::Markless::Shape_2<CGAL::Epick>;
using Shapes = CGAL::Markless::Shapes_2<CGAL::Epick>;

inline CGAL::Markless::Fill_rule fill_rule_of(const io::Feature& feature) {
  return feature.is_filled ? CGAL::Markless::Fill_rule::nonzero : CGAL::Markless::Fill_rule::even_odd;
}

/// A view of some points, which must outlive it.
template <class Kernel = CGAL::Epick>
CGAL::Markless::Shapes_2<Kernel> shapes_of(const io::Path& points, CGAL::Markless::Shape_layout layout) {
  return {points.empty() ? nullptr : &points.front().x, sizeof(io::Point) / sizeof(double),
          std::move(layout)};
}

/// The same, with each point as a shape.
inline Shapes shapes_of(const io::Path& points) {
  return shapes_of(points, {CGAL::Markless::Part_kind::points, points.size(), {}});
}

/// A view of a layer, which must outlive it.
template <class Kernel = CGAL::Epick>
CGAL::Markless::Shapes_2<Kernel> shapes_of(const io::Layer& layer) {
  return shapes_of<Kernel>(layer.features.vertices(), layer.features.layout().view());
}

/// Adds the geometry of one shape of a result. Its polygons become one member.
inline void add_geometry(io::Feature& feature, const Shapes& shapes, std::size_t place,
                         std::size_t member = 0) {
  using CGAL::Markless::Part_kind;
  const CGAL::Markless::Shape_layout& layout = shapes.layout();
  for (const std::uint32_t part : layout.parts(place)) {
    const Part_kind kind = layout.kind(part);
    if (is_polygon(kind)) feature.polygons.emplace_back().member = member;
    for (const std::uint32_t number : layout.paths(part)) {
      io::Path& path = kind == Part_kind::points  ? feature.points
                       : kind == Part_kind::lines ? feature.lines.emplace_back()
                                                  : feature.polygons.back().rings.emplace_back();
      if (path.empty()) path.reserve(layout.points(number).size());
      for (const CGAL::Epick::Point_2& p : shapes.path(number)) path.push_back({p.x(), p.y()});
    }
  }
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_SHAPES_H
