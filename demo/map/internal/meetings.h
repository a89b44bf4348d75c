// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_MEETINGS_H
#define MARKLESS_MAP_INTERNAL_MEETINGS_H

#include <io/layer.h>
#include <map/internal/shapes.h>
#include <map/intersect.h>

#include <CGAL/Markless/core/to_nearest_double.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>

#include <cstddef>
#include <initializer_list>
#include <vector>

namespace markless::map {

/// A layer with the fields of meeting points, and no features.
io::Layer layer_for_meetings(const io::Layer& input);

/// Adds a point at which `count` segments meet. The lists name them.
void add_meeting(const io::Point& point, bool is_interior, std::size_t count,
                 std::initializer_list<const std::vector<std::size_t>*> lists,
                 const std::vector<std::size_t>& place_of_segment, const io::Layer& input, io::Layer& output);

/// `intersect` with any traits.
template <class Traits>
Meeting_counts find_meetings(const io::Layer& layer, io::Layer* points) {
  namespace ML = CGAL::Markless;
  using Point = typename Traits::Point_2;
  std::vector<typename Traits::Segment_2> segments;
  std::vector<std::size_t> place_of_segment;
  shapes_of(layer).for_each_segment(
      [&](const Shapes::Point_2& p, const Shapes::Point_2& q, std::size_t shape) -> void {
        segments.emplace_back(Point(p.x(), p.y()), Point(q.x(), q.y()));
        place_of_segment.push_back(shape);
      });
  if (points != nullptr) *points = layer_for_meetings(layer);
  Meeting_counts counts;
  const auto count = [&](const ML::Sweep_event_2<Traits>& event) -> void {
    ++counts.meeting;
    counts.interior += event.is_interior() ? 1 : 0;
    if (points == nullptr) return;
    const ML::Meeting_point_2<Point> meeting = event.meeting_point();
    add_meeting({ML::to_nearest_double(meeting.point.x()), ML::to_nearest_double(meeting.point.y())},
                event.is_interior(), event.number_of_segments(),
                {&meeting.starting, &meeting.ending, &meeting.containing}, place_of_segment, layer, *points);
  };
  ML::for_each_intersection_2(segments, count, CGAL::parameters::geom_traits(Traits()));
  return counts;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_MEETINGS_H
