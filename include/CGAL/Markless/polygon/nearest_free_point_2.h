// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_NEAREST_FREE_POINT_2_H
#define CGAL_MARKLESS_POLYGON_NEAREST_FREE_POINT_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/polygon/internal/Free_point_search.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

namespace CGAL::Markless {

/// Returns the point nearest to `p` that is not in the interior of the union of some polygons. So the result
/// is `p` itself, or on the boundary of the union.
///
/// In a kernel that rounds, the result is a point of that kernel which really is free, so it may lie an ulp
/// or two outside the boundary. If the nearest free space is a crack that holds no such point nearby, the
/// result is further along the crack, or elsewhere if that is nearer.
///
/// \param obstacles a model of PolygonOperand: a `Polygon_2`, a `Polygon_with_holes_2`, or a range of either,
///   each read by the even-odd rule
/// \throws Non_finite_error with the index of a polygon, or without an index for `p`
/// \throws Invalid_input_error with the index of a polygon that is unbounded, or if no point within the range
///   of the kernel's numbers is free
///
/// Takes O((n + k) log n) time for n edges with k crossings.
template <class Operand>
typename internal::Operand_kernel<Operand>::type::Point_2 nearest_free_point_2(
    const Operand& obstacles, const typename internal::Operand_kernel<Operand>::type::Point_2& p) {
  using internal::Index;
  using Kernel = typename internal::Operand_kernel<Operand>::type;
  if (!internal::is_finite<Kernel>(p))
    throw Non_finite_error("the query point has a coordinate that is not finite");
  Linework_2<Kernel> linework;
  internal::add_operand(linework, obstacles);
  const Flat_subdivision_2<Kernel> flat = internal::subdivide_by_strokes(linework);
  const internal::Index_lists covers = internal::covering_labels(internal::Insider::arrays(flat), linework, 1,
                                                                 [](Index) -> Index { return 0; });
  const auto is_covered = [&covers](Index face) -> bool { return !covers[face].empty(); };
  const internal::Wall_tree walls(flat, is_covered);
  return internal::Free_point_search<typename Kernel::Point_2, Kernel, decltype(is_covered)>(flat, is_covered,
                                                                                             walls, p)
      .run();
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_NEAREST_FREE_POINT_2_H
