// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_MEETINGS_H
#define MARKLESS_MAP_INTERNAL_MEETINGS_H

#include <io/paths.h>
#include <map/internal/attributes.h>
#include <map/intersect.h>

#include <CGAL/Markless/core/to_nearest_double.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace markless::map {

template <class Traits>
void add_meeting(const CGAL::Markless::Sweep_event_2<Traits>& event,
                 const std::vector<std::size_t>& place_of_segment, const io::Layer& input,
                 io::Layer& output) {
  const CGAL::Markless::Meeting_point_2<typename Traits::Point_2> meeting = event.meeting_point();
  std::set<std::size_t> distinct;
  for (const std::vector<std::size_t>* segments : {&meeting.starting, &meeting.ending, &meeting.containing}) {
    for (const std::size_t segment : *segments) distinct.insert(place_of_segment[segment]);
  }
  const std::vector<std::size_t> places(distinct.begin(), distinct.end());
  io::Feature feature;
  feature.points = {{CGAL::Markless::to_nearest_double(meeting.point.x()),
                     CGAL::Markless::to_nearest_double(meeting.point.y())}};
  feature.values = {std::string(event.is_interior() ? "interior" : "end"),
                    static_cast<std::int64_t>(event.number_of_segments()), number_list(places, input)};
  append_values(feature, places, input);
  output.features.push_back(feature);
}

/// `intersect` with any traits.
template <class Traits>
Meeting_counts find_meetings(const io::Layer& layer, io::Layer* points) {
  using Point = typename Traits::Point_2;
  std::vector<typename Traits::Segment_2> segments;
  std::vector<std::size_t> place_of_segment;
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    const io::Feature feature = layer.features[place];
    for (const io::Path* path : io::paths_of(feature)) {
      for (std::size_t i = 1; i < path->size(); ++i) {
        const io::Point &p = (*path)[i - 1], &q = (*path)[i];
        if (p != q) segments.emplace_back(Point(p.x, p.y), Point(q.x, q.y));
      }
    }
    place_of_segment.resize(segments.size(), place);
  }
  if (points != nullptr) {
    *points = {};
    points->crs_wkt = layer.crs_wkt;
    points->fields = {{"kind", io::Field_type::string},
                      {"segments", io::Field_type::integer},
                      {"features", io::Field_type::string}};
    append_fields(layer, *points);
  }
  Meeting_counts counts;
  const auto count = [&](const CGAL::Markless::Sweep_event_2<Traits>& event) -> void {
    ++counts.meeting;
    counts.interior += event.is_interior() ? 1 : 0;
    if (points != nullptr) add_meeting(event, place_of_segment, layer, *points);
  };
  CGAL::Markless::for_each_intersection_2(segments, count, CGAL::parameters::geom_traits(Traits()));
  return counts;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_MEETINGS_H
