// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_ORDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_ORDER_H

#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <CGAL/Bbox_2.h>

namespace CGAL::Markless::internal {

/// The lexicographic order of the crossings ahead of the sweep. An `Owner` is a node of the status, with the
/// members `crossing`, `box` and `fine_x`.
template <class Traits, class Owner>
class Crossing_order {
public:
  explicit Crossing_order(const Site_pool<Traits>& pool) : pool_(pool) {}

  CGAL_MARKLESS_NOINLINE bool operator()(Owner& a, Owner& b) const {
    if constexpr (fits_doubles<typename Traits::Point_2>() && !is_detected<Evaluator_probe, Traits>) {
      if (a.box.x_span() > 0 || b.box.x_span() > 0) {
        if (fine_x(a).is_certainly_less(fine_x(b))) return true;
        if (fine_x(b).is_certainly_less(fine_x(a))) return false;
      }
    }
    return pool_.compare_xy(a.crossing, a.box, b.crossing, b.box) == SMALLER;
  }

private:
  /// In a thin fan all the boxes overlap. This is computed once, and then settles the comparisons on each
  /// level.
  const Fine_number& fine_x(Owner& owner) const {
    const auto [falling, rising] = owner.crossing;
    if (!owner.fine_x)
      owner.fine_x = fine_coordinate<0, Traits>(pool_.points[falling.left], pool_.points[falling.right],
                                                pool_.points[rising.left], pool_.points[rising.right]);
    return *owner.fine_x;
  }

  const Site_pool<Traits>& pool_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_ORDER_H
