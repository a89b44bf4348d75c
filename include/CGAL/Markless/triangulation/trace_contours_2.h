// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRACE_CONTOURS_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRACE_CONTOURS_2_H

#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Markless/triangulation/internal/Contour_points.h>
#include <CGAL/Markless/triangulation/internal/Contour_tracer.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Markless {

/// The most levels that `contour_levels_2` gives, and the most points that the contours of one call may have.
inline constexpr std::size_t most_contour_levels = 1000000, most_contour_points = 100000000;

/// The contours of a terrain, as `trace_contours_2` returns them.
template <class Kernel>
struct Contours_2 {
  /// Returns the double nearest to the length of all the lines, in linear time.
  double length() const {
    std::vector<typename Kernel::Segment_2> segments;
    for (internal::Index line = 0; line < shapes.size(); ++line) {
      for (internal::Index i = shapes.layout().first_point(line) + 1;
           i < shapes.layout().first_point(line + 1); ++i)
        segments.emplace_back(shapes.point(i - 1), shapes.point(i));
    }
    return total_length_2(segments);
  }

  /// One line for each contour, from the lowest level to the highest. A closed line repeats its first point.
  Shapes_2<Kernel> shapes;
  /// The level of each contour.
  std::vector<double> levels;
};

/// Returns the levels `base` + k `interval`, for all whole numbers k, that are above the lowest vertex of a
/// terrain and not above the highest. Where both numbers are short decimals, so are the levels: an interval
/// of 0.1 gives 0.3, not 0.30000000000000004.
///
/// \throws Non_finite_error if a number is not finite
/// \throws Invalid_input_error if the interval is not positive
/// \throws Size_error if there would be more than `most_contour_levels`, or if the doubles cannot tell the
///   levels apart
template <class Traits>
std::vector<double> contour_levels_2(const Terrain_2<Traits>& terrain, double interval, double base = 0) {
  if (!std::isfinite(interval) || !std::isfinite(base))
    throw Non_finite_error("the interval and the base must be finite");
  if (interval <= 0) throw Invalid_input_error("the interval must be positive");
  double low = HUGE_VAL, high = -HUGE_VAL;
  for (const typename Terrain_2<Traits>::Vertex v : terrain.triangulation().vertices()) {
    low = std::min(low, terrain.height(v));
    high = std::max(high, terrain.height(v));
  }
  if (!(low < high)) return {};
  const double first = std::floor(low / interval - base / interval) - 1,
               last = std::ceil(high / interval - base / interval) + 1;
  if (!(last - first <= most_contour_levels + 3) || std::max(-first, last) > 0x1p50)
    throw Size_error("the interval is too small: it would give more than " +
                     std::to_string(most_contour_levels) +
                     " levels, or levels that doubles cannot tell apart");

  double divisor = 1;
  const auto is_whole = [&divisor](double x) -> bool { return std::round(x * divisor) / divisor == x; };
  while (divisor < 1e15 && !(is_whole(interval) && is_whole(base))) divisor *= 10;
  const bool is_decimal =
      divisor < 1e15 && (std::max(-first, last) * interval + std::fabs(base)) * divisor < 0x1p52;
  std::vector<double> levels;
  for (std::size_t i = 0; static_cast<double>(i) <= last - first; ++i) {
    const double k = first + static_cast<double>(i),
                 level = is_decimal
                             ? (std::round(base * divisor) + k * std::round(interval * divisor)) / divisor
                             : std::fma(k, interval, base);
    if (level > (levels.empty() ? low : levels.back()) && level <= high) levels.push_back(level);
  }
  return levels;
}

/// Returns the contours of a terrain at some levels. See doc/meshes.md. These promises hold:
///
/// 1. A contour is the border, within the terrain, between what is lower than its level and the rest. It is
/// one line, which is closed or
///    ends on the hull, and has the higher ground on its left.
/// 2. A summit at exactly a level gives no line. A ridge at exactly a level gives a line that runs along it
/// and back.
/// 3. Contours never cross. They are exact if the kernel constructs exactly, and otherwise rounded as
/// doc/rounding.md says; they may then touch.
///
/// \param levels in any order; repeats are ignored
/// \throws Non_finite_error with the index of a level
/// \throws Size_error before any point is made, if the contours would have more than `most_contour_points`
///
/// Takes O(n log l + k) time for n vertices, l levels and k points of the result, and a sweep of the pieces
/// that come within a few roundings of each other.
template <class Traits>
Contours_2<Traits> trace_contours_2(const Terrain_2<Traits>& terrain, std::vector<double> levels) {
  using Points = internal::Contour_points<Traits>;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    if (!std::isfinite(levels[i]))
      throw Non_finite_error("level " + std::to_string(i) + " is not finite", {i});
  }
  std::sort(levels.begin(), levels.end());
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  internal::Contour_tracer<Traits> tracer(terrain, levels);
  if (tracer.piece_count() > most_contour_points)
    throw Size_error("the contours would have more than " + std::to_string(most_contour_points) + " points");
  Points traced(terrain, levels, tracer.piece_count());
  tracer.trace([&traced](internal::Index level, const std::vector<internal::Index>& sides) -> void {
    traced.add_line(level, sides);
  });
  traced.mend();

  std::stable_sort(traced.lines.begin(), traced.lines.end(),
                   [](const typename Points::Line& a, const typename Points::Line& b) -> bool {
                     return a.level < b.level;
                   });
  Contours_2<Traits> contours;
  for (const typename Points::Line& line : traced.lines) {
    typename Traits::Point_2 *const first = traced.points.data() + line.first, *const end = std::unique(
                                                                                   first,
                                                                                   traced.points.data() +
                                                                                       line.end);
    if (end - first < 2) continue;
    contours.shapes.add_part(Part_kind::lines);
    contours.shapes.add_path(boost::make_iterator_range(first, end));
    contours.shapes.close_shape();
    contours.levels.push_back(levels[line.level]);
  }
  return contours;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRACE_CONTOURS_2_H
