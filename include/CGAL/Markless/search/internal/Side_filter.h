// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_SIDE_FILTER_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_SIDE_FILTER_H

#include <CGAL/Markless/core/internal/Estimate.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>

#include <CGAL/Bbox_2.h>

#include <limits>
#include <vector>

namespace CGAL::Markless::internal {

/// A copy in doubles of what a search compares with. A test then reads one cache line, where the subdivision
/// would take several in turn, and more with a lazy kernel.
template <class Traits>
class Side_filter {
public:
  explicit Side_filter(const Flat_arrays<Traits>& flat) {
    std::vector<Xy<double>> points;
    points.reserve(flat.pool.points.size());
    for (const typename Traits::Point_2& p : flat.pool.points) points.push_back(as_doubles(p.bbox()));
    lines_.reserve(flat.supports.size());
    for (const Support s : flat.supports) lines_.push_back({points[s.left], points[s.right]});
    boxes_.reserve(flat.vertex_sites.size());
    for (const Index site : flat.vertex_sites) boxes_.push_back(flat.pool.box(site));
  }

  const std::vector<Bbox_2>& vertex_boxes() const { return boxes_; }

  /// NaN, which no filter is certain of, unless the box is one point.
  static Xy<double> as_doubles(const Bbox_2& box) {
    const bool is_point = box.xmin() == box.xmax() && box.ymin() == box.ymax();
    return {is_point ? box.xmin() : std::numeric_limits<double>::quiet_NaN(), box.ymin()};
  }

  /// Positive if `p` is certainly above the edge, negative if it is certainly below, and otherwise zero.
  CGAL_MARKLESS_INLINE Sign side(Index edge, const Xy<double>& p) const {
    const Xy<Estimate> left = estimate(lines_[edge].left);
    const Estimate area = cross(estimate(lines_[edge].right) - left, estimate(p) - left);
    return area.is_certainly_positive() ? POSITIVE : area.is_certainly_negative() ? NEGATIVE : ZERO;
  }

private:
  struct alignas(32) Line {
    Xy<double> left, right;
  };

  CGAL_MARKLESS_INLINE static Xy<Estimate> estimate(const Xy<double>& p) {
    return {Estimate(p.x), Estimate(p.y)};
  }

  std::vector<Line> lines_;
  std::vector<Bbox_2> boxes_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_SIDE_FILTER_H
