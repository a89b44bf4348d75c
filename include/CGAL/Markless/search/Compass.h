// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_COMPASS_H
#define CGAL_MARKLESS_SEARCH_COMPASS_H

namespace CGAL::Markless {

/// A direction in which to look for a neighbour in a Quadtree_2.
enum class Compass {
  /// Towards lesser x.
  west,
  /// Towards greater x.
  east,
  /// Towards lesser y.
  south,
  /// Towards greater y.
  north
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_COMPASS_H
