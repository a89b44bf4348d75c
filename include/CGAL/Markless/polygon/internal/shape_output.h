// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_OUTPUT_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_OUTPUT_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Gathers `Shape_measures`.
template <class Kernel>
struct Shape_meter {
  using Flat = Flat_subdivision_2<Kernel>;
  using Number = typename Site_pool<Kernel>::Exact_number;

  explicit Shape_meter(std::size_t count) : is_empty(count, true) {}

  void add_polygon(std::size_t shape, const Flat& flat, const Traced_polygon<Kernel>& polygon) {
    is_empty[shape] = false;
    ++polygons;
    for (const std::vector<typename Flat::Halfedge>& ring : polygon.rings) {
      for (const typename Flat::Halfedge h : ring) add_to_area(area, flat, h);
    }
  }

  void add_segment(std::size_t shape, const Xy<Number>& p, const Xy<Number>& q) {
    is_empty[shape] = false;
    squared_lengths.push_back(dot(q - p, q - p));
  }

  Shape_measures finish() && {
    Shape_measures measures{{}, polygons, std::move(area).rounded(), length_from_squares(squared_lengths)};
    for (std::size_t shape = 0; shape < is_empty.size(); ++shape) {
      if (is_empty[shape]) measures.empty_shapes.push_back(shape);
    }
    return measures;
  }

  std::vector<bool> is_empty;
  std::size_t polygons = 0;
  Area_sum<Number> area;
  std::vector<Number> squared_lengths;
};

/// One shape for each region, with its polygons. The writer has been told to round.
template <class Result, class Kernel>
std::vector<Shape_2<Result>> shapes_from(const Result_writer<Result, Kernel>& writer, std::size_t count) {
  std::vector<Shape_2<Result>> shapes;
  shapes.reserve(count);
  for (std::vector<Polygon_with_holes_2<Result>>& polygons : writer.polygons_by_region(count))
    shapes.emplace_back().polygons = std::move(polygons);
  return shapes;
}

/// The same from the regions of each face, for a result of polygons alone.
template <class Kernel>
std::vector<Shape_2<Kernel>> shapes_of_regions(const Flat_subdivision_2<Kernel>& flat,
                                               const Index_lists& regions, std::size_t count,
                                               Shape_measures* measures) {
  Result_writer<Kernel, Kernel> writer(flat, regions, Straight_vertices::given);
  writer.round();
  if (measures != nullptr) {
    Shape_meter<Kernel> meter(count);
    for (const Traced_polygon<Kernel>& polygon : writer.exact_polygons())
      meter.add_polygon(polygon.region, flat, polygon);
    *measures = std::move(meter).finish();
  }
  return shapes_from(writer, count);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_OUTPUT_H
