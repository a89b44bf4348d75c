// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_DISC_SEARCH_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_DISC_SEARCH_H

#include <CGAL/Markless/core/internal/Box_list.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>
#include <CGAL/Markless/sweep/internal/Loose_edges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <queue>
#include <vector>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace CGAL::Markless::internal {

/// Finds large discs in a region, by branch and bound in doubles.
///
/// The cells start as the region's trapezoids, so each lies inside it, and are halved again and again. The
/// distance from an edge is a convex function, and so is the mean distance from two edges. Each is greatest
/// at a corner of the cell, and bounds the radius there. The mean settles a corridor at once, however long it
/// is.
class Disc_search {
public:
  template <class Kernel>
  explicit Disc_search(const Covered_map<Kernel>& map) {
    const Flat_arrays<Kernel>& arrays = Insider::arrays(map.flat);
    Kept_elements kept{std::vector<char>(arrays.vertex_sites.size()),
                       std::vector<char>(arrays.supports.size())};
    for (Index h = 0; h < arrays.halfedges.size(); ++h) {
      if (map.is_covered[arrays.face_of(h)] != map.is_covered[arrays.face_of(twin_of(h))])
        kept.edges[h / 2] = kept.vertices[arrays.halfedges[h].target] = 1;
    }
    for (Index vertex = 0; vertex < kept.vertices.size(); ++vertex) {
      if (kept.vertices[vertex] == 0) continue;
      const Epick::Point_2 p = arrays.pool.template construct<Epick::Point_2>(arrays.vertex_sites[vertex]);
      if (!is_finite<Epick>(p)) throw Non_finite_error("a point is beyond the range of doubles");
      points_.push_back({p.x(), p.y()});
    }
    graph_ = Layer_builder<Kernel>::build(arrays, kept);
    normalize();
    list_trapezoids([&](Index strand) -> bool {
      return map.is_covered[arrays.face_above(graph_.strands[strand].edge)] != 0;
    });
  }

  /// False if no disc is wider, and true if one is wider by a thousandth and by more than rounding errors.
  bool holds_disc_wider_than(double width) {
    const double radius = std::ldexp(width, -exponent_ - 1), enough = 1.0001 * radius + noise_ / 4;
    search([&](double bound) -> bool { return radius_ <= enough && bound > 1.001 * radius + noise_; });
    return radius_ > enough;
  }

  /// Calls `take` with the centre of a disc whose radius is within a hundredth of the greatest. In a sliver
  /// that may be outside, so it goes on with points all over the region, until `take` returns false.
  template <class Take>
  void for_each_centre(const Take& take) {
    search([this](double bound) -> bool { return bound > 1.01 * radius_ + noise_; });
    if (radius_ >= 0 && !take(in_map(centre_))) return;
    std::stable_sort(trapezoids_.begin(), trapezoids_.end(),
                     [](const Cell& a, const Cell& b) -> bool { return a.bound > b.bound; });
    for (std::size_t i = 0; i < most_samples && !trapezoids_.empty(); ++i) {
      const std::array<Point, 4>& corners = trapezoids_[i % trapezoids_.size()].corners;
      const std::size_t round = i / trapezoids_.size();
      // Steps of the golden ratio never fall into step with the doubles.
      const double t = std::fmod(0.5 + 0.6180339887498949 * static_cast<double>(round), 1);
      if (!take(in_map(between(between(corners[0], corners[3]), between(corners[1], corners[2]), t)))) return;
    }
  }

private:
  using Point = Xy<double>;

  struct Cell {
    bool operator<(const Cell& other) const { return bound < other.bound; }

    /// Counterclockwise from the lower left.
    std::array<Point, 4> corners;
    /// The strands that have bounded it best.
    std::array<Index, 2> walls;
    /// No disc with its centre here has a greater radius.
    double bound;
  };

  static constexpr std::size_t most_samples = 1024;

  static Point between(const Point& a, const Point& b, double t = 0.5) {
    return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
  }

  Epick::Point_2 in_map(const Point& p) const {
    return {std::ldexp(origin_.x + p.x, exponent_), std::ldexp(origin_.y + p.y, exponent_)};
  }

  /// So that nothing overflows, and the errors are small beside the region.
  void normalize() {
    double size = std::numeric_limits<double>::denorm_min();
    for (const Point& p : points_) size = std::max({size, std::fabs(p.x), std::fabs(p.y)});
    exponent_ = std::ilogb(size);
    for (Point& p : points_) p = {std::ldexp(p.x, -exponent_), std::ldexp(p.y, -exponent_)};
    if (!points_.empty()) origin_ = points_.front();
    for (Point& p : points_) {
      p = p - origin_;
      noise_ = std::max(noise_, 0x1p-44 * (std::fabs(p.x) + std::fabs(p.y)));
    }
  }

  /// Each vertex ends the trapezoids beside it, and starts one above each strand from the one below it
  /// upward.
  template <class IsBottom>
  void list_trapezoids(const IsBottom& is_bottom) {
    struct Open {
      Index top = no_index;
      double x = 0;
    };
    std::vector<Open> open(graph_.strands.size());
    for (Index vertex = 0; vertex < graph_.vertices.size(); ++vertex) {
      const auto [facing, first, end] = graph_.vertices[vertex];
      const double x = points_[vertex].x;
      if (const Index below = facing[downward]; below != no_index && is_bottom(below)) {
        add_trapezoid(below, open[below].top, open[below].x, x);
        open[below] = {first < end ? first : facing[upward], x};
      }
      for (Index strand = first; strand < end; ++strand)
        open[strand] = {strand + 1 < end ? strand + 1 : facing[upward], x};
    }
    for (Index strand = 0; strand < open.size(); ++strand) {
      if (is_bottom(strand))
        add_trapezoid(strand, open[strand].top, open[strand].x, points_[graph_.strands[strand].right].x);
    }
  }

  void add_trapezoid(Index bottom, Index top, double left, double right) {
    CGAL_assertion(top != no_index);
    if (!(left < right)) return;
    const auto on = [this](Index strand, double x) -> Point {
      const Point &a = points_[graph_.strands[strand].left], &b = points_[graph_.strands[strand].right];
      return between(a, b, (x - a.x) / (b.x - a.x));
    };
    Cell cell = {
        {on(bottom, left), on(bottom, right), on(top, right), on(top, left)}, {bottom, top}, HUGE_VAL};
    tighten(cell, cell.walls);
    trapezoids_.push_back(cell);
  }

  double squared_distance(const Point& p, Index strand) const {
    const Point &a = points_[graph_.strands[strand].left], &b = points_[graph_.strands[strand].right];
    const double along = dot(p - a, b - a), whole = dot(b - a, b - a);
    const Point step = p - (along <= 0 ? a : along >= whole ? b : between(a, b, along / whole));
    return dot(step, step);
  }

  /// Returns the nearest strand of a point, and keeps the point if it is the best so far.
  Index try_centre(const Point& p, Index guess) {
    double reach = squared_distance(p, guess);
    index_->for_each_nearest(p, reach, [&](Index strand) -> void {
      if (const double square = squared_distance(p, strand); square < reach) {
        reach = square;
        guess = strand;
      }
    });
    if (std::sqrt(reach) > radius_ + noise_ / 16) {
      radius_ = std::sqrt(reach);
      centre_ = p;
    }
    return guess;
  }

  std::array<double, 4> corner_distances(const Cell& cell, Index strand) const {
    std::array<double, 4> distances{};
    for (std::size_t i = 0; i < 4; ++i) distances[i] = std::sqrt(squared_distance(cell.corners[i], strand));
    return distances;
  }

  /// Bounds a cell by each of some strands, and by each two.
  template <std::size_t count>
  void tighten(Cell& cell, std::array<Index, count> strands) const {
    std::array<std::array<double, 4>, count> distances{};
    for (std::size_t i = 0; i < count; ++i) {
      distances[i] = corner_distances(cell, strands[i]);
      for (std::size_t j = 0; j <= i; ++j) {
        double sum = 0;
        for (std::size_t corner = 0; corner < 4; ++corner)
          sum = std::max(sum, distances[i][corner] + distances[j][corner]);
        if (sum / 2 >= cell.bound) continue;
        cell.bound = sum / 2;
        cell.walls = {strands[i], strands[j]};
      }
    }
  }

  /// Goes on while the greatest bound `is_promising`.
  template <class IsPromising>
  void search(const IsPromising& is_promising) {
    std::vector<Bbox_2> boxes;
    for (const Layered_graph::Strand& strand : graph_.strands) {
      const Point &a = points_[strand.left], &b = points_[strand.right];
      boxes.emplace_back(a.x, std::min(a.y, b.y), b.x, std::max(a.y, b.y));
    }
    index_.emplace(boxes);
    std::priority_queue<Cell> cells(trapezoids_.begin(), trapezoids_.end());
    while (!cells.empty() && is_promising(cells.top().bound)) {
      const Cell cell = cells.top();
      cells.pop();
      const auto& [a, b, c, d] = cell.corners;
      const Index nearest = try_centre(between(between(a, b), between(c, d)), cell.walls[0]);
      const std::array<double, 4> distances = corner_distances(cell, nearest);
      const Index opposite =
          try_centre(cell.corners[std::max_element(distances.begin(), distances.end()) - distances.begin()],
                     cell.walls[1]);
      const bool is_wide =
          std::max(dot(b - a, b - a), dot(c - d, c - d)) > std::max(dot(d - a, d - a), dot(c - b, c - b));
      const Point p = between(a, is_wide ? b : d), q = between(c, is_wide ? d : b);
      using Corners = std::array<Point, 4>;
      for (const Corners& corners : {is_wide ? Corners{a, p, q, d} : Corners{a, b, q, p},
                                     is_wide ? Corners{p, b, c, q} : Corners{p, q, c, d}}) {
        Cell half = {corners, cell.walls, cell.bound};
        tighten(half, std::array<Index, 4>{nearest, opposite, cell.walls[0], cell.walls[1]});
        if (is_promising(half.bound)) cells.push(half);
      }
    }
  }

  Layered_graph graph_;
  /// Of the graph's vertices: divided by two to the `exponent_`, and then less the `origin_`.
  std::vector<Point> points_;
  int exponent_ = 0;
  Point origin_ = {0, 0};
  /// More than the errors of a distance.
  double noise_ = 0x1p-500;
  std::vector<Cell> trapezoids_;
  std::optional<Box_list> index_;
  Point centre_ = {0, 0};
  double radius_ = -1;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_DISC_SEARCH_H
