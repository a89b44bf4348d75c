// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_CLIPPED_CELL_2_H
#define CGAL_MARKLESS_PROXIMITY_CLIPPED_CELL_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/polygon/internal/convex_ring.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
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

/// The part of a convex polygon in a box; nothing if that has no area.
template <class Number>
std::vector<Xy<Number>> part_in_box(std::vector<Xy<Number>> polygon, const Bbox_2& box) {
  // A side of the box is the bisector of two points.
  for (const auto& [side, inward] : {std::pair(box.xmin(), 1), std::pair(box.xmax(), -1)})
    polygon = nearer_part<Number>(polygon, {Number(side) + inward, 0}, {Number(side) - inward, 0});
  for (const auto& [side, inward] : {std::pair(box.ymin(), 1), std::pair(box.ymax(), -1)})
    polygon = nearer_part<Number>(polygon, {0, Number(side) + inward}, {0, Number(side) - inward});
  return polygon;
}

/// Closes an unbounded cell beyond a box. `chain` has a point on the ray that comes in, at least two
/// vertices, and a point on the ray that goes out. Its ends move along the rays.
template <class Number>
void reach_past(const Bbox_2& box, std::vector<Xy<Number>>& chain) {
  const Xy<Number> first = chain[1], last = chain[chain.size() - 2], in = chain.front() - first,
                   out = chain.back() - last;
  // The rays are less than a half turn apart, and both lead this way.
  const Xy<Number> way = cross(out, in) == 0 ? in : Xy<Number>{in.y - out.y, out.x - in.x};
  const Xy<Number> corner = {Number(way.x > 0 ? box.xmax() : box.xmin()),
                             Number(way.y > 0 ? box.ymax() : box.ymin())};
  const Number level = std::max({dot(way, corner), dot(way, first), dot(way, last)}) + 1;
  const auto at_level = [&](const Xy<Number>& start, const Xy<Number>& step) -> Xy<Number> {
    const Number share = (level - dot(way, start)) / dot(way, step);
    return {start.x + step.x * share, start.y + step.y * share};
  };
  chain.front() = at_level(first, in);
  chain.back() = at_level(last, out);
}

inline void require_finite_box(const Bbox_2& box) {
  if (!std::isfinite(box.xmin()) || !std::isfinite(box.ymin()) || !std::isfinite(box.xmax()) ||
      !std::isfinite(box.ymax()))
    throw Non_finite_error("a side of the box is not finite");
}

/// Each rounded by itself.
template <class Point, class Traits>
std::vector<Point> corners_of_clipped_cell(const Voronoi_diagram_2<Traits>& diagram,
                                           typename Voronoi_diagram_2<Traits>::Face cell, const Bbox_2& box) {
  using Diagram = Voronoi_diagram_2<Traits>;
  using Number = typename Voronoi_arrays<Traits>::Exact_number;
  require_finite_box(box);
  if (cell == Diagram::unbounded_face() || cell >= diagram.number_of_faces())
    throw Invalid_input_error("the face is no cell");
  if (box.xmin() >= box.xmax() || box.ymin() >= box.ymax()) return {};

  std::vector<typename Diagram::Halfedge> sides = {diagram.halfedge(cell)};
  while (diagram.next(sides.back()) != sides.front()) sides.push_back(diagram.next(sides.back()));
  const auto ends_inside = [&](typename Diagram::Halfedge h) -> bool {
    return !diagram.is_on_box(diagram.target(h)) &&
           box + Insider::arrays(diagram).box(diagram.target(h)) == box;
  };
  std::vector<Point> corners;
  if (std::all_of(sides.begin(), sides.end(), ends_inside)) {
    for (const typename Diagram::Halfedge h : sides)
      corners.push_back(diagram.template point<Point>(diagram.target(h)));
    return corners;
  }
  std::vector<Xy<Number>> polygon;
  if (sides.size() > 16) {
    // Cutting the box by each side, as below, is quadratic. This cuts the cell by the box.
    const auto is_on_box = [&](typename Diagram::Halfedge h) -> bool {
      return diagram.is_on_box(Diagram::edge(h));
    };
    const auto after_box = std::find_if(
        sides.begin(), sides.end(),
        [&](typename Diagram::Halfedge h) -> bool { return is_on_box(diagram.prev(h)) && !is_on_box(h); });
    const bool is_unbounded = after_box != sides.end();
    if (is_unbounded) polygon.push_back(Insider::arrays(diagram).exact(diagram.source(*after_box)));
    std::rotate(sides.begin(), after_box, sides.end());
    for (auto h = sides.begin(); h != sides.end() && !is_on_box(*h); ++h)
      polygon.push_back(Insider::arrays(diagram).exact(diagram.target(*h)));
    if (is_unbounded) reach_past(box, polygon);
    polygon = part_in_box(std::move(polygon), box);
  } else {
    const Number left(box.xmin()), bottom(box.ymin()), right(box.xmax()), top(box.ymax());
    polygon = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
    for (const typename Diagram::Halfedge h : sides) {
      if (diagram.is_on_box(Diagram::edge(h))) continue;
      polygon = nearer_part(polygon, exact_coordinates(diagram.site_point(cell)),
                            exact_coordinates(diagram.site_point(diagram.face(Diagram::opposite(h)))));
    }
  }
  corners.reserve(polygon.size());
  for (const Xy<Number>& p : polygon) corners.push_back(point_from<Point>(p));
  return corners;
}

}  // namespace internal

/// Returns the corners of the part of a cell that lies in a box, counterclockwise. For cells that fit
/// together, use `clipped_cells_2`.
///
/// \tparam Point optional: the type of the corners (default: the diagram's points)
/// \param box any box. It may be smaller or larger than the diagram's own.
/// \return no corners if the part has no area. The corners are exact if the kernel of `Point` constructs
///   exactly. Otherwise they are the nearest doubles; or the convex hull of the nearest doubles, if those do
///   not form a simple ring.
/// \throws Non_finite_error if a side of the box is not finite
/// \throws Invalid_input_error if `cell` is not a cell of the diagram
///
/// Takes O(k) time for a cell of k edges.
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
