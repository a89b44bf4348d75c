// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_SLAB_FILTER_H
#define CGAL_MARKLESS_HULL_INTERNAL_SLAB_FILTER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/lanes.h>

#include <CGAL/Interval_nt.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <vector>

namespace CGAL::Markless::internal {

/// Tells, with two comparisons, that a point lies strictly inside a convex polygon; or else says nothing.
///
/// The polygon is cut into vertical slabs, and each keeps a range of y that is inside all across it. A slab
/// is taken a little wider than it is, which pays for the rounding in finding it.
class Slab_filter {
public:
  /// The corners are counterclockwise from the least one.
  Slab_filter(const std::vector<Xy<double>>& corners, std::size_t slabs)
      : slabs_(slabs + 2, {HUGE_VAL, -HUGE_VAL}), last_(static_cast<double>(slabs + 1)) {
    const auto greatest =
        std::max_element(corners.begin(), corners.end(),
                         [](const Xy<double>& p, const Xy<double>& q) -> bool { return p.x < q.x; });
    const double left = corners.front().x, right = greatest->x,
                 width = (right - left) / static_cast<double>(slabs);
    if (!(width > 0x1p-40 * std::max(std::fabs(left), std::fabs(right)) && width > 0x1p-900 &&
          width < 0x1p900))
      return;
    // The first and the last slab take all that is off the polygon.
    origin_ = left - width;
    scale_ = 1 / width;
    std::vector<Xy<double>> lower(corners.begin(), greatest + 1), upper = {corners.front()};
    upper.insert(upper.end(), corners.rbegin(), std::make_reverse_iterator(greatest));
    for (std::size_t slab = 2; slab < slabs; ++slab) {
      const double from = origin_ + (static_cast<double>(slab) - 0.01) * width,
                   to = origin_ + (static_cast<double>(slab) + 1.01) * width;
      slabs_[slab] = {std::max(height(lower, from).sup(), height(lower, to).sup()),
                      std::min(height(upper, from).inf(), height(upper, to).inf())};
    }
  }

  /// False for a point that is not finite.
  CGAL_MARKLESS_INLINE bool is_inside(const Xy<double>& p) const {
    const double place = (p.x - origin_) * scale_, above_first = place > 0 ? place : 0;
    const Bounds<double>& slab =
        slabs_[static_cast<std::size_t>(static_cast<int>(above_first < last_ ? above_first : last_))];
    return p.y > slab.low && p.y < slab.high;
  }

  /// Whether both are.
  CGAL_MARKLESS_INLINE bool are_inside(const Xy<double>& p, const Xy<double>& q) const {
    const Two_doubles x(p.x, q.x), y(p.y, q.y), places = (x - Two_doubles(origin_)) * Two_doubles(scale_);
    // Of a NaN and zero, the greater is zero.
    const auto [i, j] = places.greater(Two_doubles(0.0)).lesser(Two_doubles(last_)).rounded_down();
    const Bounds<double>&a = slabs_[i], &b = slabs_[j];
    return ((Two_doubles(a.low, b.low) < y) & (y < Two_doubles(a.high, b.high))).are_both();
  }

private:
  /// For an x strictly between the ends of the chain.
  static Interval_nt<> height(const std::vector<Xy<double>>& chain, double x) {
    const auto q = std::partition_point(chain.begin(), chain.end(),
                                        [x](const Xy<double>& p) -> bool { return p.x < x; });
    const Xy<Interval_nt<>> a = {(q - 1)->x, (q - 1)->y}, b = {q->x, q->y};
    return a.y + (b.y - a.y) * ((x - a.x) / (b.x - a.x));
  }

  std::vector<Bounds<double>> slabs_;
  double last_;
  double origin_ = 0;
  double scale_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_SLAB_FILTER_H
