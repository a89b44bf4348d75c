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

template <class Operand>
using Range_of_polygons_probe = Polygon_kernel<Range_value<Operand>>;

/// Whether the operands can be read, and are of one kernel. If not, the compiler prints one sentence.
template <class First, class... More>
constexpr bool require_operands() {
  constexpr bool are_polygons =
      (is_detected<Polygon_kernel, First> || is_detected<Range_of_polygons_probe, First>)&&(
          (is_detected<Polygon_kernel, More> || is_detected<Range_of_polygons_probe, More>)&&...);
  static_assert(
      are_polygons,
      "An operand is a Polygon_2, a Polygon_with_holes_2 or a range of either, with straight edges. Of "
      "a Polygon_set_2, pass what polygons_with_holes() writes.");
  if constexpr (are_polygons) {
    constexpr bool has_one_kernel =
        (std::is_same_v<typename Operand_kernel<First>::type, typename Operand_kernel<More>::type> && ...);
    static_assert(has_one_kernel, "Both operands must be of one kernel: convert one of them first.");
    return has_one_kernel;
  }
  return false;
}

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
