// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SELECTION_H
#define CGAL_MARKLESS_CORE_INTERNAL_SELECTION_H

// Partitions of an array that do not branch on the comparisons, which cannot be predicted.

#include <CGAL/Markless/core/internal/compiler.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace CGAL::Markless::internal {

/// As `std::partition`.
template <class Value, class Moves>
CGAL_MARKLESS_INLINE Value* partition_without_branches(Value* first, Value* last, const Moves& moves) {
  Value* middle = first;
  for (Value* value = first; value != last; ++value) {
    const bool is_moved = moves(*value);
    std::swap(*value, *middle);
    middle += is_moved;
  }
  return middle;
}

/// Moves to the front the values that are less than a pivot, and returns where the others begin. A sample
/// gives the pivot, so that this is close to `target`, and rather towards the middle. There are at least
/// eight values.
template <class Value, class IsLess>
Value* partition_near(Value* first, Value* target, Value* last, const IsLess& is_less) {
  const std::size_t size = static_cast<std::size_t>(last - first), count = size < 128    ? 3
                                                                           : size < 2048 ? 9
                                                                                         : 63;
  std::array<const Value*, 63> sample;
  for (std::size_t i = 0; i < count; ++i) sample[i] = first + (2 * i + 1) * size / (2 * count);
  std::size_t rank = static_cast<std::size_t>(target - first) * count / size;
  if (count > 3) rank = rank + (rank < count / 2) - (rank > count / 2);
  std::nth_element(sample.begin(), sample.begin() + rank, sample.begin() + count,
                   [&](const Value* a, const Value* b) -> bool { return is_less(*a, *b); });
  const Value pivot = *sample[rank];
  return partition_without_branches(first, last,
                                    [&](const Value& value) -> bool { return is_less(value, pivot); });
}

/// Moves the lesser part of at least four values to the front, and returns where the rest begins. Each part
/// has at least two, and at least an eighth.
template <class Value, class IsLess>
Value* split_near_median(Value* first, Value* last, const IsLess& is_less) {
  const std::ptrdiff_t size = last - first;
  if (size >= 8) {
    Value* const middle = partition_near(first, first + size / 2, last, is_less);
    if (std::min(middle - first, last - middle) > std::max<std::ptrdiff_t>(size / 8, 1)) return middle;
  }
  std::nth_element(first, first + size / 2, last, is_less);
  return first + size / 2;
}

/// As `std::nth_element`, which takes over if the pivots are bad.
template <class Value, class IsLess>
void select_nth(Value* first, Value* nth, Value* last, const IsLess& is_less) {
  for (std::ptrdiff_t budget = 6 * (last - first); last - first >= 8 && budget > 0;) {
    budget -= last - first;
    Value* const middle = partition_near(first, nth, last, is_less);
    if (middle == first) break;
    (nth < middle ? last : first) = middle;
  }
  std::nth_element(first, nth, last, is_less);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SELECTION_H
