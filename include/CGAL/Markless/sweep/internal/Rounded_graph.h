// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>
#include <CGAL/Markless/sweep/internal/Pin_tests.h>
#include <CGAL/Markless/sweep/internal/Strand_bender.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <limits>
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
  Rounded_graph(const Flat& flat, const Kept_elements& kept, const Rounding_grid* grid, Type_tag<Target>)
      : graph_(Layer_builder<Traits>::build(flat.internal_arrays(), kept)) {
    points_.reserve(graph_.vertices.size());
    for (const typename Flat::Vertex v : flat.vertices()) {
      if (kept.vertices[v] == 0) continue;
      const Target p = flat.template point<Target>(v);
      if (!is_finite<Kernel_of<Target>>(p))
        throw Non_finite_error("a point of the result is beyond the range of floating-point numbers");
      points_.emplace_back(p.x(), p.y());
    }
    const std::vector<Point> grid_lines = grid != nullptr ? move_to(*grid) : std::vector<Point>();
    bender_.bend(graph_, Pin_tests{graph_, points_, grid_lines,
                                   std::numeric_limits<Coordinate_of<Target>>::epsilon()});
    number_spots();
  }

  const Layered_graph& graph() const { return graph_; }
  const Strand_bender& bender() const { return bender_; }

  /// Of a vertex of the layered graph.
  const Point& point(Index vertex) const { return points_[vertex]; }
  Index spot(Index vertex) const { return spots_.empty() ? vertex : spots_[vertex]; }

  Index number_of_spots() const {
    return static_cast<Index>(spots_.empty() ? points_.size() : vertex_at_.size());
  }
  const Point& point_at(Index spot) const { return points_[spots_.empty() ? spot : vertex_at_[spot]]; }

  /// A segment between two such spots runs through all the spots between them. Any other meets none.
  bool are_in_column(Index a, Index b) const { return point_at(a).x() == point_at(b).x(); }

  /// Whether rounding has done more to a strand than move its ends: it is bent, it runs through a spot, or
  /// another vertex is at one of its ends.
  bool is_disturbed(Index strand) const {
    if (bender_.is_bent(strand)) return true;
    const Index left = spot(graph_.strands[strand].left), right = spot(graph_.strands[strand].right);
    if (!is_shared_.empty() && (is_shared_[left] || is_shared_[right])) return true;
    return left + 1 != right && right + 1 != left && are_in_column(left, right);
  }

  /// Calls `take` with each spot on a straight part, from the one after `from` up to `to`.
  template <class Take>
  void for_each_spot_after(Index from, Index to, const Take& take) const {
    const bool is_vertical = are_in_column(from, to);
    while (from != to) take(from = !is_vertical ? to : from < to ? from + 1 : from - 1);
  }

  /// The subdivision by some segments between spots, which do not cross. Its vertices are the given spots,
  /// which are in order. Its edges list the segments along them.
  Flat_arrays<Epick> subdivide(const std::vector<Index>& spots,
                               const std::vector<std::array<Index, 2>>& segments) const {
    Sweep_input<Epick> input{{}, indices_below(spots.size()), {}};
    input.pool.points.reserve(spots.size());
    for (const Index spot : spots) input.pool.points.push_back(point_at(spot));
    const auto place_of = [&](Index spot) -> Index {
      if (spots.size() == number_of_spots()) return spot;
      return static_cast<Index>(std::lower_bound(spots.begin(), spots.end(), spot) - spots.begin());
    };
    input.pieces.reserve(segments.size());
    for (const auto& [a, b] : segments) {
      const Index left = place_of(std::min(a, b)), right = place_of(std::max(a, b));
      input.pieces.push_back({left, right, {left, right}});
    }
    Flat_arrays<Epick> arrays = Subdivision_builder<Epick>::build(std::move(input));
    CGAL_assertion(arrays.pool.crossings.empty());
    return arrays;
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

  /// Only vertices of one column can be out of order. If none is, each vertex is its own spot.
  void number_spots() {
    const auto is_not_before = [](const Point& p, const Point& q) -> bool {
      return p.x() == q.x() && p.y() >= q.y();
    };
    if (std::adjacent_find(points_.begin(), points_.end(), is_not_before) == points_.end()) return;
    vertex_at_ = indices_below(points_.size());
    for (auto first = vertex_at_.begin(), last = first; first != vertex_at_.end(); first = last) {
      while (last != vertex_at_.end() && points_[*last].x() == points_[*first].x()) ++last;
      if (last - first > 1)
        std::sort(first, last, [this](Index a, Index b) -> bool { return points_[a].y() < points_[b].y(); });
    }
    spots_.resize(points_.size());
    is_shared_.resize(points_.size());
    Index count = 0;
    for (const Index vertex : vertex_at_) {
      if (count > 0 && is_not_before(points_[vertex_at_[count - 1]], points_[vertex])) {
        is_shared_[count - 1] = true;
      } else {
        vertex_at_[count++] = vertex;
      }
      spots_[vertex] = count - 1;
    }
    vertex_at_.resize(count);
  }

  Layered_graph graph_;
  std::vector<Point> points_;
  Strand_bender bender_;
  std::vector<Index> spots_;
  /// For each spot: one vertex that is there, and whether there are more.
  std::vector<Index> vertex_at_;
  std::vector<bool> is_shared_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_ROUNDED_GRAPH_H
