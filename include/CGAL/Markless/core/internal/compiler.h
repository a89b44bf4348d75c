// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
#define CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H

#include <CGAL/Markless/core/internal/floating_point.h>

#include <cstdint>
#include <initializer_list>
#include <type_traits>

// A step of a walk costs a few nanoseconds, so it matters what the compiler inlines into it.
// A build that is not optimised would only compile more slowly for it, and so would the tests.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(CGAL_MARKLESS_INTERNAL_NO_INLINE_HINTS)
#define CGAL_MARKLESS_INLINE inline __attribute__((always_inline))
#define CGAL_MARKLESS_NOINLINE __attribute__((noinline))
#define CGAL_MARKLESS_COLD __attribute__((noinline, cold))
#define CGAL_MARKLESS_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), true)
#define CGAL_MARKLESS_UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), false)
#else
#define CGAL_MARKLESS_LIKELY(condition) (condition)
#define CGAL_MARKLESS_UNLIKELY(condition) (condition)
#define CGAL_MARKLESS_INLINE inline
#define CGAL_MARKLESS_NOINLINE
#define CGAL_MARKLESS_COLD
#endif

namespace CGAL::Markless::internal {

/// Starts to load the cache line at `address`, and does not wait for it.
CGAL_MARKLESS_INLINE void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address);
#endif
}

/// The same for some lines on either side, which need not be there.
template <int count>
CGAL_MARKLESS_INLINE void prefetch_lines_round(const void* address) {
  if constexpr (count > 0) {
    constexpr std::uintptr_t distance = std::uintptr_t{64} * count;
    for (const std::uintptr_t line : {reinterpret_cast<std::uintptr_t>(address) - distance,
                                      reinterpret_cast<std::uintptr_t>(address) + distance})
      prefetch(reinterpret_cast<const void*>(line));  // NOLINT(performance-no-int-to-ptr)
    prefetch_lines_round<count - 1>(address);
  }
}

/// `condition ? a : b`, for a condition that cannot be predicted. Numbers are chosen without a branch.
template <class T>
CGAL_MARKLESS_INLINE T choose(bool condition, const T& a, const T& b) {
  if constexpr (sizeof(T) <= sizeof(unsigned) && std::is_convertible_v<T, unsigned>) {
    const unsigned first = a, second = b;
    return T(second ^ ((first ^ second) & (0U - unsigned{condition})));
  } else if constexpr (std::is_same_v<T, std::uint64_t>) {
    return b ^ ((a ^ b) & (T{0} - T{condition}));
  } else {
    return condition ? a : b;
  }
}

/// The place of the lowest set bit of a word that is not zero.
CGAL_MARKLESS_INLINE unsigned lowest_bit(std::uint64_t word) {
#if defined(__GNUC__)
  return static_cast<unsigned>(__builtin_ctzll(word));
#else
  unsigned place = 0;
  for (; (word & 1) == 0; word >>= 1) ++place;
  return place;
#endif
}

/// The same for the highest.
CGAL_MARKLESS_INLINE unsigned highest_bit(std::uint64_t word) {
#if defined(__GNUC__)
  return 63 - static_cast<unsigned>(__builtin_clzll(word));
#else
  unsigned place = 0;
  while ((word >>= 1) != 0) ++place;
  return place;
#endif
}

/// Without the instruction for it, which not every x86-64 processor has, the built-in would be a call.
CGAL_MARKLESS_INLINE unsigned count_bits(std::uint64_t word) {
  word -= word >> 1 & 0x5555555555555555;
  word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
  return static_cast<unsigned>(((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
}

/// Keeps the load that produced `value`. This prefetches data whose address is private.
CGAL_MARKLESS_INLINE void keep_load([[maybe_unused]] unsigned value) {
#if defined(__GNUC__)
  __asm__ volatile("" : : "r"(value));
#endif
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
