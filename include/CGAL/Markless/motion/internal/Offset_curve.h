// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/number_type_config.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// How finely a buffer is made.
struct Offset_plan {
  /// Both are positive. `extent` is the greatest magnitude of a coordinate.
  Offset_plan(double its_distance, double tolerance, double extent) : distance(its_distance) {
    const double share = std::min(0.99 * tolerance / distance, 0.25),
                 noise = 0x1p-48 * (extent / distance + 1);
    widest_mitre = 4 * std::asin(std::sqrt(share / (1 + share) / 2));
    widest_chord = 4 * std::asin(std::sqrt(share / (1 + share)));
    covered = 1 - share - noise;
    deep = covered - share / 8 - noise;
  }

  /// In units of the distance.
  double squared_gap(const Epick::Point_2& p, const Epick::Point_2& q) const {
    const Xy<double> step = {(p.x() - q.x()) * unit, (p.y() - q.y()) * unit};
    return dot(step, step);
  }

  double distance, unit = 1 / distance;
  /// The angle of a corner at which two tangents meet at the tolerance outside the arc; and that of a chord
  /// between two points so far outside, which comes as far inside.
  double widest_mitre = 0, widest_chord = 0;
  /// In units of the distance: what is nearer than `covered` to a vertex is certainly in the buffer. `deep`
  /// is a little less, so that no rounding can take a deep point for one that is not covered.
  double covered = 0, deep = 0;
};

/// Cuts off each right turn of a ring whose two neighbours are near each other, again and again.
///
/// That only adds triangles to what the ring encloses. A chord between two vertices, moved outward by the
/// distance, strays no further from them than a mitre does, so the errors do not add up.
inline void fill_narrow_bays(std::vector<Epick::Point_2>& ring, const Offset_plan& plan) {
  std::vector<Index> before(ring.size()), after(ring.size());
  for (Index i = 0, last = static_cast<Index>(ring.size() - 1); i < ring.size(); last = i++) {
    before[i] = last;
    after[last] = i;
  }
  const auto turns_right = [&ring](Index p, Index q, Index r) -> bool {
    return orient(Epick(), ring[p], ring[q], ring[r]) == RIGHT_TURN;
  };
  const auto is_bay = [&](Index o, Index p, Index q, Index r, Index s) -> bool {
    // A neighbour's right turn must not grow into a left one, which would add a whole circle to the curve.
    return plan.squared_gap(ring[p], ring[r]) < plan.widest_mitre * plan.widest_mitre &&
           turns_right(p, q, r) && (!turns_right(o, p, q) || turns_right(o, p, r) || o == r) &&
           (!turns_right(q, r, s) || turns_right(p, r, s) || p == s);
  };
  Index q = 0;
  for (std::size_t unseen = ring.size(); unseen > 0; --unseen) {
    const Index p = before[q], r = after[q];
    if (is_bay(before[p], p, q, r, after[r])) {
      after[p] = r;
      before[r] = p;
      after[q] = no_index;
      q = before[p];
      unseen += 4;
    } else {
      q = r;
    }
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (after[i] != no_index) ring[count++] = ring[i];
  }
  ring.resize(count);
}

/// The curve that runs at a distance on the right of a ring. It is what is left of the boundaries of convex
/// pieces when their shared sides cancel: a rectangle on each edge, and a sector at each left turn. So with
/// the ring, it winds positively round just the points of the buffer.
///
/// Where the distance is larger than the ring's details, most of that curve lies deep in the buffer, and
/// crosses itself very often. So a stretch that stays within a deep disc round one vertex is replaced by a
/// chord. That changes no winding number outside the disc, and the caller must treat a face within such discs
/// as covered.
class Offset_curve {
  using Point = Epick::Point_2;

public:
  /// The ring has no point twice in a row. It may be a single point, or run along a line and back.
  static std::vector<Point> of(const std::vector<Point>& ring, const Offset_plan& plan) {
    Offset_curve curve(ring, plan);
    if (ring.size() == 1) {
      const double count = 4 * std::ceil(CGAL_PI / 2 / plan.widest_mitre);
      curve.add_points_round({1, 0}, 2 * CGAL_PI / count, static_cast<std::size_t>(count));
    } else {
      // The first and the last corner share an edge.
      Edge last = edge_between(ring.back(), ring.front());
      last.spare /= 2;
      for (Edge arriving = last; curve.place_ < ring.size(); ++curve.place_) {
        Edge leaving =
            curve.place_ + 1 < ring.size() ? edge_between(ring[curve.place_], curve.vertex_after(1)) : last;
        curve.add_corner(arriving, leaving);
        arriving = leaving;
      }
    }
    return std::move(curve.points_);
  }

private:
  struct Edge {
    /// Of length one, to the right.
    Xy<double> normal;
    /// The part of its length that no kite has taken.
    double spare;
  };

  Offset_curve(const std::vector<Point>& ring, const Offset_plan& plan) : ring_(ring), plan_(plan) {}

  /// Scaling keeps the squares from overflow and underflow.
  static Edge edge_between(const Point& p, const Point& q) {
    Xy<double> step = {q.x() - p.x(), q.y() - p.y()};
    if (!std::isfinite(step.x) || !std::isfinite(step.y))
      step = {q.x() / 2 - p.x() / 2, q.y() / 2 - p.y() / 2};
    const double scale = std::max(std::fabs(step.x), std::fabs(step.y));
    step = {step.x / scale, step.y / scale};
    const double length = std::sqrt(dot(step, step));
    return {{step.y / length, -step.x / length}, length * scale};
  }

  /// `steps` is less than the size of the ring.
  const Point& vertex_after(std::size_t steps) const {
    return ring_[place_ + steps < ring_.size() ? place_ + steps : place_ + steps - ring_.size()];
  }

  void add_corner(const Edge& arriving, Edge& leaving) {
    const Xy<double>&from = arriving.normal, &to = leaving.normal;
    const double sine = std::fabs(cross(from, to)), cosine = dot(from, to);
    const Orientation turn = orient(Epick(), vertex_after(ring_.size() - 1), ring_[place_], vertex_after(1));
    const auto add_mitre = [&]() -> void {
      add_offset({(from.x + to.x) / (1 + cosine), (from.y + to.y) / (1 + cosine)});
    };
    if (turn == COLLINEAR && cosine > 0) return;
    if (turn != RIGHT_TURN) {
      const double angle = std::atan2(sine, cosine);
      if (angle <= plan_.widest_mitre) return add_mitre();
      add_arc(from, angle);
    } else if (const double kite = plan_.distance * sine / std::min(1.0, 1 + cosine);
               cosine > -0.9 && kite <= std::min(arriving.spare, leaving.spare)) {
      leaving.spare -= kite;
      // This takes away a kite that both rectangles cover, and that no other corner takes from either of
      // them.
      add_mitre();
    } else {
      add_offset(from);
      add(ring_[place_]);
      add_offset(to);
    }
  }

  /// The first and the last point lie on the tangents, so the ends of the arc need no points of their own.
  void add_arc(const Xy<double>& normal, double angle) {
    const double chords = std::ceil((angle - plan_.widest_mitre) / plan_.widest_chord),
                 share = angle / (plan_.widest_mitre + chords * plan_.widest_chord),
                 lead = std::tan(share * plan_.widest_mitre / 2);
    add_points_round({normal.x - lead * normal.y, normal.y + lead * normal.x}, share * plan_.widest_chord,
                     static_cast<std::size_t>(chords) + 1);
  }

  void add_points_round(Xy<double> normal, double step, std::size_t count) {
    const Xy<double> first = normal, rotation = {std::cos(step), std::sin(step)};
    const auto turned = [](const Xy<double>& v, const Xy<double>& by) -> Xy<double> {
      return {v.x * by.x - v.y * by.y, v.x * by.y + v.y * by.x};
    };
    for (std::size_t i = 1; i <= count; ++i) {
      add_offset(normal);
      // Starting afresh keeps the roundings from adding up.
      normal = i % 8 != 0 ? turned(normal, rotation)
                          : turned(first, {std::cos(step * static_cast<double>(i)),
                                           std::sin(step * static_cast<double>(i))});
    }
  }

  void add_offset(const Xy<double>& normal) {
    add({ring_[place_].x() + plan_.distance * normal.x, ring_[place_].y() + plan_.distance * normal.y});
  }

  void add(const Point& p) {
    if (center_ != nullptr && plan_.squared_gap(*center_, p) < squared_depth_) {
      points_.back() = p;
      return;
    }
    center_ = points_.empty() ? nullptr : deep_disc_round(points_.back(), p);
    points_.push_back(p);
  }

  /// The centre of one that holds both points well, among vertices at growing numbers of steps along the
  /// ring.
  const Point* deep_disc_round(const Point& p, const Point& q) const {
    const Point* best = nullptr;
    double least = squared_depth_;
    for (const bool is_forward : {true, false}) {
      for (std::size_t steps = 1; 2 * steps <= ring_.size(); steps += 1 + steps / 2) {
        const Point& center = vertex_after(is_forward ? steps : ring_.size() - steps);
        const double gap = std::max(plan_.squared_gap(center, p), plan_.squared_gap(center, q));
        if (gap < least) {
          least = gap;
          best = &center;
        }
        if (gap > squared_reach) break;
      }
    }
    return best;
  }

  /// A ring that has gone this far away is not likely to come back soon.
  static constexpr double squared_reach = 6;

  const std::vector<Point>& ring_;
  const Offset_plan& plan_;
  const double squared_depth_ = plan_.deep > 0 ? plan_.deep* plan_.deep : 0;
  /// Of the vertex at hand.
  std::size_t place_ = 0;
  std::vector<Point> points_;
  /// Of a deep disc that holds the last two points, and all that were left out between them.
  const Point* center_ = nullptr;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H
