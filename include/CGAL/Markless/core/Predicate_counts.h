// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_PREDICATE_COUNTS_H
#define CGAL_MARKLESS_CORE_PREDICATE_COUNTS_H

#include <cstdint>
#include <string>

namespace CGAL::Markless {

/// What a `Counting_traits_2` has seen of one predicate. The name and the degree identify it.
struct Predicate_counts {
  /// One of the names in doc/arithmetic.md.
  std::string name;
  /// The algebraic degree in the coordinates.
  int degree = 0;
  /// How many calls each stage settled: the static filter, the intervals and exact arithmetic.
  std::uint64_t by_static_filter = 0, by_intervals = 0, by_exact_arithmetic = 0;
  /// The size in bits of the largest input, intermediate value or result of the exact stage.
  std::uint64_t largest_operand_bits = 0;
  /// How many calls went to a functor of your own traits, which does not tell its stages.
  std::uint64_t by_traits = 0;

  /// Returns how often the predicate was called.
  std::uint64_t calls() const { return by_static_filter + by_intervals + by_exact_arithmetic + by_traits; }
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_PREDICATE_COUNTS_H
