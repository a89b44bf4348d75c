// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_AREA_2_H
#define CGAL_MARKLESS_SWEEP_AREA_2_H

#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// Adds neighbours, round after round, so that the denominators grow evenly.
template <class Number>
Number balanced_sum(std::vector<Number> terms) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) terms[i] += terms[i + step];
  }
  return terms.empty() ? Number(0) : terms.front();
}

/// The nearest double to a sum, if about 106 bits of each term settle it. Those add up without a common
/// denominator, whose size would grow with their number.
template <class Number>
std::optional<double> nearest_double_to_sum(const std::vector<Number>& terms) {
  Number low = 0, high = 0;
  for (const Number& term : terms) {
    const auto [least, greatest] = CGAL::to_interval(term);
    if (!std::isfinite(least) || !std::isfinite(greatest)) return std::nullopt;
    const auto [least_rest, greatest_rest] = CGAL::to_interval(Number(term - Number(least)));
    low += Number(least) + Number(least_rest);
    high += Number(least) + Number(greatest_rest);
  }
  const double nearest = nearest_double(low);
  return nearest == nearest_double(high) ? std::optional<double>(nearest) : std::nullopt;
}

template <class Number>
double rounded_sum(const std::vector<Number>& terms) {
  if (const std::optional<double> sum = nearest_double_to_sum(terms)) return *sum;
  return nearest_double(balanced_sum(terms));
}

}  // namespace internal

/// The exact area of the faces for which `is_selected(face)` holds, rounded to the nearest double. Selecting
/// the unbounded face throws.
template <class Traits, class IsSelected>
double area_2(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  using Number = typename internal::Site_pool<Traits>::Exact_number;
  const internal::Flat_arrays<Traits>& arrays = flat.internal_arrays();
  const std::vector<bool> selected = internal::select_faces(flat, is_selected);
  std::vector<Number> terms;
  for (const typename Flat_subdivision_2<Traits>::Halfedge h : flat.halfedges()) {
    if (!selected[flat.face(h)] || selected[flat.face(flat.opposite(h))]) continue;
    terms.push_back(internal::cross(arrays.pool.exact(arrays.vertex_sites[flat.source(h)]),
                                    arrays.pool.exact(arrays.vertex_sites[flat.target(h)])) /
                    2);
  }
  return internal::rounded_sum(terms);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_AREA_2_H
