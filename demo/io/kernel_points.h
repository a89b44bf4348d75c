// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_KERNEL_POINTS_H
#define MARKLESS_IO_KERNEL_POINTS_H

// Geometry of a layer as CGAL's types.

#include <io/layer.h>

#include <CGAL/Polygon_with_holes_2.h>

#include <cstddef>
#include <vector>

namespace markless::io {

template <class Kernel>
std::vector<typename Kernel::Point_2> kernel_points(const Path& path) {
  std::vector<typename Kernel::Point_2> points;
  points.reserve(path.size());
  for (const Point& p : path) points.emplace_back(p.x, p.y);
  return points;
}

/// From the outer ring and then the holes.
template <class Kernel>
CGAL::Polygon_with_holes_2<Kernel> polygon_of_rings(
    const std::vector<std::vector<typename Kernel::Point_2>>& rings) {
  CGAL::Polygon_with_holes_2<Kernel> polygon(CGAL::Polygon_2<Kernel>(rings.at(0).begin(), rings.at(0).end()));
  for (std::size_t i = 1; i < rings.size(); ++i) polygon.add_hole({rings[i].begin(), rings[i].end()});
  return polygon;
}

/// Without the points that close them.
template <class Kernel>
std::vector<std::vector<typename Kernel::Point_2>> kernel_rings(const Polygon& polygon) {
  std::vector<std::vector<typename Kernel::Point_2>> rings;
  for (const Path& ring : polygon.rings) rings.emplace_back(kernel_points<Kernel>(ring)).pop_back();
  return rings;
}

template <class Kernel>
CGAL::Polygon_with_holes_2<Kernel> kernel_polygon(const Polygon& polygon, bool repeats_starts = false) {
  CGAL::Polygon_with_holes_2<Kernel> result;
  for (const Path& ring : polygon.rings) {
    CGAL::Polygon_2<Kernel>& copy =
        &ring == &polygon.rings.front() ? result.outer_boundary() : result.holes().emplace_back();
    copy.container() = kernel_points<Kernel>(ring);
    if (!repeats_starts) copy.container().pop_back();
  }
  return result;
}

/// The way back, from a kernel of doubles.
template <class PointRange>
Path path_from(const PointRange& points) {
  Path path;
  path.reserve(points.size() + 1);
  for (const typename PointRange::value_type& p : points) path.push_back({p.x(), p.y()});
  return path;
}

template <class Kernel>
std::vector<Polygon> polygons_from(const std::vector<CGAL::Polygon_with_holes_2<Kernel>>& polygons) {
  std::vector<Polygon> result;
  for (const CGAL::Polygon_with_holes_2<Kernel>& polygon : polygons) {
    std::vector<Path>& rings = result.emplace_back().rings;
    rings.push_back(path_from(polygon.outer_boundary().container()));
    for (const CGAL::Polygon_2<Kernel>& hole : polygon.holes()) rings.push_back(path_from(hole.container()));
    for (Path& ring : rings) ring.push_back(ring.front());
  }
  return result;
}

}  // namespace markless::io

#endif  // MARKLESS_IO_KERNEL_POINTS_H
