// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_VISITORS_H
#define CGAL_MARKLESS_CORE_INTERNAL_VISITORS_H

// A visitor has any of the members that an algorithm names, and the others cost nothing. Every algorithm
// finds out which ones it has through `CGAL_MARKLESS_CALLER`.

#include <CGAL/Markless/core/internal/detection.h>

#include <type_traits>

// NOLINTBEGIN(bugprone-macro-parentheses)

/// A function of a visitor and some arguments, which can be called only if that member takes them.
#define CGAL_MARKLESS_CALLER(member) \
  [](auto& v, auto&... a) -> decltype(void(v.member(a...))) { v.member(a...); }

/// Calls a member of a visitor, if it has one that takes these arguments. The plural of its name is refused.
#define CGAL_MARKLESS_NOTIFY(visitor, member, ...)                                                         \
  ::CGAL::Markless::internal::call_if_valid(CGAL_MARKLESS_CALLER(member), CGAL_MARKLESS_CALLER(member##s), \
                                            visitor, __VA_ARGS__)

/// Declares `has_MEMBER<Visitor, Arguments...>()`, for a walk that must know beforehand what is wanted of it.
/// A member of that name that cannot take the arguments would leave out part of the result, so it is refused.
#define CGAL_MARKLESS_VISITOR_MEMBER(member)                                                        \
  inline constexpr auto call_##member = CGAL_MARKLESS_CALLER(member);                               \
  struct Rival_##member {                                                                           \
    int member;                                                                                     \
  };                                                                                                \
  template <class Class>                                                                            \
  using Address_##member = decltype(&Class::member);                                                \
  template <class Visitor, class... Arguments>                                                      \
  constexpr bool has_##member() {                                                                   \
    constexpr bool is_callable =                                                                    \
        std::is_invocable_v<decltype(call_##member), Visitor&, const Arguments&...>;                \
    static_assert(                                                                                  \
        is_callable ||                                                                              \
            (!is_detected<Address_##member, Visitor> &&                                             \
             is_detected<Address_##member, With_rival<std::remove_cv_t<Visitor>, Rival_##member>>), \
        "The visitor's " #member " does not take the arguments that traverse passes.");             \
    return is_callable;                                                                             \
  }

// NOLINTEND(bugprone-macro-parentheses)

namespace CGAL::Markless::internal {

template <class Call, class Misspelt, class... Arguments>
void call_if_valid([[maybe_unused]] const Call& call, const Misspelt&,
                   [[maybe_unused]] Arguments&&... arguments) {
  if constexpr (std::is_invocable_v<Call, Arguments&...>) {
    call(arguments...);
  } else {
    static_assert(!std::is_invocable_v<Misspelt, Arguments&...>,
                  "A member of the visitor would never be called: its name has an s too many.");
  }
}

/// Has the members of `Rival`, and those of `Visitor` if that can be a base. A name that both have is
/// ambiguous in it, which reveals even a template or an overloaded member.
template <class Visitor, class Rival>
struct With_rival : std::conditional_t<std::is_final_v<Visitor>, Type_tag<void>, Visitor>, Rival {};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_VISITORS_H
