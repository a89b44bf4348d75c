// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H

#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/Distance_rule.h>
#include <CGAL/Markless/traversal/internal/Graph_walk.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Nested_walk.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/policies.h>

#include <type_traits>

namespace CGAL::Markless::internal {

enum class Option { unknown, order, search, named_parameters };

template <class T>
inline constexpr Option option_kind = is_named_parameters<T> ? Option::named_parameters : Option::unknown;
template <>
inline constexpr Option option_kind<Lexicographic_order> = Option::order;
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

/// The option of one kind among the caller's, or a `Default`.
template <Option kind, class Default, class... Options>
struct Find_option {
  using type = Default;
  static type in(const Options&...) { return {}; }
};
template <Option kind, class Default, class First, class... Rest>
struct Find_option<kind, Default, First, Rest...> {
  static_assert(option_kind<First> != Option::unknown,
                "The options of a traversal are an edge order, an entry test and named parameters.");
  static_assert(((option_kind<First> != option_kind<Rest>)&&...), "Two options of one kind were given.");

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

/// A structure and the caller's options: all that it takes to start a walk.
template <class Structure, class... Options>
class Plan {
  using Order = Find_option<Option::order, Lexicographic_order, Options...>;
  using Search = typename Find_option<Option::search, Two_way_search, Options...>::type;
  using Parameters = Find_option<Option::named_parameters, parameters::Default_named_parameters, Options...>;

public:
  using Access = Subdivision_access<Structure, typename Parameters::type>;
  using Rule = std::conditional_t<std::is_same_v<typename Order::type, Lexicographic_order>,
                                  Lexicographic_rule<Access>, Distance_rule<Access>>;
  using Walk = std::conditional_t<Access::has_holes, Nested_walk<Rule, Search>, Graph_walk<Rule, Search>>;

  explicit Plan(const Structure& structure, const Options&... options)
      : access_(subdivision_access(structure, Parameters::in(options...))), order_(Order::in(options...)) {}

  Rule rule() const { return Rule(access_, order_); }
  Walk walk() const { return Walk(rule(), start_halfedge(access_, order_)); }

private:
  Access access_;
  typename Order::type order_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H
