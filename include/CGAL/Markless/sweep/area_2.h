// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_AREA_2_H
#define CGAL_MARKLESS_SWEEP_AREA_2_H

#include <CGAL/Markless/core/internal/Area_sum.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>

#include <cmath>
#include <optional>
#include <type_traits>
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
  const Flat_arrays<Traits>& arrays = Insider::arrays(flat);
  add_to_area(sum, arrays.pool, arrays.vertex_sites[flat.source(h)], arrays.vertex_sites[flat.target(h)]);
}

/// The shoelace formula for the doubles next to the sites, and a bounded correction for the rest of each
/// crossing. That nearly always settles the area, in a tenth of the time that fractions take.
template <class Traits, class ForEachEdge>
std::optional<double> filtered_area(const Site_pool<Traits>& pool, const ForEachEdge& for_each_edge) {
  using Point = typename Traits::Point_2;
  struct Fine_point {
    Index site;
    Point head;
    Xy<double> rest;
  };
  const auto fine = [&pool](Index site) -> Fine_point {
    if (!pool.is_crossing(site)) return {site, pool.points[site], {0, 0}};
    const auto [falling, rising] = pool.crossing(site);
    const Point &a = pool.points[falling.left], &b = pool.points[falling.right],
                &c = pool.points[rising.left], &d = pool.points[rising.right];
    const Fine_number x = fine_coordinate<0, Traits>(a, b, c, d), y = fine_coordinate<1, Traits>(a, b, c, d);
    return {site, {x.head, y.head}, {(x.rest.low + x.rest.high) / 2, (y.rest.low + y.rest.high) / 2}};
  };
  const auto norm = [](const Xy<double>& v) -> double { return std::fabs(v.x) + std::fabs(v.y); };
  Flat_area_sum<Traits> heads;
  double correction = 0, magnitude = 0, count = 0;
  Fine_point q = {no_index, {0, 0}, {0, 0}};
  for_each_edge([&](Index from, Index to) -> void {
    const Fine_point p = from == q.site ? q : fine(from);
    q = fine(to);
    heads.add(p.head, q.head);
    if (!pool.is_crossing(from) && !pool.is_crossing(to)) return;
    // The terms that have the head and the rest of one point cancel along a cycle.
    const Xy<double> step = {q.head.x() - p.head.x(), q.head.y() - p.head.y()};
    correction += cross(p.rest, step) + cross(q.rest, step) + cross(p.rest, q.rest);
    const double rests = norm(p.rest) + norm(q.rest) + 0x1p-500;
    magnitude += rests * (norm(step) + rests);
    ++count;
  });
  const double error = magnitude * (0x1p-43 + count * rounding_unit) + (count > 0 ? 0x1p-398 : 0);
  return heads.rounded_with(correction - error, correction + error);
}

/// The nearest double to the area on the left of some cycles. `for_each_edge(add)` calls `add(from, to)` with
/// the sites of each edge, best in their order, and may itself be called twice.
template <class Traits, class ForEachEdge>
double area_left_of(const Site_pool<Traits>& pool, const ForEachEdge& for_each_edge) {
  if constexpr (std::is_same_v<Coordinate_of<typename Traits::Point_2>, double>) {
    if (const std::optional<double> area = filtered_area(pool, for_each_edge)) return *area;
  }
  Flat_area_sum<Traits> sum;
  for_each_edge([&](Index from, Index to) -> void { add_to_area(sum, pool, from, to); });
  return std::move(sum).rounded();
}

/// Of the faces that are `selected`, by their numbers.
template <class Traits>
double area_of_faces(const Flat_arrays<Traits>& arrays, const std::vector<bool>& selected) {
  return area_left_of(arrays.pool, [&](const auto& add) -> void {
    for (Index face = 0; face < selected.size(); ++face) {
      if (selected[face]) continue;
      arrays.for_each_halfedge_of(face, [&](Index h) -> void {
        if (selected[arrays.face_of(twin_of(h))]) add(arrays.site_at(h), arrays.site_at(twin_of(h)));
      });
    }
  });
}

}  // namespace internal

/// Returns the exact area of some faces, rounded to the nearest double.
///
/// \param is_selected called once with each `Face`; returns whether the face counts
/// \throws Invalid_input_error if the unbounded face is selected
template <class Traits, class IsSelected>
double area_2(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  return internal::area_of_faces(internal::Insider::arrays(flat), internal::select_faces(flat, is_selected));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_AREA_2_H
