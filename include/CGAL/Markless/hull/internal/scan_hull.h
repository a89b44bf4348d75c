// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_SCAN_HULL_H
#define CGAL_MARKLESS_HULL_INTERNAL_SCAN_HULL_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/hull/internal/find_bridge.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Lines 2 to 6 of ConvexHull, for either chain. `chain` lists places among the points, which are distinct
/// and in order there; those that are no corners are taken out.
template <class Traits, class Visitor>
void scan_chain(const Plane_predicates<Traits>& predicates,
                const Named_point<typename Traits::Point_2>* points, Orientation outward,
                std::vector<Index>& chain, Visitor& visitor) {
  const bool is_upper = outward == upper_chain;
  std::size_t size = 0;
  for (const Index next : chain) {
    for (; size > 1 && predicates.orientation(points[chain[size - 2]].point, points[chain[size - 1]].point,
                                              points[next].point) != -outward;
         --size)
      CGAL_MARKLESS_NOTIFY(visitor, pop_point, std::size_t{points[chain[size - 1]].name}, is_upper);
    chain[size++] = next;
    CGAL_MARKLESS_NOTIFY(visitor, push_point, std::size_t{points[next].name}, is_upper);
  }
  chain.resize(size);
}

/// Appends the upper chain to the lower one, backwards and without its ends.
inline std::vector<Index> join_chains(std::vector<Index> lower, const std::vector<Index>& upper) {
  if (upper.size() > 2) lower.insert(lower.end(), upper.rbegin() + 1, upper.rend() - 1);
  return lower;
}

/// Deals many doubles into buckets by x first, which halves the comparisons.
template <class Traits>
void sort_along_x(Named_points<typename Traits::Point_2>& points, const Traits& traits) {
  using Entry = Named_point<typename Traits::Point_2>;
  if constexpr (is_plain_kernel<Traits>()) {
    const std::size_t buckets = std::min<std::size_t>(points.size() / 16, 4096);
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (const Entry& entry : points) {
      low = std::min<double>(low, entry.point.x());
      high = std::max<double>(high, entry.point.x());
    }
    if (const double scale = static_cast<double>(buckets) / (high - low); scale > 0 && scale < HUGE_VAL) {
      const auto bucket_of = [&](const Entry& entry) -> std::size_t {
        return static_cast<Index>((entry.point.x() - low) * scale);
      };
      std::vector<std::size_t> starts(buckets + 2);
      for (const Entry& entry : points) ++starts[bucket_of(entry)];
      std::partial_sum(starts.begin(), starts.end(), starts.begin());
      Named_points<typename Traits::Point_2> dealt;
      reserve_large(dealt, points.size());
      dealt.resize(points.size());
      for (const Entry& entry : points) dealt[--starts[bucket_of(entry)]] = entry;
      points.swap(dealt);
      for (std::size_t b = 0; b <= buckets; ++b)
        sort_values<Sequential_tag>(points.data() + starts[b], starts[b + 1] - starts[b],
                                    Along<Traits, 0>{traits});
      return;
    }
  }
  sort_values<Sequential_tag>(points.data(), points.size(), Along<Traits, 0>{traits});
}

/// ConvexHull. It sorts the points, drops the repeats, and returns the places there of the corners.
template <class Traits, class Visitor>
std::vector<Index> scan_hull(Named_points<typename Traits::Point_2>& points, const Traits& traits,
                             Visitor& visitor) {
  using Entry = Named_point<typename Traits::Point_2>;
  const Plane_predicates<Traits> predicates(traits);
  sort_along_x(points, traits);
  points.erase(std::unique(points.begin(), points.end(),
                           [&](const Entry& a, const Entry& b) -> bool {
                             return predicates.compare_xy(a.point, b.point) == EQUAL;
                           }),
               points.end());
  const Index count = static_cast<Index>(points.size());

  // A point is on at most the chain on its side of the line between the ends. Listing them costs no branch.
  std::array<std::vector<Index>, 2> chains;
  std::array<std::size_t, 2> sizes = {0, 0};
  for (std::vector<Index>& chain : chains) chain.resize(count);
  for (Index i = 0; i < count; ++i) {
    const bool is_end = i == 0 || i + 1 == count;
    const Orientation side =
        is_end ? COLLINEAR
               : predicates.orientation(points.front().point, points.back().point, points[i].point);
    chains[0][sizes[0]] = chains[1][sizes[1]] = i;
    sizes[0] += is_end | (side == lower_chain);
    sizes[1] += is_end | (side == upper_chain);
  }
  for (const std::size_t side : {0, 1}) {
    chains[side].resize(sizes[side]);
    scan_chain(predicates, points.data(), side == 0 ? lower_chain : upper_chain, chains[side], visitor);
  }
  return join_chains(std::move(chains[0]), chains[1]);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_SCAN_HULL_H
