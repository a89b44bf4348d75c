// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_CROSSING_TREE_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_CROSSING_TREE_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/search/internal/Slab_lists.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Finds those of some segments that meet a vertical one, and start strictly to the left of it. It is a
/// segment tree over x whose lists are sorted from the bottom up. The segments do not cross, and each has its
/// left end first.
template <class Kernel>
class Crossing_tree {
  using Point = typename Kernel::Point_2;
  using FT = typename Kernel::FT;

public:
  using Segment = std::array<Point, 2>;

  /// Those that do not run to the right are left out.
  explicit Crossing_tree(std::vector<Segment> segments) : segments_(std::move(segments)) {
    std::vector<std::array<FT, 2>> intervals;
    intervals.reserve(segments_.size());
    for (const auto& [p, q] : segments_) intervals.push_back({p.x(), std::max(p.x(), q.x())});
    std::vector<Span> extents;
    ends_ = Slab_ends<FT>(intervals, extents);
    // Slab i runs from just after end i - 1 to end i.
    for (Span& extent : extents) extent = {extent.first + 1, extent.last + 1};
    lists_ = Slab_lists(ends_.size() + 1, extents);
    lists_.sort_lists([this](Index a, Index b) -> bool { return is_below(a, b); });
  }

  /// With `skips_rising`, a segment that only rises to the lower end does not count.
  template <class Sink>
  bool search(const FT& x, const FT& y_min, const FT& y_max, bool skips_rising, Sink& sink) const {
    const Point bottom(x, y_min), top(x, y_max);
    const auto is_too_low = [&](Index s) -> bool {
      const Orientation turn = side(s, bottom);
      return turn == LEFT_TURN ||
             (turn == COLLINEAR && skips_rising && segments_[s][0].y() < segments_[s][1].y());
    };
    return lists_.query_segment_tree(ends_.rank(x), sink, [&](const Index* first, const Index* last) -> bool {
      first = std::partition_point(first, last, is_too_low);
      return sink.take(first, std::partition_point(
                                  first, last, [&](Index s) -> bool { return side(s, top) != RIGHT_TURN; }));
    });
  }

private:
  Orientation side(Index s, const Point& p) const {
    return predicates_.orientation(segments_[s][0], segments_[s][1], p);
  }

  /// For two that span one slab. The later left end lies over or under the other segment.
  bool is_below(Index a, Index b) const {
    const bool is_later = segments_[b][0].x() < segments_[a][0].x();
    const Index earlier = is_later ? b : a, later = is_later ? a : b;
    Orientation turn = side(earlier, segments_[later][0]);
    if (turn == COLLINEAR) turn = side(earlier, segments_[later][1]);
    return turn == COLLINEAR ? a < b : (turn == LEFT_TURN) != is_later;
  }

  Plane_predicates<Kernel> predicates_;
  std::vector<Segment> segments_;
  Slab_ends<FT> ends_;
  Slab_lists lists_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_CROSSING_TREE_H
