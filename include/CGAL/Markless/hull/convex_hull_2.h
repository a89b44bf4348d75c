// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_CONVEX_HULL_2_H
#define CGAL_MARKLESS_HULL_CONVEX_HULL_2_H

// The convex hull of a range of points. See doc/hulls.md.
//
// The result is the indices of its corners, counterclockwise from the lexicographically least: one for a
// single point, two for points on a line. Points on an edge are left out, and of equal points it names the
// first.
//
// Named parameters: `geom_traits` and `point_map`.

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/hull/internal/Merging_hull.h>
#include <CGAL/Markless/hull/internal/hull_candidates.h>
#include <CGAL/Markless/hull/internal/scan_hull.h>

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// Discards the points inside the hull of a sample, and scans the rest. The default. Points that are not
/// doubles are all scanned.
struct Filtered_scan {};

/// The textbook's ConvexHull on all the points. Both scans take a `visitor` with any of these members:
///
///     void push_point(std::size_t index, bool is_upper_chain);
///     void pop_point(std::size_t index, bool is_upper_chain);
struct Plain_scan {};

/// O(n log n) time. The policy is one of those two, or `Divide_and_conquer<ConcurrencyTag>` for the algorithm
/// of Tereshchenko and Chudakov.
template <class Policy = Filtered_scan, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
std::vector<std::uint32_t> convex_hull_2(const PointRange& range,
                                         const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  if constexpr (internal::is_detected<internal::Concurrency_of, Policy>) {
    return internal::merge_hulls<internal::Concurrency_of<Policy>>(range, np, Policy::grain);
  } else {
    static_assert(std::is_same_v<Policy, Filtered_scan> || std::is_same_v<Policy, Plain_scan>,
                  "This is no policy of convex_hull_2.");
    const Traits traits = internal::geom_traits_parameter<Traits>(np);
    internal::Named_points<typename Traits::Point_2> points =
        internal::candidates_of<std::is_same_v<Policy, Filtered_scan>>(range, np);
    internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
    std::vector<std::uint32_t> corners = internal::scan_hull(points, traits, visitor);
    for (std::uint32_t& corner : corners) corner = points[corner].name;
    return corners;
  }
}

/// SlowConvexHull, which tries every pair of points as an edge. O(n^3) time; here to be read, and as an
/// oracle.
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::uint32_t> slow_convex_hull_2(const PointRange& range,
                                              const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  using internal::Index;
  const internal::Plane_predicates<Traits> predicates(internal::geom_traits_parameter<Traits>(np));
  const internal::Ranked_points<typename Traits::Point_2> distinct =
      internal::rank_points(internal::points_of(range, np), predicates.traits());
  const Index count = static_cast<Index>(distinct.points.size());
  const auto is_edge = [&](Index p, Index q) -> bool {
    for (Index r = 0; r < count; ++r) {
      const Orientation side =
          r == p || r == q
              ? LEFT_TURN
              : predicates.orientation(distinct.points[p], distinct.points[q], distinct.points[r]);
      if (side == RIGHT_TURN || (side == COLLINEAR && (r < p) == (r < q))) return false;
    }
    return true;
  };
  std::vector<Index> next(count, 0);
  for (Index p = 0; p < count; ++p) {
    for (Index q = 0; q < count; ++q) {
      if (p != q && is_edge(p, q)) next[p] = q;
    }
  }
  std::vector<std::uint32_t> corners;
  for (Index p = 0; count > 0 && (p != 0 || corners.empty()); p = next[p])
    corners.push_back(distinct.firsts[p]);
  return corners;
}

/// The hull of the points between two iterators.
template <class Policy = Filtered_scan, class Iterator, internal::If_iterator<Iterator> = true>
std::vector<std::uint32_t> convex_hull_2(Iterator first, Iterator last) {
  return Markless::convex_hull_2<Policy>(internal::range_of(first, last));
}

/// The same with named parameters. If an output iterator comes before those, this is the form of CGAL's
/// `convex_hull_2`: it writes the corners as points, and returns that iterator.
template <class Policy = Filtered_scan, class First, class Last, class Third, class... Rest,
          internal::If_iterators<First, Last> = true>
std::conditional_t<internal::stands_for_parameters<Third>, std::vector<std::uint32_t>, Third> convex_hull_2(
    First first, Last last, Third third, const Rest&... rest) {
  const auto range = internal::range_of(first, last);
  if constexpr (internal::stands_for_parameters<Third>) {
    return Markless::convex_hull_2<Policy>(range, third, rest...);
  } else {
    static_assert(internal::is_detected<internal::Category_of, Third>,
                  "convex_hull_2(first, last, out) writes points to an output iterator.");
    const internal::Point_reader points(range,
                                        std::get<0>(std::make_tuple(rest..., parameters::default_values())));
    for (const std::uint32_t corner : Markless::convex_hull_2<Policy>(range, rest...))
      *third++ = points[corner];
    return third;
  }
}

CGAL_MARKLESS_REFUSE_OUTPUT(convex_hull_2,
                            "It is a vector of indices. For points, call convex_hull_2(first, last, out).")
CGAL_MARKLESS_RETURNS_ITS_RESULT(
    slow_convex_hull_2, "It is a vector of indices. For points, call convex_hull_2(first, last, out).")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_HULL_CONVEX_HULL_2_H
