// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_REACH_H
#define CGAL_MARKLESS_CORE_INTERNAL_REACH_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/number_types.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

namespace CGAL::Markless::internal {

/// The squared distance of p from the point a (degree 2) or from the line ab (degree 4), less the square of
/// `reach.x`.
struct Distance_over_reach {
  static constexpr const char* name = "compare_distance_with_reach";
  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& reach, const Xy<N>& p, const Xy<N>& a) {
    return dot(p - a, p - a) - reach.x * reach.x;
  }
  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& reach, const Xy<N>& p, const Xy<N>& a, const Xy<N>& b) {
    const N area = cross(b - a, p - a);
    return area * area - reach.x * reach.x * dot(b - a, b - a);
  }
};

/// Returns the distance, after checking it. `name` is for the message.
inline double require_distance(double distance, const std::string& name) {
  if (!std::isfinite(distance)) throw Non_finite_error("the " + name + " must be finite");
  if (distance < 0) throw Invalid_input_error("the " + name + " must not be negative");
  return distance;
}

/// A box that holds all points within some distance of another.
inline Bbox_2 widened(const Bbox_2& box, double distance) {
  const double size = std::max({-box.xmin(), box.xmax(), -box.ymin(), box.ymax(), distance}),
               margin = distance + 0x1p-50 * size;
  return {box.xmin() - margin, box.ymin() - margin, box.xmax() + margin, box.ymax() + margin};
}

/// Tells exactly what is within a given distance. The distance itself is within.
template <class Kernel>
class Reach {
  using Point = typename Kernel::Point_2;

public:
  explicit Reach(double distance) : distance_(distance), as_point_(distance, 0) {}

  double distance() const { return distance_; }

  bool joins(const Point& p, const Point& a) const {
    return exact_sign<Distance_over_reach, Kernel>(as_point_, p, a) != POSITIVE;
  }

  /// For a point and a segment, whose ends may be equal.
  bool joins(const Point& p, const Point& a, const Point& b) const {
    if (a == b) return joins(p, a);
    if (exact_sign<Distance_over_reach, Kernel>(as_point_, p, a, b) == POSITIVE) return false;
    if (exact_sign<Dot_product, Kernel>(p, a, b) == NEGATIVE) return joins(p, a);
    return exact_sign<Dot_product, Kernel>(p, b, a) != NEGATIVE || joins(p, b);
  }

private:
  double distance_;
  Wide_point<Point> as_point_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_REACH_H
