// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_INPUTS_H
#define MARKLESS_VIEWER_MODES_INPUTS_H

// A scene as the input of an algorithm, and what modes have in common besides.

#include <map/shape_jobs.h>
#include <viewer/Mode.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace markless::viewer {

namespace ML = CGAL::Markless;
using Kernel = CGAL::Epick;
using Point = Kernel::Point_2;
using Segment = Kernel::Segment_2;
using Line = Kernel::Line_2;

inline Point kernel_point(const QPointF& p) { return {p.x(), p.y()}; }

/// The distinct vertices of all geometry.
std::vector<Point> points_of(const Scene& scene);
/// The distinct edges of all lines and rings, but for those of length zero.
std::vector<Segment> segments_of(const Scene& scene);
/// Through those.
std::vector<Line> lines_of(const Scene& scene);

/// The box of the scene, with a margin.
QRectF frame_of(const Scene& scene);
/// Enough of a line to cross that.
QPolygonF across(const Line& line, const Scene& scene);
QPolygonF vertical(double x, const QRectF& box);

/// The points at some places, and the same with the first again at the end.
template <class Places>
QPolygonF path_through(const std::vector<Point>& points, const Places& places) {
  QPolygonF path;
  for (const std::size_t place : places) path << through(points[place]);
  return path;
}

template <class Places>
QPolygonF ring_through(const std::vector<Point>& points, const Places& places) {
  QPolygonF ring = path_through(points, places);
  if (!ring.empty()) ring << QPointF(ring.front());
  return ring;
}

/// Throws `Input_error` if there are more.
void require_at_most(std::size_t most, std::size_t count, const std::string& things);

/// Draws the layer, and keeps it for export.
void show_layer(io::Layer layer, Role role, Film& film);

/// Times the work, and shows its features and its counts.
Outcome show_shapes(const std::function<map::Shapes_result()>& work);

/// All of `work` is timed.
void set_peer(Outcome& outcome, const std::string& name, const std::function<void()>& work);

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_INPUTS_H
