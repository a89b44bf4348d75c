// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>
#include <CGAL/Markless/sweep/Linework_2.h>

#include <algorithm>
#include <numeric>
#include <utility>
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

/// Piece i is stroke i. A stroke of length zero makes an event only if `keeps_empty_strokes`; otherwise its
/// ends are `no_index`.
template <class Traits>
Sweep_input<Traits> sweep_input(const Linework_2<Traits>& linework, bool keeps_empty_strokes) {
  const std::vector<typename Traits::Point_2>& points = Insider::points(linework);
  const auto is_kept = [&](const Stroke& stroke) -> bool {
    return keeps_empty_strokes ||
           compare_points(linework.geom_traits(), points[stroke.from], points[stroke.to]) != EQUAL;
  };
  std::vector<bool> is_wanted(points.size());
  for (const Index p : Insider::lone_points(linework)) is_wanted[p] = true;
  for (const Stroke& stroke : Insider::strokes(linework)) {
    if (is_kept(stroke)) is_wanted[stroke.from] = is_wanted[stroke.to] = true;
  }

  Ranked_points<typename Traits::Point_2> ranked =
      rank_points(points, linework.geom_traits(), [&](Index i) -> bool { return is_wanted[i]; });
  ranked.points.shrink_to_fit();
  const std::vector<Index>& ranks = ranked.ranks;
  Sweep_input<Traits> input{{std::move(ranked.points), {}, linework.geom_traits()}, {}, {}};
  input.ends.resize(input.pool.points.size());
  std::iota(input.ends.begin(), input.ends.end(), 0);
  input.pieces.reserve(Insider::strokes(linework).size());
  for (const Stroke& stroke : Insider::strokes(linework)) {
    const Index left = is_kept(stroke) ? std::min(ranks[stroke.from], ranks[stroke.to]) : no_index;
    const Index right = left == no_index ? no_index : std::max(ranks[stroke.from], ranks[stroke.to]);
    input.pieces.push_back({left, right, {left, right}});
  }
  return input;
}

CGAL_MARKLESS_INSTANCE(sweep, Sweep_input<Epick> sweep_input(const Linework_2<Epick>&, bool));
CGAL_MARKLESS_INSTANCE(epeck, Sweep_input<Epeck> sweep_input(const Linework_2<Epeck>&, bool));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_INPUT_H
