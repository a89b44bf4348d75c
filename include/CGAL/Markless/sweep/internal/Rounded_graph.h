// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>
#include <CGAL/Markless/sweep/internal/Pin_tests.h>
#include <CGAL/Markless/sweep/internal/Strand_bender.h>
#include <CGAL/Markless/sweep/internal/is_valid_unbent.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The kept elements of a subdivision, with each vertex rounded and the edges bent so that none cross. See
/// doc/rounding.md.
///
/// Several vertices may round to one *spot*. The spots are numbered in lexicographic order.
template <class Traits>
class Rounded_graph {
public:
  using Point = Epick::Point_2;
  using Flat = Flat_subdivision_2<Traits>;

  /// Each vertex goes to the nearest point of the type `Target`, and from there to the grid, if there is one.
  template <class Target>
  Rounded_graph(const Flat& flat, const Kept_elements& kept, const Rounding_grid* grid, Type_tag<Target>);

  const Layered_graph& graph() const { return graph_; }
  const Strand_bender& bender() const { return bender_; }

  /// Of a vertex of the layered graph.
  const Point& point(Index vertex) const { return points_[vertex]; }
  Index spot(Index vertex) const { return spots_.empty() ? vertex : spots_[vertex]; }

  Index number_of_spots() const {
    return static_cast<Index>(spots_.empty() ? points_.size() : vertex_at_.size());
  }
  Index vertex_at(Index spot) const { return spots_.empty() ? spot : vertex_at_[spot]; }
  const Point& point_at(Index spot) const { return points_[vertex_at(spot)]; }

  /// A segment between two such spots runs through all the spots between them. Any other meets none.
  bool are_in_column(Index a, Index b) const { return point_at(a).x() == point_at(b).x(); }

  /// Whether rounding has done more to a strand than move its ends: it is bent, it runs through a spot, or
  /// another vertex is at one of its ends.
  bool is_disturbed(Index strand) const { return !is_disturbed_.empty() && is_disturbed_[strand] != 0; }

  /// Whether a sweep of the rounded graph would meet everything in the same order as before.
  bool is_intact() const { return was_in_order_ && is_disturbed_.empty() && spots_.empty(); }

  /// Calls `take` with each spot on a straight part, from the one after `from` up to `to`.
  template <class Take>
  void for_each_spot_after(Index from, Index to, const Take& take) const {
    const bool is_vertical = are_in_column(from, to);
    while (from != to) take(from = !is_vertical ? to : from < to ? from + 1 : from - 1);
  }

  /// Appends the spots along the strand that starts with a halfedge, from the one at its start to the one at
  /// its end. Returns false, and stops, once there would be more than `most` in all.
  bool follow(typename Flat::Halfedge h, std::vector<Index>& spots, std::size_t most) const {
    const Index strand = graph_.strand_of[Flat::edge(h)];
    const std::size_t first = spots.size();
    spots.push_back(spot(graph_.strands[strand].left));
    for (Index pin = graph_.strands[strand].left; pin != graph_.strands[strand].right;) {
      pin = bender_.next_pin(graph_, strand, pin);
      const Index from = spots.back(), to = spot(pin);
      if (spots.size() + (are_in_column(from, to) ? std::max(from, to) - std::min(from, to) : 1) > most)
        return false;
      for_each_spot_after(from, to, [&spots](Index next) -> void { spots.push_back(next); });
    }
    if (!Flat::is_rightward(h)) std::reverse(spots.begin() + static_cast<std::ptrdiff_t>(first), spots.end());
    return true;
  }

  /// Appends a straight part between two spots, as segments that have no spot inside.
  void add_segments(Index a, Index b, std::vector<Support>& segments) const {
    Index left = std::min(a, b);
    for_each_spot_after(left, std::max(a, b), [&](Index right) -> void {
      segments.push_back({std::exchange(left, right), right});
    });
  }

private:
  /// Moves the points to a grid, and returns the numbers of their grid lines.
  std::vector<Point> move_to(const Rounding_grid& grid) {
    std::vector<Point> lines;
    lines.reserve(points_.size());
    for (Point& p : points_) {
      lines.emplace_back(grid.line_near(p.x()), grid.line_near(p.y()));
      p = {grid.coordinate(lines.back().x()), grid.coordinate(lines.back().y())};
    }
    return lines;
  }

  void disturb(Index strand) {
    is_disturbed_.resize(graph_.strands.size());
    is_disturbed_[strand] = 1;
  }

  /// Only vertices of one column can be out of order. If none is, each vertex is its own spot.
  void number_spots() {
    const auto is_not_before = [](const Point& p, const Point& q) -> bool {
      return p.x() == q.x() && p.y() >= q.y();
    };
    if (std::adjacent_find(points_.begin(), points_.end(), is_not_before) != points_.end()) {
      spots_.resize(points_.size());
      vertex_at_.reserve(points_.size());
    }
    std::vector<Index> column;
    std::vector<char> is_shared(spots_.size());
    for (Index first = 0, last = 1; first < points_.size(); first = last++) {
      while (last < points_.size() && points_[last].x() == points_[first].x()) ++last;
      if (last == first + 1) {
        if (!spots_.empty()) add_spot(first);
        continue;
      }
      if (!spots_.empty()) {
        column.resize(last - first);
        std::iota(column.begin(), column.end(), first);
        sort_column(column, is_shared);
      }
      for (Index strand = graph_.vertices[first].first_strand; strand < graph_.vertices[last - 1].end_strand;
           ++strand) {
        const auto [left, right, edge] = graph_.strands[strand];
        if (right < last && spot(left) + 1 != spot(right) && spot(right) + 1 != spot(left)) disturb(strand);
      }
    }
    for (Index strand = 0; number_of_spots() < points_.size() && strand < graph_.strands.size(); ++strand) {
      if ((is_shared[graph_.strands[strand].left] | is_shared[graph_.strands[strand].right]) != 0)
        disturb(strand);
    }
  }

  /// Gives some vertices their spots, and marks those that share one.
  void sort_column(std::vector<Index>& column, std::vector<char>& is_shared) {
    std::sort(column.begin(), column.end(),
              [this](Index a, Index b) -> bool { return points_[a].y() < points_[b].y(); });
    for (const Index vertex : column) {
      if (vertex == column.front() || points_[vertex_at_.back()].y() != points_[vertex].y()) {
        add_spot(vertex);
      } else {
        spots_[vertex] = spots_[vertex_at_.back()];
        is_shared[vertex] = is_shared[vertex_at_.back()] = 1;
      }
    }
  }

  void add_spot(Index vertex) {
    spots_[vertex] = static_cast<Index>(vertex_at_.size());
    vertex_at_.push_back(vertex);
  }

  Layered_graph graph_;
  std::vector<Point> points_;
  Strand_bender bender_;
  /// Whether every vertex stayed on its own side of every strand.
  bool was_in_order_ = true;
  std::vector<Index> spots_;
  /// For each spot: one vertex that is there.
  std::vector<Index> vertex_at_;
  /// Empty if no strand is.
  std::vector<char> is_disturbed_;
};

template <class Traits>
template <class Target>
Rounded_graph<Traits>::Rounded_graph(const Flat& flat, const Kept_elements& kept, const Rounding_grid* grid,
                                     Type_tag<Target>)
    : graph_(Layer_builder<Traits>::build(Insider::arrays(flat), kept)) {
  points_.reserve(graph_.vertices.size());
  for (const typename Flat::Vertex v : flat.vertices()) {
    if (kept.vertices[v] == 0) continue;
    const Target p = flat.template point<Target>(v);
    if (!is_finite<Kernel_of<Target>>(p))
      throw Non_finite_error("a point of the result is beyond the range of floating-point numbers");
    points_.emplace_back(p.x(), p.y());
  }
  const std::vector<Point> grid_lines = grid != nullptr ? move_to(*grid) : std::vector<Point>();
  bender_.bend(graph_,
               Pin_tests{graph_, points_, grid_lines, std::numeric_limits<Coordinate_of<Target>>::epsilon()});
  number_spots();
  was_in_order_ = !bender_.has_bent();
  if (bender_.has_bent() && grid == nullptr && is_valid_unbent(Insider::arrays(flat), kept, *this))
    bender_ = {};
  bender_.for_each_bent_strand([this](Index strand) -> void { disturb(strand); });
}

CGAL_MARKLESS_INSTANCE(rounding, Rounded_graph<Epick>::Rounded_graph(const Flat&, const Kept_elements&,
                                                                     const Rounding_grid*, Type_tag<Point>));
CGAL_MARKLESS_INSTANCE(rounding, Rounded_graph<Epeck>::Rounded_graph(const Flat&, const Kept_elements&,
                                                                     const Rounding_grid*, Type_tag<Point>));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H
