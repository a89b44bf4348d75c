// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H
#define CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/motion/internal/Retraction.h>
#include <CGAL/Markless/search/internal/segments.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Plans paths for a closed disc among segments, as `retraction_path_2` does, and with the same results.
///
/// The Voronoi diagram has a frame round the segments and the two ends. All the queries whose ends lie in the
/// bounding box of the segments share one diagram, which the first of them builds. Any other query builds its
/// own. Threads can share a planner, but take turns at the shared diagram. Copies share it too.
///
/// \tparam Kernel the kernel of the segments
template <class Kernel>
class Retraction_planner_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using Point = typename Exact::Point_2;
  using FT = typename Exact::FT;

public:
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;

  /// Keeps a copy of the segments.
  ///
  /// \tparam SegmentRange a range of `Segment_2`, or of keys for `point_map`. The segments may cross, and may
  ///   have length zero.
  /// \param np optional: `point_map` (a readable property map to the segments; default: identity)
  /// \throws Non_finite_error if the radius is not finite, or with the index of a segment
  /// \throws Invalid_input_error if the radius is negative
  template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
  Retraction_planner_2(const SegmentRange& segments, const internal::Wide_number<typename Kernel::FT>& radius,
                       const NamedParameters& np = parameters::default_values()) {
    internal::require_finite_query(radius);
    if (radius < 0) throw Invalid_input_error("the radius is negative");
    data_->radius = FT(radius);
    for (const std::array<Point_2, 2>& segment : internal::segment_ends_of<Kernel>(segments, np)) {
      for (const Point_2& p : segment) data_->ends.push_back(internal::lazy_point<Exact>(p));
    }
    data_->box = bbox_2(data_->ends.begin(), data_->ends.end());
  }

  /// Returns a path on which the centre stays farther than the radius from all segments.
  ///
  /// \param np optional: `visitor` (a model of PathVisitor; default: none), as for `retraction_path_2`.
  ///   It must not query this planner.
  /// \throws Non_finite_error if an end is not finite
  template <class NamedParameters = parameters::Default_named_parameters>
  Path_2<Kernel> find_path(const Point_2& start, const Point_2& goal,
                           const NamedParameters& np = parameters::default_values()) const {
    const Point from = internal::query_point<Exact>(start), to = internal::query_point<Exact>(goal);
    internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
    if (data_->box + from.bbox() + to.bbox() != data_->box)
      return Diagram(*data_, {from, to}).find_path(from, to, visitor);
    const std::lock_guard<std::mutex> guard(data_->lock);
    if (!data_->diagram) data_->diagram = std::make_unique<Diagram>(*data_, std::vector<Point>());
    return data_->diagram->find_path(from, to, visitor);
  }

private:
  friend struct internal::Insider;

  class Diagram;

  struct Data {
    /// Two for each segment.
    std::vector<Point> ends;
    Bbox_2 box;
    FT radius;
    std::mutex lock;
    std::unique_ptr<Diagram> diagram;
    std::atomic<std::size_t> diagram_count = 0;
  };

  /// Very large and very small input is scaled, so that doubles can still estimate it.
  class Diagram {
  public:
    /// The frame holds the `others` too.
    Diagram(Data& data, std::vector<Point> others)
        : most_(greatest_magnitude(data, others)),
          exponent_(most_ > 0 && std::abs(std::ilogb(most_)) > 40 ? std::min(std::ilogb(most_), 1023) : 0),
          unit_(std::ldexp(1.0, exponent_)),
          retraction_(make_subdivision_2(framed(data, std::move(others))), data.radius / unit_) {
      ++data.diagram_count;
    }

    template <class Visitor>
    Path_2<Kernel> find_path(const Point& start, const Point& goal, Visitor& visitor) {
      const auto watch = [&](const internal::Xy<double>& p, const internal::Xy<double>& q) -> void {
        CGAL_MARKLESS_NOTIFY(visitor, visit_edge,
                             (Point_2(std::ldexp(p.x, exponent_), std::ldexp(p.y, exponent_))),
                             (Point_2(std::ldexp(q.x, exponent_), std::ldexp(q.y, exponent_))));
      };
      std::vector<Point> points;
      const Path_status status = retraction_.find_path(in_units(start), in_units(goal), points, watch);
      if (status != Path_status::found) return internal::no_path<Kernel>(status);
      if (start == goal) points.resize(1);
      for (Point& p : points) p = scaled(p, unit_);
      return internal::path_through<Kernel>(points);
    }

  private:
    static double greatest_magnitude(const Data& data, const std::vector<Point>& others) {
      const Bbox_2 box = data.box + bbox_2(others.begin(), others.end());
      return std::max(
          {-box.xmin(), -box.ymin(), box.xmax(), box.ymax(), CGAL::to_interval(data.radius).second});
    }

    static Point scaled(const Point& p, const FT& factor) {
      return internal::point_from<Point>(internal::exact_coordinates(ORIGIN + (p - ORIGIN) * factor));
    }
    Point in_units(const Point& p) const { return exponent_ == 0 ? p : scaled(p, 1 / unit_); }

    /// The frame leaves the disc room to pass outside everything.
    Linework_2<Exact> framed(const Data& data, std::vector<Point> points) const {
      const std::size_t first_end = points.size();
      points.insert(points.end(), data.ends.begin(), data.ends.end());
      for (Point& p : points) p = in_units(p);
      Linework_2<Exact> linework;
      for (std::size_t i = first_end; i < points.size(); i += 2) {
        linework.add_segment(points[i], points[i + 1], 0);
        if (points[i] == points[i + 1]) linework.add_point(points[i]);
      }
      const Bbox_2 inner = bbox_2(points.begin(), points.end());
      const double margin = 3 * CGAL::to_interval(data.radius / unit_).second +
                            std::max(inner.x_span(), inner.y_span()) / 8 +
                            (most_ > 0 ? std::ldexp(most_, -exponent_ - 45) : 1);
      const double left = inner.xmin() - margin, right = inner.xmax() + margin,
                   bottom = inner.ymin() - margin, top = inner.ymax() + margin;
      linework.add_ring(std::array<Point, 4>{{{left, bottom}, {right, bottom}, {right, top}, {left, top}}},
                        0);
      return linework;
    }

    double most_;
    int exponent_;
    FT unit_;
    internal::Retraction<Exact> retraction_;
  };

  std::shared_ptr<Data> data_ = std::make_shared<Data>();
};

/// Returns a path for a closed disc among segments, along their Voronoi diagram. This is the textbook's
/// Retraction; see doc/motion.md.
///
/// The centre stays farther than `radius` from all segments, and whether that can be done is decided exactly.
/// The parabolic arcs come as chords, and the `exact_points` of the path keep that distance too. A start or a
/// goal at which the disc touches a segment is forbidden.
///
/// \tparam SegmentRange a range of `Segment_2`, or of keys for `point_map`. The segments may cross, and may
///   have length zero.
/// \param np optional: `point_map` (a readable property map to the segments; default: identity),
///   `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of PathVisitor; default:
///   none), whose `visit_edge(p, q)` gets the approximate ends of each arc that the search takes
/// \throws Non_finite_error if an end or the radius is not finite, or with the index of a segment
/// \throws Invalid_input_error if the radius is negative
///
/// Each call computes the diagram anew, with CGAL's `Segment_Delaunay_graph_2`. For many paths, use
/// `Retraction_planner_2`.
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters,
          class Kernel = internal::Point_traits<SegmentRange, NamedParameters>>
Path_2<Kernel> retraction_path_2(const SegmentRange& segments, const typename Kernel::Point_2& start,
                                 const typename Kernel::Point_2& goal,
                                 const internal::Wide_number<typename Kernel::FT>& radius,
                                 const NamedParameters& np = parameters::default_values()) {
  return Retraction_planner_2<Kernel>(segments, radius, np).find_path(start, goal, np);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H
