// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_BOXED_RINGS_H
#define CGAL_MARKLESS_CORE_INTERNAL_BOXED_RINGS_H

#include <CGAL/Markless/core/internal/Path_index.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/contacts.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Rings with boxes over their edges, which find the edges that meet without a sweep.
///
/// Each ring is stored with its first point again at its end, so edge i runs from point i to point i + 1.
/// Add the points of each ring and close it, and then call `make_boxes`.
template <class Traits>
class Boxed_rings {
public:
  using Point = typename Traits::Point_2;
  using Pyramid = Path_index::Pyramid;

  /// For so many points, the closing ones included.
  void reserve(std::size_t count) { points_.reserve(to_index(count, "points")); }

  CGAL_MARKLESS_INLINE void add(const Point& p) { points_.push_back(p); }

  /// Leaves out a point that repeats the one before it.
  CGAL_MARKLESS_INLINE void add_unless_repeated(const Point& p) {
    if (CGAL_MARKLESS_LIKELY(size() == starts_.back() || !are_equal(at(size() - 1), doubles_of(p)))) add(p);
  }

  /// The last point may repeat the first. A ring without an edge is dropped, and then this returns false.
  bool close_ring() {
    const Index first = starts_.back();
    if (size() - first < 2) {
      points_.erase(points_.begin() + first, points_.end());
      return false;
    }
    if (!are_equal(at(first), at(size() - 1))) add(Point(points_[first]));
    starts_.push_back(size());
    return true;
  }

  /// Lists the rings in another order.
  void reorder(const std::vector<Index>& order) {
    const std::vector<Point> points(points_.begin(), points_.end());
    const std::vector<Index> starts(starts_.begin(), starts_.end());
    points_.clear();
    starts_.clear();
    starts_.push_back(starts.front());
    for (const Index ring : order) {
      for (Index i = starts[ring]; i < starts[ring + 1]; ++i) add(points[i]);
      starts_.push_back(size());
    }
  }

  /// False if a point is not finite.
  bool make_boxes() {
    if (size() > 0) index_.frame.origin = at(0);
    Xy<double> reach = {0, 0};
    double zero = 0;
    const Index* next_ring = starts_.data() + 1;
    index_.box_edges(
        size(),
        [&](Index i) -> Float_box {
          const Xy<double> step = at(i) - index_.frame.origin;
          reach = {std::max(reach.x, std::fabs(step.x)), std::max(reach.y, std::fabs(step.y))};
          zero += 0 * step.x + 0 * step.y;
          return index_.frame.box(at(i));
        },
        [&next_ring](Index i) -> bool {
          if (CGAL_MARKLESS_LIKELY(i + 1 != *next_ring)) return true;
          ++next_ring;
          return false;
        });
    // As in `filtered_orientation`. No product is greater than that of twice the reaches.
    tolerance_ = 6 * rounding_unit * (8 * reach.x * reach.y) + underflow_allowance;
    return zero == 0;
  }

  Index size() const { return static_cast<Index>(points_.size()); }
  Index ring_count() const { return static_cast<Index>(starts_.size() - 1); }
  /// The edges of a ring are those from `first` to before `last`, which is its closing point.
  Index first(Index ring) const { return starts_[ring]; }
  Index last(Index ring) const { return starts_[ring + 1] - 1; }
  Index ring_of(Index i) const {
    return static_cast<Index>(std::upper_bound(starts_.begin(), starts_.end(), i) - starts_.begin() - 1);
  }

  const Point& point(Index i) const { return points_[i]; }
  CGAL_MARKLESS_INLINE Xy<double> at(Index i) const { return doubles_of(points_[i]); }
  const Pyramid& boxes() const { return index_.edges; }
  const Box_frame& frame() const { return index_.frame; }

  CGAL_MARKLESS_INLINE Orientation turn(Index a, Index b, Index c) const {
    return filtered_orientation<Traits>(points_[a], points_[b], points_[c]);
  }

  /// Counts an edge for the ray from the point p.
  CGAL_MARKLESS_INLINE void cross_ray(Index p, Index e, Ray_count& ray) const {
    ray.cross(compare_points(Traits(), points_[p], points_[e]),
              compare_points(Traits(), points_[p], points_[e + 1]),
              [&]() -> Sign { return turn(e, e + 1, p); });
  }

  /// Whether a ring crosses the ray from the point p an odd number of times. Nothing if the limit is passed.
  std::optional<bool> encloses(Index ring, Index p, Work_limit& limit) const {
    Ray_count ray;
    const auto cross_edge = [&](Index e) -> bool {
      cross_ray(p, e, ray);
      return limit.spend(2);
    };
    if (!index_.for_each_edge_below(frame().box(at(p)), first(ring), last(ring) - 1, cross_edge))
      return std::nullopt;
    return ray.winding % 2 != 0;
  }

  /// Calls `take` with each ring that `encloses` a point. It needs `make_ring_boxes`. False if the limit is
  /// passed.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_ring_round(Index p, Work_limit& limit, const Take& take) const {
    const auto try_ring = [&](Index ring) -> bool {
      const std::optional<bool> is_round = encloses(ring, p, limit);
      if (is_round.value_or(false)) take(ring);
      return is_round.has_value();
    };
    return index_.runs.for_each_group(frame().box(at(p)), [&](Index first, unsigned mask) -> bool {
      return limit.spend(2 + 2 * count_bits(mask)) && Pyramid::each_item(try_ring)(first, mask);
    });
  }

  /// After `make_boxes`.
  void make_ring_boxes() { index_.box_paths(starts_.data(), ring_count()); }

  /// Whether one edge is level and the other upright. Their crossing then has coordinates of their ends.
  CGAL_MARKLESS_INLINE bool are_along_axes(Index e, Index f) const {
    return (at(e).y == at(e + 1).y && at(f).x == at(f + 1).x) ||
           (at(e).x == at(e + 1).x && at(f).y == at(f + 1).y);
  }

  /// In the lexicographic order.
  CGAL_MARKLESS_INLINE bool is_less(Index a, Index b) const {
    return at(a).x < at(b).x || (at(a).x == at(b).x && at(a).y < at(b).y);
  }

  Bbox_2 bbox(Index ring) const {
    Bbox_2 box;
    for (Index i = first(ring); i < last(ring); ++i) box += Bbox_2(at(i).x, at(i).y, at(i).x, at(i).y);
    return box;
  }

  Index least_point(Index ring) const {
    Index least = first(ring);
    for (Index i = least + 1; i < last(ring); ++i) least = is_less(i, least) ? i : least;
    return least;
  }

  /// The point before another in its ring.
  Index before(Index ring, Index i) const { return (i == first(ring) ? last(ring) : i) - 1; }

  /// For a simple ring and its least point.
  bool is_counterclockwise(Index ring, Index least) const {
    return turn(before(ring, least), least, least + 1) == LEFT_TURN;
  }

  /// Calls `take(i, j, contact)` for each two edges that meet and are not neighbours in a ring. Where a ring
  /// folds back on itself, one of the two edges of the fold touches a third, or is reported with the other.
  /// Returns false, at once, if `take` does or if the limit is passed.
  template <class Take>
  bool for_each_contact(Work_limit& limit, const Take& take) const {
    for (Index ring = 0; ring < ring_count(); ++ring) {
      const Index i = first(ring);
      if (last(ring) - i <= 3 && turn(i, i + 1, i + 2) == COLLINEAR && !take(i, i + 1, Contact::touch))
        return false;
    }
    return boxes().for_each_pair(limit, [&](Index i, Index j) -> bool {
      const Contact found = contact(i, j);
      return found == Contact::none || take(i, j, found);
    });
  }

  /// Whether all rings are simple and keep apart. It may also be false if that takes long to find out.
  bool are_simple() const {
    Work_limit limit(32 * std::size_t{size()} + 1024);
    return for_each_contact(limit, [](Index, Index, Contact) -> bool { return false; });
  }

private:
  CGAL_MARKLESS_INLINE static Xy<double> doubles_of(const Point& p) {
    return coordinates_as<double, Traits>(p);
  }
  CGAL_MARKLESS_INLINE static bool are_equal(const Xy<double>& p, const Xy<double>& q) {
    return p.x == q.x && p.y == q.y;
  }

  CGAL_MARKLESS_INLINE Contact contact(Index i, Index j) const {
    const Xy<double> a = at(i), b = at(i + 1), c = at(j), d = at(j + 1);
    const double of_c = cross(b - a, c - a), of_d = cross(b - a, d - a), of_a = cross(d - c, a - c),
                 of_b = cross(d - c, b - c);
    // This is positive if both points are on one side, and as great as the lesser of their distances.
    const auto agreement = [](double s, double t) -> double {
      return std::max(std::min(s, t), -std::max(s, t));
    };
    const double apart = std::max(agreement(of_a, of_b), agreement(of_c, of_d));
    if (CGAL_MARKLESS_UNLIKELY(!(std::fabs(apart) > tolerance_))) return hard_contact(i, j);
    return apart < 0 ? Contact::crossing : Contact::none;
  }

  CGAL_MARKLESS_NOINLINE Contact hard_contact(Index i, Index j) const {
    if (const Index ring = ring_of(i); i == first(ring) && j + 1 == last(ring)) return Contact::none;
    return contact_of<Traits>(points_[i], points_[i + 1], points_[j], points_[j + 1]);
  }

  Small_vector<Point, 80> points_;
  Small_vector<Index, 16> starts_ = {0};
  Path_index index_;
  /// A cross product of differences of the points has its computed sign if it is greater than this.
  double tolerance_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_BOXED_RINGS_H
