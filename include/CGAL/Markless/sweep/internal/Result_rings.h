// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_RINGS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_RINGS_H

#include <CGAL/Markless/core/internal/Boxed_rings.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/sweep/internal/Polygon_output.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The rings of a region, with each crossing at its nearest doubles. The region is on their left. Exactly,
/// they are simple, and touch only at vertices that they share.
template <class Kernel>
class Result_rings {
  using Point = typename Kernel::Point_2;

public:
  void reserve(std::size_t count) {
    rings_.reserve(count);
    marks_.reserve(count);
  }

  /// A point of the input that no other ring has.
  CGAL_MARKLESS_INLINE void add(const Point& p) {
    rings_.add(p);
    marks_.push_back({no_index, false});
  }

  CGAL_MARKLESS_INLINE void add(const Point& p, Index junction, bool moves) {
    rings_.add(p);
    marks_.push_back({junction, moves});
    has_moved_ |= moves;
  }

  /// False if rounding has made its first and its last point one.
  bool close_ring() {
    if (!rings_.close_ring() || rings_.size() == marks_.size()) return false;
    // The first point is stored twice, so it needs a number. Those of junctions are below 2^31.
    Mark& first = marks_[rings_.first(rings_.ring_count() - 1)];
    if (first.junction == no_index) first.junction = no_index - rings_.ring_count();
    marks_.push_back(Mark(first));
    return true;
  }

  /// True only if the rounding has changed nothing but coordinates.
  ///
  /// Let each crossing move in a straight line to its doubles. The drawing can change only when a vertex hits
  /// an edge. Rounding never reverses an order, so that vertex ends within the box of that edge, and it ends
  /// within a few ulps of its line. This looks for such a vertex.
  bool survive_rounding(Work_limit& limit) {
    if (!has_moved_) return true;
    if (!rings_.make_boxes()) return false;
    for (Index ring = 0; ring < rings_.ring_count(); ++ring) {
      const Index i = rings_.first(ring);
      if (rings_.last(ring) - i == 3 && !(is_clear(i, i + 1) && is_clear(i + 1, i + 2) && is_clear(i + 2, i)))
        return false;
    }
    return rings_.boxes().for_each_pair(limit, [this](Index i, Index j) -> bool {
      return is_clear(i, j) && is_clear(i + 1, j) && is_clear(j, i) && is_clear(j + 1, i);
    });
  }

  /// Tells the outer rings from the holes, and gives each hole to the innermost outer ring round it. False if
  /// the limit is passed.
  bool nest(Work_limit& limit) {
    order_.reserve(rings_.ring_count());
    for (Index ring = 0; ring < rings_.ring_count(); ++ring) {
      const Index least = rings_.least_point(ring);
      const bool is_outer = rings_.is_counterclockwise(ring, least);
      order_.push_back({ring, least, is_outer, least, ring, rings_.at(least)});
      hole_count_ += !is_outer;
    }
    if (hole_count_ > 0 && !place_holes(limit)) return false;
    std::sort(order_.begin(), order_.end(), [this](const Ring& a, const Ring& b) -> bool {
      if (a.key.x != b.key.x || a.key.y != b.key.y)
        return a.key.x != b.key.x ? a.key.x < b.key.x : a.key.y < b.key.y;
      if (a.outer != b.outer) return precedes(a.least_of_outer, b.least_of_outer);
      return a.is_outer != b.is_outer ? a.is_outer : precedes(a.least, b.least);
    });
    return true;
  }

  /// After `nest`. The polygons, and the holes of each, come in the order of their least vertices.
  template <class OutputIterator>
  OutputIterator write(OutputIterator out) const {
    Polygon_output<Kernel, OutputIterator> output(std::move(out), order_.size() - hole_count_);
    for (const Ring *ring = order_.data(), *const end = ring + order_.size(); ring != end;) {
      output.add([&](Polygon_with_holes_2<Kernel>& polygon) -> void {
        copy(ring->number, ring->least, polygon.outer_boundary().container());
        for (++ring; ring != end && !ring->is_outer; ++ring)
          copy(ring->number, rings_.before(ring->number, ring->least),
               polygon.holes().emplace_back().container());
      });
    }
    return std::move(output).end();
  }

private:
  struct Mark {
    Index junction;
    bool moves;
  };

  struct Ring {
    Index number, least;
    bool is_outer;
    /// Of the outer ring of its polygon.
    Index least_of_outer, outer;
    /// That least point, which settles most comparisons.
    Xy<double> key;
  };

  /// Whether a vertex stays off an edge.
  CGAL_MARKLESS_INLINE bool is_clear(Index vertex, Index edge) const {
    const Xy<double> p = rings_.at(vertex), a = rings_.at(edge), b = rings_.at(edge + 1), step = b - a;
    // Within the box, no point moves by more than 2^-53 times the greatest coordinate. The moves and the
    // error of the cross product come to less than half of this margin.
    const double ulps = 0x1p-47 * std::max(std::max(std::fabs(a.x), std::fabs(a.y)),
                                           std::max(std::fabs(b.x), std::fabs(b.y))),
                 margin = ulps * (std::fabs(step.x) + std::fabs(step.y) + ulps) + underflow_allowance,
                 value = std::fabs(cross(step, p - a));
    return CGAL_MARKLESS_LIKELY(value > margin && value < HUGE_VAL) || is_harmless(vertex, edge);
  }

  /// For a vertex that is near the line of an edge.
  CGAL_MARKLESS_NOINLINE bool is_harmless(Index vertex, Index edge) const {
    const Xy<double> p = rings_.at(vertex), a = rings_.at(edge), b = rings_.at(edge + 1);
    const Index junction = marks_[vertex].junction;
    if (junction != no_index && (junction == marks_[edge].junction || junction == marks_[edge + 1].junction))
      return true;
    return !(marks_[vertex].moves || marks_[edge].moves || marks_[edge + 1].moves) ||
           p.x < std::min(a.x, b.x) || p.x > std::max(a.x, b.x) || p.y < std::min(a.y, b.y) ||
           p.y > std::max(a.y, b.y);
  }

  /// For the least points of two rings. Where they touch there, the lower ring comes first.
  bool precedes(Index a, Index b) const {
    return rings_.is_less(a, b) || (!rings_.is_less(b, a) && rings_.turn(a, a + 1, b + 1) == LEFT_TURN);
  }

  CGAL_MARKLESS_NOINLINE bool place_holes(Work_limit& limit) {
    std::vector<Index> outers;
    std::vector<Bbox_2> boxes;
    for (const Ring& ring : order_) {
      if (ring.is_outer) outers.push_back(ring.number);
      boxes.push_back(rings_.bbox(ring.number));
    }
    const Box_frame frame{rings_.at(0)};
    Box_pyramid<> pyramid;
    pyramid.assign(static_cast<Index>(outers.size()),
                   [&](Index i) -> Float_box { return frame.box(boxes[outers[i]]); });
    const auto from_within = [&boxes](Index a, Index b) -> bool {
      const auto key = [](const Bbox_2& box) -> std::array<double, 4> {
        return {-box.xmin(), -box.ymin(), box.xmax(), box.ymax()};
      };
      return key(boxes[a]) < key(boxes[b]);
    };
    std::vector<Index> around;
    for (Ring& hole : order_) {
      if (hole.is_outer) continue;
      around.clear();
      const auto list = [&](Index first, unsigned mask) -> bool {
        if (!limit.spend(4 + 4 * count_bits(mask))) return false;
        for (; mask != 0; mask &= mask - 1) {
          const Index outer = outers[first + lowest_bit(mask)];
          if (boxes[outer] + boxes[hole.number] == boxes[outer]) around.push_back(outer);
        }
        return true;
      };
      if (!pyramid.for_each_group(frame.box(rings_.at(hole.least)), list)) return false;
      CGAL_assertion(!around.empty());
      std::sort(around.begin(), around.end(), from_within);
      // One of them holds it, so the last needs no test.
      hole.outer = *std::find_if(around.begin(), around.end() - 1, [&](Index outer) -> bool {
        return !limit.spend(rings_.last(outer) - rings_.first(outer)) || holds(outer, hole.number);
      });
      hole.least_of_outer = order_[hole.outer].least;
      hole.key = order_[hole.outer].key;
    }
    return limit.spend(0);
  }

  /// A hole touches its own outer ring at one vertex at most, so one of its first two is strictly inside.
  bool holds(Index outer, Index hole) const {
    for (const Index p : {rings_.first(hole), rings_.first(hole) + 1}) {
      Ray_count ray;
      for (Index e = rings_.first(outer); e < rings_.last(outer); ++e) rings_.cross_ray(p, e, ray);
      if (!ray.is_on_edge) return ray.winding != 0;
    }
    return false;
  }

  void copy(Index ring, Index start, std::vector<Point>& points) const {
    points.reserve(rings_.last(ring) - rings_.first(ring));
    points.insert(points.end(), &rings_.point(start), &rings_.point(rings_.last(ring)));
    points.insert(points.end(), &rings_.point(rings_.first(ring)), &rings_.point(start));
  }

  Boxed_rings<Kernel> rings_;
  /// For each point.
  Small_vector<Mark, 80> marks_;
  bool has_moved_ = false;
  Index hole_count_ = 0;
  Small_vector<Ring, 16> order_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_RINGS_H
