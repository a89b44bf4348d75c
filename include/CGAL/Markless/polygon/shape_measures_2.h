// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_SHAPE_MEASURES_2_H
#define CGAL_MARKLESS_POLYGON_SHAPE_MEASURES_2_H

// The measures of each shape of a table, computed exactly and rounded once, to the nearest double.

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/polygon/internal/pair_table.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/area_2.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// For a table that has only polygons.
template <class Kernel>
std::vector<double> areas_of(const Exact_shapes<Kernel>& exact, const Workers& workers) {
  return workers.filled<std::vector<double>>(
      exact.layout.size(), [&exact](Span span, std::vector<double>& areas) -> void {
        for (std::size_t shape = span.first; shape < span.last; ++shape) {
          areas.push_back(area_left_of(exact.pool, [&](const auto& add) -> void {
            for (Index edge = exact.layout.first_point(shape); edge < exact.layout.first_point(shape + 1);
                 ++edge) {
              if (exact.has_edge(edge)) add(exact.corners[edge].site, exact.corners[edge + 1].site);
            }
          }));
        }
      });
}

}  // namespace internal

/// Returns the area of each shape. Its polygons may be invalid and may overlap, and are read by its fill
/// rule.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// It costs what `repair_2` does.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
std::vector<double> shape_areas_2(const Shapes_2<Kernel>& shapes) {
  const internal::Workers workers{ConcurrencyTag()};
  return internal::areas_of(
      internal::valid_polygons(
          internal::require_sound(shapes), [](std::size_t) -> bool { return true; }, workers),
      workers);
}

/// Returns the length of the lines of each shape. Rings do not count. The errors are those of
/// `shape_areas_2`.
///
/// Takes linear time.
template <class Kernel>
std::vector<double> shape_lengths_2(const Shapes_2<Kernel>& shapes) {
  using internal::Index;
  const Shape_layout& layout = internal::require_sound(shapes).layout();
  std::vector<double> lengths;
  std::vector<typename Kernel::Segment_2> segments;
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    segments.clear();
    for (const Index part : layout.parts(shape)) {
      if (layout.kind(part) != Part_kind::lines) continue;
      for (const Index path : layout.paths(part)) {
        for (Index i = layout.path_offsets()[path] + 1; i < layout.path_offsets()[path + 1]; ++i)
          segments.emplace_back(shapes.point(i - 1), shapes.point(i));
      }
    }
    lengths.push_back(total_length_2(segments));
  }
  return lengths;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_SHAPE_MEASURES_2_H
