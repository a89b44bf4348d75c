// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_LINEWORK_2_H
#define CGAL_MARKLESS_SWEEP_LINEWORK_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/shape/Fill_rule.h>

#include <CGAL/Kernel_traits.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// A segment of the input, by the indices of its ends among the points.
struct Stroke {
  Index from;
  Index to;
  Index feature;
  bool is_of_ring;
};

/// A ring of a polygon that is read by the nonzero rule.
struct Wound_ring {
  Index first_stroke;
  Index end_stroke;
  /// The index among these rings of its polygon's outer ring, which may be itself.
  Index outer;
};

}  // namespace internal

/// The input of a subdivision: points, and lines and rings that belong to numbered *features*.
///
/// Anything may cross, overlap or repeat. The rings of one feature enclose an area together, by the even-odd
/// rule, whatever their orientation. A segment of length zero is ignored. Adding a segment, a line or a
/// polygon with a non-finite point throws `Non_finite_error` with the feature, and leaves the linework as it
/// was. More points or features than 32-bit indices hold throw `Size_error`.
///
/// \tparam Traits a kernel
template <class Traits>
class Linework_2 {
  using Index = internal::Index;

public:
  /// The traits class.
  using Geom_traits = Traits;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;

  /// Makes an empty linework.
  explicit Linework_2(const Traits& traits = Traits()) : traits_(traits) {}

  /// Adds a vertex, which is isolated unless something passes through it. It belongs to no feature.
  ///
  /// \throws Non_finite_error with the number of points that this member has added before
  void add_point(const Point_2& p) {
    internal::require_finite_point<Traits>(p, lone_points_.size());
    lone_points_.push_back(internal::to_index(points_.size(), "points"));
    points_.push_back(p);
  }

  /// Adds the segment from `p` to `q` to a feature.
  void add_segment(const Point_2& p, const Point_2& q, std::size_t feature) {
    const std::initializer_list<Point_2> ends = {p, q};
    add_path(ends, feature, false);
  }

  /// Adds the line through a range of points to a feature. It encloses no area, even if it is closed.
  template <class PointRange>
  void add_polyline(const PointRange& points, std::size_t feature) {
    add_path(points, feature, false);
  }

  /// Adds the ring through a range of points to a feature. The last point may repeat the first.
  template <class PointRange>
  void add_ring(const PointRange& points, std::size_t feature) {
    add_path(points, feature, true);
  }

  /// Adds the rings of a polygon to a feature.
  ///
  /// \tparam Polygon a `Polygon_2` or a `Polygon_with_holes_2`, which need not be valid
  /// \param rule with `Fill_rule::nonzero` the polygon is read by itself, and the feature covers it whatever
  ///   other rings the feature has
  /// \throws Invalid_input_error with the feature, if the polygon has holes but no outer boundary
  template <class Polygon>
  void add_polygon(const Polygon& polygon, std::size_t feature, Fill_rule rule = Fill_rule::even_odd) {
    const Index outer = static_cast<Index>(wound_rings_.size());
    const auto add = [&](const auto& ring) -> void {
      const Index first = static_cast<Index>(strokes_.size());
      add_ring(ring, feature);
      if (rule == Fill_rule::nonzero)
        wound_rings_.push_back({first, static_cast<Index>(strokes_.size()), outer});
    };
    if constexpr (internal::is_detected<internal::Holes_probe, Polygon>) {
      if (polygon.is_unbounded() && polygon.has_holes())
        throw Invalid_input_error("feature " + std::to_string(feature) + " is unbounded", {feature});
      for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole) check_path(*hole, feature);
      add(polygon.outer_boundary());
      for (auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole) add(*hole);
    } else {
      add(polygon);
    }
  }

  /// Returns one more than the greatest feature number so far.
  std::size_t number_of_features() const { return feature_count_; }
  /// Returns the traits object.
  const Traits& geom_traits() const { return traits_; }

  /// For the library's own algorithms; not part of the interface.
  Linework_2(std::vector<Point_2> points, std::vector<internal::Stroke> strokes,
             std::vector<internal::Wound_ring> wound_rings, std::size_t feature_count, const Traits& traits)
      : points_(std::move(points)),
        lone_points_(internal::indices_below(points_.size())),
        strokes_(std::move(strokes)),
        wound_rings_(std::move(wound_rings)),
        feature_count_(feature_count),
        traits_(traits) {}

private:
  friend struct internal::Insider;

  template <class PointRange>
  static void check_path(const PointRange& points, std::size_t feature) {
    for (const Point_2& p : points) internal::require_finite_item<Traits>(p, "feature", feature);
  }

  template <class PointRange>
  void add_path(const PointRange& points, std::size_t feature, bool is_ring) {
    check_path(points, feature);
    const Index label = internal::to_index(feature, "features");
    const Index first = static_cast<Index>(points_.size());
    const Index end =
        internal::to_index(points_.size() + std::distance(std::begin(points), std::end(points)), "points");
    feature_count_ = std::max<std::size_t>(feature_count_, feature + 1);
    points_.insert(points_.end(), std::begin(points), std::end(points));
    if (strokes_.capacity() < strokes_.size() + (end - first))
      strokes_.reserve(2 * strokes_.size() + (end - first));
    for (Index i = first; i + 1 < end; ++i) strokes_.push_back({i, i + 1, label, is_ring});
    if (is_ring && first < end) strokes_.push_back({end - 1, first, label, true});
  }

  std::vector<Point_2> points_;
  std::vector<Index> lone_points_;
  std::vector<internal::Stroke> strokes_;
  std::vector<internal::Wound_ring> wound_rings_;
  std::size_t feature_count_ = 0;
  Traits traits_;
};

namespace internal {

template <class Traits>
bool is_rightward_stroke(const Linework_2<Traits>& linework, const Stroke& stroke) {
  return compare_points(linework.geom_traits(), Insider::points(linework)[stroke.from],
                        Insider::points(linework)[stroke.to]) == SMALLER;
}

/// The traits for a range of segments: the named parameter, or else their kernel.
template <class SegmentRange, class NamedParameters>
using Segment_traits = Geom_traits_parameter<
    NamedParameters, typename Kernel_traits<
                         std::decay_t<decltype(std::declval<Range_value<SegmentRange>>().source())>>::Kernel>;

/// Each segment is a feature, with its index for a number.
template <class SegmentRange, class NamedParameters>
Linework_2<Segment_traits<SegmentRange, NamedParameters>> linework_of_segments(const SegmentRange& segments,
                                                                               const NamedParameters& np) {
  using Traits = Segment_traits<SegmentRange, NamedParameters>;
  Linework_2<Traits> linework(geom_traits_parameter<Traits>(np));
  std::size_t index = 0;
  for (const Range_value<SegmentRange>& segment : segments)
    linework.add_segment(segment.source(), segment.target(), index++);
  return linework;
}

}  // namespace internal
}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_LINEWORK_2_H
