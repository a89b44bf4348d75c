// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_CALL_FORMS_H
#define CGAL_MARKLESS_CORE_INTERNAL_CALL_FORMS_H

// The other ways in which a CGAL user expects to call a function that takes a range. See doc/kernels.md.

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/named_parameters.h>

#include <CGAL/Iterator_range.h>

#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class T>
using Category_of = typename std::iterator_traits<T>::iterator_category;

template <class T, class Category>
constexpr bool is_iterator_of() {
  if constexpr (is_detected<Category_of, T>) return std::is_convertible_v<Category_of<T>, Category>;
  return false;
}

template <class T>
using If_iterator = std::enable_if_t<is_iterator_of<T, std::input_iterator_tag>(), bool>;

/// For a range, followed by something that is neither named parameters nor traits.
template <class Range, class Output>
using If_output = std::enable_if_t<
    !is_iterator_of<Range, std::input_iterator_tag>() && !stands_for_parameters<std::decay_t<Output>>, bool>;

/// For a function that has the name of one of CGAL's. Two types make it the less special overload, so where
/// both are visible an unqualified call still goes to CGAL's.
template <class First, class Last>
using If_iterators =
    std::enable_if_t<std::is_same_v<First, Last> && is_iterator_of<First, std::input_iterator_tag>(), bool>;

template <class Range>
using Begin_of = decltype(std::begin(std::declval<const Range&>()));

/// False for a range that can be read only once, and true for anything else.
template <class Range>
constexpr bool can_be_reread() {
  if constexpr (is_detected<Begin_of, Range>)
    return is_iterator_of<Begin_of<Range>, std::forward_iterator_tag>();
  return true;
}

/// The algorithms read their input more than once, so a stream is copied.
template <class Iterator>
auto range_of(Iterator first, Iterator last) {
  if constexpr (is_iterator_of<Iterator, std::forward_iterator_tag>()) {
    return Iterator_range<Iterator>(first, last);
  } else {
    return std::vector<typename std::iterator_traits<Iterator>::value_type>(first, last);
  }
}

}  // namespace CGAL::Markless::internal

// NOLINTBEGIN(bugprone-macro-parentheses)

/// Lets a pair of iterators stand for the first argument of the overloads of `name` that precede this. The
/// second is taken by reference, so that two arrays are not mistaken for a pair.
#define CGAL_MARKLESS_ACCEPT_ITERATORS(name)                                                                \
  template <class... Policy, class Iterator, class... Rest, internal::If_iterator<Iterator> = true>         \
  auto name(Iterator first, const Iterator& last, Rest&&... rest)                                           \
      ->decltype(Markless::name<Policy...>(internal::range_of(first, last), std::forward<Rest>(rest)...)) { \
    return Markless::name<Policy...>(internal::range_of(first, last), std::forward<Rest>(rest)...);         \
  }

/// The same for a constructor.
#define CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Class)                              \
  template <class Iterator, class... Rest, internal::If_iterator<Iterator> = true> \
  Class(Iterator first, Iterator last, const Rest&... rest)                        \
      : Class(internal::range_of(first, last), rest...) {}

/// For `name(range, np)`, which returns its result: refuses an output iterator or a mesh with one sentence,
/// which ends in `advice`.
#define CGAL_MARKLESS_REFUSE_OUTPUT(name, advice)                                              \
  template <class... Policy, class Range, class Output, class... Rest,                         \
            internal::If_output<Range, Output> = true>                                         \
  Output name(const Range&, Output&& out, const Rest&...) {                                    \
    static_assert(internal::never<Output>,                                                     \
                  #name " returns its result, and takes no output iterator or mesh. " advice); \
    return std::forward<Output>(out);                                                          \
  }

#define CGAL_MARKLESS_RETURNS_ITS_RESULT(name, advice) \
  CGAL_MARKLESS_REFUSE_OUTPUT(name, advice)            \
  CGAL_MARKLESS_ACCEPT_ITERATORS(name)

/// For `name(first, second, out)` on polygons: refuses a call without `out`, or with traits after it.
#define CGAL_MARKLESS_WRITES_POLYGONS(name)                                                       \
  template <class... Policy, class First, class Second, class... Rest,                            \
            std::enable_if_t<sizeof...(Rest) != 1, bool> = true>                                  \
  void name(const First&, const Second&, const Rest&...) {                                        \
    static_assert(internal::never<First>,                                                         \
                  "The call is " #name                                                            \
                  "(first, second, out). It writes Polygon_with_holes_2s, and takes no traits."); \
  }

// NOLINTEND(bugprone-macro-parentheses)

#endif  // CGAL_MARKLESS_CORE_INTERNAL_CALL_FORMS_H
