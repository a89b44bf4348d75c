// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_VALIDITY_SWEEP_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_VALIDITY_SWEEP_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/polygon/Polygon_fault_2.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/assertions.h>
#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// One plane sweep decides validity. It stops at the first crossing, so it never needs to construct one.
/// Where rings meet, it checks their order round the point. The edge below a ring's first vertex tells which
/// ring encloses it.
template <class Kernel>
class Validity_sweep {
  using Point = typename Kernel::Point_2;
  using Kind = Polygon_fault_kind;

public:
  using Fault = std::optional<Polygon_fault_2<Point>>;

  /// Each polygon's outer ring comes before its holes.
  template <class PointRange>
  Fault add_ring(const PointRange& points, Ring_index name) {
    if (points.begin() == points.end()) return {{Kind::empty_ring, name, name, ORIGIN, ORIGIN}};
    for (const Point& p : points) {
      if (!is_finite<Kernel>(p)) return {{Kind::not_finite, name, name, p, p}};
    }
    const Index ring = to_index(rings_.size(), "rings");
    const Point& start = *points.begin();
    rings_.push_back({name, name.ring == 0 ? ring : rings_.back().shell, start});
    const auto second =
        std::find_if(points.begin(), points.end(), [&](const Point& p) -> bool { return p != start; });
    if (std::all_of(second, points.end(), [&](const Point& p) -> bool {
          return Plane_predicates<Kernel>().orientation(start, *second, p) == COLLINEAR;
        }))
      return fault(Kind::collapsed_ring, ring, ring, start);
    const Point* before = &*std::prev(points.end());
    for (const Point& p : points) {
      if (const Point& q = *std::exchange(before, &p); p != q) {
        edges_.push_back(is_less(q, p) ? Edge{q, p, ring, true} : Edge{p, q, ring, false});
        events_.push_back(p);
      }
    }
    return std::nullopt;
  }

  Fault run();

private:
  struct Ring {
    Ring_index name;
    /// The outer ring of its polygon, which may be itself.
    Index shell;
    Point start;
    bool is_reached = false;
    bool is_counterclockwise = false;
    /// The innermost ring round it.
    Index parent = no_index;
  };

  /// `left` comes before `right` in lexicographic order, which treats a vertical edge as slightly tilted.
  struct Edge {
    Point left, right;
    Index ring;
    /// Whether the ring runs from left to right.
    bool is_forward;

    Sign side(const Point& p) const {
      return p == left || p == right ? ZERO : Plane_predicates<Kernel>().orientation(left, right, p);
    }
  };

  /// The order from the bottom up, among edges that the sweep line meets and that have not crossed.
  struct Below {
    using is_transparent = void;

    bool operator()(const Edge& edge, const Point& p) const { return edge.side(p) == POSITIVE; }
    bool operator()(const Point& p, const Edge& edge) const { return edge.side(p) == NEGATIVE; }
    bool operator()(const Edge& a, const Edge& b) const {
      if (a.left == b.left) return a.side(b.right) == POSITIVE;
      return is_less(a.left, b.left) ? a.side(b.left) == POSITIVE : b.side(a.left) == NEGATIVE;
    }
  };

  using Status = std::set<Edge, Below>;
  using Position = typename Status::const_iterator;
  using Components = boost::disjoint_sets_with_storage<>;

  static bool is_less(const Point& p, const Point& q) { return compare_points(Kernel(), p, q) == SMALLER; }

  Fault fault(Kind kind, Index ring, Index other, const Point& at, const Point& to) const {
    return {{kind, rings_[ring].name, rings_[other].name, at, to}};
  }
  Fault fault(Kind kind, Index ring, Index other, const Point& at) const {
    return fault(kind, ring, other, at, at);
  }

  Fault handle_event(const Point& p, Components& touching) {
    around_.clear();
    leaving_.clear();
    Position above = status_.lower_bound(p);
    for (; above != status_.end() && above->side(p) == ZERO; above = status_.erase(above)) {
      around_.push_back(above->ring);
      if (above->right != p) leaving_.push_back({p, above->right, above->ring, above->is_forward});
    }
    while (next_ < edges_.size() && edges_[next_].left == p) leaving_.push_back(edges_[next_++]);
    std::sort(leaving_.begin(), leaving_.end(), Below());
    for (std::size_t i = 1; i < leaving_.size(); ++i) {
      const Edge &a = leaving_[i - 1], &b = leaving_[i];
      if (a.side(b.right) == ZERO)
        return fault(Kind::shared_stretch, a.ring, b.ring, p, is_less(a.right, b.right) ? a.right : b.right);
    }
    // Clockwise: the arriving edges upwards, then the leaving ones downwards.
    for (auto edge = leaving_.rbegin(); edge != leaving_.rend(); ++edge) around_.push_back(edge->ring);
    // Each ring that comes to the point also leaves it.
    CGAL_assertion(!around_.empty() && around_.size() % 2 == 0);
    if (around_.size() > 2) {
      if (Fault found = check_meeting(p, touching)) return found;
    }
    const Position below = above == status_.begin() ? status_.end() : std::prev(above);
    Position previous = below;
    for (const Edge& edge : leaving_) {
      if (!rings_[edge.ring].is_reached) enter_ring(edge, previous);
      previous = status_.insert(above, edge);
    }
    if (below != status_.end()) {
      if (Fault found = check_crossing(below, std::next(below))) return found;
    }
    return leaving_.empty() ? std::nullopt : check_crossing(previous, above);
  }

  /// `lowest` is the lower edge at the ring's first vertex, so the ring's inside is above it.
  void enter_ring(const Edge& lowest, Position below) {
    Ring& ring = rings_[lowest.ring];
    ring.is_reached = true;
    ring.is_counterclockwise = lowest.is_forward;
    if (below == status_.end()) return;
    const Ring& other = rings_[below->ring];
    CGAL_assertion(other.is_reached);
    ring.parent = below->is_forward == other.is_counterclockwise ? below->ring : other.parent;
  }

  /// Only crossings inside both edges. Any other contact is at a vertex, and waits for its event.
  Fault check_crossing(Position a, Position b) const {
    if (b == status_.end() || a->side(b->left) * a->side(b->right) != NEGATIVE ||
        b->side(a->left) * b->side(a->right) != NEGATIVE)
      return std::nullopt;
    return fault(Kind::crossing_edges, a->ring, b->ring, a->left, a->right);
  }

  Fault check_meeting(const Point& p, Components& touching) {
    std::vector<Index> rings = around_;
    std::sort(rings.begin(), rings.end());
    for (std::size_t i = 2; i < rings.size(); ++i) {
      if (rings[i] == rings[i - 2]) return fault(Kind::ring_meets_itself, rings[i], rings[i], p);
    }
    // Each ring now occurs twice, and rings that only touch nest like brackets.
    std::vector<Index> open;
    std::set<Index> seen;
    for (const Index ring : around_) {
      if (seen.insert(ring).second) {
        open.push_back(ring);
      } else if (open.back() == ring) {
        open.pop_back();
      } else {
        return fault(Kind::crossing_at_vertex, ring, open.back(), p);
      }
    }
    // A cycle of touching rings within one polygon cuts off a piece of its interior.
    for (std::size_t i = 2; i < rings.size() && !disconnection_; i += 2) {
      const std::size_t ring = rings[i], other = rings[i - 2];
      if (rings_[ring].shell != rings_[other].shell) continue;
      if (touching.find_set(ring) == touching.find_set(other))
        disconnection_ = fault(Kind::disconnected_interior, rings[i], rings[i - 2], p);
      touching.union_set(ring, other);
    }
    return std::nullopt;
  }

  Fault check_nesting() const {
    const auto is_shell = [this](Index ring) -> bool { return rings_[ring].shell == ring; };
    for (Index i = 0; i < rings_.size(); ++i) {
      const Ring& ring = rings_[i];
      if (is_shell(i) && ring.parent != no_index && is_shell(ring.parent))
        return fault(Kind::nested_polygons, i, ring.parent, ring.start);
    }
    for (Index i = 0; i < rings_.size(); ++i) {
      const Ring& ring = rings_[i];
      if (is_shell(i) || ring.parent == ring.shell) continue;
      return ring.parent != no_index && !is_shell(ring.parent)
                 ? fault(Kind::nested_holes, i, ring.parent, ring.start)
                 : fault(Kind::hole_outside, i, ring.shell, ring.start);
    }
    return std::nullopt;
  }

  std::vector<Ring> rings_;
  std::vector<Edge> edges_;
  std::vector<Point> events_;
  std::size_t next_ = 0;
  Status status_;
  std::vector<Edge> leaving_;
  std::vector<Index> around_;
  /// Held back, because it means nothing if the rings turn out to cross.
  Fault disconnection_;
};

template <class Kernel>
typename Validity_sweep<Kernel>::Fault Validity_sweep<Kernel>::run() {
  // Merge sort, because the long monotone runs of a ring are a bad case for quicksort.
  std::stable_sort(edges_.begin(), edges_.end(),
                   [](const Edge& a, const Edge& b) -> bool { return is_less(a.left, b.left); });
  std::stable_sort(events_.begin(), events_.end(),
                   [](const Point& p, const Point& q) -> bool { return is_less(p, q); });
  events_.erase(std::unique(events_.begin(), events_.end()), events_.end());
  Components touching(rings_.size());
  for (const Point& p : events_) {
    if (Fault found = handle_event(p, touching)) return found;
  }
  CGAL_assertion(status_.empty() && next_ == edges_.size());
  const Fault found = check_nesting();
  return found ? found : disconnection_;
}

CGAL_MARKLESS_INSTANCE(sweep, Validity_sweep<Epick>::Fault Validity_sweep<Epick>::run());

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_VALIDITY_SWEEP_H
