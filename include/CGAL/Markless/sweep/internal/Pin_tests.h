// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_PIN_TESTS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_PIN_TESTS_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>
#include <CGAL/Markless/sweep/internal/Strand_bender.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <vector>

namespace CGAL::Markless::internal {

/// All the geometry that `Strand_bender` needs: exact orientation tests on the rounded points.
struct Pin_tests {
  using Point = Epick::Point_2;

  /// Three points in line on a decimal grid need not be so in doubles. The result must be valid for a reader
  /// of either, so a vertex is tested both by its coordinates and by the numbers of its grid lines.
  CGAL_MARKLESS_INLINE bool has_reached(Index vertex, Index way, Index from, Index to) const {
    return reaches(points[vertex], way, points[from], points[to]) ||
           (!grid_lines.empty() && reaches(grid_lines[vertex], way, grid_lines[from], grid_lines[to]));
  }

  /// Whether a vertex is within an ulp of all the strands of a bundle, as they were before they bent. So
  /// bends do not add up. On a grid there are no slivers that thin.
  bool is_near(Index vertex, Index way, const Bundle& bundle) const {
    const Point& p = points[vertex];
    if (!grid_lines.empty() || p.x() == points[bundle.from].x() || p.x() == points[bundle.to].x())
      return false;
    return std::all_of(bundle.outermost.begin(), bundle.outermost.end(), [&](Index strand) -> bool {
      const Point &a = points[graph.strands[strand].left], &b = points[graph.strands[strand].right];
      if (p.y() < std::min(a.y(), b.y()) || p.y() > std::max(a.y(), b.y())) return false;
      const double up = way == upward ? 1 : -1, right = a.y() < b.y() ? -up : up;
      const Point nearer(p.x() + right * ulp_of(a.x(), b.x()), p.y() + up * ulp_of(a.y(), b.y()));
      return is_finite<Epick>(nearer) && is_on_or_beyond(nearer, way, a, b);
    });
  }

  /// The vertices of one column keep their order in time, as if each were infinitely nearer to the one before
  /// it than to the next. So a vertical segment stays at the height of its start. A vertex at the same point
  /// as a segment's end need not become a pin, since the segment passes through it already.
  CGAL_MARKLESS_INLINE static bool reaches(const Point& p, Index way, const Point& from, const Point& to) {
    CGAL_assertion(from.x() <= p.x() && p.x() <= to.x());
    // Most segments are far away.
    if (way == upward ? p.y() < std::min(from.y(), to.y()) : p.y() > std::max(from.y(), to.y())) return false;
    if (p.x() != from.x() && p.x() != to.x()) return is_on_or_beyond(p, way, from, to);
    const double height = p.x() == from.x() ? from.y() : to.y();
    return way == upward ? p.y() > height : p.y() < height;
  }

  static bool is_on_or_beyond(const Point& p, Index way, const Point& from, const Point& to) {
    return Plane_predicates<Epick>().orientation(from, to, p) != (way == upward ? RIGHT_TURN : LEFT_TURN);
  }

  /// Of the one that is greater in magnitude.
  double ulp_of(double a, double b) const {
    constexpr std::uint64_t exponent_bits = std::uint64_t{0x7FF} << 52;
    double power_of_two = std::max(std::fabs(a), std::fabs(b));
    std::uint64_t bits = 0;
    std::memcpy(&bits, &power_of_two, sizeof bits);
    bits &= exponent_bits;
    std::memcpy(&power_of_two, &bits, sizeof bits);
    return epsilon * power_of_two;
  }

  const Layered_graph& graph;
  const std::vector<Point>& points;
  /// Empty without a grid.
  const std::vector<Point>& grid_lines;
  /// Of the type to which the points were rounded.
  double epsilon;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_PIN_TESTS_H
