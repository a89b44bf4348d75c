// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_WAY_TREE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_WAY_TREE_H

#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/motion/internal/Spot.h>

#include <functional>
#include <queue>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The length of a step, within a few roundings and `length_underflow`. It is infinite after an overflow.
CGAL_MARKLESS_INLINE double rough_length(const Xy<double>& step) { return std::sqrt(dot(step, step)); }
inline constexpr double length_underflow = 0x1p-500;

/// The paths that a search has found from its start. The nodes are some spots, then the start and the goal.
///
/// A length is a sum of square roots. Each has bounds in doubles, and where those of two ways overlap, the
/// two sums are compared exactly.
template <class Exact>
class Way_tree {
public:
  /// A path from the start, by its last node and the way before that. It never changes.
  struct Way {
    Index node, before;
    Bounds<double> length;
  };

  /// Way 0 stays at the start.
  Way_tree(const std::vector<Spot<Exact>>& spots, Spot<Exact> start, Spot<Exact> goal)
      : spots_(spots), start_(static_cast<Index>(spots.size())), ends_{std::move(start), std::move(goal)} {
    ways_.reserve(32);
    ways_.push_back({start_, no_index, {0, 0}});
  }

  Index start() const { return start_; }
  Index goal() const { return start_ + 1; }
  const Spot<Exact>& spot(Index node) const { return node < start_ ? spots_[node] : ends_[node - start_]; }
  const Way& operator[](Index way) const { return ways_[way]; }

  /// The factors pay for the roundings, that of `hypot` too, and the last term for underflow.
  CGAL_MARKLESS_INLINE Way extended(Index way, Index node) const {
    const Bounds<double>& length = ways_[way].length;
    const Spot<Exact>&p = spot(ways_[way].node), &q = spot(node);
    double step = rough_length(q.at - p.at);
    if (CGAL_MARKLESS_UNLIKELY(!(step > 0x1p-400 && step < 0x1p400)))
      step = std::hypot(q.at.x - p.at.x, q.at.y - p.at.y);
    const double error = 2 * (p.error + q.error) + 0x1p-1070;
    const Bounds<double> sum = {(length.low + step) * (1 - 0x1p-49) - error,
                                (length.high + step) * (1 + 0x1p-49) + error};
    return {node, way, sum.high < HUGE_VAL ? sum : Bounds<double>{length.low, HUGE_VAL}};
  }

  Index add(const Way& way) {
    ways_.push_back(way);
    return to_index(ways_.size() - 1, "paths");
  }

  /// Any way is shorter than `no_index`.
  bool is_shorter(const Way& way, Index other) const {
    if (other == no_index || way.length.high < ways_[other].length.low) return true;
    if (way.length.low >= ways_[other].length.high) return false;
    return way.before != ways_[other].before && is_exactly_shorter(way, other);
  }

  /// `no_index` gives no path.
  template <class Kernel>
  Path_2<Kernel> path(Index last) const {
    if (last == no_index) return no_path<Kernel>();
    std::vector<typename Exact::Point_2> points;
    for (Index way = last; way != no_index; way = ways_[way].before)
      points.push_back(spot(ways_[way].node).point);
    std::reverse(points.begin(), points.end());
    return path_through<Kernel>(points);
  }

  /// How many roots its comparisons have held in exact numbers.
  std::size_t exact_terms() const { return exact_terms_; }

private:
  /// Of the two ways back from the rounded difference, the one by the operand of greater magnitude is exact.
  static bool is_difference_exact(double a, double b) {
    const double difference = a - b;
    return a - difference == b && difference + b == a;
  }

  CGAL_MARKLESS_NOINLINE bool is_exactly_shorter(const Way& way, Index other) const {
    CGAL_assertion(way.node == ways_[other].node);
    using Number = typename Exact_field<typename Exact::Point_2>::type;
    std::vector<Root_term<Number>> terms;
    // Among obstacles in rows, two ways mostly take the same steps in another order. Those cancel here.
    std::map<std::pair<double, double>, int> counts;
    const auto add_last_step = [&](const Way& w, int sign) -> Index {
      const Spot<Exact>&p = spot(ways_[w.before].node), &q = spot(w.node);
      if (p.error == 0 && q.error == 0 && is_difference_exact(q.at.x, p.at.x) &&
          is_difference_exact(q.at.y, p.at.y)) {
        const double across = std::fabs(q.at.x - p.at.x), up = std::fabs(q.at.y - p.at.y);
        counts[{std::min(across, up), std::max(across, up)}] += sign;
      } else {
        terms.push_back({Number(sign), exact_squared_distance(p.point, q.point)});
      }
      return w.before;
    };
    // Back to where the two part. A way has a greater number than the one before it.
    for (Index mine = add_last_step(way, 1); mine != other;)
      (mine > other ? mine : other) =
          mine > other ? add_last_step(ways_[mine], 1) : add_last_step(ways_[other], -1);
    for (const auto& [step, count] : counts) {
      if (count != 0)
        terms.push_back(
            {Number(count), CGAL::square(Number(step.first)) + CGAL::square(Number(step.second))});
    }
    exact_terms_ += terms.size();
    return sign_of_roots(terms) == NEGATIVE;
  }

  const std::vector<Spot<Exact>>& spots_;
  Index start_;
  std::array<Spot<Exact>, 2> ends_;
  std::vector<Way> ways_;
  mutable std::size_t exact_terms_ = 0;
};

/// What a search has yet to do, from the least lower bound on.
using Search_queue =
    std::priority_queue<std::pair<double, Index>, std::vector<std::pair<double, Index>>, std::greater<>>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_WAY_TREE_H
