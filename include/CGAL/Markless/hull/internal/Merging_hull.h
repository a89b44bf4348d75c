// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_MERGING_HULL_H
#define CGAL_MARKLESS_HULL_INTERNAL_MERGING_HULL_H

#include <CGAL/Markless/core/Concatenable_queue.h>
#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/hull/internal/find_bridge.h>
#include <CGAL/Markless/hull/internal/remove_inner_points.h>
#include <CGAL/Markless/hull/internal/scan_hull.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The convex hull of Tereshchenko and Chudakov: each chain is a concatenable queue, so that a merge takes
/// O(log n) time and all after the sorting O(n).
///
/// The queues hold places among the sorted points. Both chains run from the least point to the greatest,
/// which avoids the corner cases of the paper's section II.E.
template <class Traits>
class Merging_hull : public Span_algorithm {
  using Point = typename Traits::Point_2;
  using Entry = Named_point<Point>;
  using Chain = Concatenable_queue<Index>;

public:
  /// The lower and the upper.
  using Chains = std::array<Chain, 2>;

  explicit Merging_hull(const Traits& traits) : predicates_(traits) {}

  /// Section II.C: of the points on one horizontal or vertical line, only the two outermost can be corners.
  template <class ConcurrencyTag>
  Span precompute(Named_points<Point> points, ConcurrencyTag) {
    points_ = std::move(points);
    const Traits& traits = predicates_.traits();
    sort_values<ConcurrencyTag>(points_.data(), points_.size(), Along<Traits, 1>{traits});
    remove_inner_points<ConcurrencyTag>(points_, traits.compare_y_2_object(), predicates_);
    sort_values<ConcurrencyTag>(points_.data(), points_.size(), Along<Traits, 0>{traits});
    remove_inner_points<ConcurrencyTag>(points_, traits.compare_x_2_object(), predicates_);
    return {0, points_.size()};
  }

  /// The paper stops at three points. A scan of a few more saves most of the nodes.
  static bool is_base_case(Span span) { return span.size() <= 32; }

  Chains solve_base_case(Span span) const {
    Chains chains;
    internal_np::Param_not_found no_visitor;
    std::vector<Index> corners;
    for (const std::size_t side : {0, 1}) {
      corners.resize(span.size());
      std::iota(corners.begin(), corners.end(), static_cast<Index>(span.first));
      scan_chain(predicates_, points_.data(), side == 0 ? lower_chain : upper_chain, corners, no_visitor);
      for (const Index corner : corners) chains[side].insert(corner);
    }
    return chains;
  }

  Chains merge(Chains left, Chains right) const {
    const auto point_of = [this](Index place) -> const Point& { return points_[place].point; };
    const Point& separator = point_of(left[0].maximum());
    for (const std::size_t side : {0, 1}) {
      const auto [from, to] = find_bridge(predicates_, side == 0 ? lower_chain : upper_chain,
                                          left[side].root(), right[side].root(), separator, point_of);
      const Index last = from.before(), first = to.before();
      left[side].split(last);
      left[side].join(right[side].split_before(first));
    }
    return left;
  }

  std::vector<Index> names_of(const Chains& chains) const {
    std::vector<Index> corners =
        join_chains({chains[0].begin(), chains[0].end()}, {chains[1].begin(), chains[1].end()});
    for (Index& corner : corners) corner = points_[corner].name;
    return corners;
  }

private:
  Plane_predicates<Traits> predicates_;
  Named_points<Point> points_;
};

template <class ConcurrencyTag, class Range, class NamedParameters>
std::vector<Index> merge_hulls(const Range& range, const NamedParameters& np, std::size_t grain_size) {
  using Traits = Point_traits<Range, NamedParameters>;
  Merging_hull<Traits> algorithm(geom_traits_parameter<Traits>(np));
  return algorithm.names_of(
      divide_and_conquer<ConcurrencyTag>(algorithm, named_points_of<ConcurrencyTag>(range, np), grain_size));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_MERGING_HULL_H
