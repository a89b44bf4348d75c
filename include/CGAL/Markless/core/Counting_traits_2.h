// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_COUNTING_TRAITS_2_H
#define CGAL_MARKLESS_CORE_COUNTING_TRAITS_2_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/Predicate_counters.h>

#include <CGAL/Simple_cartesian.h>

#include <vector>

namespace CGAL::Markless {

/// A kernel, or a projection along a coordinate axis, that counts how its predicates are settled.
///
/// Pass it as `geom_traits`. The algorithm then takes the same steps and gives the same result, more slowly.
/// It also serves as the traits of CGAL's own 2D algorithms, where it counts the two predicates below. See
/// doc/arithmetic.md for what is counted.
///
/// The counts belong to the type: all its objects and all threads add to one table.
///
/// \tparam Traits the kernel or the projection whose predicates are counted
/// \tparam Tag any type. Traits with different tags have separate tables.
template <class Traits, class Tag = void>
class Counting_traits_2 : public Traits {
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
      return sign_of<internal::Cross_product>(p, q, r);
    }
  };

  /// The kernel's in-circle predicate. It is counted as `in_circle`.
  struct Side_of_oriented_circle_2 {
    /// The type of the result.
    using result_type = Oriented_side;
    /// Returns the side of the oriented circle through `p`, `q` and `r` on which `t` lies.
    result_type operator()(const Point_2& p, const Point_2& q, const Point_2& r, const Point_2& t) const {
      return sign_of<internal::In_circle>(p, q, r, t);
    }
  };

  /// Returns that predicate.
  Orientation_2 orientation_2_object() const { return {}; }
  /// Returns that predicate.
  Side_of_oriented_circle_2 side_of_oriented_circle_2_object() const { return {}; }

private:
  struct Of_doubles {
    using Point_2 = Simple_cartesian<double>::Point_2;
    using Markless_observer = typename Counting_traits_2::Markless_observer;
  };

  /// A kernel does not tell which of its stages answered, so this runs them itself. A lazy kernel hands
  /// points that are doubles to the predicates of Epick.
  template <class Polynomial, class... Points>
  static Sign sign_of(const Points&... points) {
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
