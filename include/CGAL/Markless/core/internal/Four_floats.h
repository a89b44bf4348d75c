// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_FOUR_FLOATS_H
#define CGAL_MARKLESS_CORE_INTERNAL_FOUR_FLOATS_H

#include <CGAL/Markless/core/internal/compiler.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif
#include <functional>

#include <algorithm>
#include <array>

namespace CGAL::Markless::internal {

#ifdef __SSE2__

/// Four floats on which each operation works at once.
class Four_floats {
public:
  /// The outcomes of four comparisons.
  struct Truths {
    CGAL_MARKLESS_INLINE friend Truths operator&(Truths a, Truths b) {
      return {_mm_and_ps(a.lanes, b.lanes)};
    }

    __m128 lanes;
  };

  CGAL_MARKLESS_INLINE explicit Four_floats(const float* values) : lanes_(_mm_loadu_ps(values)) {}
  CGAL_MARKLESS_INLINE explicit Four_floats(float value) : lanes_(_mm_set1_ps(value)) {}

  CGAL_MARKLESS_INLINE void store(float* values) const { _mm_storeu_ps(values, lanes_); }

  // NOLINTBEGIN(portability-simd-intrinsics)
  CGAL_MARKLESS_INLINE Four_floats operator-(Four_floats b) const { return _mm_sub_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats operator*(Four_floats b) const { return _mm_mul_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats lesser(Four_floats b) const { return _mm_min_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats greater(Four_floats b) const { return _mm_max_ps(lanes_, b.lanes_); }
  // NOLINTEND(portability-simd-intrinsics)
  CGAL_MARKLESS_INLINE Truths operator<(Four_floats b) const { return {_mm_cmplt_ps(lanes_, b.lanes_)}; }
  CGAL_MARKLESS_INLINE Truths operator<=(Four_floats b) const { return {_mm_cmple_ps(lanes_, b.lanes_)}; }

  /// Sixteen outcomes, with the first of `a` in the lowest bit.
  CGAL_MARKLESS_INLINE static unsigned bits(Truths a, Truths b, Truths c, Truths d) {
    return static_cast<unsigned>(_mm_movemask_epi8(
        _mm_packs_epi16(_mm_packs_epi32(_mm_castps_si128(a.lanes), _mm_castps_si128(b.lanes)),
                        _mm_packs_epi32(_mm_castps_si128(c.lanes), _mm_castps_si128(d.lanes)))));
  }

private:
  CGAL_MARKLESS_INLINE Four_floats(__m128 lanes) : lanes_(lanes) {}

  __m128 lanes_;
};

#else

/// The same in plain C++.
class Four_floats {
public:
  struct Truths {
    friend Truths operator&(Truths a, Truths b) { return {a.lanes & b.lanes}; }

    unsigned lanes;
  };

  explicit Four_floats(const float* values) : lanes_{values[0], values[1], values[2], values[3]} {}
  explicit Four_floats(float value) : lanes_{value, value, value, value} {}

  void store(float* values) const { std::copy(lanes_.begin(), lanes_.end(), values); }

  Four_floats operator-(Four_floats b) const { return combined(b, std::minus<>()); }
  Four_floats operator*(Four_floats b) const { return combined(b, std::multiplies<>()); }
  Four_floats lesser(Four_floats b) const {
    return combined(b, [](float x, float y) -> float { return std::min(x, y); });
  }
  Four_floats greater(Four_floats b) const {
    return combined(b, [](float x, float y) -> float { return std::max(x, y); });
  }
  Truths operator<(Four_floats b) const { return compared(b, std::less<>()); }
  Truths operator<=(Four_floats b) const { return compared(b, std::less_equal<>()); }

  static unsigned bits(Truths a, Truths b, Truths c, Truths d) {
    return a.lanes | b.lanes << 4 | c.lanes << 8 | d.lanes << 12;
  }

private:
  template <class Operation>
  Four_floats combined(Four_floats b, const Operation& operation) const {
    for (unsigned i = 0; i < 4; ++i) b.lanes_[i] = operation(lanes_[i], b.lanes_[i]);
    return b;
  }

  template <class Comparison>
  Truths compared(Four_floats b, const Comparison& comparison) const {
    unsigned bits = 0;
    for (unsigned i = 0; i < 4; ++i) bits |= unsigned{comparison(lanes_[i], b.lanes_[i])} << i;
    return {bits};
  }

  std::array<float, 4> lanes_;
};

#endif

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_FOUR_FLOATS_H
