// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H
#define CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/visitors.h>

#include <CGAL/Named_function_parameters.h>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class T>
inline constexpr bool is_named_parameters = false;
template <class T, class Tag, class Base>
inline constexpr bool is_named_parameters<Named_function_parameters<T, Tag, Base>> = true;

template <class Traits>
using Point_2_probe = typename Traits::Point_2;
template <class Traits>
using Comparison_probe = decltype(std::declval<const Traits&>().compare_x_2_object());

template <class T>
constexpr bool is_traits_of_kernel_points() {
  if constexpr (is_detected<Point_2_probe, T>)
    return dimension_of<typename T::Point_2>() > 0 &&
           (is_detected<Comparison_probe, T> || is_detected<Orientation_functor, T>);
  return false;
}

/// A traits object in place of the named parameters stands for `geom_traits`, as in CGAL's older functions.
template <class T>
inline constexpr bool stands_for_parameters = is_named_parameters<T> || is_traits_of_kernel_points<T>();

/// The last argument of a call, as named parameters. All reading of them goes through this.
template <class Last>
decltype(auto) as_parameters([[maybe_unused]] const Last& last) {
  if constexpr (is_named_parameters<Last>) {
    return last;
  } else if constexpr (stands_for_parameters<Last>) {
    return parameters::geom_traits(last);
  } else {
    static_assert(never<Last>,
                  "The last argument is named parameters, such as CGAL::parameters::point_map(map), or else "
                  "a kernel or a projection. It is no output iterator, mesh or traits adapter.");
    return parameters::default_values();
  }
}

/// This must not assert, since it is also worked out for overloads that are not chosen.
template <class Last>
using Parameters_of = std::decay_t<decltype(as_parameters(
    std::declval<const std::conditional_t<stands_for_parameters<Last>, Last,
                                          parameters::Default_named_parameters>&>()))>;

/// The type of the named parameter `Tag`, or `Default` if the caller gave none.
template <class Tag, class NamedParameters, class Default>
using Parameter_type =
    typename internal_np::Lookup_named_param_def<Tag, Parameters_of<NamedParameters>, Default>::type;

template <class Tag, class NamedParameters>
inline constexpr bool has_parameter =
    !parameters::is_default_parameter<Parameters_of<NamedParameters>, Tag>::value;

/// A copy of a named parameter, or `Param_not_found`.
template <class NamedParameters, class Tag>
Parameter_type<Tag, NamedParameters, internal_np::Param_not_found> parameter_of(const NamedParameters& np,
                                                                                Tag tag) {
  return parameters::get_parameter(as_parameters(np), tag);
}

template <class NamedParameters, class Default>
using Geom_traits_parameter = Parameter_type<internal_np::geom_traits_t, NamedParameters, Default>;

/// The `geom_traits` parameter, or a default-constructed `Traits`.
template <class Traits, class NamedParameters>
Traits geom_traits_parameter(const NamedParameters& np) {
  return parameters::choose_parameter<Traits>(parameter_of(np, internal_np::geom_traits));
}

/// The type of the `visitor` parameter: a copy, or a reference if it was given through `std::ref`.
template <class NamedParameters>
using Visitor_parameter = std::conditional_t<
    has_parameter<internal_np::visitor_t, NamedParameters>,
    typename internal_np::Lookup_named_param_def<internal_np::visitor_t, Parameters_of<NamedParameters>,
                                                 internal_np::Param_not_found>::reference,
    internal_np::Param_not_found>;

template <class NamedParameters>
Visitor_parameter<NamedParameters> visitor_parameter(const NamedParameters& np) {
  return parameters::get_parameter_reference(as_parameters(np), internal_np::visitor);
}

template <class Visitor>
inline constexpr bool is_visitor = !std::is_same_v<std::decay_t<Visitor>, internal_np::Param_not_found>;

template <class NamedParameters>
std::uint64_t seed_parameter(const NamedParameters& np) {
  return static_cast<std::uint64_t>(
      parameters::choose_parameter(parameter_of(np, internal_np::random_seed), 0));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NAMED_PARAMETERS_H
