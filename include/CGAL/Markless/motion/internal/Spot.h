// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H
#define CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Markless::internal {

/// An exact point, with doubles beside it that settle nearly every test.
template <class Exact>
struct Spot {
  explicit Spot(typename Exact::Point_2 p) : point(std::move(p)) {
    const Bbox_2 box = point.bbox();
    at = {box.xmin(), box.ymin()};
    error = std::max(box.x_span(), box.y_span());
  }

  CGAL_MARKLESS_INLINE friend Orientation turn(const Spot& p, const Spot& q, const Spot& r) {
    const Xy<double> u = q.at - p.at, v = r.at - p.at;
    const double left = u.x * v.y, right = u.y * v.x, value = left - right,
                 shift = p.error + q.error + r.error;
    // The roundings of the determinant, and what it makes of a shift of each difference.
    const double bound =
        0x1p-49 * (std::fabs(left) + std::fabs(right)) +
        2 * shift * (std::fabs(u.x) + std::fabs(u.y) + std::fabs(v.x) + std::fabs(v.y) + shift) + 0x1p-900;
    if (CGAL_MARKLESS_LIKELY(std::fabs(value) > bound)) return value > 0 ? LEFT_TURN : RIGHT_TURN;
    return exact_turn(p, q, r);
  }

  CGAL_MARKLESS_NOINLINE static Orientation exact_turn(const Spot& p, const Spot& q, const Spot& r) {
    return &p == &q || &q == &r || &p == &r ? COLLINEAR
                                            : exact_sign<Cross_product, Exact>(p.point, q.point, r.point);
  }

  /// With these it can be the point of `Spot_traits`.
  using Ambient_dimension = Dimension_tag<2>;
  Bbox_2 bbox() const { return error == 0 ? Bbox_2(at.x, at.y, at.x, at.y) : point.bbox(); }
  Interval_nt<> cartesian(int axis) const { return {(bbox().min)(axis), (bbox().max)(axis)}; }
  decltype(auto) approx() const { return point.approx(); }
  decltype(auto) exact() const { return point.exact(); }

  Xy<double> at{};
  /// In either coordinate.
  double error = 0;
  typename Exact::Point_2 point;
};

/// Predicates on spots. They are much faster than the lazy kernel's, which reach each coordinate through a
/// pointer.
template <class Exact>
struct Spot_traits {
  using Point_2 = Spot<Exact>;

  template <int axis>
  struct Compare_on {
    CGAL_MARKLESS_INLINE Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      const double a = coordinate<axis>(p.at), b = coordinate<axis>(q.at), doubt = 2 * (p.error + q.error);
      if (CGAL_MARKLESS_LIKELY(doubt == 0 || std::fabs(a - b) > doubt)) return CGAL::compare(a, b);
      return exact_sign<Difference_of_points<axis>, Exact>(p.point, q.point);
    }
  };

  struct Orientation_2 {
    CGAL_MARKLESS_INLINE Orientation operator()(const Point_2& p, const Point_2& q, const Point_2& r) const {
      return turn(p, q, r);
    }
  };

  struct Side_of_oriented_circle_2 {
    CGAL_MARKLESS_INLINE Oriented_side operator()(const Point_2& a, const Point_2& b, const Point_2& c,
                                                  const Point_2& d) const {
      if (CGAL_MARKLESS_UNLIKELY(a.error + b.error + c.error + d.error != 0))
        return exact_sign<In_circle, Exact>(a.point, b.point, c.point, d.point);
      return Plane_predicates<Epick>().in_circle({a.at.x, a.at.y}, {b.at.x, b.at.y}, {c.at.x, c.at.y},
                                                 {d.at.x, d.at.y});
    }
  };

  Compare_on<0> compare_x_2_object() const { return {}; }
  Compare_on<1> compare_y_2_object() const { return {}; }
  Orientation_2 orientation_2_object() const { return {}; }
  Side_of_oriented_circle_2 side_of_oriented_circle_2_object() const { return {}; }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H
