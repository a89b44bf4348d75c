// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <array>

namespace CGAL::Markless::internal {

/// A rectangle of doubles, which tells without a branch beyond which of its sides a point lies. Bits 0 to 3
/// of the answer stand for the left, top, right and bottom side.
class Double_box {
public:
  Double_box() = default;
  /// With y negated, the first two sides are lower bounds and the other two upper bounds.
  Double_box(double left, double top, double right, double bottom) : sides_{left, -top, right, -bottom} {}

  const std::array<double, 4>& sides() const { return sides_; }

#ifdef __SSE2__
  CGAL_MARKLESS_INLINE unsigned beyond(const Xy<double>& p) const {
    return bits(_mm_cmplt_pd(flipped(p), pair(0)), _mm_cmpgt_pd(flipped(p), pair(2)));
  }
  /// The same, but a point on a side counts as beyond it, and so does NaN.
  CGAL_MARKLESS_INLINE unsigned not_within(const Xy<double>& p) const {
    return bits(_mm_cmpngt_pd(flipped(p), pair(0)), _mm_cmpnlt_pd(flipped(p), pair(2)));
  }
#else
  CGAL_MARKLESS_INLINE unsigned beyond(const Xy<double>& p) const {
    return bits(p.x<sides_[0], -p.y<sides_[1], p.x> sides_[2], -p.y> sides_[3]);
  }
  CGAL_MARKLESS_INLINE unsigned not_within(const Xy<double>& p) const {
    return 15 ^ bits(p.x > sides_[0], -p.y > sides_[1], p.x < sides_[2], -p.y < sides_[3]);
  }
#endif

private:
#ifdef __SSE2__
  CGAL_MARKLESS_INLINE static __m128d flipped(const Xy<double>& p) {
    return _mm_xor_pd(_mm_set_pd(p.y, p.x), _mm_set_pd(-0.0, 0.0));
  }
  CGAL_MARKLESS_INLINE __m128d pair(int first) const { return _mm_loadu_pd(sides_.data() + first); }
  CGAL_MARKLESS_INLINE static unsigned bits(__m128d low, __m128d high) {
    return static_cast<unsigned>(
        _mm_movemask_ps(_mm_shuffle_ps(_mm_castpd_ps(low), _mm_castpd_ps(high), 0x88)));
  }
#else
  static unsigned bits(unsigned a, unsigned b, unsigned c, unsigned d) {
    return a | b << 1 | c << 2 | d << 3;
  }
#endif

  std::array<double, 4> sides_{};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H
