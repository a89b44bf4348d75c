// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_DISSOLVE_2_H
#define CGAL_MARKLESS_POLYGON_DISSOLVE_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_input.h>
#include <CGAL/Markless/polygon/internal/shape_output.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class ShapeRange>
std::vector<Shape_2<Shapes_kernel<ShapeRange>>> dissolve(const ShapeRange& shapes,
                                                         const std::vector<std::size_t>& groups,
                                                         std::size_t count, Shape_measures* measures) {
  using Kernel = Shapes_kernel<ShapeRange>;
  Shape_input<Kernel> input;
  for_each_shape(shapes, 0, [&](const Shape_2<Kernel>& shape, Index i) -> void {
    input.add_polygons(shape, groups.empty() ? 0 : static_cast<Index>(groups[i]));
  });
  const Flat_subdivision_2<Kernel> flat = subdivide_by_strokes(input.linework);
  return shapes_of_regions(flat, input.labels_of_faces(flat, count), count, measures);
}

}  // namespace internal

/// Returns the union of the polygons of all shapes. Points and lines are left out.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`
/// \param measures optional: receives the counts and measures of the exact result
/// \return a shape that is exact if the kernel constructs exactly, and otherwise rounded as
///   doc/rounding.md says
/// \throws Non_finite_error with the place of a shape that is not finite
/// \throws Invalid_input_error with the place of a shape that is unbounded
///
/// Takes O((n + k) log n) time for n edges with k crossings.
template <class ShapeRange>
Shape_2<internal::Shapes_kernel<ShapeRange>> dissolve_2(const ShapeRange& shapes,
                                                        Shape_measures* measures = nullptr) {
  return std::move(internal::dissolve(shapes, {}, 1, measures).front());
}

/// Returns one union for each group of shapes. The unions are rounded together, so neighbours share their
/// border vertex for vertex. Where groups overlap, each keeps the common part.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`
/// \param groups for each shape, the number of its group
/// \param measures optional: receives the counts and measures of the exact result
/// \return the shape of each group, from 0 to the greatest number
/// \throws Invalid_input_error with the place of a shape that is unbounded, or if there are not as many
///   numbers as shapes
/// \throws Non_finite_error with the place of a shape that is not finite
template <class ShapeRange>
std::vector<Shape_2<internal::Shapes_kernel<ShapeRange>>> dissolve_by_2(
    const ShapeRange& shapes, const std::vector<std::size_t>& groups, Shape_measures* measures = nullptr) {
  if (static_cast<std::size_t>(std::distance(std::begin(shapes), std::end(shapes))) != groups.size())
    throw Invalid_input_error("there must be one group number for each shape");
  const std::size_t count =
      groups.empty() ? 0 : internal::to_index(*std::max_element(groups.begin(), groups.end()), "groups") + 1;
  return internal::dissolve(shapes, groups, count, measures);
}

CGAL_MARKLESS_ACCEPT_ITERATORS(dissolve_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(dissolve_by_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_DISSOLVE_2_H
