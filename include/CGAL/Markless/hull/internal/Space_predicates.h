// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_SPACE_PREDICATES_H
#define CGAL_MARKLESS_HULL_INTERNAL_SPACE_PREDICATES_H

#include <CGAL/Markless/core/internal/number_types.h>
#include <CGAL/Markless/core/internal/space_sign.h>

#include <CGAL/enum.h>

#include <type_traits>

namespace CGAL::Markless::internal {

/// The predicates of a hull in space, on finite points. They are those of `Traits`, unless those are a
/// kernel's own and the coordinates fit into doubles. Then they are exact whatever the kernel.
template <class Traits>
class Space_predicates {
  using Point = typename Traits::Point_3;

public:
  explicit Space_predicates(const Traits& traits) : traits_(traits) {}

  Orientation orientation(const Point& p, const Point& q, const Point& r, const Point& s) const {
    if constexpr (are_replaced()) {
      for (const int axis : {0, 1, 2}) {
        const double level = p.cartesian(axis);
        if (q.cartesian(axis) == level && r.cartesian(axis) == level && s.cartesian(axis) == level)
          return COPLANAR;
      }
      return space_sign<Signed_volume>(p, q, r, s);
    } else {
      return traits_.orientation_3_object()(p, q, r, s);
    }
  }

  bool are_collinear(const Point& p, const Point& q, const Point& r) const {
    if constexpr (are_replaced()) {
      const auto is_flat = [&](int axis) -> bool {
        return exact_sign<Cross_product, Shadows>(shadow(p, axis), shadow(q, axis), shadow(r, axis)) == ZERO;
      };
      return is_flat(0) && is_flat(1) && is_flat(2);
    } else {
      return traits_.collinear_3_object()(p, q, r);
    }
  }

private:
  struct Shadows {
    using Point_2 = Double_point;
  };

  /// In the plane of this axis and the next.
  static Double_point shadow(const Point& p, int axis) {
    return Double_point(p.cartesian(axis), p.cartesian((axis + 1) % 3));
  }

  static constexpr bool are_replaced() {
    if constexpr (is_detected<Kernel_of, Point>) {
      if constexpr (std::is_same_v<decltype(std::declval<const Traits&>().orientation_3_object()),
                                   typename Kernel_of<Point>::Orientation_3>) {
        require_usable_number<Coordinate_of<Point>>();
        return fits_doubles<Point>();
      }
    }
    return false;
  }

  Traits traits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_SPACE_PREDICATES_H
