// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_DETECTION_H
#define CGAL_MARKLESS_CORE_INTERNAL_DETECTION_H

#include <type_traits>

namespace CGAL::Markless::internal {

template <class Void, template <class...> class Probe, class... Types>
struct Detector : std::false_type {};

template <template <class...> class Probe, class... Types>
struct Detector<std::void_t<Probe<Types...>>, Probe, Types...> : std::true_type {};

/// Whether `Probe<Types...>` names a type. Lets a header recognise a CGAL class without including it.
template <template <class...> class Probe, class... Types>
inline constexpr bool is_detected = Detector<void, Probe, Types...>::value;

/// For a `static_assert` that fails once it is instantiated.
template <class...>
inline constexpr bool never = false;

/// Carries a type out of an overload that is never called.
template <class T>
struct Type_tag {
  using type = T;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_DETECTION_H
