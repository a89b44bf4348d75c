// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_BOUNDS_H
#define CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_BOUNDS_H

#include <CGAL/Markless/motion/internal/Way_tree.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Markless::internal {

/// The part of an edge that a cone of sight crosses, in doubles, with bounds on the lengths of paths through
/// it.
///
/// These bounds only order the search and cut it short. Each errs on the safe side, or is NaN, which fails
/// every test.
class Interval_bounds {
public:
  /// The ends of the edge, as steps from the cone's apex. No coordinate of a step errs by more than `error`,
  /// besides its last rounding.
  Interval_bounds(const Xy<double>& right, const Xy<double>& left, double error)
      : right_(right), left_(left), error_(error + 0x1p-50 * (size_of(right) + size_of(left))) {}

  /// Cut off what is beyond a ray through the edge, or a little less. The ray's direction may be reversed.
  CGAL_MARKLESS_INLINE void cut_right(const Xy<double>& ray) { from_ = share_before(ray, right_, left_); }
  CGAL_MARKLESS_INLINE void cut_left(const Xy<double>& ray) { to_ = 1 - share_before(ray, left_, right_); }

  /// Whether each point of the interval is reached sooner along the edge, from one of its ends. That is the
  /// filter of Xin and Wang (2009). The arguments are a lower bound on the length to the apex, and upper
  /// bounds on those to the ends.
  CGAL_MARKLESS_INLINE bool is_outrun(double to_apex, double to_right, double to_left) const {
    const double width = rough_length(left_ - right_), lead = to_apex * (1 - 0x1p-48) - slack();
    // Beyond this size a square could overflow.
    return size_of(right_) + size_of(left_) < 0x1p500 &&
           (to_right + to_ * width < lead + rough_length(at(to_)) ||
            to_left + (1 - from_) * width < lead + rough_length(at(from_)));
  }

  /// At most the length from the apex through the interval to a goal.
  ///
  /// A length is at least its projection on any direction. With fixed directions the sum of the two
  /// projections is linear along the edge, and so least at an end. The directions come from a guess at the
  /// best point, which need not be good.
  CGAL_MARKLESS_INLINE double least_length_to(const Xy<double>& goal) const {
    const Xy<double> edge = left_ - right_;
    const double apex_height = std::fabs(cross(edge, right_)),
                 goal_height = std::fabs(cross(edge, goal - right_)),
                 share = (dot(edge, goal - right_) * apex_height - dot(edge, right_) * goal_height) /
                         ((apex_height + goal_height) * dot(edge, edge));
    const Xy<double> best = at(share > from_ ? std::min(share, to_) : from_), onward = goal - best;
    const double first = 1 / (rough_length(best) + length_underflow),
                 second = 1 / (rough_length(onward) + length_underflow);
    const Xy<double> u = {best.x * first, best.y * first}, v = {onward.x * second, onward.y * second};
    const double least = dot(v, goal) + std::min(dot(u - v, at(from_)), dot(u - v, at(to_))) - slack() -
                         0x1p-46 * size_of(goal);
    return least < HUGE_VAL ? least : 0;
  }

private:
  static double size_of(const Xy<double>& p) { return std::fabs(p.x) + std::fabs(p.y); }
  Xy<double> at(double share) const {
    return {right_.x + share * (left_.x - right_.x), right_.y + share * (left_.y - right_.y)};
  }
  double slack() const { return 32 * error_ + 8 * length_underflow; }

  /// At most the share of the way from p to q at which the line of a ray passes.
  CGAL_MARKLESS_INLINE double share_before(const Xy<double>& ray, const Xy<double>& p,
                                           const Xy<double>& q) const {
    const double nearer = std::fabs(cross(ray, p)), farther = std::fabs(cross(ray, q)),
                 doubt = 2 * error_ * (size_of(ray) + size_of(p) + size_of(q) + error_) + length_underflow,
                 share = (nearer - doubt) / (nearer + farther);
    return share > 0 ? share : 0;
  }

  Xy<double> right_, left_;
  double error_, from_ = 0, to_ = 1;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_INTERVAL_BOUNDS_H
