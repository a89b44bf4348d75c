// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_SHAPE_MEASURES_H
#define CGAL_MARKLESS_SHAPE_SHAPE_MEASURES_H

#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// The counts and measures of the shapes in a result. They are taken from the exact result, before it
/// is rounded.
struct Shape_measures {
  /// The indices of the shapes that have nothing in them, in ascending order.
  std::vector<std::size_t> empty_shapes;
  /// The number of polygons in all the shapes.
  std::size_t number_of_polygons = 0;
  /// The total area of the polygons, as the nearest double.
  double area = 0;
  /// The total length of the lines, as the nearest double.
  double length = 0;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SHAPE_SHAPE_MEASURES_H
