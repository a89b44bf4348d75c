// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SPANS_H
#define CGAL_MARKLESS_CORE_INTERNAL_SPANS_H

// Loops and sorts over arrays, on the divide-and-conquer interface.

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/quicksort.h>
#include <CGAL/Markless/core/internal/selection.h>

#include <algorithm>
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

/// If `is_less` is a total order, the result does not depend on the tag.
template <class ConcurrencyTag, class Value, class IsLess>
void sort_values(Value* values, std::size_t count, const IsLess& is_less) {
  struct Quicksort : Span_algorithm {
    static bool is_base_case(Span span) {
      return std::is_same_v<ConcurrencyTag, Sequential_tag> || span.size() <= 8 * default_grain_size;
    }
    bool solve_base_case(Span span) const {
      quicksort(array + span.first, array + span.last, order);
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
