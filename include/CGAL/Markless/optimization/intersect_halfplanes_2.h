// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERSECT_HALFPLANES_2_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERSECT_HALFPLANES_2_H

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/optimization/internal/Halfplane_merger.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The shape of an intersection of half-planes.
enum class Region_kind {
  /// The half-planes have no common point.
  empty,
  /// A single point.
  point,
  /// A segment.
  segment,
  /// A ray.
  ray,
  /// A whole line.
  line,
  /// A convex polygon.
  bounded,
  /// An unbounded region with an area, which may be the whole plane.
  unbounded
};

/// An intersection of half-planes. Its points are exact if the kernel constructs exactly, and the nearest
/// doubles otherwise; its kind and its edges are always exact.
template <class Traits>
struct Halfplane_intersection_2 {
  /// The shape of the region.
  Region_kind kind = Region_kind::unbounded;

  /// The indices of the half-planes that bound the region.
  ///
  /// A region with an area lists the half-plane of each edge, counterclockwise, and names the first of equal
  /// half-planes. For the whole plane the list is empty. A segment, a ray or a line lists one half-plane,
  /// whose boundary holds the region and runs in the same direction.
  std::vector<std::size_t> edges;

  /// The vertices of the region.
  ///
  /// In a region with an area, vertex i is where edge i ends; a strip has no vertex. A point has one vertex,
  /// and a segment or a ray has its ends, in order.
  std::vector<typename Traits::Point_2> vertices;
};

namespace internal {

template <class Traits>
class Region_describer {
public:
  Region_describer(const Halfplane_merger<Traits>& merger, const Convex_region& region)
      : m_(merger), r_(region), firsts_(merger.lines.size()) {
    for (std::size_t i = merger.is_floor.size(); i-- > 0;)
      firsts_[merger.lines.number_of(i)][merger.is_floor[i] ? 0 : 1] = i;
  }

  Halfplane_intersection_2<Traits> describe() const {
    if (r_.is_empty) return {Region_kind::empty, {}, {}};
    const std::optional<Meeting> left = end(true), right = end(false);
    if (left && right && m_.lines.compare_xy(*left, *right) == EQUAL)
      return {Region_kind::point, {}, {m_.lines.construct(*left)}};
    for (const Index line : r_.floors) {
      if (std::binary_search(r_.ceilings.begin(), r_.ceilings.end(), line)) return on_line(line, left, right);
    }
    // Floors run rightward and ceilings leftward. A region that is open to the right starts with its
    // ceilings.
    std::vector<std::pair<Index, std::size_t>> sides;
    for (const Index line : r_.floors) sides.emplace_back(line, firsts_[line][0]);
    for (auto line = r_.ceilings.rbegin(); line != r_.ceilings.rend(); ++line)
      sides.emplace_back(*line, firsts_[*line][1]);
    if (left && !right)
      std::rotate(sides.begin(), sides.begin() + static_cast<std::ptrdiff_t>(r_.floors.size()), sides.end());
    Halfplane_intersection_2<Traits> result{
        left && right ? Region_kind::bounded : Region_kind::unbounded, {}, {}};
    const bool is_strip = !left && !right && !r_.floors.empty() && !r_.ceilings.empty();
    for (std::size_t i = 0; i < sides.size(); ++i) {
      result.edges.push_back(sides[i].second);
      if (!is_strip && (i + 1 < sides.size() || result.kind == Region_kind::bounded))
        result.vertices.push_back(
            m_.lines.construct(Meeting::of(sides[i].first, sides[(i + 1) % sides.size()].first)));
    }
    return result;
  }

private:
  std::optional<Meeting> end(bool is_left) const {
    if (r_.floors.empty() || r_.ceilings.empty()) return std::nullopt;
    const Index floor = is_left ? r_.floors.front() : r_.floors.back(),
                ceiling = is_left ? r_.ceilings.front() : r_.ceilings.back();
    if (!m_.converge(floor, ceiling, is_left)) return std::nullopt;
    return Meeting::of(floor, ceiling);
  }

  Halfplane_intersection_2<Traits> on_line(Index line, const std::optional<Meeting>& left,
                                           const std::optional<Meeting>& right) const {
    Halfplane_intersection_2<Traits> result{left && right   ? Region_kind::segment
                                            : left || right ? Region_kind::ray
                                                            : Region_kind::line,
                                            {firsts_[line][right && !left ? 1 : 0]},
                                            {}};
    for (const std::optional<Meeting>& end : {left, right}) {
      if (end) result.vertices.push_back(m_.lines.construct(*end));
    }
    return result;
  }

  const Halfplane_merger<Traits>& m_;
  const Convex_region& r_;
  /// For each line, the first half-plane above it and the first below.
  std::vector<std::array<std::size_t, 2>> firsts_;
};

}  // namespace internal

/// Returns the intersection of some closed half-planes. This is the textbook's IntersectHalfplanes.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
/// \tparam LineRange a range of `Line_2`, or of keys for `point_map`. Each line stands for the half-plane on
///   its left, where ax + by + c >= 0.
/// \param np optional: `point_map` (a readable property map to the lines; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input)
/// \throws Non_finite_error with the index of the line
/// \throws Invalid_input_error with the index of a line that has no direction
///
/// Takes O(n log n) time.
template <class ConcurrencyTag = Sequential_tag, class LineRange,
          class NamedParameters = parameters::Default_named_parameters>
Halfplane_intersection_2<internal::Point_traits<LineRange, NamedParameters>> intersect_halfplanes_2(
    const LineRange& lines, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<LineRange, NamedParameters>;
  const internal::Halfplane_merger<Traits> merger(internal::Point_reader(lines, np).all());
  return internal::Region_describer<Traits>(
             merger, divide_and_conquer<ConcurrencyTag>(merger, internal::Span{0, merger.is_floor.size()}))
      .describe();
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(intersect_halfplanes_2, "It is a Halfplane_intersection_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERSECT_HALFPLANES_2_H
