// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_LANES_H
#define CGAL_MARKLESS_CORE_INTERNAL_LANES_H

// A few numbers on which each operation works at once. This is the only header with vector instructions. It
// uses SSE2, which every x86-64 processor has, and plain C++ elsewhere.

#include <CGAL/Markless/core/internal/compiler.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace CGAL::Markless::internal {

#ifdef __SSE2__

// NOLINTBEGIN(portability-simd-intrinsics)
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

  CGAL_MARKLESS_INLINE Four_floats operator-(Four_floats b) const { return _mm_sub_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats operator*(Four_floats b) const { return _mm_mul_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats lesser(Four_floats b) const { return _mm_min_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Four_floats greater(Four_floats b) const { return _mm_max_ps(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Truths operator<(Four_floats b) const { return {_mm_cmplt_ps(lanes_, b.lanes_)}; }
  CGAL_MARKLESS_INLINE Truths operator<=(Four_floats b) const { return {_mm_cmple_ps(lanes_, b.lanes_)}; }

  /// Eight outcomes, with the first of `a` in the lowest bit.
  CGAL_MARKLESS_INLINE static unsigned bits(Truths a, Truths b) {
    return static_cast<unsigned>(_mm_movemask_ps(a.lanes) | _mm_movemask_ps(b.lanes) << 4);
  }

  /// Sixteen outcomes.
  CGAL_MARKLESS_INLINE static unsigned bits(Truths a, Truths b, Truths c, Truths d) {
    return static_cast<unsigned>(_mm_movemask_epi8(
        _mm_packs_epi16(_mm_packs_epi32(_mm_castps_si128(a.lanes), _mm_castps_si128(b.lanes)),
                        _mm_packs_epi32(_mm_castps_si128(c.lanes), _mm_castps_si128(d.lanes)))));
  }

private:
  CGAL_MARKLESS_INLINE Four_floats(__m128 lanes) : lanes_(lanes) {}

  __m128 lanes_;
};

class Two_doubles {
public:
  /// The outcomes of two comparisons.
  struct Truths {
    CGAL_MARKLESS_INLINE friend Truths operator&(Truths a, Truths b) {
      return {_mm_and_pd(a.lanes, b.lanes)};
    }
    CGAL_MARKLESS_INLINE bool are_both() const { return _mm_movemask_pd(lanes) == 3; }

    __m128d lanes;
  };

  CGAL_MARKLESS_INLINE Two_doubles(double first, double second) : lanes_(_mm_set_pd(second, first)) {}
  CGAL_MARKLESS_INLINE explicit Two_doubles(const double* values) : lanes_(_mm_loadu_pd(values)) {}
  CGAL_MARKLESS_INLINE explicit Two_doubles(double value) : lanes_(_mm_set1_pd(value)) {}

  CGAL_MARKLESS_INLINE Two_doubles operator-(Two_doubles b) const { return _mm_sub_pd(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Two_doubles operator*(Two_doubles b) const { return _mm_mul_pd(lanes_, b.lanes_); }
  /// Where either number is NaN, these two give that of `b`.
  CGAL_MARKLESS_INLINE Two_doubles lesser(Two_doubles b) const { return _mm_min_pd(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Two_doubles greater(Two_doubles b) const { return _mm_max_pd(lanes_, b.lanes_); }
  CGAL_MARKLESS_INLINE Two_doubles absolute() const { return _mm_andnot_pd(_mm_set1_pd(-0.0), lanes_); }
  CGAL_MARKLESS_INLINE Two_doubles with_second_negated() const {
    return _mm_xor_pd(lanes_, _mm_set_pd(-0.0, 0.0));
  }
  CGAL_MARKLESS_INLINE Truths operator<(Two_doubles b) const { return {_mm_cmplt_pd(lanes_, b.lanes_)}; }

  /// The first number has the lowest bit.
  CGAL_MARKLESS_INLINE unsigned sign_bits() const { return static_cast<unsigned>(_mm_movemask_pd(lanes_)); }

  /// For numbers from 0 to 2^31 - 1.
  CGAL_MARKLESS_INLINE std::array<unsigned, 2> rounded_down() const {
    const __m128i both = _mm_cvttpd_epi32(lanes_);
    return {static_cast<unsigned>(_mm_cvtsi128_si32(both)),
            static_cast<unsigned>(_mm_cvtsi128_si32(_mm_srli_epi64(both, 32)))};
  }

  /// Four outcomes, with the first of `a` in the lowest bit.
  CGAL_MARKLESS_INLINE static unsigned bits(Truths a, Truths b) {
    return static_cast<unsigned>(
        _mm_movemask_ps(_mm_shuffle_ps(_mm_castpd_ps(a.lanes), _mm_castpd_ps(b.lanes), 0x88)));
  }

private:
  CGAL_MARKLESS_INLINE Two_doubles(__m128d lanes) : lanes_(lanes) {}

  __m128d lanes_;
};
// NOLINTEND(portability-simd-intrinsics)

#else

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

  static unsigned bits(Truths a, Truths b) { return a.lanes | b.lanes << 4; }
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

class Two_doubles {
public:
  struct Truths {
    friend Truths operator&(Truths a, Truths b) { return {a.lanes & b.lanes}; }
    bool are_both() const { return lanes == 3; }

    unsigned lanes;
  };

  Two_doubles(double first, double second) : first_(first), second_(second) {}
  explicit Two_doubles(const double* values) : Two_doubles(values[0], values[1]) {}
  explicit Two_doubles(double value) : Two_doubles(value, value) {}

  Two_doubles operator-(Two_doubles b) const { return {first_ - b.first_, second_ - b.second_}; }
  Two_doubles operator*(Two_doubles b) const { return {first_ * b.first_, second_ * b.second_}; }
  Two_doubles lesser(Two_doubles b) const {
    return {std::min(b.first_, first_), std::min(b.second_, second_)};
  }
  Two_doubles greater(Two_doubles b) const {
    return {std::max(b.first_, first_), std::max(b.second_, second_)};
  }
  Two_doubles absolute() const { return {std::fabs(first_), std::fabs(second_)}; }
  Two_doubles with_second_negated() const { return {first_, -second_}; }
  Truths operator<(Two_doubles b) const {
    return {unsigned{first_ < b.first_} | unsigned{second_ < b.second_} << 1};
  }

  unsigned sign_bits() const { return unsigned{std::signbit(first_)} | unsigned{std::signbit(second_)} << 1; }
  std::array<unsigned, 2> rounded_down() const {
    return {static_cast<unsigned>(first_), static_cast<unsigned>(second_)};
  }

  static unsigned bits(Truths a, Truths b) { return a.lanes | b.lanes << 2; }

private:
  double first_, second_;
};

#endif

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_LANES_H
