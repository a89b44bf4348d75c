// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_QUICKSORT_H
#define CGAL_MARKLESS_CORE_INTERNAL_QUICKSORT_H

// A sort that does not branch on its comparisons. Boost.Sort has such a sort, but its namespace `boost::sort`
// clashes with the function `boost::sort` of Boost.Range, which Boost.Geometry and the BGL bring into
// programs.

#include <CGAL/Markless/core/internal/compiler.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace CGAL::Markless::internal {

template <class Value, class IsLess>
void insertion_sort(Value* first, Value* last, const IsLess& is_less) {
  for (Value* next = first; next != last; ++next) {
    if (next == first || !is_less(*next, next[-1])) continue;
    Value value = std::move(*next), *hole = next;
    do {
      *hole = std::move(hole[-1]);
    } while (--hole != first && is_less(value, hole[-1]));
    *hole = std::move(value);
  }
}

/// The offsets of some values in a block.
struct Block_offsets {
  static constexpr int capacity = 128;

  /// Keeps the offsets below `count` that pass a test.
  template <class Test>
  CGAL_MARKLESS_INLINE void select(int count, const Test& test) {
    std::size_t kept = 0;
    for (int i = 0; i < count; ++i) {
      offsets[kept] = static_cast<std::uint8_t>(i);
      kept += test(i);
    }
    begin = 0;
    end = static_cast<int>(kept);
  }
  int size() const { return end - begin; }

  std::array<std::uint8_t, capacity> offsets{};
  int begin = 0, end = 0;
};

/// As `std::partition`, by Edelkamp and Weiß's method. It notes the misplaced values of a block at each end,
/// and then exchanges them in pairs, so it moves few values.
template <class Value, class Moves>
Value* partition_in_blocks(Value* first, Value* last, const Moves& moves) {
  Block_offsets low, high;
  // What lies between these two has not been looked at.
  for (Value *unseen = first, *seen = last; unseen != seen;) {
    const auto take = [&](int share) -> int {
      return static_cast<int>((std::min<std::ptrdiff_t>)(Block_offsets::capacity, (seen - unseen) / share));
    };
    if (low.size() == 0) {
      const int count = take(high.size() == 0 ? 2 : 1);
      first = std::exchange(unseen, unseen + count);
      low.select(count, [first, &moves](int i) -> bool { return !moves(first[i]); });
    }
    if (high.size() == 0) {
      const int count = take(1);
      last = std::exchange(seen, seen - count);
      high.select(count, [last, &moves](int i) -> bool { return moves(last[-1 - i]); });
    }
    if (int pairs = (std::min)(low.size(), high.size()); pairs > 0) {
      // One rotation takes two moves for each pair, where swaps take three.
      Value* hole = first + low.offsets[low.begin++];
      Value held = std::move(*hole);
      for (;;) {
        Value* const lesser = last - 1 - high.offsets[high.begin++];
        *std::exchange(hole, lesser) = std::move(*lesser);
        if (--pairs == 0) break;
        Value* const greater = first + low.offsets[low.begin++];
        *std::exchange(hole, greater) = std::move(*greater);
      }
      *hole = std::move(held);
    }
    if (unseen != seen) continue;
    // The misplaced values of one block are left, and go to that block's inner end.
    while (low.size() > 0) std::swap(first[low.offsets[--low.end]], *--unseen);
    while (high.size() > 0) std::swap(last[-1 - high.offsets[--high.end]], *unseen++);
    return unseen;
  }
  return first;
}

/// The median of three values, which come from the middles of the three thirds. In a large array, each of
/// them is such a median itself.
template <class Value, class IsLess>
const Value* choose_pivot(const Value* first, std::ptrdiff_t size, const IsLess& is_less) {
  const std::ptrdiff_t third = size / 3;
  const auto in_third = [&](std::ptrdiff_t k) -> const Value* {
    return size < 96 ? first + k * third + third / 2
                     : choose_pivot(first + k * third + third / 3, third / 3, is_less);
  };
  const Value *const a = in_third(0), *const b = in_third(1), *const c = in_third(2);
  const bool a_is_below_b = is_less(*a, *b);
  if (a_is_below_b != is_less(*a, *c)) return a;
  return a_is_below_b == is_less(*b, *c) ? b : c;
}

/// After `spare_cuts` lopsided cuts, a heap sort takes over.
template <class Value, class IsLess>
void quicksort(Value* first, Value* last, const IsLess& is_less, int spare_cuts) {
  while (last - first > 24) {
    if (spare_cuts == 0) {
      std::make_heap(first, last, is_less);
      std::sort_heap(first, last, is_less);
      return;
    }
    const std::ptrdiff_t size = last - first;
    const Value pivot = *choose_pivot(first, size, is_less);
    Value* const middle =
        partition_in_blocks(first, last, [&](const Value& v) -> bool { return is_less(v, pivot); });
    if (middle == first) {
      // The pivot is the least value, so its equals are in place once they are in front.
      first = partition_in_blocks(first, last, [&](const Value& v) -> bool { return !is_less(pivot, v); });
    } else if (middle - first < last - middle) {
      quicksort(std::exchange(first, middle), middle, is_less, spare_cuts);
    } else {
      quicksort(middle, std::exchange(last, middle), is_less, spare_cuts);
    }
    if (last - first > size - size / 8) --spare_cuts;
  }
  insertion_sort(first, last, is_less);
}

/// As `std::sort`.
template <class Value, class IsLess>
void quicksort(Value* first, Value* last, const IsLess& is_less) {
  if (!std::is_sorted(first, last, is_less)) quicksort(first, last, is_less, 16);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_QUICKSORT_H
