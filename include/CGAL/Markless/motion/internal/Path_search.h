// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_PATH_SEARCH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_PATH_SEARCH_H

#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/motion/internal/Scene.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Dijkstra's algorithm, or A*, with exact lengths. The nodes are some spots, then the start and the goal.
///
/// A length is a sum of square roots. Each has bounds in doubles, and where those of two ways to a node
/// overlap, the two sums are compared exactly. The queue is ordered by lower bounds alone. So a node may be
/// taken twice, and the search goes on until nothing in the queue could be shorter.
template <class Exact>
class Path_search {
public:
  Path_search(const std::vector<Spot<Exact>>& spots, Spot<Exact> start, Spot<Exact> goal)
      : spots_(spots), ends_{std::move(start), std::move(goal)}, best_(spots.size() + 2, no_index) {}

  Index start() const { return static_cast<Index>(spots_.size()); }
  Index goal() const { return start() + 1; }
  const Spot<Exact>& spot(Index node) const { return node < start() ? spots_[node] : ends_[node - start()]; }

  /// `expand(node, before)` calls `reach` with the neighbours of a node, to which the search has come from
  /// another.
  template <class Kernel, class Expand>
  Path_2<Kernel> run(bool estimates, const Expand& expand) {
    estimates_ = estimates;
    add({start(), no_index, {0, 0}});
    while (!queue_.empty() &&
           (best_[goal()] == no_index || queue_.top().first <= ways_[best_[goal()]].length.high)) {
      current_ = queue_.top().second;
      queue_.pop();
      const Way way = ways_[current_];
      if (best_[way.node] == current_ && way.node != goal())
        expand(way.node, way.before == no_index ? no_index : ways_[way.before].node);
    }
    if (best_[goal()] == no_index) return no_path<Kernel>();
    std::vector<typename Exact::Point_2> points;
    for (Index way = best_[goal()]; way != no_index; way = ways_[way].before)
      points.push_back(spot(ways_[way].node).point);
    std::reverse(points.begin(), points.end());
    return path_through<Kernel>(points);
  }

  void reach(Index node) {
    const Way way = {node, current_, extended(ways_[current_], node)};
    if (best_[node] == no_index || is_shorter(way, best_[node])) add(way);
  }

private:
  /// A path from the start. It never changes.
  struct Way {
    Index node, before;
    Bounds<double> length;
  };
  using Entry = std::pair<double, Index>;

  /// The factors pay for the roundings, that of `hypot` too, and the last term for underflow.
  Bounds<double> extended(const Way& way, Index node) const {
    const Spot<Exact>&p = spot(way.node), &q = spot(node);
    const double step = std::hypot(q.at.x - p.at.x, q.at.y - p.at.y),
                 error = 2 * (p.error + q.error) + 0x1p-1070;
    const Bounds<double> sum = {(way.length.low + step) * (1 - 0x1p-49) - error,
                                (way.length.high + step) * (1 + 0x1p-49) + error};
    return sum.high < HUGE_VAL ? sum : Bounds<double>{way.length.low, HUGE_VAL};
  }

  void add(const Way& way) {
    best_[way.node] = to_index(ways_.size(), "paths");
    ways_.push_back(way);
    queue_.emplace(estimates_ ? extended(way, goal()).low : way.length.low, best_[way.node]);
  }

  bool is_shorter(const Way& way, Index other) const {
    if (way.length.low >= ways_[other].length.high) return false;
    if (way.length.high < ways_[other].length.low) return true;
    using Number = typename Exact_field<typename Exact::Point_2>::type;
    std::vector<Root_term<Number>> terms;
    const auto add_last_step = [&](const Way& w, int sign) -> Index {
      terms.push_back(
          {Number(sign), exact_squared_distance(spot(ways_[w.before].node).point, spot(w.node).point)});
      return w.before;
    };
    // Back to where the two part. A way has a greater number than the one before it.
    for (Index mine = add_last_step(way, 1); mine != other;)
      (mine > other ? mine : other) =
          mine > other ? add_last_step(ways_[mine], 1) : add_last_step(ways_[other], -1);
    return sign_of_roots(terms) == NEGATIVE;
  }

  const std::vector<Spot<Exact>>& spots_;
  std::array<Spot<Exact>, 2> ends_;
  std::vector<Way> ways_;
  /// For each node, the shortest way so far.
  std::vector<Index> best_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> queue_;
  Index current_ = 0;
  bool estimates_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_PATH_SEARCH_H
