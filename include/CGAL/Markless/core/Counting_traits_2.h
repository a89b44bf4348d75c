// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_COUNTING_TRAITS_2_H
#define CGAL_MARKLESS_CORE_COUNTING_TRAITS_2_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/Predicate_counters.h>

#include <CGAL/Simple_cartesian.h>

#include <type_traits>
#include <vector>

namespace CGAL::Markless {
namespace internal {

struct Stock_predicate {};

template <template <class> class Functor, class Traits>
auto own_predicate_of() {
  if constexpr (is_detected<Functor, Traits>) {
    return Type_tag<std::conditional_t<is_stock_predicate<Functor, Traits>(), Stock_predicate,
                                       std::decay_t<Functor<Traits>>>>();
  } else {
    return Type_tag<Stock_predicate>();
  }
}

/// The functor that the user wrote for a predicate, or else `Stock_predicate`.
template <template <class> class Functor, class Traits>
using Own_predicate = typename decltype(own_predicate_of<Functor, Traits>())::type;

}  // namespace internal

/// A kernel, or a projection along a coordinate axis, that counts how its predicates are settled.
///
/// Pass it as `geom_traits`. The algorithm then takes the same steps and gives the same result, more slowly.
/// It also serves as the traits of CGAL's own 2D algorithms, where it counts the two predicates below. See
/// doc/arithmetic.md for what is counted. If `Traits` has its own functor for one of those two, that functor
/// is called, and its calls are counted as `by_traits`.
///
/// The counts belong to the type: all its objects and all threads add to one table.
///
/// \tparam Traits the kernel or the projection whose predicates are counted
/// \tparam Tag any type. Traits with different tags have separate tables.
template <class Traits, class Tag = void>
class Counting_traits_2 : public Traits {
  using Own_orientation = internal::Own_predicate<internal::Orientation_functor, Traits>;
  using Own_circle_test = internal::Own_predicate<internal::Circle_functor, Traits>;

public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// For the library's own use.
  using Markless_observer = internal::Predicate_counters<Counting_traits_2>;

  /// Wraps default-constructed traits.
  Counting_traits_2() = default;
  /// Wraps a copy of `traits`.
  explicit Counting_traits_2(const Traits& traits) : Traits(traits) {}

  /// Returns the counts of the predicates that were called since the last `reset`, ordered by degree and then
  /// by name.
  static std::vector<Predicate_counts> counts() { return Markless_observer::read(); }
  /// Sets all counts to zero.
  static void reset() { Markless_observer::reset(); }

  /// The kernel's orientation predicate. It is counted as `orientation`.
  struct Orientation_2 {
    /// The type of the result.
    using result_type = Orientation;
    /// Returns whether pqr turns left, turns right or is straight.
    result_type operator()(const Point_2& p, const Point_2& q, const Point_2& r) const {
      return sign_by<internal::Cross_product>(own, p, q, r);
    }
    /// For the library's own use.
    Own_orientation own;
  };

  /// The kernel's in-circle predicate. It is counted as `in_circle`.
  struct Side_of_oriented_circle_2 {
    /// The type of the result.
    using result_type = Oriented_side;
    /// Returns the side of the oriented circle through `p`, `q` and `r` on which `t` lies.
    result_type operator()(const Point_2& p, const Point_2& q, const Point_2& r, const Point_2& t) const {
      return sign_by<internal::In_circle>(own, p, q, r, t);
    }
    /// For the library's own use.
    Own_circle_test own;
  };

  /// Returns that predicate.
  Orientation_2 orientation_2_object() const {
    if constexpr (std::is_same_v<Own_orientation, internal::Stock_predicate>) {
      return {};
    } else {
      return {Traits::orientation_2_object()};
    }
  }
  /// Returns that predicate.
  Side_of_oriented_circle_2 side_of_oriented_circle_2_object() const {
    if constexpr (std::is_same_v<Own_circle_test, internal::Stock_predicate>) {
      return {};
    } else {
      return {Traits::side_of_oriented_circle_2_object()};
    }
  }

private:
  struct Of_doubles {
    using Point_2 = Simple_cartesian<double>::Point_2;
    using Markless_observer = typename Counting_traits_2::Markless_observer;
  };

  template <class Polynomial, class Own, class... Points>
  static Sign sign_by(const Own& own, const Points&... points) {
    return internal::settled_by<Polynomial, Counting_traits_2, sizeof...(points)>(internal::Stage::traits,
                                                                                  own(points...));
  }

  /// A kernel does not tell which of its stages answered, so this runs them itself. A lazy kernel hands
  /// points that are doubles to the predicates of Epick.
  template <class Polynomial, class... Points>
  static Sign sign_by(internal::Stock_predicate, const Points&... points) {
    if constexpr (internal::is_detected<internal::Exact_point_of, Point_2>) {
      constexpr int x = internal::Axes_of<Traits>::x, y = internal::Axes_of<Traits>::y;
      if (((points.approx().cartesian(x).is_point() && points.approx().cartesian(y).is_point()) && ...))
        return internal::exact_sign<Polynomial, Of_doubles>(typename Of_doubles::Point_2(
            points.approx().cartesian(x).inf(), points.approx().cartesian(y).inf())...);
    }
    return internal::exact_sign<Polynomial, Counting_traits_2>(points...);
  }
};

namespace internal {
template <class Traits, class Tag>
struct Adapted<Counting_traits_2<Traits, Tag>> : Type_tag<Traits> {};
}  // namespace internal

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_COUNTING_TRAITS_2_H
