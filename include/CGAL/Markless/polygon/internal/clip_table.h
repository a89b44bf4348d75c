// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_CLIP_TABLE_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_CLIP_TABLE_H

#include <CGAL/Markless/polygon/internal/Line_cutter.h>
#include <CGAL/Markless/polygon/internal/Occupancy_grid.h>
#include <CGAL/Markless/polygon/internal/Polygon_cutter.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Whether there are so few shapes that an index is not worth building, and no box of one meets a box of the
/// mask.
template <class Kernel>
bool are_few_and_apart(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& mask) {
  constexpr std::size_t few = 8;
  if (shapes.size() > few || mask.size() > few) return false;
  std::array<Bbox_2, few> boxes;
  for (std::size_t i = 0; i < mask.size(); ++i) boxes[i] = box_of_shape(mask, i);
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    const Bbox_2 box = box_of_shape(shapes, shape);
    if (std::any_of(boxes.begin(), boxes.begin() + mask.size(),
                    [&box](const Bbox_2& other) -> bool { return do_overlap(box, other); }))
      return false;
  }
  return true;
}

/// Boxes that cover all shapes: one for each point, for each segment of a line and for each polygon.
template <class Kernel>
std::vector<Bbox_2> covering_boxes(const Shapes_2<Kernel>& shapes) {
  const Shape_layout& layout = shapes.layout();
  std::vector<Bbox_2> boxes;
  for (const Ring_set& set : all_ring_sets(shapes)) boxes.push_back(set.box);
  for (Index part = 0; part < layout.number_of_parts(); ++part) {
    if (is_polygon(layout.kind(part))) continue;
    for (const Index path : layout.paths(part)) {
      for (const Index i : layout.points(path)) {
        const bool ends_segment = layout.kind(part) == Part_kind::lines && i > layout.path_offsets()[path];
        boxes.push_back(box_of_points(shapes, ends_segment ? i - 1 : i, i + 1));
      }
    }
  }
  return boxes;
}

/// Some ring sets as the shapes of a table, with their rings thinned where the grid is empty.
template <class Kernel>
Shapes_2<Kernel> thinned_sets(const Shapes_2<Kernel>& mask, const std::vector<Ring_set>& sets,
                              const Occupancy_grid& grid) {
  Shapes_2<Kernel> thin;
  std::vector<typename Kernel::Point_2> ring;
  for (const Ring_set& set : sets) {
    if (grid.are_empty(grid.cells_of(set.box))) continue;
    thin.add_part(Part_kind::polygon);
    for (Index path = set.first_path; path < set.end_path; ++path) {
      ring.clear();
      for (const Index i : mask.layout().points(path)) ring.push_back(mask.point(i));
      thin.add_path(thinned_ring(ring, grid));
    }
    thin.close_shape(set.rule);
  }
  return thin;
}

/// Puts the rings of a table without shapes in an order that keeps neighbours together, as an index needs
/// them. They then no longer form polygons.
template <class Kernel>
void sort_rings(Exact_shapes<Kernel>& table) {
  if (table.layout.number_of_paths() <= Box_group::size) return;
  const Shape_layout layout = std::exchange(table.layout, {});
  const auto position = [&](Index path) -> Xy<double> {
    return centre_of(table.box(layout.path_offsets()[path]));
  };
  std::vector<typename Exact_shapes<Kernel>::Corner> corners;
  corners.reserve(table.size());
  table.layout.add_part(Part_kind::polygon);
  for (const Index path : Spatial_sorter<decltype(position)>(position).order(layout.number_of_paths())) {
    for (const Index corner : layout.points(path)) corners.push_back(table.corners[corner]);
    table.layout.add_path(layout.points(path).size());
  }
  table.corners = std::move(corners);
}

/// A table of one shape, whose rings bound the union of the polygons of a mask wherever some shapes are.
template <class Kernel>
Exact_shapes<Kernel> local_union(const Shapes_2<Kernel>& mask, const Shapes_2<Kernel>& shapes,
                                 const Workers& workers) {
  const Index point_count = shapes.layout().number_of_points();
  std::vector<Ring_set> sets = all_ring_sets(mask);
  const Bbox_2 box = box_of_points(shapes, 0, point_count);
  sets.erase(std::remove_if(sets.begin(), sets.end(),
                            [&box](const Ring_set& set) -> bool { return !do_overlap(set.box, box); }),
             sets.end());
  std::size_t size = 0;
  for (const Ring_set& set : sets) size += set.size;

  Exact_shapes<Kernel> united;
  Simple_rings<Kernel> rings;
  // Most of a large mask is far from all shapes. The short cuts there may cross each other. If they do so
  // more often than the mask has vertices, the mask is taken as it is.
  if (size > 64 + point_count / 4) {
    const Shapes_2<Kernel> thin =
        thinned_sets(mask, sets, Occupancy_grid(covering_boxes(shapes), 4 * std::size_t{point_count}));
    try {
      add_union(thin, all_ring_sets(thin), rings, united, workers, size);
      sets.clear();
    } catch (const typename Polygon_union<Kernel>::Too_many_crossings&) {
      CGAL_assertion(united.size() == 0);
    }
  }
  add_union(mask, sets, rings, united, workers);
  sort_rings(united);
  united.layout.close_shape();
  return united;
}

/// What each shape has on one side of the polygons of a mask. Each shape is cut by itself.
template <class Kernel>
Exact_shapes<Kernel> clip_table(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& mask,
                                bool keeps_inside, const Workers& workers) {
  const Exact_shapes<Kernel> united = local_union(mask, shapes, workers);
  const Edge_index<Kernel> index(united);
  const Shape_layout& layout = shapes.layout();
  return workers.filled<Exact_shapes<Kernel>>(
      shapes.size(), [&](Span span, Exact_shapes<Kernel>& out) -> void {
        Line_cutter<Kernel> lines(index, keeps_inside, out);
        Polygon_cutter<Kernel> polygons(out);
        polygons.set_mask(index, 0, keeps_inside);
        std::vector<Ring_set> sets;
        const auto cut_parts = [&](std::size_t shape) -> void {
          for (const Index part : layout.parts(shape)) {
            if (is_polygon(layout.kind(part))) continue;
            for (const Index path : layout.paths(part)) {
              if (layout.kind(part) == Part_kind::lines) {
                lines.add_line(shapes, path);
                continue;
              }
              for (const Index i : layout.points(path)) {
                if (polygons.keeps(shapes.point(i))) out.add_point(shapes.point(i));
              }
              if (out.size() == out.layout.number_of_points()) continue;
              out.layout.add_part(Part_kind::points);
              out.close_path();
            }
          }
          sets.clear();
          list_ring_sets(shapes, shape, sets);
          polygons.add(shapes, sets);
        };
        for (std::size_t shape = span.first; shape < span.last; ++shape) {
          if (!keeps_inside || index.may_meet(box_of_shape(shapes, shape))) cut_parts(shape);
          out.layout.close_shape();
        }
      });
}

CGAL_MARKLESS_INSTANCE(shapes, Exact_shapes<Epick> clip_table(const Shapes_2<Epick>&, const Shapes_2<Epick>&,
                                                              bool, const Workers&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_CLIP_TABLE_H
