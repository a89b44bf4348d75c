// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_HOOKS_H
#define CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_HOOKS_H

// How a traits class watches the predicates, or replaces their arithmetic. Other traits compile to the code
// that they would without this.

#include <CGAL/Markless/core/internal/detection.h>

#include <type_traits>

namespace CGAL::Markless::internal {

enum class Stage { static_filter, intervals, exact, traits };

template <class Traits>
using Observer_probe = typename Traits::Markless_observer;

/// `void`, or a class with `note<Polynomial, arity>(stage)`, and `exact_sign<Polynomial>(coordinates...)`,
/// which takes over the last stage.
template <class Traits, class = void>
struct Observer_of : Type_tag<void> {};
template <class Traits>
struct Observer_of<Traits, std::void_t<Observer_probe<Traits>>> : Type_tag<Observer_probe<Traits>> {};

template <class Traits>
inline constexpr bool is_observed = !std::is_void_v<typename Observer_of<Traits>::type>;

/// A class with `sign<Polynomial>(points...)`, which takes over all stages.
template <class Traits>
using Evaluator_probe = typename Traits::Markless_evaluator;

/// The traits that an adaptor stands for. An adaptor specialises this, so that it gets their fast paths; a
/// class derived from it does not.
template <class Traits>
struct Adapted : Type_tag<Traits> {};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_HOOKS_H
