// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_CONVEX_HULL_2_H
#define CGAL_MARKLESS_HULL_CONVEX_HULL_2_H

// The convex hull of a range of points. See doc/hulls.md.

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

/// The default policy of `convex_hull_2`, which discards the points inside the hull of a sample and scans the
/// rest. If the coordinates are not doubles, it scans all the points.
struct Filtered_scan {};

/// The policy of `convex_hull_2` that runs the textbook's ConvexHull on all the points.
struct Plain_scan {};

/// Returns the corners of the convex hull, counterclockwise from the lexicographically least.
///
/// \tparam Policy `Filtered_scan` (default), `Plain_scan`, or `Divide_and_conquer` for the algorithm of
///   Tereshchenko and Chudakov
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), and for the two scans a `visitor` (a model of
///   HullVisitor; default: none) with any of the members below
/// \return indices into `range`: one for a single point, and two for points on a line. A point in the middle
///   of an edge is not a corner. Of equal points, the result names the first.
/// \throws Non_finite_error with the index of the point
///
///     void push_point(std::size_t index, bool is_upper_chain);
///     void pop_point(std::size_t index, bool is_upper_chain);
///
/// Takes O(n log n) time.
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

/// Returns the same corners as `convex_hull_2`, by trying every pair of points as an edge. This is the
/// textbook's SlowConvexHull, which is here to be read and to serve as an oracle.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \throws Non_finite_error with the index of the point
///
/// Takes O(n^3) time.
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

/// Returns the corners of the hull of the points between two iterators, as indices counted from `first`.
template <class Policy = Filtered_scan, class Iterator, internal::If_iterator<Iterator> = true>
std::vector<std::uint32_t> convex_hull_2(Iterator first, Iterator last) {
  return Markless::convex_hull_2<Policy>(internal::range_of(first, last));
}

/// Computes the hull of the points between two iterators, with named parameters or an output iterator.
///
/// \param third the named parameters; or an output iterator, as in CGAL's `convex_hull_2`, to which the
///   corners are written as points
/// \param rest the named parameters, if `third` is an output iterator
/// \return the indices of the corners, or else the output iterator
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
