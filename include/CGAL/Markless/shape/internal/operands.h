// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_INTERNAL_OPERANDS_H
#define CGAL_MARKLESS_SHAPE_INTERNAL_OPERANDS_H

// An *operand* is a `Polygon_2`, a `Polygon_with_holes_2`, or a range of either.

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/point_ranges.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Kernel, class Container>
Kernel polygon_kernel(const Polygon_2<Kernel, Container>*);
template <class Kernel, class Container>
Kernel polygon_kernel(const Polygon_with_holes_2<Kernel, Container>*);
template <class Polygon>
using Polygon_kernel = decltype(polygon_kernel(std::declval<const Polygon*>()));

template <class Operand, class = void>
struct Operand_kernel : Type_tag<Polygon_kernel<Range_value<Operand>>> {};
template <class Operand>
struct Operand_kernel<Operand, std::void_t<Polygon_kernel<Operand>>> : Type_tag<Polygon_kernel<Operand>> {};

template <class Operand, class Take>
void for_each_polygon(const Operand& operand, const Take& take) {
  if constexpr (is_detected<Polygon_kernel, Operand>) {
    take(operand);
  } else {
    for (const Range_value<Operand>& polygon : operand) for_each_polygon(polygon, take);
  }
}

/// Calls `take(ring, is_outer)`, for the outer ring first.
template <class Polygon, class Take>
void for_each_ring(const Polygon& polygon, const Take& take) {
  if constexpr (is_detected<Holes_probe, Polygon>) {
    take(polygon.outer_boundary(), true);
    for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole) take(*hole, false);
  } else {
    take(polygon, true);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SHAPE_INTERNAL_OPERANDS_H
