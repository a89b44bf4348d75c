// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_CLIPPED_CELL_2_H
#define CGAL_MARKLESS_PROXIMITY_CLIPPED_CELL_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/polygon/internal/convex_ring.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// The part of a convex polygon that is at least as near to `site` as to `other`; nothing if that has no
/// area.
template <class Number>
std::vector<Xy<Number>> nearer_part(const std::vector<Xy<Number>>& polygon, const Xy<Number>& site,
                                    const Xy<Number>& other) {
  const Xy<Number> normal = site - other;
  const Number level = (dot(site, site) - dot(other, other)) / 2;
  std::vector<Number> heights;
  heights.reserve(polygon.size());
  for (const Xy<Number>& p : polygon) heights.push_back(dot(normal, p) - level);
  std::vector<Xy<Number>> part;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const std::size_t j = (i + 1) % polygon.size();
    if (heights[i] >= 0) part.push_back(polygon[i]);
    if (CGAL::sign(heights[i]) * CGAL::sign(heights[j]) != NEGATIVE) continue;
    const Number share = heights[i] / (heights[i] - heights[j]);
    part.push_back({polygon[i].x + (polygon[j].x - polygon[i].x) * share,
                    polygon[i].y + (polygon[j].y - polygon[i].y) * share});
  }
  if (part.size() < 3) part.clear();
  return part;
}

/// Each rounded by itself.
template <class Point, class Traits>
std::vector<Point> corners_of_clipped_cell(const Voronoi_diagram_2<Traits>& diagram,
                                           typename Voronoi_diagram_2<Traits>::Face cell, const Bbox_2& box) {
  using Diagram = Voronoi_diagram_2<Traits>;
  using Number = typename Voronoi_arrays<Traits>::Exact_number;
  if (!std::isfinite(box.xmin()) || !std::isfinite(box.ymin()) || !std::isfinite(box.xmax()) ||
      !std::isfinite(box.ymax()))
    throw Non_finite_error("a side of the box is not finite");
  if (cell == Diagram::unbounded_face() || cell >= diagram.number_of_faces())
    throw Invalid_input_error("the face is no cell");
  if (box.xmin() >= box.xmax() || box.ymin() >= box.ymax()) return {};

  std::vector<typename Diagram::Halfedge> sides = {diagram.halfedge(cell)};
  while (diagram.next(sides.back()) != sides.front()) sides.push_back(diagram.next(sides.back()));
  const auto ends_inside = [&](typename Diagram::Halfedge h) -> bool {
    return !diagram.is_on_box(diagram.target(h)) &&
           box + diagram.internal_arrays().box(diagram.target(h)) == box;
  };
  std::vector<Xy<Number>> polygon;
  if (std::all_of(sides.begin(), sides.end(), ends_inside)) {
    for (const typename Diagram::Halfedge h : sides)
      polygon.push_back(diagram.internal_arrays().exact(diagram.target(h)));
  } else {
    const Number left(box.xmin()), bottom(box.ymin()), right(box.xmax()), top(box.ymax());
    polygon = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
    for (const typename Diagram::Halfedge h : sides) {
      if (diagram.is_on_box(Diagram::edge(h))) continue;
      polygon = nearer_part(polygon, exact_coordinates(diagram.site_point(cell)),
                            exact_coordinates(diagram.site_point(diagram.face(Diagram::opposite(h)))));
    }
  }
  std::vector<Point> corners;
  corners.reserve(polygon.size());
  for (const Xy<Number>& p : polygon) corners.push_back(point_from<Point>(p));
  return corners;
}

}  // namespace internal

/// The corners, counterclockwise, of the part of a cell that lies in a box of the caller's, be that smaller
/// or larger than the diagram's own. None if that part has no area. O(k^2) time at worst, for a cell of k
/// edges that reaches out of the box.
///
/// The corners are exact if the kernel of `Point` constructs exactly. Otherwise they are the nearest doubles,
/// or the convex hull of those if they are no simple ring. For cells that fit together, use
/// `clipped_cells_2`.
template <class Point = void, class Traits>
std::vector<std::conditional_t<std::is_void_v<Point>, typename Traits::Point_2, Point>> clipped_cell_2(
    const Voronoi_diagram_2<Traits>& diagram, typename Voronoi_diagram_2<Traits>::Face cell,
    const Bbox_2& box) {
  using Corner = std::conditional_t<std::is_void_v<Point>, typename Traits::Point_2, Point>;
  std::vector<Corner> corners =
      internal::valid_convex_ring(internal::corners_of_clipped_cell<Corner>(diagram, cell, box));
  if (corners.size() < 3) corners.clear();
  return corners;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_CLIPPED_CELL_2_H
