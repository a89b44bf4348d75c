// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_OBSTACLE_MERGER_H
#define CGAL_MARKLESS_MOTION_INTERNAL_OBSTACLE_MERGER_H

#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/motion/internal/Convex_brush.h>
#include <CGAL/Markless/motion/internal/convex_pieces.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The sum of a merged set and some lines with the union of some convex pieces.
template <class ConcurrencyTag, class Exact>
Area<Exact> grown(const Area<Exact>& area, const Area<Exact>& lines, const Area<Exact>& pieces) {
  if (area.empty() && lines.empty()) return {};
  return union_of<ConcurrencyTag, Exact>(pieces.size(), [&](std::size_t i) -> Area<Exact> {
    return Convex_brush<Exact>(pieces[i]).added_to(area, lines);
  });
}

/// ForbiddenSpace. The obstacles are divided by their places, so that most rings take no part in a merge. A
/// small group is merged in one sweep before it grows, which removes the borders within it.
template <class Exact>
class Obstacle_merger {
public:
  /// Without pieces, the robot is a point.
  Obstacle_merger(std::vector<Area<Exact>> obstacles, Area<Exact> robot_pieces, bool is_parallel)
      : pieces_(std::move(robot_pieces)), largest_group_(is_parallel || !pieces_.empty() ? 1024 : no_index) {
    for (Area<Exact>& obstacle : obstacles) {
      const Bbox_2 box = box_of<Exact>(obstacle);
      if (!obstacle.empty()) items_.push_back({box, std::move(obstacle)});
    }
  }

  Span all() const { return {0, items_.size()}; }

  /// In vertices.
  std::size_t size(Span span) const {
    std::size_t count = 0;
    for (std::size_t i = span.first; i < span.last; ++i) {
      for (const Point_ring<Exact>& ring : items_[i].rings) count += ring.size();
    }
    return count;
  }

  /// Obstacles on top of each other cross much more often than their union has corners, so those are cut
  /// finer.
  bool is_base_case(Span span) const {
    if (span.size() <= 4) return true;
    Bbox_2 whole;
    double covered = 0;
    for (std::size_t i = span.first; i < span.last; ++i) {
      const Bbox_2& box = items_[i].box;
      whole += box;
      covered += box.x_span() * box.y_span();
    }
    return span.size() <= largest_group_ && covered <= 3 * whole.x_span() * whole.y_span();
  }

  Area<Exact> solve_base_case(Span span) {
    std::vector<Area<Exact>> group;
    for (std::size_t i = span.first; i < span.last; ++i) group.push_back(std::move(items_[i].rings));
    const Area<Exact> area = merged<Exact>(group.data(), group.data() + group.size());
    return pieces_.empty() ? area : grown<Sequential_tag, Exact>(area, {}, pieces_);
  }

  std::pair<Span, Span> divide(Span span) {
    Item *const first = items_.data() + span.first, *const last = items_.data() + span.last;
    Bbox_2 box;
    for (const Item* item = first; item != last; ++item) box += item->box;
    const int axis = box.x_span() < box.y_span() ? 1 : 0;
    std::stable_sort(first, last, [axis](const Item& a, const Item& b) -> bool {
      return (a.box.min)(axis) < (b.box.min)(axis);
    });
    return Span_algorithm::divide(span);
  }

  static Area<Exact> merge(Area<Exact> a, Area<Exact> b) { return united<Exact>(std::move(a), std::move(b)); }

private:
  struct Item {
    Bbox_2 box;
    Area<Exact> rings;
  };

  std::vector<Item> items_;
  Area<Exact> pieces_;
  /// For a point on one thread, one sweep does best with all that is not crowded.
  std::size_t largest_group_;
};

template <class ConcurrencyTag, class Exact>
Area<Exact> forbidden_space(std::vector<Area<Exact>> obstacles, Area<Exact> robot_pieces = {}) {
  Obstacle_merger<Exact> merger(std::move(obstacles), std::move(robot_pieces),
                                !std::is_same_v<ConcurrencyTag, Sequential_tag>);
  return divide_and_conquer<ConcurrencyTag>(merger, merger.all(), 1000);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_OBSTACLE_MERGER_H
