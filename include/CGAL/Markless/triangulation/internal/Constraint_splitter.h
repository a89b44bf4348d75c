// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_SPLITTER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_SPLITTER_H

#include <CGAL/Markless/core/internal/floating_point.h>
#include <CGAL/Markless/triangulation/internal/Mesh_cavity.h>
#include <CGAL/Markless/triangulation/internal/Triangle_judge.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// Chooses where a piece of a constraint is split, and finds doubles for that point.
class Constraint_splitter {
  using Point = Epick::Point_2;

public:
  /// It works on all three.
  Constraint_splitter(Mesh_draft& draft, const Triangle_judge& judge, Mesh_cavity& cavity)
      : d_(draft), store_(draft.store), judge_(judge), cavity_(cavity), is_sharp_(draft.points.size()) {
    for (Index t = 0; t < store_.size(); ++t) {
      for (unsigned i = 0; i < 3 && d_.is_inside(t); ++i) {
        if (d_.is_constrained(side_of(t, i)) && starts_acute_angle(side_of(t, i)))
          is_sharp_[store_.source(side_of(t, i))] = true;
      }
    }
  }

  /// The vertex at which the constraint of a side meets a constraint through the apex of that side; or
  /// `no_index`.
  Index common_end(Side s) const {
    const Index apex = store_.apex(s), other = d_.split_by(apex);
    if (d_.is_new(apex) && other == no_index) return no_index;
    for (const Index end : d_.constraints.ends(constraint_of(s))) {
      if (other == no_index ? end != apex && d_.constraints.find(end, apex) != no_index
                            : end == d_.constraints.ends(other)[0] || end == d_.constraints.ends(other)[1])
        return end;
    }
    return no_index;
  }

  /// Splits a constrained side in the middle. If its constraint ends in a sharp corner, it is split on a
  /// concentric shell round that corner instead, so that the constraints there are split alike. Returns false
  /// if the doubles are too coarse.
  bool split(Side s) {
    const auto [first, second] = d_.constraints.ends(constraint_of(s));
    const Index a = store_.source(s), b = store_.target(s);
    const bool takes_first =
        is_sharp_[first] != is_sharp_[second] ? is_sharp_[first] : distance(first, a) < distance(second, b);
    const Index end = takes_first ? first : second;
    const double to_a = distance(end, a), to_b = distance(end, b), middle = (to_a + to_b) / 2,
                 sixth = std::fabs(to_a - to_b) / 6;
    return split_at(
        s, end,
        is_sharp_[end] && sixth > 0 ? roundest_between(middle - sixth, middle + sixth, sixth) : middle);
  }

  double distance(Index a, Index b) const {
    const Xy<double> step = judge_.at(b) - judge_.at(a);
    return std::sqrt(dot(step, step));
  }

  /// Whether a point is inside the circle that has a side for its diameter.
  CGAL_MARKLESS_INLINE bool encroaches(const Xy<double>& p, Side s) const {
    return dot(judge_.at(store_.source(s)) - p, judge_.at(store_.target(s)) - p) < 0;
  }

private:
  /// Splits a constrained side at a distance from an end of its constraint. The point is computed from the
  /// whole constraint, so that roundings do not add up. If its nearest doubles would turn a triangle over,
  /// the doubles next to them are tried.
  bool split_at(Side s, Index end, double radius) {
    if (distance(store_.source(s), store_.target(s)) < 2 * Triangle_judge::resolution) return false;
    const Index constraint = constraint_of(s);
    const Index_pair& ends = d_.constraints.ends(constraint);
    const Index far_end = ends[ends[0] == end ? 1 : 0];
    const Xy<double> from = judge_.at(end), to = judge_.at(far_end);
    const Long_float share = radius / distance(end, far_end);
    const auto between = [share](Long_float x, Long_float y) -> double {
      return static_cast<double>(x + (y - x) * share);
    };
    const Point nearby = judge_.unscaled({between(from.x, to.x), between(from.y, to.y)});
    const Xy<double> step = {gap_between(d_.points[end].x(), d_.points[far_end].x()),
                             gap_between(d_.points[end].y(), d_.points[far_end].y())};
    for (const Xy<double>& way : {Xy<double>{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      const Point p(nearby.x() + way.x * step.x, nearby.y() + way.y * step.y);
      if (!is_finite<Epick>(p) || !is_between_ends(s, p)) continue;
      const Side side = is_far(store_.apex(s)) || cavity_.orientation(s, p) == RIGHT_TURN ? d_.twin(s) : s;
      if (!is_far(store_.apex(side)) && cavity_.split(side, p, constraint)) return true;
    }
    return false;
  }

  Index constraint_of(Side s) const { return d_.constraint_of(store_.source(s), store_.target(s)); }
  bool is_between_ends(Side s, const Point& p) const { return encroaches(judge_.scaled(p), s); }

  /// Of the doubles at the greater of two coordinates; zero if those are equal, since nothing between them is
  /// rounded.
  static double gap_between(double x, double y) {
    const double greater = std::max(std::fabs(x), std::fabs(y));
    return x == y ? 0 : greater - std::nextafter(greater, 0.0);
  }

  /// A multiple of the greatest power of two. Next to the corner that is a power of two itself, as in
  /// Ruppert's rule. The bounds are more than `width` apart.
  static double roundest_between(double low, double high, double width) {
    double step = std::ldexp(1.0, std::ilogb(width));
    while (std::ceil(low / (2 * step)) * (2 * step) <= high) step *= 2;
    return std::ceil(low / step) * step;
  }

  /// Whether another constraint leaves the source of a side, less than a right angle to its left.
  bool starts_acute_angle(Side s) const {
    const Xy<double> corner = judge_.at(store_.source(s)), along = judge_.at(store_.target(s)) - corner;
    for (; dot(along, judge_.at(store_.apex(s)) - corner) > 0; s = d_.twin(prev_side(s))) {
      if (d_.is_constrained(prev_side(s))) return true;
    }
    return false;
  }

  Mesh_draft& d_;
  const Triangle_store& store_;
  const Triangle_judge& judge_;
  Mesh_cavity& cavity_;
  /// For each vertex of the input, whether two constraints meet there at an acute angle within the mesh.
  std::vector<bool> is_sharp_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_SPLITTER_H
