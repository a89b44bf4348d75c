// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_CORRIDOR_H
#define CGAL_MARKLESS_CORE_INTERNAL_CORRIDOR_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Markless::internal {

/// The points near the line of a segment. It tells, in doubles, that a point or a box is certainly not there.
class Corridor {
public:
  /// The ends are anywhere in two boxes. A point is near if its coordinates differ from those of a point of
  /// the line by no more than `slack`, and `share` times the greatest coordinates of the ends.
  Corridor(const Bbox_2& from, const Bbox_2& to, double slack = 0, double share = 0)
      : from_{from.xmin(), from.ymin()}, step_{to.xmin() - from.xmin(), to.ymin() - from.ymin()} {
    // The constant pays for the roundings here.
    const auto reach_on = [&](int axis) -> double {
      return slack + 2 * ((from.max)(axis) - (from.min)(axis) + ((to.max)(axis) - (to.min)(axis))) +
             (share + 0x1p-48) * std::max(std::fabs((from.min)(axis)), std::fabs((to.min)(axis)));
    };
    const Xy<double> reach = {reach_on(0), reach_on(1)};
    width_ = (std::fabs(step_.x) + reach.x) * reach.y + (std::fabs(step_.y) + reach.y) * reach.x +
             underflow_allowance;
    spare_ = reach;
  }

  /// For a point within the box of the segment. An overflow makes it true.
  CGAL_MARKLESS_INLINE bool may_hold(const Xy<double>& p) const {
    return !(std::fabs(cross(step_, p - from_)) > width_);
  }

  bool may_meet(const Bbox_2& box) const {
    const auto side = [&](double x, double y) -> double { return cross(step_, Xy<double>{x, y} - from_); };
    const bool rises = (step_.x > 0) == (step_.y > 0);
    const double first = side(box.xmin(), rises ? box.ymax() : box.ymin()),
                 second = side(box.xmax(), rises ? box.ymin() : box.ymax());
    // Beyond the segment, the errors grow with the distance.
    const double width = width_ + spare_.x * (std::fabs(box.ymin() - from_.y) + box.y_span()) +
                         spare_.y * (std::fabs(box.xmin() - from_.x) + box.x_span());
    return !(first > width && second > width) && !(first < -width && second < -width);
  }

  /// A strip that holds the floats of all its points in a box round the segment.
  CGAL_MARKLESS_INLINE Float_strip strip(const Bbox_2& box, const Box_frame& frame) const {
    Float_strip strip{frame.box(box)};
    const std::array<float, 4>& bounds = strip.box.bounds;
    const double size = double{std::max(-bounds[Float_box::x_min], bounds[Float_box::x_max])} +
                        std::max(-bounds[Float_box::y_min], bounds[Float_box::y_max]),
                 scale = 1 / (std::fabs(step_.x) + std::fabs(step_.y));
    // The share of the size pays for all roundings to floats, here and in the tests.
    const double reach = width_ * scale + 0x1p-20 * size + 0x1p-120;
    if (!(reach < 0x1p100 && scale > 0x1p-900)) return strip;
    const double way = std::copysign(scale, step_.x),
                 middle = cross(Xy<double>{step_.x * way, step_.y * way}, from_ - frame.origin);
    strip.run = static_cast<float>(step_.x * way);
    strip.rise = static_cast<float>(step_.y * way);
    strip.low = static_cast<float>(middle - reach);
    strip.high = static_cast<float>(middle + reach);
    return strip;
  }

private:
  Xy<double> from_, step_, spare_{};
  /// The bound on the cross product.
  double width_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_CORRIDOR_H
