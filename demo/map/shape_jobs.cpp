// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Totals.h>
#include <map/internal/attributes.h>
#include <map/internal/shape_results.h>
#include <map/internal/shapes.h>
#include <map/shape_jobs.h>
#include <map/threads.h>

#include <CGAL/Markless/polygon/clip_2.h>
#include <CGAL/Markless/polygon/dissolve_2.h>
#include <CGAL/Markless/polygon/repair_2.h>

#include <algorithm>
#include <map>
#include <utility>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;

/// One shape for each multipolygon of a feature, and at least one. The first has the points and the lines.
/// `ends` gets the end of the shapes of each feature.
ML::Shape_layout members_of(const ML::Shape_layout& features, std::vector<std::size_t>& ends) {
  ML::Shape_layout members;
  for (std::size_t place = 0; place < features.size(); ++place) {
    bool has_polygon = false;
    for (const std::uint32_t part : features.parts(place)) {
      if (features.kind(part) == ML::Part_kind::polygon && std::exchange(has_polygon, true))
        members.close_shape(features.fill_rule(place));
      members.add_part(features.kind(part));
      for (const std::uint32_t path : features.paths(part)) members.add_path(features.points(path).size());
    }
    members.close_shape(features.fill_rule(place));
    ends.push_back(members.size());
  }
  return members;
}

}  // namespace

Shapes_result dissolve(const io::Layer& input, const std::vector<std::size_t>& by,
                       const std::vector<std::size_t>& summed, int threads) {
  const Totals totals(input, summed);
  std::map<Group_key, std::size_t> group_of_key;
  std::vector<std::vector<std::size_t>> members;
  // A feature without polygons adds nothing to the first group.
  std::vector<std::size_t> groups(input.features.size());
  for (std::size_t place = 0; place < groups.size(); ++place) {
    if (!input.features.has_polygons(place)) continue;
    groups[place] = group_of_key.try_emplace(group_key(input, place, by), members.size()).first->second;
    members.resize(group_of_key.size());
    members[groups[place]].push_back(place);
  }
  ML::Shape_measures measures;
  const Shapes united = with_tag_for(threads, [&](auto tag) -> Shapes {
    return ML::dissolve_by_2<decltype(tag)>(shapes_of(input), groups, &measures);
  });

  io::Layer layer, grouping;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"feature_count", io::Field_type::integer}};
  for (const std::size_t field : by) grouping.fields.push_back(input.fields[field]);
  append_fields(grouping, layer);
  totals.add_fields(layer, "");
  for (std::size_t group = 0; group < members.size(); ++group) {
    if (was_empty(measures, group)) continue;
    io::Feature feature;
    add_geometry(feature, united, group);
    feature.values = {static_cast<std::int64_t>(members[group].size())};
    for (const std::size_t field : by)
      feature.values.push_back(input.features.column(field)[members[group].front()]);
    totals.add_values(members[group], feature);
    layer.features.push_back(feature);
  }
  std::vector<std::size_t> dropped;
  for (std::size_t place = 0; place < groups.size(); ++place) {
    if (was_empty(measures, groups[place]) && input.features.has_polygons(place)) dropped.push_back(place);
  }
  return result_of(std::move(layer), measures, std::move(dropped));
}

Shapes_result repair(const io::Layer& input, int threads) {
  std::vector<std::size_t> ends;
  const Shapes members = shapes_of(input.features.vertices(), members_of(input.features.layout(), ends));
  ML::Shape_measures measures;
  const Shapes shapes = with_tag_for(
      threads, [&](auto tag) -> Shapes { return ML::repair_2<decltype(tag)>(members, &measures); });

  io::Layer layer = layer_like(input);
  std::vector<std::size_t> dropped;
  for (std::size_t place = 0, first = 0; place < ends.size(); first = ends[place++]) {
    io::Feature feature = reshaped(input, place, shapes, first);
    bool is_left = !was_empty(measures, first);
    for (std::size_t member = 1; first + member < ends[place]; ++member) {
      is_left = is_left || !was_empty(measures, first + member);
      add_geometry(feature, shapes, first + member, member);
    }
    if (is_left) {
      layer.features.push_back(feature);
    } else {
      dropped.push_back(place);
    }
  }
  return result_of(std::move(layer), measures, std::move(dropped));
}

Shapes_result clip(const io::Layer& input, const io::Layer& mask, bool keeps_outside, int threads) {
  ML::Shape_measures measures;
  const Shapes shapes = with_tag_for(threads, [&](auto tag) -> Shapes {
    return ML::clip_2<decltype(tag)>(shapes_of(input), shapes_of(mask),
                                     keeps_outside ? ML::Clip_side::outside : ML::Clip_side::inside,
                                     &measures);
  });
  Shapes_result result = reshaped_result(input, shapes, measures);
  result.layer.crs_wkt = crs_of(input, mask);
  return result;
}

}  // namespace markless::map
