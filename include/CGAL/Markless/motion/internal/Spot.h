// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H
#define CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>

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

  Xy<double> at{};
  /// In either coordinate.
  double error = 0;
  typename Exact::Point_2 point;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_SPOT_H
