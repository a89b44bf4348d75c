// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H

#include <CGAL/Markless/motion/internal/Offset_plan.h>

#include <CGAL/number_type_config.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The curve that runs at a distance on the right of a ring. It is what is left of the boundaries of convex
/// pieces when their shared sides cancel: a rectangle on each edge, and a sector, a mitre or a bevel at each
/// left turn. So with the ring, it winds positively round just the points of the buffer.
///
/// Where the distance is larger than the ring's details, most of that curve lies deep in the buffer, and
/// crosses itself very often. So a stretch that stays within a deep disc round one vertex is replaced by a
/// chord. That changes no winding number outside the disc, and the caller must treat a face within such discs
/// as covered.
class Offset_curve {
  using Point = Epick::Point_2;

public:
  /// The ring has no point twice in a row. It may be a single point. If it `is_line`, it runs along a line
  /// and back, and has caps at its start and its middle.
  static std::vector<Point> of(const std::vector<Point>& ring, bool is_line, const Offset_plan& plan) {
    Offset_curve curve(ring, is_line, plan, plan.deep);
    if (ring.size() == 1 && plan.style.cap == Buffer_cap::square) {
      for (const Xy<double>& corner : {Xy<double>{1, -1}, {1, 1}, {-1, 1}, {-1, -1}})
        curve.add_offset(corner);
    } else if (ring.size() == 1) {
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

  /// The outline of the pieces of `count` edges from the vertex `first` on, and of the corners between them.
  /// It has no chords.
  static std::vector<Point> of_strip(const std::vector<Point>& ring, bool is_line, std::size_t first,
                                     std::size_t count, const Offset_plan& plan) {
    if (ring.size() == 1) return of(ring, is_line, plan);
    Offset_curve curve(ring, is_line, plan, 0);
    curve.place_ = first;
    Edge arriving = edge_between(ring[first], curve.vertex_after(1));
    curve.add_offset(arriving.normal);
    for (std::size_t i = 1; i < count; ++i) {
      curve.place_ = (first + i) % ring.size();
      Edge leaving = edge_between(ring[curve.place_], curve.vertex_after(1));
      curve.add_corner(arriving, leaving);
      arriving = leaving;
    }
    curve.place_ = (first + count) % ring.size();
    curve.add_offset(arriving.normal);
    for (std::size_t i = count + 1; i-- > 0;) curve.add(ring[(first + i) % ring.size()]);
    return std::move(curve.points_);
  }

private:
  struct Edge {
    /// Of length one, to the right.
    Xy<double> normal;
    /// The part of its length that no kite has taken.
    double spare;
  };

  Offset_curve(const std::vector<Point>& ring, bool is_line, const Offset_plan& plan, double depth)
      : ring_(ring), is_line_(is_line), plan_(plan), squared_depth_(depth > 0 ? depth * depth : 0) {}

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
      const bool is_end = is_line_ && (place_ == 0 || 2 * place_ == ring_.size());
      if (is_end && plan_.style.cap != Buffer_cap::round)
        return add_cut(from, to, plan_.style.cap == Buffer_cap::square ? 1 : 0);
      if (!is_end && plan_.style.join == Buffer_join::bevel) return add_cut(from, to, 0);
      if (!is_end && plan_.style.join == Buffer_join::mitre) return add_limited_mitre(from, to);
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

  /// Both sides go on for `lead` times the distance, and a straight line joins them.
  void add_cut(const Xy<double>& from, const Xy<double>& to, double lead) {
    add_offset({from.x - lead * from.y, from.y + lead * from.x});
    add_offset({to.x + lead * to.y, to.y - lead * to.x});
  }

  void add_limited_mitre(const Xy<double>& from, const Xy<double>& to) {
    // Of half the angle.
    const double sine = std::sqrt(dot(to - from, to - from)) / 2,
                 cosine = std::hypot(from.x + to.x, from.y + to.y) / 2;
    if (cosine * plan_.style.mitre_limit < 1 && sine > 0x1p-20)
      return add_cut(from, to, (plan_.style.mitre_limit - cosine) / sine);
    const double lead = sine / cosine;
    add_offset({from.x - lead * from.y, from.y + lead * from.x});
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
    center_ = points_.empty() || squared_depth_ == 0 ? nullptr : deep_disc_round(points_.back(), p);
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
  const bool is_line_;
  const Offset_plan& plan_;
  const double squared_depth_;
  /// Of the vertex at hand.
  std::size_t place_ = 0;
  std::vector<Point> points_;
  /// Of a deep disc that holds the last two points, and all that were left out between them.
  const Point* center_ = nullptr;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_CURVE_H
