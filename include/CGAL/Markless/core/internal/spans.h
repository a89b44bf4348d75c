// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SPANS_H
#define CGAL_MARKLESS_CORE_INTERNAL_SPANS_H

// Loops and sorts over arrays, on the divide-and-conquer interface.

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/compiler.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// The places from `first` to before `last`.
struct Span {
  std::size_t first;
  std::size_t last;

  std::size_t size() const { return last - first; }
  std::pair<Span, Span> cut_at(std::size_t middle) const { return {{first, middle}, {middle, last}}; }
};

/// The base of an algorithm that halves a span of an array.
struct Span_algorithm {
  static std::size_t size(Span span) { return span.size(); }
  static std::pair<Span, Span> divide(Span span) { return span.cut_at(span.first + span.size() / 2); }
};

/// Calls `work(i)` for each i below `count`.
template <class ConcurrencyTag, class Work>
void for_each_index(std::size_t count, const Work& work, std::size_t grain_size = default_grain_size) {
  struct Loop : Span_algorithm {
    bool is_base_case(Span span) const { return span.size() <= grain; }
    bool solve_base_case(Span span) const {
      for (std::size_t i = span.first; i < span.last; ++i) body(i);
      return true;
    }
    static bool merge(bool, bool) { return true; }

    const Work& body;
    std::size_t grain;
  };
  divide_and_conquer<ConcurrencyTag>(Loop{{}, work, grain_size}, Span{0, count}, grain_size);
}

/// Moves the lesser part of at least four values to the front, and returns where the rest begins. Each part
/// has at least two, and at least an eighth. It does not branch on the comparisons, which cannot be
/// predicted.
template <class Value, class IsLess>
Value* split_near_median(Value* first, Value* last, const IsLess& is_less) {
  const std::size_t size = static_cast<std::size_t>(last - first);
  if (size >= 8) {
    std::array<const Value*, 31> sample{};
    const std::size_t count = size < 128 ? 3 : size < 8192 ? 9 : sample.size();
    for (std::size_t i = 0; i < count; ++i) sample[i] = first + (2 * i + 1) * size / (2 * count);
    std::nth_element(sample.begin(), sample.begin() + count / 2, sample.begin() + count,
                     [&](const Value* a, const Value* b) -> bool { return is_less(*a, *b); });
    const Value pivot = *sample[count / 2];
    Value* middle = first;
    for (Value* value = first; value != last; ++value) {
      const bool moves = is_less(*value, pivot);
      std::swap(*value, *middle);
      middle += moves;
    }
    if (static_cast<std::size_t>(std::min(middle - first, last - middle)) >
        std::max<std::size_t>(size / 8, 1))
      return middle;
  }
  std::nth_element(first, first + size / 2, last, is_less);
  return first + size / 2;
}

/// `is_less` is a total order, so the result does not depend on the tag.
template <class ConcurrencyTag, class Value, class IsLess>
void sort_values(Value* values, std::size_t count, const IsLess& is_less) {
  struct Quicksort : Span_algorithm {
    static bool is_base_case(Span span) {
      return std::is_same_v<ConcurrencyTag, Sequential_tag> || span.size() <= 8 * default_grain_size;
    }
    bool solve_base_case(Span span) const {
      boost::sort::pdqsort_branchless(array + span.first, array + span.last, order);
      return true;
    }
    std::pair<Span, Span> divide(Span span) const {
      return span.cut_at(
          static_cast<std::size_t>(split_near_median(array + span.first, array + span.last, order) - array));
    }
    static bool merge(bool, bool) { return true; }

    Value* array;
    const IsLess& order;
  };
  divide_and_conquer<ConcurrencyTag>(Quicksort{{}, values, is_less}, Span{0, count});
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SPANS_H
