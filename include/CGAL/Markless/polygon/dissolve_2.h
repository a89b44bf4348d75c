// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_DISSOLVE_2_H
#define CGAL_MARKLESS_POLYGON_DISSOLVE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Polygon_cutter.h>
#include <CGAL/Markless/polygon/internal/Shape_meter.h>
#include <CGAL/Markless/polygon/internal/round_table.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// `members` lists the shapes of each group.
template <class Kernel>
Exact_shapes<Kernel> unite_groups(const Shapes_2<Kernel>& shapes, const Index_lists& members,
                                  const Workers& workers) {
  return workers.filled<Exact_shapes<Kernel>>(
      members.size(), [&](Span span, Exact_shapes<Kernel>& out) -> void {
        Simple_rings<Kernel> rings;
        std::vector<Ring_set> sets;
        for (std::size_t group = span.first; group < span.last; ++group) {
          sets.clear();
          for (const Index shape : members[group]) list_ring_sets(shapes, shape, sets);
          add_union(shapes, sets, rings, out, workers);
          out.layout.close_shape();
        }
      });
}

}  // namespace internal

/// Returns the union of the polygons of all shapes. Points and lines are left out.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param measures optional: receives the counts and measures of the exact result
/// \return a table of one shape, which is exact if the kernel constructs exactly, and otherwise rounded as
///   doc/rounding.md says
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// Polygons that lie on top of each other are united in a cascade, which stays exact. It takes
/// O((n + k) log^2 n) time for n edges, where k counts the crossings that the unions of the parts do not
/// hide.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> dissolve_2(const Shapes_2<Kernel>& shapes, Shape_measures* measures = nullptr) {
  internal::require_sound(shapes);
  const internal::Polygon_union<Kernel> all(shapes, internal::all_ring_sets(shapes),
                                            internal::Workers(ConcurrencyTag()));
  Shapes_2<Kernel> result;
  internal::Shape_meter<Kernel> meter;
  if (!internal::write_region(all.map(), result, measures != nullptr ? &meter : nullptr))
    meter.measures.empty_shapes = {0};
  result.close_shape();
  if (measures != nullptr) *measures = std::move(meter).finish();
  return result;
}

/// Returns one union for each group of shapes. The unions are rounded together, so neighbours share their
/// border vertex for vertex. Where groups overlap, each keeps the common part, and their borders get no
/// vertex where they cross. The tag, the measures and the cost are those of `dissolve_2`.
///
/// \param groups for each shape, the number of its group
/// \return the shape of each group, from 0 to the greatest number
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded, or if there are not as many
///   numbers as shapes
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> dissolve_by_2(const Shapes_2<Kernel>& shapes, const std::vector<std::size_t>& groups,
                               Shape_measures* measures = nullptr) {
  using internal::Index;
  if (shapes.size() != groups.size())
    throw Invalid_input_error("there must be one group number for each shape");
  const std::size_t count =
      groups.empty() ? 0 : internal::to_index(*std::max_element(groups.begin(), groups.end()), "groups") + 1;
  if (count == 1) return Markless::dissolve_2<ConcurrencyTag>(shapes, measures);
  internal::require_sound(shapes);
  const internal::Index_lists members = internal::group_by_key(count, [&groups](const auto& add) -> void {
    for (Index shape = 0; shape < groups.size(); ++shape) add(groups[shape], shape);
  });
  const internal::Workers workers{ConcurrencyTag()};
  const internal::Exact_shapes<Kernel> exact = internal::unite_groups(shapes, members, workers);
  Shapes_2<Kernel> result = internal::round_table<Kernel>(exact, nullptr, workers);
  if (measures != nullptr) *measures = internal::measure_table(exact, workers);
  return result;
}

/// Returns the union of a range of shapes, which it copies into a table.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`; or just one of those
template <class ShapeRange>
Shape_2<internal::Input_kernel<ShapeRange>> dissolve_2(const ShapeRange& shapes,
                                                       Shape_measures* measures = nullptr) {
  return Markless::dissolve_2<Sequential_tag>(internal::as_table(shapes), measures)[0];
}

/// Returns one union for each group in a range of shapes, which it copies into a table.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`; or just one of those
template <class ShapeRange>
std::vector<Shape_2<internal::Input_kernel<ShapeRange>>> dissolve_by_2(const ShapeRange& shapes,
                                                                       const std::vector<std::size_t>& groups,
                                                                       Shape_measures* measures = nullptr) {
  return internal::as_vector(
      Markless::dissolve_by_2<Sequential_tag>(internal::as_table(shapes), groups, measures));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(dissolve_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(dissolve_by_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_DISSOLVE_2_H
