// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_METER_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_METER_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/polygon/internal/Exact_shapes.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Gathers `Shape_measures`.
template <class Kernel>
struct Shape_meter {
  using Number = typename Site_pool<Kernel>::Exact_number;

  void add_segment(const Xy<Number>& p, const Xy<Number>& q) { squared_lengths.push_back(dot(q - p, q - p)); }

  void add_shape(const Exact_shapes<Kernel>& exact, std::size_t shape) {
    if (exact.layout.is_empty(shape)) measures.empty_shapes.push_back(shape);
    for (const Index part : exact.layout.parts(shape)) {
      const bool has_area = is_polygon(exact.layout.kind(part));
      measures.number_of_polygons += has_area ? 1 : 0;
      for (const Index path : exact.layout.paths(part)) {
        for (const Index edge : exact.layout.points(path)) {
          if (!exact.has_edge(edge)) continue;
          const Index from = exact.corners[edge].site, to = exact.corners[edge + 1].site;
          if (has_area) {
            add_to_area(area, exact.pool, from, to);
          } else {
            add_segment(exact.pool.exact(from), exact.pool.exact(to));
          }
        }
      }
    }
  }

  /// A polygon must be valid, with closed rings that have its area on their left.
  void add_part(const Shapes_2<Kernel>& shapes, Index part) {
    const Shape_layout& layout = shapes.layout();
    if (layout.kind(part) == Part_kind::points) return;
    const bool has_area = is_polygon(layout.kind(part));
    measures.number_of_polygons += has_area ? 1 : 0;
    for (const Index path : layout.paths(part)) {
      for (Index i = layout.path_offsets()[path] + 1; i < layout.path_offsets()[path + 1]; ++i) {
        if (has_area) {
          area.add(shapes.point(i - 1), shapes.point(i));
        } else {
          add_segment(exact_coordinates(shapes.point(i - 1)), exact_coordinates(shapes.point(i)));
        }
      }
    }
  }

  /// The shapes of the other come later.
  void append(const Shape_meter& other) {
    measures.empty_shapes.insert(measures.empty_shapes.end(), other.measures.empty_shapes.begin(),
                                 other.measures.empty_shapes.end());
    measures.number_of_polygons += other.measures.number_of_polygons;
    area.add(other.area);
    squared_lengths.insert(squared_lengths.end(), other.squared_lengths.begin(), other.squared_lengths.end());
  }

  Shape_measures finish() && {
    measures.area = std::move(area).rounded();
    measures.length = length_from_squares(squared_lengths);
    return std::move(measures);
  }

  Shape_measures measures;
  Area_sum<Number> area;
  std::vector<Number> squared_lengths;
};

template <class Kernel>
Shape_measures measure_table(const Exact_shapes<Kernel>& exact, const Workers& workers) {
  return workers
      .filled<Shape_meter<Kernel>>(exact.layout.size(),
                                   [&exact](Span span, Shape_meter<Kernel>& meter) -> void {
                                     for (std::size_t shape = span.first; shape < span.last; ++shape)
                                       meter.add_shape(exact, shape);
                                   })
      .finish();
}

CGAL_MARKLESS_INSTANCE(shapes, Shape_measures measure_table(const Exact_shapes<Epick>&, const Workers&));

/// Adds the covered faces of a map to the shape in hand, rounded by themselves, and measures them if there is
/// a meter. Returns whether there are any.
template <class Kernel>
bool write_region(const Covered_map<Kernel>& map, Shapes_2<Kernel>& out, Shape_meter<Kernel>* meter) {
  const Index_lists regions = single_regions(map.is_covered.size(), [&map](Index face) -> Index {
    return map.is_covered[face] != 0 ? 0 : no_index;
  });
  Result_writer<Kernel, Kernel> writer(map.flat, regions, Straight_vertices::given);
  writer.round();
  writer.for_each_polygon(
      [&out](Index, Polygon_with_holes_2<Kernel>& polygon) -> void { out.add_polygons(polygon); });
  if (meter != nullptr) {
    meter->measures.number_of_polygons += writer.exact_polygons().size();
    for (const Traced_polygon<Kernel>& polygon : writer.exact_polygons()) {
      for (const std::vector<typename Flat_subdivision_2<Kernel>::Halfedge>& ring : polygon.rings) {
        for (const typename Flat_subdivision_2<Kernel>::Halfedge h : ring)
          add_to_area(meter->area, map.flat, h);
      }
    }
  }
  return !regions.items.empty();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_METER_H
