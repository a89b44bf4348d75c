// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
#define CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H

// A step of a walk costs a few nanoseconds, so it matters what the compiler inlines into it.
// A build that is not optimised would only compile more slowly for it.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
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

/// Keeps the load that produced `value`. This prefetches data whose address is private.
CGAL_MARKLESS_INLINE void keep_load([[maybe_unused]] unsigned value) {
#if defined(__GNUC__)
  __asm__ volatile("" : : "r"(value));
#endif
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
