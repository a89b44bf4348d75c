// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_SEGMENTS_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_SEGMENTS_H

#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/search/internal/Search_interface.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The caller's segments, each with its lexicographically less end first.
template <class Kernel, class Range, class NamedParameters>
std::vector<std::array<typename Kernel::Point_2, 2>> segment_ends_of(const Range& range,
                                                                     const NamedParameters& np) {
  const Point_reader input(range, np);
  std::vector<std::array<typename Kernel::Point_2, 2>> segments;
  segments.reserve(input.size());
  for (std::size_t i = 0; i < input.size(); ++i) {
    const typename Kernel::Segment_2 s = input[i];
    require_finite_item("segment", i, s.source().x(), s.source().y(), s.target().x(), s.target().y());
    segments.push_back({(s.min)(), (s.max)()});
  }
  return segments;
}

template <class Point>
std::vector<Point> first_ends_of(const std::vector<std::array<Point, 2>>& segments) {
  std::vector<Point> ends;
  ends.reserve(segments.size());
  for (const std::array<Point, 2>& segment : segments) ends.push_back(segment[0]);
  return ends;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_SEGMENTS_H
