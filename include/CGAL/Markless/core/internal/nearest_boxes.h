// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NEAREST_BOXES_H
#define CGAL_MARKLESS_CORE_INTERNAL_NEAREST_BOXES_H

// Searches in pyramids of boxes, from the nearest box outward. Each takes a `reach`, the square of the
// greatest distance that still matters, which the caller lowers as it finds things.

#include <CGAL/Markless/core/internal/Box_group.h>
#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Markless::internal {

/// Bounds from below the squared distances between what one box holds and what others hold.
class Box_gaps {
public:
  explicit Box_gaps(const Float_box& box) {
    // Each bound of a box is rounded. The other box's bound is no larger than ours and the gap together.
    float size = 0;
    for (const float bound : box.bounds) size = std::max(size, std::fabs(bound));
    const double slack = 0x1p-21 * size + 0x1p-140;
    bounds_ = {box.bounds[0] - slack, box.bounds[1] - slack, box.bounds[2] + slack, box.bounds[3] + slack};
  }

  /// Infinite for an empty box.
  CGAL_MARKLESS_INLINE double to(const Float_box& box) const {
    const auto gap = [&](Float_box::Bound low, Float_box::Bound high) -> double {
      const double signed_gap = std::max(box.bounds[low] - bounds_[high], bounds_[low] - box.bounds[high]);
      return std::max(signed_gap, 0.0);
    };
    const double x = gap(Float_box::x_min, Float_box::x_max), y = gap(Float_box::y_min, Float_box::y_max);
    return (x * x + y * y) * (1 - 0x1p-19);
  }

private:
  std::array<double, 4> bounds_{};
};

/// The items of a pyramid from `first` to `last`, which lie under one of its boxes. Level 0 has the items'
/// own.
template <class Pyramid>
struct Box_branch {
  Box_branch(const Pyramid& its_pyramid, Index its_first, Index its_last, const Float_box& its_box)
      : pyramid(its_pyramid), first(its_first), last(its_last), box(its_box) {
    for (Index differing = first ^ last; differing != 0; differing /= Box_group::size) ++level;
  }

  /// Calls `take` with each branch below this one that is within reach of another box, from the nearest on.
  template <class Take>
  void for_each_child(const Box_gaps& gaps, const double& reach, const Take& take) const {
    CGAL_assertion(level > 0);
    const unsigned shift = Box_group::size_bits * (level - 1);
    const Index first_child = first >> shift, count = (last >> shift) - first_child + 1;
    const Box_group& group = pyramid.group(level - 1, first_child / Box_group::size);
    std::array<double, Box_group::size> squares;
    std::array<Index, Box_group::size> children;
    Index waiting = 0;
    for (Index child = first_child; child < first_child + count; ++child) {
      const double square = squares[waiting] = gaps.to(group[child % Box_group::size]);
      children[waiting] = child;
      waiting += square <= reach && square < HUGE_VAL ? 1 : 0;
    }
    while (waiting > 0) {
      const std::size_t nearest =
          std::min_element(squares.begin(), squares.begin() + waiting) - squares.begin();
      if (squares[nearest] > reach) return;
      const Index child = children[nearest];
      squares[nearest] = squares[--waiting];
      children[nearest] = children[waiting];
      take(Box_branch(pyramid, std::max(first, child << shift), std::min(last, ((child + 1) << shift) - 1),
                      group[child % Box_group::size]));
    }
  }

  double size() const {
    return double{box.bounds[Float_box::x_max]} - box.bounds[Float_box::x_min] +
           box.bounds[Float_box::y_max] - box.bounds[Float_box::y_min];
  }

  const Pyramid& pyramid;
  Index first, last;
  Float_box box;
  unsigned level = 0;
};

/// Calls `take` with each item of a branch that is within reach of a box. The recursion has at most eight
/// levels.
template <class Pyramid, class Take>
void for_each_near_item(const Box_branch<Pyramid>& branch, const Box_gaps& gaps, const double& reach,
                        const Take& take) {
  if (branch.level == 0) return take(branch.first);
  branch.for_each_child(gaps, reach, [&](const Box_branch<Pyramid>& child) -> void {
    for_each_near_item(child, gaps, reach, take);
  });
}

/// Calls `take(i, j)` with each item of one branch and each of another that are within reach of each other.
template <class Pyramid, class Take>
void for_each_near_pair(const Box_branch<Pyramid>& a, const Box_branch<Pyramid>& b, const double& reach,
                        const Take& take) {
  using Branch = Box_branch<Pyramid>;
  if (a.level == 0)
    return for_each_near_item(b, Box_gaps(a.box), reach, [&](Index j) -> void { take(a.first, j); });
  if (b.level == 0 || a.size() > b.size()) {
    a.for_each_child(Box_gaps(b.box), reach,
                     [&](const Branch& child) -> void { for_each_near_pair(child, b, reach, take); });
  } else {
    b.for_each_child(Box_gaps(a.box), reach,
                     [&](const Branch& child) -> void { for_each_near_pair(a, child, reach, take); });
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NEAREST_BOXES_H
