// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_OPTIONS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_OPTIONS_H

// Sorts the options of a traversal, which come in any order.

#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/traversal/Region.h>
#include <CGAL/Markless/traversal/Traversal_position.h>
#include <CGAL/Markless/traversal/Window_2.h>
#include <CGAL/Markless/traversal/Window_3.h>
#include <CGAL/Markless/traversal/policies.h>

#include <cstddef>
#include <type_traits>

namespace CGAL::Markless::internal {

enum class Option { unknown, order, search, named_parameters, window, start, region, part, limit, position };

template <class T>
inline constexpr Option option_kind = stands_for_parameters<T> ? Option::named_parameters : Option::unknown;
template <>
inline constexpr Option option_kind<Lexicographic_order> = Option::order;
template <>
inline constexpr Option option_kind<Surface_order> = Option::order;
template <>
inline constexpr Option option_kind<Distance_order> = Option::order;
template <class Point>
inline constexpr Option option_kind<Distance_order_from<Point>> = Option::order;
template <class Halfedge>
inline constexpr Option option_kind<Distance_order_beside<Halfedge>> = Option::order;
template <>
inline constexpr Option option_kind<Two_way_search> = Option::search;
template <>
inline constexpr Option option_kind<One_way_search> = Option::search;
template <>
inline constexpr Option option_kind<Plain_tour> = Option::search;
template <std::size_t size>
inline constexpr Option option_kind<Cached_search<size>> = Option::search;
template <class Point>
inline constexpr Option option_kind<Window_2<Point>> = Option::window;
template <class Point>
inline constexpr Option option_kind<Window_3<Point>> = Option::window;
template <class Handle>
inline constexpr Option option_kind<Start_at<Handle>> = Option::start;
template <class Face, class Predicate, class EdgePredicate>
inline constexpr Option option_kind<Region<Face, Predicate, EdgePredicate>> = Option::region;
template <>
inline constexpr Option option_kind<Part> = Option::part;
template <>
inline constexpr Option option_kind<Limit> = Option::limit;
template <class State>
inline constexpr Option option_kind<Position<State>> = Option::position;

template <Option kind, class... Options>
inline constexpr bool has_option = ((option_kind<Options> == kind) || ...);

struct No_option {};

/// The option of one kind among the caller's, or a `Default`.
template <Option kind, class Default, class... Options>
struct Find_option {
  using type = Default;
  static type in(const Options&...) { return {}; }
};
template <Option kind, class Default, class First, class... Rest>
struct Find_option<kind, Default, First, Rest...> {
  static_assert(option_kind<First> != Option::unknown,
                "This is no option of a traversal; see doc/traversal.md.");
  static_assert(!has_option<option_kind<First>, Rest...>, "Two options of one kind were given.");

  using Further = Find_option<kind, Default, Rest...>;
  using type = std::conditional_t<option_kind<First> == kind, First, typename Further::type>;

  static type in([[maybe_unused]] const First& first, [[maybe_unused]] const Rest&... rest) {
    if constexpr (option_kind<First> == kind) {
      return first;
    } else {
      return Further::in(rest...);
    }
  }
};

template <class... Options>
std::size_t limit_of([[maybe_unused]] const Options&... options) {
  if constexpr (has_option<Option::limit, Options...>) {
    return Find_option<Option::limit, No_option, Options...>::in(options...).count;
  } else {
    return ~std::size_t{0};
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_OPTIONS_H
