// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_LOCATE_POINTS_2_H
#define CGAL_MARKLESS_POLYGON_LOCATE_POINTS_2_H

#include <CGAL/Markless/polygon/Point_locations.h>
#include <CGAL/Markless/polygon/internal/Edge_index.h>
#include <CGAL/Markless/polygon/internal/Enclosure.h>
#include <CGAL/Markless/polygon/internal/Indexed_paths.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// Among the points that no shape holds, finds those that are enclosed all the same.
template <class Kernel>
void find_enclosed(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& points,
                   const std::vector<Index>& order, Location_rows& found, const Workers& workers) {
  const Bbox_2 box = box_of_points(shapes, 0, shapes.layout().number_of_points());
  std::vector<Index> open;
  for (Index row = 0; row < order.size(); ++row) {
    if (found.rows[row].is_unbounded && do_overlap(box, points.point(order[row]).bbox())) open.push_back(row);
  }
  if (open.empty()) return;
  const Enclosure<Kernel> enclosure(shapes);
  Exact_shapes<Kernel> enclosed;
  enclosed.add_polygons(cascade<Kernel>(enclosure, {0, enclosure.items.size()}, workers));
  enclosed.layout.close_shape();
  const Edge_index<Kernel> index(enclosed);
  workers.for_each_span({0, open.size()}, 1024, [&](Span span) -> void {
    Site_pool<Kernel> probe;
    for (std::size_t i = span.first; i < span.last; ++i) {
      probe.points.assign(1, points.point(order[open[i]]));
      found.rows[open[i]].is_unbounded = !index.sides_at(index.corners_of(0), probe, 0).is_above;
    }
  });
}

template <class Kernel>
Point_locations locate_table(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& points,
                             const Workers& workers) {
  const Indexed_paths<Kernel> paths(shapes, true);
  // Near points take the same way through the boxes, which the processor then foresees.
  const auto position = [&points](Index i) -> Xy<double> { return centre_of(points.point(i).bbox()); };
  const std::vector<Index> order =
      Spatial_sorter<decltype(position)>(position).order(points.layout().number_of_points());
  Location_rows found =
      workers.filled<Location_rows>(order.size(), [&](Span span, Location_rows& out) -> void {
        for (std::size_t row = span.first; row < span.last; ++row) {
          const typename Kernel::Point_2 p = points.point(order[row]);
          bool is_on_path = false;
          paths.for_each_part_at(p, [&](Index shape, Bounded_side side) -> void {
            out.holders.items.push_back(shape);
            is_on_path |= side == ON_BOUNDARY;
          });
          out.holders.close_set();
          out.rows.push_back(
              {is_on_path ? paths.kind_at(p) : Location_kind::face, out.holders[out.rows.size()].empty()});
        }
      });
  find_enclosed(shapes, points, order, found, workers);
  std::vector<Index> row_of(order.size());
  for (Index row = 0; row < order.size(); ++row) row_of[order[row]] = row;
  return {std::move(found), std::move(row_of)};
}

}  // namespace internal

/// Finds the shapes that hold each of many points, and where each point is in the subdivision of the shapes,
/// without building that subdivision. It would keep every vertex, split at every crossing, ignore segments of
/// length zero and take lone points as vertices.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param points each of its points is located, whatever it is part of
/// \return the locations, by the numbers that the points have in their table
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the shapes
///   through the table of points.
///
/// A point costs a ray in each polygon whose box holds it. If some point is in no shape, the outline of all
/// shapes is found too, in a cascade as for `dissolve_2`.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Point_locations locate_points_2(const Shapes_2<Kernel>& shapes, const Shapes_2<Kernel>& points) {
  internal::require_sound(shapes);
  internal::require_sound(points, shapes.size());
  return internal::locate_table(shapes, points, internal::Workers(ConcurrencyTag()));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_LOCATE_POINTS_2_H
