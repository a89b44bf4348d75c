// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_FILL_RULE_H
#define CGAL_MARKLESS_SHAPE_FILL_RULE_H

namespace CGAL::Markless {

/// How the rings of a polygon enclose an area. The rules differ only for invalid polygons, and neither
/// depends on which way a ring runs.
enum class Fill_rule {
  /// The points from which a ray crosses the rings an odd number of times.
  even_odd,
  /// The points that the outer ring winds round, but no hole does. So where a ring overlaps itself it is
  /// filled, and holes stay holes where they overlap.
  nonzero
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SHAPE_FILL_RULE_H
