// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_INTERVALS_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_INTERVALS_H

#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/search/internal/Search_interface.h>

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// The two ends of each of the caller's intervals, which are pairs, arrays or structs of two.
template <class Value, class Range, class NamedParameters>
std::vector<std::array<Value, 2>> intervals_of_range(const Range& range, const NamedParameters& np) {
  const Point_reader input(range, np);
  std::vector<std::array<Value, 2>> intervals;
  intervals.reserve(input.size());
  for (std::size_t i = 0; i < input.size(); ++i) {
    const auto [low, high] = input[i];
    require_finite_item("interval", i, low, high);
    if (high < low)
      throw Invalid_input_error("interval " + std::to_string(i) + " ends before it starts", {i});
    static_assert(is_kept_whole<std::decay_t<decltype(low)>, Value>(),
                  "The type of the tree cannot hold these ends.");
    intervals.push_back({Value(low), Value(high)});
  }
  return intervals;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_INTERVALS_H
