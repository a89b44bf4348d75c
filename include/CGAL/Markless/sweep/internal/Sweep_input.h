// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>
#include <CGAL/Markless/sweep/Linework_2.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Markless::internal {

/// A segment to be swept: the part of a support between two ends. The ends are places in `Sweep_input::ends`,
/// so comparing two of them takes no predicate.
struct Piece {
  Index left;
  Index right;
  Support support;
};

template <class Traits>
struct Sweep_input {
  Site_pool<Traits> pool;
  /// Distinct sites in lexicographic order. Each becomes an event.
  std::vector<Index> ends;
  std::vector<Piece> pieces;
};

/// Puts the distinct ones of the wanted points into the pool, in order. Returns the place there of each.
template <class Traits>
std::vector<Index> rank_points(const std::vector<typename Traits::Point_2>& points,
                               const std::vector<bool>& is_wanted, Site_pool<Traits>& pool) {
  // With a bound on x beside it, a point is rarely looked at.
  struct Entry {
    double least_x;
    Index point;
    bool is_exact;
  };
  std::vector<Entry> order;
  order.reserve(points.size());
  for (Index i = 0; i < points.size(); ++i) {
    const Bbox_2 box = points[i].bbox();
    if (is_wanted[i]) order.push_back({box.xmin(), i, box.xmin() == box.xmax()});
  }
  const auto compare = [&](const Entry& a, const Entry& b) -> Comparison_result {
    if (a.is_exact && b.is_exact && a.least_x != b.least_x) return a.least_x < b.least_x ? SMALLER : LARGER;
    return compare_points(pool.traits, points[a.point], points[b.point]);
  };
  boost::sort::pdqsort_branchless(order.begin(), order.end(), [](const Entry& a, const Entry& b) -> bool {
    return a.least_x < b.least_x;
  });
  const bool are_exact =
      std::all_of(order.begin(), order.end(), [](const Entry& e) -> bool { return e.is_exact; });
  for (auto first = order.begin(), last = first; first != order.end(); first = last) {
    while (last != order.end() && (!are_exact || last->least_x == first->least_x)) ++last;
    std::sort(first, last, [&](const Entry& a, const Entry& b) -> bool { return compare(a, b) == SMALLER; });
  }

  std::vector<Index> ranks(points.size(), no_index);
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || compare(order[i - 1], order[i]) != EQUAL) pool.points.push_back(points[order[i].point]);
    ranks[order[i].point] = static_cast<Index>(pool.points.size() - 1);
  }
  return ranks;
}

/// Piece i is stroke i. A stroke of length zero makes an event only if `keeps_empty_strokes`; otherwise its
/// ends are `no_index`.
template <class Traits>
Sweep_input<Traits> sweep_input(const Linework_2<Traits>& linework, bool keeps_empty_strokes) {
  const std::vector<typename Traits::Point_2>& points = linework.internal_points();
  const auto is_kept = [&](const Stroke& stroke) -> bool {
    return keeps_empty_strokes ||
           compare_points(linework.geom_traits(), points[stroke.from], points[stroke.to]) != EQUAL;
  };
  std::vector<bool> is_wanted(points.size());
  for (const Index p : linework.internal_lone_points()) is_wanted[p] = true;
  for (const Stroke& stroke : linework.internal_strokes()) {
    if (is_kept(stroke)) is_wanted[stroke.from] = is_wanted[stroke.to] = true;
  }

  Sweep_input<Traits> input{{{}, {}, linework.geom_traits()}, {}, {}};
  const std::vector<Index> ranks = rank_points(points, is_wanted, input.pool);
  input.ends.resize(input.pool.points.size());
  std::iota(input.ends.begin(), input.ends.end(), 0);
  input.pieces.reserve(linework.internal_strokes().size());
  for (const Stroke& stroke : linework.internal_strokes()) {
    const Index left = is_kept(stroke) ? std::min(ranks[stroke.from], ranks[stroke.to]) : no_index;
    const Index right = left == no_index ? no_index : std::max(ranks[stroke.from], ranks[stroke.to]);
    input.pieces.push_back({left, right, {left, right}});
  }
  return input;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H
