// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_SLAB_FILTER_H
#define CGAL_MARKLESS_HULL_INTERNAL_SLAB_FILTER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Interval_nt.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

  /// Whether both are. Every x86-64 processor has SSE2.
  CGAL_MARKLESS_INLINE bool are_inside(const Xy<double>& p, const Xy<double>& q) const {
#ifdef __SSE2__
    // NOLINTBEGIN(portability-simd-intrinsics)
    const __m128d x = _mm_set_pd(q.x, p.x), y = _mm_set_pd(q.y, p.y);
    const __m128d places = _mm_mul_pd(_mm_sub_pd(x, _mm_set1_pd(origin_)), _mm_set1_pd(scale_));
    // Of a NaN and zero, this maximum is zero.
    const __m128i slabs =
        _mm_cvttpd_epi32(_mm_min_pd(_mm_max_pd(places, _mm_setzero_pd()), _mm_set1_pd(last_)));
    const Bounds<double>&a = slabs_[static_cast<unsigned>(_mm_cvtsi128_si32(slabs))],
          &b = slabs_[static_cast<unsigned>(_mm_cvtsi128_si32(_mm_srli_epi64(slabs, 32)))];
    return _mm_movemask_pd(_mm_and_pd(_mm_cmpgt_pd(y, _mm_set_pd(b.low, a.low)),
                                      _mm_cmplt_pd(y, _mm_set_pd(b.high, a.high)))) == 3;
    // NOLINTEND(portability-simd-intrinsics)
#else
    return is_inside(p) && is_inside(q);
#endif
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
