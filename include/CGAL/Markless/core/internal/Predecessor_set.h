// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PREDECESSOR_SET_H
#define CGAL_MARKLESS_CORE_INTERNAL_PREDECESSOR_SET_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/assertions.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless::internal {

/// A set of numbers below a bound, which always holds 0. It is a tree of 64-bit words, in which a bit says
/// that the word below it is not empty. So each member takes at most six steps.
class Predecessor_set {
public:
  explicit Predecessor_set(Index bound) {
    std::size_t total = 0;
    for (std::size_t count = bound; levels_ == 0 || count > 1; total += count) {
      starts_[levels_++] = total;
      count = (count + word_size - 1) / word_size;
    }
    words_.resize(total);
    insert(0);
  }

  void insert(Index number) {
    for (std::size_t level = 0; level < levels_; ++level, number /= word_size) {
      std::uint64_t& word = word_of(level, number);
      const bool was_empty = word == 0;
      word |= bit_of(number);
      if (!was_empty) return;
    }
  }

  void erase(Index number) {
    CGAL_assertion(number != 0);
    for (std::size_t level = 0; (word_of(level, number) &= ~bit_of(number)) == 0; ++level)
      number /= word_size;
  }

  /// The greatest member that is not greater than `number`.
  Index at_most(Index number) {
    std::size_t level = 0;
    std::uint64_t candidates = word_of(0, number) & (bit_of(number) | (bit_of(number) - 1));
    while (candidates == 0) {
      number /= word_size;
      candidates = word_of(++level, number) & (bit_of(number) - 1);
    }
    number = number / word_size * word_size + highest_bit(candidates);
    while (level > 0) number = number * word_size + highest_bit(words_[starts_[--level] + number]);
    return number;
  }

private:
  static constexpr Index word_size = 64;

  static std::uint64_t bit_of(Index number) { return std::uint64_t{1} << number % word_size; }
  std::uint64_t& word_of(std::size_t level, Index number) {
    return words_[starts_[level] + number / word_size];
  }

  std::vector<std::uint64_t> words_;
  std::array<std::size_t, 6> starts_{};
  std::size_t levels_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PREDECESSOR_SET_H
