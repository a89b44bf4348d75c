// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_PLAN_H
#define CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_PLAN_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/motion/Buffer_style_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// How finely a buffer is made, and in which style.
struct Offset_plan {
  /// Both are positive. `extent` is the greatest magnitude of a coordinate.
  Offset_plan(double its_distance, double tolerance, double extent, const Buffer_style_2& its_style = {})
      : distance(its_distance), style(its_style) {
    const double share = std::min(0.99 * tolerance / distance, 0.25),
                 noise = 0x1p-48 * (extent / distance + 1);
    widest_mitre = 4 * std::asin(std::sqrt(share / (1 + share) / 2));
    widest_chord = 4 * std::asin(std::sqrt(share / (1 + share)));
    // A bevel or a flat cap leaves out a part of the disc round its vertex.
    if (style.join == Buffer_join::bevel || style.cap == Buffer_cap::flat) return;
    covered = 1 - share - noise;
    deep = covered - share / 8 - noise;
  }

  /// In units of the distance.
  double squared_gap(const Epick::Point_2& p, const Epick::Point_2& q) const {
    const Xy<double> step = {(p.x() - q.x()) * unit, (p.y() - q.y()) * unit};
    return dot(step, step);
  }

  double distance, unit = 1 / distance;
  Buffer_style_2 style;
  /// The angle of a corner at which two tangents meet at the tolerance outside the arc; and that of a chord
  /// between two points so far outside, which comes as far inside.
  double widest_mitre = 0, widest_chord = 0;
  /// In units of the distance: what is nearer than `covered` to a vertex is certainly in the buffer. `deep`
  /// is a little less, so that no rounding can take a deep point for one that is not covered.
  double covered = 0, deep = 0;
};

/// Cuts off each right turn of a ring whose two neighbours are near each other, again and again.
///
/// That only adds triangles to what the ring encloses. A chord between two vertices, moved outward by the
/// distance, strays no further from them than a mitre does, so the errors do not add up.
inline void fill_narrow_bays(std::vector<Epick::Point_2>& ring, const Offset_plan& plan) {
  std::vector<Index> before(ring.size()), after(ring.size());
  for (Index i = 0, last = static_cast<Index>(ring.size() - 1); i < ring.size(); last = i++) {
    before[i] = last;
    after[last] = i;
  }
  const auto turns_right = [&ring](Index p, Index q, Index r) -> bool {
    return orient(Epick(), ring[p], ring[q], ring[r]) == RIGHT_TURN;
  };
  const auto is_bay = [&](Index o, Index p, Index q, Index r, Index s) -> bool {
    // A neighbour's right turn must not grow into a left one, which would add a whole circle to the curve.
    return plan.squared_gap(ring[p], ring[r]) < plan.widest_mitre * plan.widest_mitre &&
           turns_right(p, q, r) && (!turns_right(o, p, q) || turns_right(o, p, r) || o == r) &&
           (!turns_right(q, r, s) || turns_right(p, r, s) || p == s);
  };
  Index q = 0;
  for (std::size_t unseen = ring.size(); unseen > 0; --unseen) {
    const Index p = before[q], r = after[q];
    if (is_bay(before[p], p, q, r, after[r])) {
      after[p] = r;
      before[r] = p;
      after[q] = no_index;
      q = before[p];
      unseen += 4;
    } else {
      q = r;
    }
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (after[i] != no_index) ring[count++] = ring[i];
  }
  ring.resize(count);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_OFFSET_PLAN_H
