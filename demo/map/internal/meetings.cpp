// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <map/internal/attributes.h>
#include <map/internal/meetings.h>

#include <cstdint>
#include <set>
#include <string>

namespace markless::map {

io::Layer layer_for_meetings(const io::Layer& input) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"kind", io::Field_type::string},
                  {"segments", io::Field_type::integer},
                  {"features", io::Field_type::string}};
  append_fields(input, layer);
  return layer;
}

void add_meeting(const io::Point& point, bool is_interior, std::size_t count,
                 std::initializer_list<const std::vector<std::size_t>*> lists,
                 const std::vector<std::size_t>& place_of_segment, const io::Layer& input,
                 io::Layer& output) {
  std::set<std::size_t> distinct;
  for (const std::vector<std::size_t>* segments : lists) {
    for (const std::size_t segment : *segments) distinct.insert(place_of_segment[segment]);
  }
  const std::vector<std::size_t> places(distinct.begin(), distinct.end());
  io::Feature feature;
  feature.points = {point};
  feature.values = {std::string(is_interior ? "interior" : "end"), static_cast<std::int64_t>(count),
                    number_list(places, input)};
  append_values(feature, places, input);
  output.features.push_back(feature);
}

}  // namespace markless::map
