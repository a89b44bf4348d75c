// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_NARROW_CHANNELS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_NARROW_CHANNELS_H

#include <CGAL/Markless/triangulation/internal/Mesh_draft.h>
#include <CGAL/Markless/triangulation/internal/Triangle_judge.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace CGAL::Markless::internal {

/// Finds the channels that are too narrow to refine, such as the slivers along borders that do not quite
/// match.
///
/// A *channel* lies between two constraints that do not meet. Its *aspect* is its length over its greatest
/// width, and it needs about that many good triangles. Channels are admitted by powers of ten, from the
/// widest on, as long as a budget lasts.
class Narrow_channels {
public:
  /// Both must outlive it. A channel with an aspect below a thousand is always admitted.
  Narrow_channels(const Mesh_draft& draft, const Triangle_judge& judge, double budget)
      : d_(draft), judge_(judge) {
    std::array<double, 14> triangles{};
    for (Index t = 0; t < d_.store.size(); ++t) {
      if (!d_.is_inside(t)) continue;
      const Triangle_form form = judge.form_of(d_.store.corners[t]);
      const double aspect = form.twice_area * least_aspect < form.squared_greatest() ? aspect_at(t) : 0;
      if (aspect >= least_aspect)
        triangles[static_cast<std::size_t>(std::min(std::log10(aspect / least_aspect), 13.0))] +=
            4 * judge.sine() * aspect;
    }
    for (std::size_t decade = 0; decade < triangles.size() && limit_ == HUGE_VAL; ++decade) {
      if ((budget -= triangles[decade]) < 0)
        limit_ = least_aspect * std::pow(10.0, static_cast<double>(decade));
    }
  }

  /// Whether a triangle lies in a channel that is not admitted.
  bool hold(Index triangle) const { return limit_ < HUGE_VAL && aspect_at(triangle) >= limit_; }

private:
  static constexpr double least_aspect = 1000;

  /// The greatest among the channels between a constrained side of a triangle and a constraint at its apex.
  double aspect_at(Index t) const {
    // So that a vertex with many edges costs no more than any other.
    constexpr int most_steps = 8;
    double greatest = 0;
    for (const Side s : {4 * t, 4 * t + 1, 4 * t + 2}) {
      if (!d_.is_constrained(s)) continue;
      for (const bool is_next : {true, false}) {
        Side r = is_next ? next_side(s) : prev_side(s);
        for (int step = 0; step < most_steps && !d_.is_constrained(r); ++step)
          r = is_next ? prev_side(d_.twin(r)) : next_side(d_.twin(r));
        if (d_.is_constrained(r)) greatest = std::max(greatest, aspect_between(whole(s), whole(r)));
      }
    }
    return greatest;
  }

  const Index_pair& whole(Side s) const {
    return d_.constraints.ends(d_.constraint_of(d_.store.source(s), d_.store.target(s)));
  }

  double aspect_between(const Index_pair& first, const Index_pair& second) const {
    if (std::find_first_of(first.begin(), first.end(), second.begin(), second.end()) != first.end()) return 0;
    const Xy<double> start = judge_.at(first[0]), along = judge_.at(first[1]) - start;
    // Both coordinates are times the length of the first.
    const auto beside = [&](Index v) -> Xy<double> {
      return {dot(along, judge_.at(v) - start), cross(along, judge_.at(v) - start)};
    };
    const Xy<double> p = beside(second[0]), q = beside(second[1]);
    const double from = std::max(std::min(p.x, q.x), 0.0),
                 to = std::min(std::max(p.x, q.x), dot(along, along));
    if (!(from < to)) return 0;
    const auto width_at = [&](double x) -> double {
      return std::fabs(p.y + (q.y - p.y) * ((x - p.x) / (q.x - p.x)));
    };
    return (to - from) / std::max({width_at(from), width_at(to), 0x1p-60 * (to - from)});
  }

  const Mesh_draft& d_;
  const Triangle_judge& judge_;
  double limit_ = HUGE_VAL;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_NARROW_CHANNELS_H
