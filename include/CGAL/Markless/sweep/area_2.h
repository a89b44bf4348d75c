// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_AREA_2_H
#define CGAL_MARKLESS_SWEEP_AREA_2_H

#include <CGAL/Markless/core/internal/Area_sum.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>

#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Traits>
using Flat_area_sum = Area_sum<typename Site_pool<Traits>::Exact_number>;

template <class Traits>
void add_to_area(Flat_area_sum<Traits>& sum, const Site_pool<Traits>& pool, Index from, Index to) {
  if (pool.is_crossing(from) || pool.is_crossing(to)) {
    sum.add(pool.exact(from), pool.exact(to));
  } else {
    sum.add(pool.points[from], pool.points[to]);
  }
}

template <class Traits>
void add_to_area(Flat_area_sum<Traits>& sum, const Flat_subdivision_2<Traits>& flat,
                 typename Flat_subdivision_2<Traits>::Halfedge h) {
  const Flat_arrays<Traits>& arrays = flat.internal_arrays();
  add_to_area(sum, arrays.pool, arrays.vertex_sites[flat.source(h)], arrays.vertex_sites[flat.target(h)]);
}

}  // namespace internal

/// Returns the exact area of some faces, rounded to the nearest double.
///
/// \param is_selected called once with each `Face`; returns whether the face counts
/// \throws Invalid_input_error if the unbounded face is selected
template <class Traits, class IsSelected>
double area_2(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  const std::vector<bool> selected = internal::select_faces(flat, is_selected);
  internal::Flat_area_sum<Traits> sum;
  for (const typename Flat_subdivision_2<Traits>::Halfedge h : flat.halfedges()) {
    if (selected[flat.face(h)] && !selected[flat.face(flat.opposite(h))]) internal::add_to_area(sum, flat, h);
  }
  return std::move(sum).rounded();
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_AREA_2_H
