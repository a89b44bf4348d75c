// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SORT_POINTS_H
#define CGAL_MARKLESS_CORE_INTERNAL_SORT_POINTS_H

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/quicksort.h>

#include <CGAL/enum.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The distinct ones of some points, in lexicographic order.
template <class Point>
struct Ranked_points {
  std::vector<Point> points;
  /// For each of those, the first place in the input that has it.
  std::vector<Index> firsts;
  /// For each place in the input, its place here; `no_index` if it was not wanted.
  std::vector<Index> ranks;
};

template <class Traits, class IsWanted>
Ranked_points<typename Traits::Point_2> rank_points(const std::vector<typename Traits::Point_2>& points,
                                                    const Traits& traits, const IsWanted& is_wanted) {
  // With a bound on x beside it, a point is rarely looked at.
  struct Entry {
    double least_x;
    Index point;
    bool is_exact;
  };
  std::vector<Entry> order;
  order.reserve(to_index(points.size(), "points"));
  for (Index i = 0; i < points.size(); ++i) {
    const double low = (points[i].bbox().min)(Axes_of<Traits>::x),
                 high = (points[i].bbox().max)(Axes_of<Traits>::x);
    if (is_wanted(i)) order.push_back({low, i, has_axes<Traits> && low == high});
  }
  const auto compare = [&](const Entry& a, const Entry& b) -> Comparison_result {
    if (a.is_exact && b.is_exact && a.least_x != b.least_x) return a.least_x < b.least_x ? SMALLER : LARGER;
    return compare_points(traits, points[a.point], points[b.point]);
  };
  quicksort(order.data(), order.data() + order.size(),
            [](const Entry& a, const Entry& b) -> bool { return a.least_x < b.least_x; });
  // Only those whose bounds overlap can still be out of order.
  for (auto first = order.begin(), last = first; first != order.end(); first = last) {
    for (double reach = first->least_x; last != order.end() && last->least_x <= reach; ++last) {
      if (!last->is_exact)
        reach = has_axes<Traits> ? std::max(reach, (points[last->point].bbox().max)(Axes_of<Traits>::x))
                                 : HUGE_VAL;
    }
    if (last - first > 1)
      std::sort(first, last,
                [&](const Entry& a, const Entry& b) -> bool { return compare(a, b) == SMALLER; });
  }

  Ranked_points<typename Traits::Point_2> ranked{{}, {}, std::vector<Index>(points.size(), no_index)};
  ranked.points.reserve(order.size());
  ranked.firsts.reserve(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Index place = order[i].point;
    if (i == 0 || compare(order[i - 1], order[i]) != EQUAL) {
      ranked.points.push_back(points[place]);
      ranked.firsts.push_back(place);
    }
    ranked.firsts.back() = std::min(ranked.firsts.back(), place);
    ranked.ranks[place] = static_cast<Index>(ranked.points.size() - 1);
  }
  return ranked;
}

template <class Traits>
Ranked_points<typename Traits::Point_2> rank_points(const std::vector<typename Traits::Point_2>& points,
                                                    const Traits& traits) {
  return rank_points(points, traits, [](Index) -> bool { return true; });
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SORT_POINTS_H
