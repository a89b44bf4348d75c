// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_VALIDATE_POLYGON_2_H
#define CGAL_MARKLESS_POLYGON_VALIDATE_POLYGON_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Polygon_fault_2.h>
#include <CGAL/Markless/polygon/internal/Validity_sweep.h>
#include <CGAL/Markless/shape/internal/operands.h>
#include <CGAL/Markless/sweep/internal/Simple_rings.h>

#include <algorithm>
#include <optional>

namespace CGAL::Markless {

namespace internal {

/// Most polygons of a map are valid and have no rings that touch, so they need no sweep. It may fail to tell.
template <class Operand>
bool are_plainly_valid([[maybe_unused]] const Operand& polygons) {
  using Kernel = typename Operand_kernel<Operand>::type;
  if constexpr (allows_shortcuts<Kernel>() && can_be_reread<Operand>()) {
    Simple_rings<Kernel> rings;
    Small_vector<Index, 16> shells;
    bool are_finite = true;
    for_each_polygon(polygons, [&](const auto& polygon) -> void {
      for_each_ring(polygon, [&](const auto& ring, bool is_outer) -> void {
        are_finite = are_finite && std::all_of(ring.vertices_begin(), ring.vertices_end(), is_finite<Kernel>);
        shells.push_back(is_outer ? rings.ring_count() : Index{shells.back()});
        rings.add_ring(ring.container());
      });
    });
    return are_finite && rings.orient_rings(shells.data());
  } else {
    return false;
  }
}

}  // namespace internal

/// Checks a polygon or a multipolygon against the OGC Simple Features rules, exactly.
///
/// Rings must be simple, and may touch each other at single points only. Holes lie inside their outer ring
/// and leave the interior connected, and the interiors of the polygons are disjoint. Rings may run either
/// way, and a point may repeat the one before it. A polygon without any point is valid.
///
/// \tparam Operand a model of PolygonOperand: a `Polygon_2`, a `Polygon_with_holes_2`, or a range of either,
///   which is one multipolygon
/// \return the first fault that is found, or nothing if the polygons are valid
///
/// Takes O(n log n) time.
template <class Operand>
std::optional<Polygon_fault_2<typename internal::Operand_kernel<Operand>::type::Point_2>> validate_polygon_2(
    const Operand& polygons) {
  using Sweep = internal::Validity_sweep<typename internal::Operand_kernel<Operand>::type>;
  if (internal::are_plainly_valid(polygons)) return std::nullopt;
  Sweep sweep;
  typename Sweep::Fault fault;
  Ring_index name;
  internal::for_each_polygon(polygons, [&](const auto& polygon) -> void {
    bool is_empty = true;
    internal::for_each_ring(
        polygon, [&](const auto& ring, bool is_outer) -> void { is_empty = is_outer && ring.is_empty(); });
    internal::for_each_ring(polygon, [&](const auto& ring, bool) -> void {
      if (!fault && !is_empty) fault = sweep.add_ring(ring.container(), name);
      ++name.ring;
    });
    name = {name.polygon + 1, 0};
  });
  return fault ? fault : sweep.run();
}

CGAL_MARKLESS_ACCEPT_ITERATORS(validate_polygon_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_VALIDATE_POLYGON_2_H
