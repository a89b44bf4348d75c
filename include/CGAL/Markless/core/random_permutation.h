// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_RANDOM_PERMUTATION_H
#define CGAL_MARKLESS_CORE_RANDOM_PERMUTATION_H

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <random>

namespace CGAL::Markless {

/// Rearranges a random-access range so that every order is equally likely. This is the
/// textbook's RandomPermutation.
///
/// \param first, last the range
/// \param seed chooses the order. A seed gives the same permutation with every standard library, which
///   `std::shuffle` does not promise.
///
/// Takes O(n) time.
template <class RandomAccessIterator>
void random_permutation(RandomAccessIterator first, RandomAccessIterator last, std::uint64_t seed = 0) {
  using Distance = typename std::iterator_traits<RandomAccessIterator>::difference_type;
  // The standard fixes this engine's output, but not that of its distributions.
  std::mt19937_64 engine(seed);
  for (std::uint64_t k = static_cast<std::uint64_t>(last - first); k > 1; --k) {
    // Without the first 2^64 mod k values, every remainder is equally likely.
    std::uint64_t draw = engine();
    while (draw < k && draw < (0 - k) % k) draw = engine();
    std::iter_swap(first + static_cast<Distance>(k - 1), first + static_cast<Distance>(draw % k));
  }
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_RANDOM_PERMUTATION_H
