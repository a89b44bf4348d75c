// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H
#define CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/Markless/core/internal/instances.h>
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

CGAL_MARKLESS_SIGN_INSTANCES(4, In_circle);

template <class Traits>
using Circle_functor = decltype(std::declval<const Traits&>().side_of_oriented_circle_2_object());

/// The predicates of triangulations and hulls, on finite points.
///
/// They are those of `Traits`, unless those are a kernel's own and the coordinates fit into doubles. Then
/// they are exact whatever the kernel, behind a filter that is cheaper than its own, and the ties that a grid
/// is full of need no arithmetic.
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
      return filtered_orientation<Traits>(p, q, r);
    } else {
      return orient(traits_, p, q, r);
    }
  }

  /// Positive if d is inside the circle through the counterclockwise a, b and c.
  CGAL_MARKLESS_INLINE Sign in_circle(const Point& a, const Point& b, const Point& c, const Point& d) const {
    if constexpr (!has_own_filters() && !replaces_predicate<Circle_functor, Traits>()) {
      return traits_.side_of_oriented_circle_2_object()(a, b, c, d);
    } else if constexpr (fits_doubles<Point>()) {
      const Xy<double> u = doubles(a) - doubles(d), v = doubles(b) - doubles(d), w = doubles(c) - doubles(d);
      const double uu = dot(u, u), vv = dot(v, v), ww = dot(w, w), sum = uu + vv + ww;
      const double value = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
      // A term has eleven roundings. The two products in cross(v, w) come to at most (vv + ww) / 2, so all
      // the terms to at most sum^2 / 3.
      if (CGAL_MARKLESS_LIKELY(std::fabs(value) > 4 * rounding_unit * (sum * sum) + underflow_allowance))
        return settled_by<In_circle, Traits, 4>(Stage::static_filter, value > 0 ? POSITIVE : NEGATIVE);
      return hard_in_circle(a, b, c, d);
    } else {
      return exact_sign<In_circle, Traits>(a, b, c, d);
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
  /// An adaptor that counts takes the same steps as its kernel.
  static constexpr bool has_own_filters() {
    return is_plain_kernel<Traits>() && !is_detected<Evaluator_probe, Traits>;
  }

  CGAL_MARKLESS_INLINE static Xy<double> doubles(const Point& p) { return coordinates_as<double, Traits>(p); }

  CGAL_MARKLESS_NOINLINE static Sign hard_in_circle(const Point& a, const Point& b, const Point& c,
                                                    const Point& d) {
    const Xy<double> u = doubles(a), v = doubles(b), w = doubles(c), last = doubles(d);
    const auto is_rectangle = [&last](const Xy<double>& p, const Xy<double>& opposite,
                                      const Xy<double>& q) -> bool {
      return (p.x == last.x && q.y == last.y && opposite.x == q.x && opposite.y == p.y) ||
             (q.x == last.x && p.y == last.y && opposite.x == p.x && opposite.y == q.y);
    };
    if (is_rectangle(u, v, w) || is_rectangle(v, w, u) || is_rectangle(w, u, v))
      return settled_by<In_circle, Traits, 4>(Stage::static_filter, ZERO);
    return exact_sign<In_circle, Traits>(a, b, c, d);
  }

  Traits traits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PLANE_PREDICATES_H
