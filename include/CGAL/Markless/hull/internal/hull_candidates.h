// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_HULL_CANDIDATES_H
#define CGAL_MARKLESS_HULL_INTERNAL_HULL_CANDIDATES_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/hull/internal/Slab_filter.h>
#include <CGAL/Markless/hull/internal/scan_hull.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Of every `step`th point, those that are not strictly inside the hull of a sample. That sample is filtered
/// in the same way, and has about n^(2/3) points: in a disc, the hull of m points leaves out 3.4 m^(-2/3) of
/// the area.
template <class Traits, class Reader>
Named_points<typename Traits::Point_2> hull_candidates(const Reader& input, std::size_t step,
                                                       const Traits& traits) {
  using Point = typename Traits::Point_2;
  const std::size_t count = (input.size() + step - 1) / step;
  Named_points<Point> kept;
  const auto keep = [&](std::size_t i) -> void {
    kept.push_back({input[i], static_cast<Index>(i)});
    if (is_finite<Traits>(kept.back().point)) return;
    // A sample skips some, and the error names the first.
    for (std::size_t first = 0; first <= i; ++first) require_finite_point<Traits>(input[first], first);
  };
  if (count < 512) {
    for (std::size_t i = 0; i < input.size(); i += step) keep(i);
    return kept;
  }
  // An odd stride falls less easily into step with a pattern in the input.
  const std::size_t stride = static_cast<std::size_t>(std::cbrt(static_cast<double>(count))) | 1;
  Named_points<Point> sample = hull_candidates(input, step * stride, traits);
  internal_np::Param_not_found no_visitor;
  std::vector<Xy<double>> corners;
  for (const Index corner : scan_hull(sample, traits, no_visitor))
    corners.push_back(coordinates_as<double, Traits>(sample[corner].point));
  const Slab_filter filter(corners, std::clamp<std::size_t>(count / 256, 32, 1024));

  reserve_large(kept, std::min(count, 2 * stride * sample.size()));
  const std::size_t end = input.size();
  const auto at = [&input](std::size_t i) -> Xy<double> { return coordinates_as<double, Traits>(input[i]); };
  for (std::size_t i = 0; i < end; i += 2 * step) {
    // The common case is a loop of its own, which calls nothing.
    while (i + step < end && filter.are_inside(at(i), at(i + step))) i += 2 * step;
    for (const std::size_t j : {i, i + step}) {
      if (j < end && !filter.is_inside(at(j))) keep(j);
    }
  }
  return kept;
}

/// All the points, or with `filters` at least the corners of their hull.
template <bool filters, class Range, class NamedParameters>
Named_points<typename Point_traits<Range, NamedParameters>::Point_2> candidates_of(
    const Range& range, const NamedParameters& np) {
  using Traits = Point_traits<Range, NamedParameters>;
  if constexpr (filters && has_axes<Traits> && fits_doubles<typename Traits::Point_2>()) {
    return hull_candidates(Point_reader(range, np), 1, geom_traits_parameter<Traits>(np));
  } else {
    return named_points_of<Sequential_tag>(range, np);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_HULL_CANDIDATES_H
