// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_INSIDER_H
#define CGAL_MARKLESS_CORE_INTERNAL_INSIDER_H

// The one friend through which the library's algorithms read what a public class keeps private.

#include <cstddef>

namespace CGAL::Markless::internal {

struct Insider {
  /// Of a flat subdivision, a flat triangulation or a Voronoi diagram.
  template <class Structure>
  static const typename Structure::Arrays& arrays(const Structure& structure) {
    return structure.arrays_;
  }

  /// Of a packed map.
  template <class Map>
  static const decltype(Map::file_)& sections(const Map& map) {
    return map.file_;
  }

  /// Of a trapezoidal map.
  template <class Map>
  static const decltype(Map::search_)& search(const Map& map) {
    return map.search_;
  }

  // Of a linework.
  template <class Linework>
  static const decltype(Linework::points_)& points(const Linework& linework) {
    return linework.points_;
  }
  template <class Linework>
  static const decltype(Linework::lone_points_)& lone_points(const Linework& linework) {
    return linework.lone_points_;
  }
  template <class Linework>
  static const decltype(Linework::strokes_)& strokes(const Linework& linework) {
    return linework.strokes_;
  }
  template <class Linework>
  static const decltype(Linework::wound_rings_)& wound_rings(const Linework& linework) {
    return linework.wound_rings_;
  }

  // Of a forbidden space.
  template <class Space>
  static const typename Space::Rings& rings(const Space& space) {
    return *space.rings_;
  }
  template <class Space>
  static const typename Space::Scene& scene(const Space& space) {
    return space.scene();
  }
  template <class Point, class Space>
  static typename Space::template Search<Point> free_point_search(
      const Space& space, const typename Space::Exact::Point_2& query) {
    return space.template search<Point>(query);
  }

  /// How many diagrams a planner for a disc has built.
  template <class Planner>
  static std::size_t diagram_count(const Planner& planner) {
    return planner.data_->diagram_count;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_INSIDER_H
