// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_RINGS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_RINGS_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/point_ranges.h>

#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

template <class Polygon, class = void>
struct Ring_of : Type_tag<Polygon> {};
template <class Polygon>
struct Ring_of<Polygon, std::void_t<Holes_probe<Polygon>>> : Type_tag<std::decay_t<Holes_probe<Polygon>>> {};

template <class Polygon, class NamedParameters>
using Polygon_traits = Point_traits<typename Ring_of<Polygon>::type, NamedParameters>;

/// The points of a polygon in one list: the outer ring, and then each hole. An edge has the number of the
/// point at which it starts.
template <class Traits>
struct Rings {
  /// From a `Polygon_2`, a `Polygon_with_holes_2` or a range of points.
  template <class Polygon, class NamedParameters>
  Rings(const Polygon& polygon, const NamedParameters& np) : traits(geom_traits_parameter<Traits>(np)) {
    if constexpr (is_detected<Holes_probe, Polygon>) {
      if (polygon.is_unbounded() && polygon.has_holes())
        throw Invalid_input_error("the polygon has holes but no outer boundary");
      add(polygon.outer_boundary(), np);
      for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole) add(*hole, np);
    } else {
      add(polygon, np);
    }
  }

  Index count() const { return static_cast<Index>(starts.size() - 1); }
  Index next(Index ring, Index point) const {
    return point + 1 == starts[ring + 1] ? starts[ring] : point + 1;
  }

  std::vector<typename Traits::Point_2> points;
  /// Where each ring starts, and then the end of the last.
  std::vector<Index> starts = {0};
  Traits traits;

private:
  template <class Ring, class NamedParameters>
  void add(const Ring& ring, const NamedParameters& np) {
    append_points<Traits>(ring, np, points);
    starts.push_back(to_index(points.size(), "points"));
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_RINGS_H
