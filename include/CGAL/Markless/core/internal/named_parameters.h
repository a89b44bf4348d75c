// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H
#define CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H

#include <CGAL/Named_function_parameters.h>

#include <cstdint>
#include <type_traits>

namespace CGAL::Markless::internal {

template <class T>
inline constexpr bool is_named_parameters = false;
template <class T, class Tag, class Base>
inline constexpr bool is_named_parameters<Named_function_parameters<T, Tag, Base>> = true;

/// The type of the named parameter `Tag`, or `Default` if the caller gave none.
template <class Tag, class NamedParameters, class Default>
using Parameter_type = typename internal_np::Lookup_named_param_def<Tag, NamedParameters, Default>::type;

template <class Tag, class NamedParameters>
inline constexpr bool has_parameter = !parameters::is_default_parameter<NamedParameters, Tag>::value;

template <class NamedParameters, class Default>
using Geom_traits_parameter = Parameter_type<internal_np::geom_traits_t, NamedParameters, Default>;

/// The `geom_traits` parameter, or a default-constructed `Traits`.
template <class Traits, class NamedParameters>
Traits geom_traits_parameter(const NamedParameters& np) {
  return parameters::choose_parameter<Traits>(parameters::get_parameter(np, internal_np::geom_traits));
}

/// The type of the `visitor` parameter: a copy, or a reference if it was given through `std::ref`.
template <class NamedParameters>
using Visitor_parameter =
    std::conditional_t<has_parameter<internal_np::visitor_t, NamedParameters>,
                       typename internal_np::Lookup_named_param_def<internal_np::visitor_t, NamedParameters,
                                                                    internal_np::Param_not_found>::reference,
                       internal_np::Param_not_found>;

template <class NamedParameters>
Visitor_parameter<NamedParameters> visitor_parameter(const NamedParameters& np) {
  return parameters::get_parameter_reference(np, internal_np::visitor);
}

template <class Visitor>
inline constexpr bool is_visitor = !std::is_same_v<std::decay_t<Visitor>, internal_np::Param_not_found>;

template <class Call, class... Arguments>
void call_if_valid([[maybe_unused]] const Call& call, [[maybe_unused]] Arguments&&... arguments) {
  if constexpr (std::is_invocable_v<Call, Arguments&...>) call(arguments...);
}

/// Calls a member of a visitor, if it has one that takes these arguments.
#define CGAL_MARKLESS_NOTIFY(visitor, member, ...) \
  ::CGAL::Markless::internal::call_if_valid(       \
      [](auto& v, auto&... a) -> decltype(void(v.member(a...))) { v.member(a...); }, visitor, __VA_ARGS__)

template <class NamedParameters>
std::uint64_t seed_parameter(const NamedParameters& np) {
  return static_cast<std::uint64_t>(
      parameters::choose_parameter(parameters::get_parameter(np, internal_np::random_seed), 0));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H
