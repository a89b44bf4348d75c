// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_BOX_LIST_H
#define CGAL_MARKLESS_CORE_INTERNAL_BOX_LIST_H

#include <CGAL/Markless/core/internal/Box_pyramid.h>
#include <CGAL/Markless/core/internal/Corridor.h>
#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/core/internal/nearest_boxes.h>
#include <CGAL/Markless/core/internal/spatial_order.h>

#include <CGAL/Bbox_2.h>

#include <vector>

namespace CGAL::Markless::internal {

/// A pyramid over boxes that come in any order.
class Box_list {
public:
  explicit Box_list(const std::vector<Bbox_2>& boxes) : order_(spatial_order_of_boxes(boxes)) {
    if (!boxes.empty()) frame_.origin = centre_of(boxes.front());
    pyramid_.assign(static_cast<Index>(order_.size()),
                    [&](Index i) -> Float_box { return frame_.box(boxes[order_[i]]); });
  }

  /// Calls `take` with the number of each box that may meet another. If `take` returns false, so does this,
  /// at once.
  template <class Take>
  bool for_each_near(const Bbox_2& box, const Take& take) const {
    const auto take_place = [&](Index i) -> bool { return take(order_[i]); };
    return pyramid_.for_each_group(frame_.box(box), Box_pyramid<>::each_item(take_place));
  }

  /// Calls `take` with the number of each box that may be within some distance of the segment between two
  /// boxes.
  template <class Take>
  void for_each_along(const Bbox_2& from, const Bbox_2& to, double distance, const Take& take) const {
    pyramid_.for_each_in(Corridor(from, to, distance).strip(widened(from + to, distance), frame_),
                         [&](Index i) -> bool {
                           take(order_[i]);
                           return true;
                         });
  }

  /// The same for the boxes within reach of a point, as in nearest_boxes.h.
  template <class Take>
  void for_each_nearest(const Xy<double>& p, const double& reach, const Take& take) const {
    if (order_.empty()) return;
    for_each_near_item(Box_branch(pyramid_, 0, static_cast<Index>(order_.size() - 1), {}),
                       Box_gaps(frame_.box(p)), reach, [&](Index i) -> void { take(order_[i]); });
  }

private:
  std::vector<Index> order_;
  Box_frame frame_;
  Box_pyramid<> pyramid_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_BOX_LIST_H
