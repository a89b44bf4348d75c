// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
#define CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H

// A step of a walk costs a few nanoseconds, so it matters what the compiler inlines into it.
#if defined(__GNUC__)
#define CGAL_MARKLESS_INLINE inline __attribute__((always_inline))
#define CGAL_MARKLESS_NOINLINE __attribute__((noinline))
#define CGAL_MARKLESS_COLD __attribute__((noinline, cold))
#else
#define CGAL_MARKLESS_INLINE inline
#define CGAL_MARKLESS_NOINLINE
#define CGAL_MARKLESS_COLD
#endif

#endif  // CGAL_MARKLESS_CORE_INTERNAL_COMPILER_H
