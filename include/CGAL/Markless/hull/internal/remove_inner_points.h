// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_REMOVE_INNER_POINTS_H
#define CGAL_MARKLESS_HULL_INTERNAL_REMOVE_INNER_POINTS_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/spans.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Listing 5 of Tereshchenko and Chudakov: of each run of sorted points that `compare` equal, only the two
/// ends stay. Of equal points, that is the first.
template <class ConcurrencyTag, class Traits, class Compare>
void remove_inner_points(Named_points<typename Traits::Point_2>& points, const Compare& compare,
                         const Plane_predicates<Traits>& predicates) {
  using Entry = Named_point<typename Traits::Point_2>;
  const auto is_before = [&compare](const Entry& a, const Entry& b) -> bool {
    return compare(a.point, b.point) == SMALLER;
  };
  Entry* const p = points.data();
  // Blocks of whole runs are thinned out by themselves, and then moved together.
  std::vector<Span> blocks;
  for (std::size_t first = 0; first < points.size(); first = blocks.back().last) {
    const Entry* const inside = p + std::min(first + default_grain_size, points.size()) - 1;
    blocks.push_back(
        {first, static_cast<std::size_t>(
                    std::upper_bound<const Entry*>(inside, p + points.size(), *inside, is_before) - p)});
  }
  const auto thin_out = [&](std::size_t b) -> void {
    const Span block = blocks[b];
    std::size_t kept = block.first;
    for (std::size_t first = kept, last = kept; first < block.last; first = last) {
      std::size_t end = first;
      for (last = first + 1; last < block.last && !is_before(p[first], p[last]); ++last) {
        if (predicates.compare_xy(p[end].point, p[last].point) != EQUAL) end = last;
      }
      if (kept++ != first) p[kept - 1] = p[first];
      if (end != first) p[kept++] = p[end];
    }
    blocks[b].last = kept;
  };
  for_each_index<ConcurrencyTag>(blocks.size(), thin_out, 1);
  std::size_t size = 0;
  for (const Span& block : blocks) {
    if (size != block.first) std::move(p + block.first, p + block.last, p + size);
    size += block.size();
  }
  points.resize(size);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_REMOVE_INNER_POINTS_H
