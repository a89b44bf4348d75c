// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_CURVE_POINTS_H
#define CGAL_MARKLESS_QT_CURVE_POINTS_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/internal/curve_kinds.h>

#include <CGAL/number_utils.h>

#include <QPolygonF>

#include <cmath>
#include <cstddef>

namespace CGAL::Markless {

namespace internal {

template <class Point>
QPointF qt_point(const Point& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y())};
}

template <class Curve>
using Circular_probe =
    decltype(std::declval<const Curve&>().supporting_circle(), std::declval<const Curve&>().is_linear());

}  // namespace internal

/// Turns an x-monotone curve of an arrangement into a polyline, which may run either way. This model of
/// CurvePoints knows segments, polylines, circular arcs, rays and lines. For other curves, give the graphics
/// item a functor of your own.
struct Curve_points {
  /// How far rays and lines are drawn.
  double reach = 1e4;

  /// Returns the polyline of a curve.
  template <class Curve>
  QPolygonF operator()(const Curve& curve) const {
    using internal::is_detected;
    using internal::qt_point;
    QPolygonF points;
    if constexpr (is_detected<internal::Segment_probe, Curve>) {
      points << qt_point(curve.source()) << qt_point(curve.target());
    } else if constexpr (is_detected<internal::Polyline_probe, Curve>) {
      points << qt_point(curve[0].source());
      for (std::size_t i = 0; i < curve.number_of_subcurves(); ++i) points << qt_point(curve[i].target());
    } else if constexpr (is_detected<internal::Linear_object_probe, Curve>) {
      const QPointF way = qt_point(curve.supporting_line().to_vector());
      const QPointF beyond = way * (reach / std::hypot(way.x(), way.y()));
      const QPointF start =
          qt_point(curve.is_line() ? curve.supporting_line().projection({0, 0}) : curve.source());
      points << (curve.is_line() ? start - beyond : start)
             << (curve.is_segment() ? qt_point(curve.target()) : start + beyond);
    } else {
      static_assert(is_detected<internal::Circular_probe, Curve>,
                    "These curves need a functor that draws them.");
      points << qt_point(curve.source());
      if (!curve.is_linear()) add_arc(curve, points);
      points << qt_point(curve.target());
    }
    return points;
  }

private:
  /// The points between its ends, at most two degrees apart.
  template <class Curve>
  static void add_arc(const Curve& arc, QPolygonF& points) {
    const QPointF center = internal::qt_point(arc.supporting_circle().center());
    const double radius = std::sqrt(CGAL::to_double(arc.supporting_circle().squared_radius()));
    const double up = (arc.orientation() == CLOCKWISE) == arc.is_directed_right() ? 1 : -1;
    const auto angle = [&](const QPointF& p) -> double {
      return std::atan2(std::fabs(p.y() - center.y()), p.x() - center.x());
    };
    const double from = angle(points.back()), turn = angle(internal::qt_point(arc.target())) - from;
    const int steps = 2 + static_cast<int>(std::fabs(turn) * 90 / CGAL_PI);
    for (int i = 1; i < steps; ++i)
      points << center + radius * QPointF(std::cos(from + turn * i / steps),
                                          up * std::sin(from + turn * i / steps));
  }
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_QT_CURVE_POINTS_H
