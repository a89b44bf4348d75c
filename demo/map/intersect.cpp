// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <map/internal/attributes.h>
#include <map/intersect.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>

#include <set>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;
using Event = ML::Sweep_event_2<CGAL::Epick>;

void add_point(const Event& event, const std::vector<std::size_t>& place_of_segment, const io::Layer& input,
               io::Layer& output) {
  const ML::Meeting_point_2<Event::Point_2> meeting = event.meeting_point();
  std::set<std::size_t> distinct;
  for (const std::vector<std::size_t>* segments : {&meeting.starting, &meeting.ending, &meeting.containing}) {
    for (const std::size_t segment : *segments) distinct.insert(place_of_segment[segment]);
  }
  const std::vector<std::size_t> places(distinct.begin(), distinct.end());
  io::Feature& feature = output.features.emplace_back();
  feature.points = {{meeting.point.x(), meeting.point.y()}};
  feature.values = {std::string(event.is_interior() ? "interior" : "end"),
                    static_cast<std::int64_t>(event.number_of_segments()), number_list(places, input)};
  append_values(feature, places, input);
}

}  // namespace

Meeting_counts intersect(const io::Layer& layer, io::Layer* points) {
  std::vector<CGAL::Epick::Segment_2> segments;
  std::vector<std::size_t> place_of_segment;
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    for (const io::Path* path : io::paths_of(layer.features[place])) {
      for (std::size_t i = 1; i < path->size(); ++i) {
        const io::Point &p = (*path)[i - 1], &q = (*path)[i];
        if (p != q) segments.push_back({{p.x, p.y}, {q.x, q.y}});
      }
    }
    place_of_segment.resize(segments.size(), place);
  }
  if (points != nullptr) {
    points->crs_wkt = layer.crs_wkt;
    points->fields = {{"kind", io::Field_type::string},
                      {"segments", io::Field_type::integer},
                      {"features", io::Field_type::string}};
    append_fields(layer, *points);
  }
  Meeting_counts counts;
  ML::for_each_intersection_2(segments, [&](const Event& event) -> void {
    ++counts.meeting;
    counts.interior += event.is_interior() ? 1 : 0;
    if (points != nullptr) add_point(event, place_of_segment, layer, *points);
  });
  return counts;
}

}  // namespace markless::map
