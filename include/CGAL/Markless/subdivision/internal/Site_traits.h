// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_TRAITS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_TRAITS_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Dimension.h>
#include <CGAL/Interval_nt.h>

#include <cmath>
#include <optional>

namespace CGAL::Markless::internal {

/// A site, or a free point, in the guise of a lazy point: `exact_sign` takes its intervals first and its
/// exact coordinates only where those fail. This is how the distance order reaches the crossings.
///
/// `Pool` has `box(site)` and `exact(site)`.
template <class Pool>
class Site_point {
  using Traits = typename Pool::Geom_traits;
  using Point = typename Traits::Point_2;

  template <class Number>
  struct Coordinates : Xy<Number> {
    const Number& cartesian(int axis) const { return axis == 0 ? this->x : this->y; }
  };

public:
  using Ambient_dimension = Dimension_tag<2>;

  Site_point(const Pool& pool, Index site) : pool_(&pool), site_(site), box_(pool.box(site)) {}

  Site_point(const Point& p) : free_(p), box_(p.bbox()) {
    if (!is_finite<Traits>(p)) throw Non_finite_error("a point has a coordinate that is not finite");
  }

  Site_point(double x, double y) : box_(x, y, x, y) {
    if (!std::isfinite(x) || !std::isfinite(y))
      throw Non_finite_error("a point has a coordinate that is not finite");
  }

  const Bbox_2& bbox() const { return box_; }

  Coordinates<Interval_nt_advanced> approx() const {
    return {{{box_.xmin(), box_.xmax()}, {box_.ymin(), box_.ymax()}}};
  }
  Coordinates<typename Pool::Exact_number> exact() const {
    using Number = typename Pool::Exact_number;
    if (pool_ != nullptr) return {pool_->exact(site_)};
    return {free_ ? exact_coordinates(*free_) : Xy<Number>{Number(box_.xmin()), Number(box_.ymin())}};
  }

private:
  const Pool* pool_ = nullptr;
  Index site_ = 0;
  std::optional<Point> free_;
  Bbox_2 box_;
};

/// The `Geom_traits` of the access model of a flat or a packed subdivision.
template <class Pool>
struct Site_traits {
  using Point_2 = Site_point<Pool>;
  using Markless_observer = typename Observer_of<typename Pool::Geom_traits>::type;

  struct Compare_xy_2 {
    Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      const Comparison_result by_x = exact_sign<Difference_of_points<0>, Site_traits>(p, q);
      return by_x != EQUAL ? by_x : exact_sign<Difference_of_points<1>, Site_traits>(p, q);
    }
  };

  struct Orientation_2 {
    Orientation operator()(const Point_2& p, const Point_2& q, const Point_2& r) const {
      return exact_sign<Cross_product, Site_traits>(p, q, r);
    }
  };

  Compare_xy_2 compare_xy_2_object() const { return {}; }
  Orientation_2 orientation_2_object() const { return {}; }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_TRAITS_H
