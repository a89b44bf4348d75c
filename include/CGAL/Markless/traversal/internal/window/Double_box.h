// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/lanes.h>

#include <array>

namespace CGAL::Markless::internal {

/// A rectangle of doubles, which tells without a branch beyond which of its sides a point lies. Bits 0 to 3
/// of the answer stand for the left, top, right and bottom side.
class Double_box {
public:
  Double_box() = default;
  /// With y negated, the first two sides are lower bounds and the other two upper bounds.
  Double_box(double left, double top, double right, double bottom) : sides_{left, -top, right, -bottom} {}

  const std::array<double, 4>& sides() const { return sides_; }

  CGAL_MARKLESS_INLINE unsigned beyond(const Xy<double>& p) const {
    return Two_doubles::bits(flipped(p) < pair(0), pair(2) < flipped(p));
  }
  /// The same, but a point on a side counts as beyond it, and so does NaN.
  CGAL_MARKLESS_INLINE unsigned not_within(const Xy<double>& p) const {
    return 15 ^ Two_doubles::bits(pair(0) < flipped(p), flipped(p) < pair(2));
  }

private:
  CGAL_MARKLESS_INLINE static Two_doubles flipped(const Xy<double>& p) {
    return Two_doubles(p.x, p.y).with_second_negated();
  }
  CGAL_MARKLESS_INLINE Two_doubles pair(int first) const { return Two_doubles(sides_.data() + first); }

  std::array<double, 4> sides_{};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_DOUBLE_BOX_H
