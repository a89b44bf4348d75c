// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGLE_REMOVER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGLE_REMOVER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A triangle on a grid is *flat* unless it is counterclockwise both by its coordinates and by the numbers of
/// its grid lines. A flat triangle goes, and the neighbour across its longest side, its *base*, is split at
/// its third corner. Each split leaves fewer flat triangles, or as many with a shorter side, so it ends.
class Flat_triangle_remover {
  using Point = Epick::Point_2;

public:
  /// The points are finite, and the corners are indices of them.
  Flat_triangle_remover(const std::vector<Point>& points, const Index_triples& triangles,
                        const Rounding_grid& grid)
      : points_(points), is_at_fault_(points.size()) {
    lines_.reserve(points.size());
    for (const Point& p : points) lines_.emplace_back(grid.line_near(p.x()), grid.line_near(p.y()));
    for (const Index_triple& t : triangles) {
      if (is_flat(t)) is_at_fault_[t[0]] = is_at_fault_[t[1]] = is_at_fault_[t[2]] = true;
    }
    pieces_.reserve(triangles.size());
    for (const Index_triple& t : triangles) add(t, static_cast<Index>(pieces_.size()));
    while (!waiting_.empty()) {
      const Index piece = waiting_.top().second;
      waiting_.pop();
      if (pieces_[piece].origin != no_index) remove(piece);
    }
  }

  /// Calls `take(corners, origin)` for each triangle that is left, in the order of the origins.
  template <class Take>
  void drain(const Take& take) && {
    std::stable_sort(pieces_.begin(), pieces_.end(),
                     [](const Piece& a, const Piece& b) -> bool { return a.origin < b.origin; });
    for (const Piece& piece : pieces_) {
      if (piece.origin != no_index) take(piece.corners, piece.origin);
    }
  }

private:
  struct Piece {
    Index_triple corners;
    /// The given triangle that it is a part of; `no_index` once it is gone.
    Index origin;
  };

  static bool turns_left(const std::vector<Point>& points, const Index_triple& t) {
    return orient(Epick(), points[t[0]], points[t[1]], points[t[2]]) == LEFT_TURN;
  }
  bool is_flat(const Index_triple& t) const { return !turns_left(lines_, t) || !turns_left(points_, t); }

  /// In cells, along the axis on which it is greater.
  double length(Index a, Index b) const {
    return std::max(std::fabs(lines_[a].x() - lines_[b].x()), std::fabs(lines_[a].y() - lines_[b].y()));
  }

  Index_triple with_base_first(Index_triple t) const {
    Index_triple best = t;
    for (int turn = 0; turn < 2; ++turn) {
      t = {t[1], t[2], t[0]};
      if (length(t[0], t[1]) > length(best[0], best[1])) best = t;
    }
    return best;
  }

  void add(const Index_triple& t, Index origin) {
    const Index piece = to_index(pieces_.size(), "triangles");
    pieces_.push_back({t, origin});
    for (std::size_t i = 0; i < 3; ++i) {
      const Index from = t[i], to = t[(i + 1) % 3];
      if (is_at_fault_[from] && is_at_fault_[to]) sides_[{from, to}].emplace_back(piece, t[(i + 2) % 3]);
    }
    if (!is_flat(t)) return;
    CGAL_assertion(is_at_fault_[t[0]] && is_at_fault_[t[1]] && is_at_fault_[t[2]]);
    const Index_triple turned = with_base_first(t);
    waiting_.emplace(length(turned[0], turned[1]), piece);
  }

  void remove(Index piece) {
    const auto [a, b, c] = with_base_first(pieces_[piece].corners);
    pieces_[piece].origin = no_index;
    for (const auto& [neighbor, d] : std::exchange(sides_[{b, a}], {})) {
      if (pieces_[neighbor].origin == no_index) continue;
      const Index_triple first = {a, d, c}, second = {d, b, c};
      const bool is_progress =
          is_flat({b, a, d})
              ? turns_left(points_, first) && turns_left(points_, second) && length(c, d) < length(a, b)
              : !is_flat(first) && !is_flat(second);
      if (!is_progress) continue;
      const Index origin = std::exchange(pieces_[neighbor].origin, no_index);
      add(first, origin);
      add(second, origin);
    }
  }

  const std::vector<Point>& points_;
  std::vector<Point> lines_;
  /// For each point, whether a flat triangle has it for a corner.
  std::vector<bool> is_at_fault_;
  std::vector<Piece> pieces_;
  /// For each side between two such points, the pieces on its left with their third corners.
  std::map<std::pair<Index, Index>, std::vector<std::pair<Index, Index>>> sides_;
  /// The flat pieces, with the longest base first. So a flat neighbour across a base has the same base.
  std::priority_queue<std::pair<double, Index>> waiting_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGLE_REMOVER_H
