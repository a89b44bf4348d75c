// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H
#define CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/enum.h>

#include <cmath>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// Positive if d is inside the circle through the counterclockwise a, b and c. Degree 4.
struct In_circle {
  static constexpr const char* name = "in_circle";

  template <class N>
  static N of(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d) {
    const Xy<N> u = a - d, v = b - d, w = c - d;
    return dot(u, u) * cross(v, w) + dot(v, v) * cross(w, u) + dot(w, w) * cross(u, v);
  }
};

/// The predicates of triangulations and hulls, on finite points.
///
/// They are those of `Traits`, unless that is a plain kernel of doubles. Then they are exact whatever the
/// kernel, behind a filter that is cheaper than its own, and the ties that a grid is full of need no
/// arithmetic.
template <class Traits>
class Plane_predicates {
public:
  using Point = typename Traits::Point_2;

  explicit Plane_predicates(const Traits& traits = Traits()) : traits_(traits) {}

  const Traits& traits() const { return traits_; }

  CGAL_MARKLESS_INLINE Comparison_result compare_xy(const Point& p, const Point& q) const {
    return compare_points(traits_, p, q);
  }

  CGAL_MARKLESS_INLINE Orientation orientation(const Point& p, const Point& q, const Point& r) const {
    if constexpr (has_own_filters()) {
      // Each product has three roundings, and their difference a fourth.
      const double left = (q.x() - p.x()) * (r.y() - p.y()), right = (q.y() - p.y()) * (r.x() - p.x());
      const double value = left - right;
      if (CGAL_MARKLESS_LIKELY(std::fabs(value) > 5 * epsilon * (std::fabs(left) + std::fabs(right)) + tiny))
        return settled_by<Cross_product, Traits, 3>(Stage::static_filter, value > 0 ? LEFT_TURN : RIGHT_TURN);
      return hard_orientation(p, q, r);
    } else {
      return traits_.orientation_2_object()(p, q, r);
    }
  }

  /// Positive if d is inside the circle through the counterclockwise a, b and c.
  CGAL_MARKLESS_INLINE Sign in_circle(const Point& a, const Point& b, const Point& c, const Point& d) const {
    if constexpr (has_own_filters()) {
      const Xy<double> u = {a.x() - d.x(), a.y() - d.y()}, v = {b.x() - d.x(), b.y() - d.y()},
                       w = {c.x() - d.x(), c.y() - d.y()};
      const double uu = dot(u, u), vv = dot(v, v), ww = dot(w, w), sum = uu + vv + ww;
      const double value = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
      // A term has eleven roundings. The two products in cross(v, w) come to at most (vv + ww) / 2, so all
      // the terms to at most sum^2 / 3.
      if (CGAL_MARKLESS_LIKELY(std::fabs(value) > 4 * epsilon * (sum * sum) + tiny))
        return settled_by<In_circle, Traits, 4>(Stage::static_filter, value > 0 ? POSITIVE : NEGATIVE);
      return hard_in_circle(a, b, c, d);
    } else {
      return traits_.side_of_oriented_circle_2_object()(a, b, c, d);
    }
  }

  /// Settles a tie of `in_circle` for distinct points, as if each were lifted off the paraboloid by an
  /// infinitesimal, and the lexicographically greatest by the most. So no choice depends on an order of work.
  CGAL_MARKLESS_NOINLINE bool is_inside_at_tie(const Point& a, const Point& b, const Point& c,
                                               const Point& d) const {
    const Point* greatest = &d;
    for (const Point* p : {&a, &b, &c}) {
      if (compare_xy(*p, *greatest) == LARGER) greatest = p;
    }
    if (greatest == &d) return false;
    return orientation(greatest == &a ? d : a, greatest == &b ? d : b, greatest == &c ? d : c) == LEFT_TURN;
  }

private:
  /// The relative error of one operation, in any rounding mode; and more than underflow can add to a result.
  static constexpr double epsilon = 0x1p-52, tiny = 0x1p-900;

  static constexpr bool has_own_filters() {
    if constexpr (is_floating_kernel<Traits>() && !is_detected<Evaluator_probe, Traits>)
      return std::is_same_v<Coordinate_of<Point>, double>;
    return false;
  }

  CGAL_MARKLESS_NOINLINE static Orientation hard_orientation(const Point& p, const Point& q, const Point& r) {
    if (((q.x() == p.x() || r.y() == p.y()) && (q.y() == p.y() || r.x() == p.x())) ||
        (q.x() == r.x() && q.y() == r.y()))
      return settled_by<Cross_product, Traits, 3>(Stage::static_filter, COLLINEAR);
    return sign_of_hard_doubles<Cross_product, Traits>(p, q, r);
  }

  CGAL_MARKLESS_NOINLINE static Sign hard_in_circle(const Point& a, const Point& b, const Point& c,
                                                    const Point& d) {
    const auto is_rectangle = [&d](const Point& p, const Point& opposite, const Point& q) -> bool {
      return (p.x() == d.x() && q.y() == d.y() && opposite.x() == q.x() && opposite.y() == p.y()) ||
             (q.x() == d.x() && p.y() == d.y() && opposite.x() == p.x() && opposite.y() == q.y());
    };
    if (is_rectangle(a, b, c) || is_rectangle(b, c, a) || is_rectangle(c, a, b))
      return settled_by<In_circle, Traits, 4>(Stage::static_filter, ZERO);
    return exact_sign<In_circle, Traits>(a, b, c, d);
  }

  Traits traits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H
