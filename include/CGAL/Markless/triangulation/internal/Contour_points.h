// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_POINTS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_POINTS_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// The points of the contours of a terrain, line after line. Where the kernel rounds, the lines do not cross
/// afterwards.
///
/// Nearly every piece of a contour is far from all the others, which its own triangle and the two beside it
/// show. The other pieces are *doubtful*, and are rounded together as a subdivision.
template <class Traits>
class Contour_points {
  using Point = typename Traits::Point_2;
  using Exact = typename Site_pool<Traits>::Exact_number;
  static constexpr bool rounds = has_floating_coordinates<Point>();

public:
  struct Line {
    Index level, first, end;
  };

  Contour_points(const Terrain_2<Traits>& terrain, const std::vector<double>& levels, std::size_t piece_count)
      : terrain_(terrain), a_(Insider::arrays(terrain.triangulation())), levels_(levels) {
    reserve_large(points, piece_count + piece_count / 3 + 1);
    for (std::size_t i = 1; i < levels.size(); ++i)
      least_interval_ = std::min(least_interval_, levels[i] - levels[i - 1]);
  }

  /// Takes what `Contour_tracer` gives.
  void add_line(Index level, const std::vector<Index>& sides) {
    const Index first = static_cast<Index>(points.size());
    for (const Index h : sides) points.push_back(point_on(h, levels_[level]));
    lines.push_back({level, first, static_cast<Index>(points.size())});
    if constexpr (rounds) find_doubtful(sides, levels_[level], first);
  }

  /// Bends the doubtful pieces where they must, once all lines are there.
  void mend() {
    if constexpr (rounds) {
      if (doubtful_.empty()) return;
      const Index_lists pins = find_pins();
      std::vector<Point> bent;
      std::size_t piece = 0;
      for (Line& line : lines) {
        const Index first = static_cast<Index>(bent.size());
        for (Index i = line.first; i < line.end; ++i) {
          bent.push_back(points[i]);
          if (piece == doubtful_.size() || doubtful_[piece].first_point != i) continue;
          for (const Index pin : pins[piece++]) bent.push_back(pin_points_[pin]);
        }
        line = {line.level, first, static_cast<Index>(bent.size())};
      }
      points = std::move(bent);
    }
  }

  /// Points that follow each other may be equal.
  std::vector<Point> points;
  std::vector<Line> lines;

private:
  struct Piece {
    Index first_point, entry, exit;
    double level;
  };

  double height(Index v) const { return terrain_.height(typename Terrain_2<Traits>::Vertex(v)); }

  Xy<Exact> exact_point_on(Index h, double level) const {
    const Index high = a_.source(h), low = a_.target(h);
    const Xy<Exact> from = a_.sites.exact(high), step = a_.sites.exact(low) - from;
    const Exact share = (Exact(height(high)) - Exact(level)) / (Exact(height(high)) - Exact(height(low)));
    return {from.x + step.x * share, from.y + step.y * share};
  }

  /// Where `Long_float` is wider than a double, it mostly settles the nearest doubles.
  Point point_on(Index h, double level) const {
    const Index high = a_.source(h), low = a_.target(h);
    if (height(high) == level)
      return terrain_.triangulation().point(typename Terrain_2<Traits>::Vertex(high));
    if constexpr (rounds) {
      if (!a_.sites.is_crossing(std::max(high, low))) {
        const Point &p = a_.sites.pool().points[high], &q = a_.sites.pool().points[low];
        const Long_float drop = Long_float{height(high)} - height(low),
                         share = (Long_float{height(high)} - level) / drop;
        const std::optional<double> x = nearest_between(p.x(), q.x(), share),
                                    y = nearest_between(p.y(), q.y(), share);
        if (x && y && std::isfinite(drop)) return {*x, *y};
      }
    }
    return point_from<Point>(exact_point_on(h, level));
  }

  /// The step has five roundings, of half an epsilon each. The sum and its two bounds have one more each.
  static std::optional<double> nearest_between(Long_float from, Long_float to, Long_float share) {
    if (from == to) return static_cast<double>(from);
    const Long_float step = (to - from) * share, value = from + step,
                     error = std::numeric_limits<Long_float>::epsilon() *
                                 (6 * std::fabs(step) + 2 * std::fabs(value)) +
                             std::numeric_limits<double>::min();
    const double low = static_cast<double>(value - error);
    return low == static_cast<double>(value + error) ? std::optional(low) : std::nullopt;
  }

  /// The least share of a side that keeps a point on it well away from the other two sides of a triangle,
  /// whatever rounding does. It is beyond 1 if the triangle is too thin, or so steep that contours of two
  /// levels come near each other.
  double safe_share(Index triangle) const {
    const auto [u, v, w] = a_.corners[triangle];
    const Xy<double> p = centre_of(a_.sites.box(u)), q = centre_of(a_.sites.box(v)),
                     r = centre_of(a_.sites.box(w));
    const Bbox_2 box = a_.sites.box(u) + a_.sites.box(v) + a_.sites.box(w);
    double noise = 0x1p-46 * std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax()}) + 0x1p-400;
    for (const Index corner : {u, v, w}) {
      if (a_.sites.is_crossing(corner))
        noise += 16 * (a_.sites.box(corner).x_span() + a_.sites.box(corner).y_span());
    }
    const double share = noise * (box.x_span() + box.y_span()) / cross(q - p, r - p),
                 rise = std::max({height(u), height(v), height(w)}) -
                        std::min({height(u), height(v), height(w)});
    return share > 0 && share * rise < least_interval_ ? share : HUGE_VAL;
  }

  /// Whether the point on a halfedge is a vertex that does not move, or is safe in both of its triangles.
  bool is_safe(Index h, double level, double share) const {
    const double above = height(a_.source(h)) - level, below = level - height(a_.target(h));
    return above == 0 ? share < 1 && !a_.sites.is_crossing(a_.source(h))
                      : std::min(above, below) > share * (above + below);
  }

  void find_doubtful(const std::vector<Index>& sides, double level, Index first_point) {
    const auto share_at = [this](Index h) -> double { return a_.is_border(h) ? 0 : safe_share(h / 3); };
    double share = share_at(sides[0]);
    bool is_entry_safe = is_safe(sides[0], level, std::max(share, share_at(a_.opposite(sides[0]))));
    for (Index i = 1; i < sides.size(); ++i) {
      const double next_share = share_at(sides[i]);
      const bool is_exit_safe = is_safe(sides[i], level, std::max(share, next_share));
      if (!is_entry_safe || !is_exit_safe)
        doubtful_.push_back({first_point + i - 1, sides[i - 1], sides[i], level});
      share = next_share;
      is_entry_safe = is_exit_safe;
    }
  }

  /// For each doubtful piece, the vertices that it runs through once all are rounded, in their order. They
  /// are among `pin_points_`.
  Index_lists find_pins() {
    using Rounded = Rounded_subdivision_2::Subdivision;
    Linework_2<Epeck> linework;
    for (std::size_t i = 0; i < doubtful_.size(); ++i)
      linework.add_segment(point_from<Epeck::Point_2>(exact_point_on(doubtful_[i].entry, doubtful_[i].level)),
                           point_from<Epeck::Point_2>(exact_point_on(doubtful_[i].exit, doubtful_[i].level)),
                           i);
    const Rounded map = round_subdivision_2(make_subdivision_2(linework)).subdivision;
    for (const Rounded::Vertex v : map.vertices())
      pin_points_.emplace_back(map.point(v).x(), map.point(v).y());
    Index_lists pins = group_by_key(doubtful_.size(), [&map](const auto& add) -> void {
      for (const Rounded::Halfedge h : map.halfedges()) {
        for (const Index piece : map.features(Rounded::edge(h))) add(piece, map.target(h));
      }
    });
    // A bent piece is still monotone in x and in y.
    for (std::size_t i = 0; i < doubtful_.size(); ++i) {
      const Point &from = points[doubtful_[i].first_point], &to = points[doubtful_[i].first_point + 1];
      const auto key = [&](Index v) -> std::pair<double, double> {
        return {from.x() < to.x() ? pin_points_[v].x() : -pin_points_[v].x(),
                from.y() < to.y() ? pin_points_[v].y() : -pin_points_[v].y()};
      };
      std::sort(pins.items.begin() + pins.starts[i], pins.items.begin() + pins.starts[i + 1],
                [&key](Index v, Index w) -> bool { return key(v) < key(w); });
    }
    return pins;
  }

  const Terrain_2<Traits>& terrain_;
  const Triangulation_arrays<Traits>& a_;
  const std::vector<double>& levels_;
  double least_interval_ = HUGE_VAL;
  std::vector<Piece> doubtful_;
  std::vector<Point> pin_points_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_POINTS_H
