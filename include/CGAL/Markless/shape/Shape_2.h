// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_SHAPE_2_H
#define CGAL_MARKLESS_SHAPE_SHAPE_2_H

#include <CGAL/Markless/shape/Fill_rule.h>

#include <CGAL/Polygon_with_holes_2.h>

#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The geometry of one feature of a map: any points, lines and polygons.
///
/// As an input, its area is the union of its polygons, which may be invalid and may overlap. As a result, its
/// polygons are a valid multipolygon, with counterclockwise outer rings and clockwise holes.
template <class Kernel>
struct Shape_2 {
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;

  /// Makes an empty shape.
  Shape_2() = default;
  /// Makes a shape from its parts.
  Shape_2(std::vector<Point_2> its_points, std::vector<std::vector<Point_2>> its_lines,
          std::vector<Polygon_with_holes_2<Kernel>> its_polygons, Fill_rule rule = Fill_rule::even_odd)
      : points(std::move(its_points)),
        lines(std::move(its_lines)),
        polygons(std::move(its_polygons)),
        fill_rule(rule) {}

  /// The lone points.
  std::vector<Point_2> points;
  /// The lines, each as the list of its points.
  std::vector<std::vector<Point_2>> lines;
  /// The polygons.
  std::vector<Polygon_with_holes_2<Kernel>> polygons;
  /// How each polygon is read.
  Fill_rule fill_rule = Fill_rule::even_odd;

  /// Returns whether the shape has no point, line or polygon.
  bool is_empty() const { return points.empty() && lines.empty() && polygons.empty(); }
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SHAPE_SHAPE_2_H
