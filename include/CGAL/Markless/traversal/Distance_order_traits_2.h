// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_DISTANCE_ORDER_TRAITS_2_H
#define CGAL_MARKLESS_TRAVERSAL_DISTANCE_ORDER_TRAITS_2_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/enum.h>

namespace CGAL::Markless {
namespace internal {

/// Differences of squared distances from p, with the denominators cleared. Degrees 2, 4 and 6.
struct Distance_difference {
  static constexpr const char* name = "compare_distances";

  /// To the point q, less to the point r.
  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r) {
    return dot(q - p, q - p) - dot(r - p, r - p);
  }

  /// To the line ab, less to the point q.
  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& a, const Xy<N>& b, const Xy<N>& q) {
    const N area = cross(b - a, p - a);
    return area * area - dot(q - p, q - p) * dot(b - a, b - a);
  }

  /// To the line ab, less to the line cd.
  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d) {
    const N first = cross(b - a, p - a);
    const N second = cross(d - c, p - c);
    return first * first * dot(d - c, d - c) - second * second * dot(b - a, b - a);
  }
};

CGAL_MARKLESS_SIGN_INSTANCES(3, Distance_difference);

/// The sine of the sum of the signed angles puv and puw, times the lengths of their arms. Degree 4.
struct Sine_of_sum {
  static constexpr const char* name = "compare_angles";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& u, const Xy<N>& v, const Xy<N>& w) {
    return cross(p - u, v - u) * dot(p - u, w - u) + dot(p - u, v - u) * cross(p - u, w - u);
  }
};

}  // namespace internal

/// The predicates of the distance order, added to a kernel or to a projection along a coordinate axis.
///
/// Each is the sign of a polynomial, and is exact for the coordinates as they are stored, whatever the
/// kernel. A traversal wraps its `geom_traits` in this class, unless they already have
/// `Compare_edge_distance_2`; so derive from this class to replace or count a predicate. It is a model
/// of DistanceOrderTraits_2.
///
/// \tparam Traits the kernel or the projection
template <class Traits>
class Distance_order_traits_2 : public Traits {
public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;

  /// Wraps default-constructed traits.
  Distance_order_traits_2() = default;
  /// Wraps a copy of `traits`.
  explicit Distance_order_traits_2(const Traits& traits) : Traits(traits) {}

  /// The orientation predicate.
  struct Orientation_2 {
    /// The type of the result.
    using result_type = Orientation;
    /// Returns whether pqr turns left, turns right or is straight.
    CGAL_MARKLESS_INLINE result_type operator()(const Point_2& p, const Point_2& q, const Point_2& r) const {
      return internal::exact_sign<internal::Cross_product, Traits>(p, q, r);
    }
  };

  /// The predicate that classifies an angle.
  struct Angle_2 {
    /// The type of the result.
    using result_type = Angle;
    /// Returns whether the angle pqr is acute, right or obtuse. An arm of length zero makes it right.
    CGAL_MARKLESS_INLINE result_type operator()(const Point_2& p, const Point_2& q, const Point_2& r) const {
      return enum_cast<Angle>(internal::exact_sign<internal::Dot_product, Traits>(p, q, r));
    }
  };

  /// The predicate that compares the distances from a point to the nearest features of two edges.
  struct Compare_edge_distance_2 {
    /// The type of the result.
    using result_type = Comparison_result;

    /// Compares two distances from `p`. The arguments are (p, q, r) for the points q and r, (p, a, b, q) for
    /// the line ab and the point q, and (p, a, b, c, d) for the lines ab and cd.
    template <class... Points>
    CGAL_MARKLESS_INLINE result_type operator()(const Point_2& p, const Points&... features) const {
      return internal::exact_sign<internal::Distance_difference, Traits>(p, features...);
    }
  };

  /// The predicate that compares the angles of two edges at a common end.
  struct Compare_edge_angle_2 {
    /// The type of the result.
    using result_type = Comparison_result;

    /// Compares the angles puv and puw, each at most a half turn. Of two equal angles on opposite sides of
    /// the line through `u` and `p`, the counterclockwise angle is the smaller. If `p` is `u`, all angles
    /// are equal.
    result_type operator()(const Point_2& p, const Point_2& u, const Point_2& v, const Point_2& w) const {
      const Orientation v_side = Orientation_2()(u, p, v);
      const Orientation w_side = Orientation_2()(u, p, w);
      if (v_side == COLLINEAR || w_side == COLLINEAR) {
        // No angle is less than one in line that is acute, and none more than one that is obtuse.
        const Angle v_angle = v_side == COLLINEAR ? Angle_2()(p, u, v) : RIGHT;
        const Angle w_angle = w_side == COLLINEAR ? Angle_2()(p, u, w) : RIGHT;
        return v_angle == w_angle ? EQUAL : v_angle > w_angle ? SMALLER : LARGER;
      }
      if (v_side == w_side) return v_side * Orientation_2()(u, w, v);
      const Sign sine = internal::exact_sign<internal::Sine_of_sum, Traits>(p, u, v, w);
      return sine == ZERO ? w_side : v_side * sine;
    }
  };

  /// Returns that predicate.
  Orientation_2 orientation_2_object() const { return {}; }
  /// Returns that predicate.
  Angle_2 angle_2_object() const { return {}; }
  /// Returns that predicate.
  Compare_edge_distance_2 compare_edge_distance_2_object() const { return {}; }
  /// Returns that predicate.
  Compare_edge_angle_2 compare_edge_angle_2_object() const { return {}; }
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_DISTANCE_ORDER_TRAITS_2_H
