// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SIMPLE_RINGS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SIMPLE_RINGS_H

#include <CGAL/Markless/core/internal/Boxed_rings.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/internal/Shared_borders.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless::internal {

/// The way that a ring of distinct neighbours turns, if it is strictly convex; otherwise `COLLINEAR`.
template <class Kernel>
Orientation convex_turn(const typename Kernel::Point_2* points, std::size_t count) {
  if (count < 3) return COLLINEAR;
  const typename Kernel::Point_2 *a = points + count - 2, *b = a + 1;
  const Orientation turn = orient(Kernel(), *a, *b, *points);
  unsigned reversals = 0;
  for (const typename Kernel::Point_2* c = points; c != points + count; a = b, b = c++) {
    if (c != points && orient(Kernel(), *a, *b, *c) != turn) return COLLINEAR;
    reversals += compare_points(Kernel(), *a, *b) != compare_points(Kernel(), *b, *c) ? 1 : 0;
  }
  // A star turns one way too, but goes to and fro more often.
  return reversals == 2 ? turn : COLLINEAR;
}

/// Finds out without a sweep that some rings are simple and keep apart, as nearly all rings of a map do. It
/// then knows on which side of each ring their area is. It can be used again.
template <class Kernel>
class Simple_rings {
  using Point = typename Kernel::Point_2;

public:
  void clear() {
    points_.clear();
    starts_.resize(1);
  }

  /// The last point may repeat the first.
  template <class PointRange>
  void add_ring(const PointRange& ring) {
    const std::size_t first = points_.size();
    points_.resize(first + ring.size());
    const auto start = points_.begin() + static_cast<std::ptrdiff_t>(first);
    points_.erase(std::unique(start, std::copy(ring.begin(), ring.end(), start)), points_.end());
    if (points_.size() > starts_.back() + 1 && points_.back() == points_[starts_.back()]) points_.pop_back();
    starts_.push_back(to_index(points_.size(), "points"));
  }

  /// Turns each ring so that what the even-odd rule covers is on its left. False if the rings are not simple
  /// and apart, or if it would take long to find out. `shells` may give the outer ring of each ring's
  /// polygon. It is then also false unless the rings are nested as those of a valid multipolygon are.
  bool orient_rings(const Index* shells = nullptr);

  /// Both steps for a ring set.
  bool assign(const Shapes_2<Kernel>& shapes, const Ring_set& set) {
    if (!allows_shortcuts<Kernel>() || (set.rule == Fill_rule::nonzero && set.end_path - set.first_path > 1))
      return false;
    clear();
    for (Index path = set.first_path; path < set.end_path; ++path) add_ring(shapes.path(path));
    return orient_rings();
  }

  Index ring_count() const { return static_cast<Index>(starts_.size() - 1); }
  /// No point is repeated.
  Iterator_range<const Point*> ring(Index i) const {
    return {points_.data() + starts_[i], points_.data() + starts_[i + 1]};
  }

  void add_edges_to(Plain_edges<Point>& edges) const {
    for (Index i = 0; i < ring_count(); ++i) {
      for (Index p = starts_[i]; p < starts_[i + 1]; ++p)
        edges.push_back({points_[p], points_[p + 1 < starts_[i + 1] ? p + 1 : starts_[i]]});
    }
  }

private:
  /// It keeps its first point.
  void reverse(Index ring) {
    std::reverse(points_.begin() + starts_[ring] + 1, points_.begin() + starts_[ring + 1]);
  }

  std::vector<Point> points_;
  std::vector<Index> starts_ = {0};
};

template <class Kernel>
bool Simple_rings<Kernel>::orient_rings([[maybe_unused]] const Index* shells) {
  if constexpr (allows_shortcuts<Kernel>()) {
    if (const Orientation turn =
            ring_count() == 1 ? convex_turn<Kernel>(points_.data(), points_.size()) : COLLINEAR;
        turn != COLLINEAR) {
      if (turn == RIGHT_TURN) reverse(0);
      return true;
    }
    Boxed_rings<Kernel> boxed;
    boxed.reserve(points_.size() + ring_count());
    for (Index i = 0; i < ring_count(); ++i) {
      for (const Point& p : ring(i)) boxed.add(p);
      if (!boxed.close_ring()) return false;
    }
    if (!boxed.make_boxes() || !boxed.are_simple()) return false;
    if (ring_count() > 1) boxed.make_ring_boxes();
    Work_limit limit(32 * points_.size() + 1024);
    Small_vector<Index, 16> depths(ring_count());
    for (Index i = 0; i < ring_count(); ++i) {
      // No edge of the ring itself is below its least point.
      const Index least = boxed.least_point(i), shell = shells != nullptr ? shells[i] : no_index;
      bool is_in_shell = false;
      const auto note_ring = [&](Index round) -> void {
        ++depths[i];
        is_in_shell |= round == shell;
      };
      if (ring_count() > 1 && !boxed.for_each_ring_round(least, limit, note_ring)) return false;
      const bool is_hole = depths[i] % 2 != 0;
      if (shells != nullptr && (shell == i ? is_hole : !is_in_shell || depths[i] != depths[shell] + 1))
        return false;
      if (boxed.is_counterclockwise(i, least) == is_hole) reverse(i);
    }
    return true;
  } else {
    return false;
  }
}

CGAL_MARKLESS_INSTANCE(sweep, bool Simple_rings<Epick>::orient_rings(const Index*));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SIMPLE_RINGS_H
