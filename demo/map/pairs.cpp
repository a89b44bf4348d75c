// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Totals.h>
#include <map/internal/attributes.h>
#include <map/internal/shape_results.h>
#include <map/pairs.h>
#include <map/threads.h>

#include <CGAL/Markless/coverage/common_borders_2.h>
#include <CGAL/Markless/coverage/find_neighbors_2.h>
#include <CGAL/Markless/polygon/join_shapes_2.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/polygon/shape_measures_2.h>

#include <memory>

namespace markless::map {

namespace ML = CGAL::Markless;

Pairs join(const io::Layer& first, const io::Layer& second, Relation relation, int threads) {
  return with_tag_for(threads, [&](auto tag) -> Pairs {
    return ML::join_shapes_2<decltype(tag)>(shapes_of(first), shapes_of(second),
                                            relation == Relation::meets    ? ML::Join_relation::meets
                                            : relation == Relation::within ? ML::Join_relation::within
                                                                           : ML::Join_relation::contains);
  });
}

io::Streamed_layer joined_layer(const io::Layer& first, const io::Layer& second, const Pairs& pairs) {
  io::Streamed_layer layer;
  layer.crs_wkt = crs_of(first, second);
  layer.fields = {{"a_feature", io::Field_type::integer}, {"b_feature", io::Field_type::integer}};
  append_fields(first, layer);
  append_fields(second, layer, "b_");
  layer.size = pairs.size();
  // An identifier must stay unique.
  const bool keeps_ids =
      std::adjacent_find(pairs.begin(), pairs.end(), [](ML::Index_pair p, ML::Index_pair q) -> bool {
        return p[0] == q[0];
      }) == pairs.end();
  layer.make = [&first, &second, &pairs, keeps_ids,
                valid = std::make_shared<const Shapes>(ML::repair_2(shapes_of(first)))](
                   std::size_t i, io::Feature& feature) -> void {
    const auto [a, b] = pairs[i];
    feature = reshaped(first, a, *valid, a, {number_value(first, a), number_value(second, b)});
    append_values(feature, {b}, second);
    if (!keeps_ids) feature.id = {};
  };
  return layer;
}

io::Layer counted_layer(const io::Layer& first, const io::Layer& second, const Pairs& pairs,
                        const std::vector<std::size_t>& summed) {
  const Totals totals(second, summed);
  io::Layer layer;
  layer.crs_wkt = crs_of(first, second);
  layer.fields = {{"count", io::Field_type::integer}};
  totals.add_fields(layer, "sum_");
  append_fields(first, layer);
  const Shapes valid = ML::repair_2(shapes_of(first));
  auto next = pairs.begin();
  for (std::size_t place = 0; place < valid.size(); ++place) {
    std::vector<std::size_t> partners;
    for (; next != pairs.end() && (*next)[0] == place; ++next) partners.push_back((*next)[1]);
    io::Feature sums;
    sums.values = {static_cast<std::int64_t>(partners.size())};
    totals.add_values(partners, sums);
    layer.features.push_back(reshaped(first, place, valid, place, std::move(sums.values)));
  }
  return layer;
}

Pairs neighbors(const io::Layer& input, bool by_point, int threads) {
  return with_tag_for(threads, [&](auto tag) -> Pairs {
    return ML::find_neighbors_2<decltype(tag)>(shapes_of(input),
                                               by_point ? ML::Touch::point : ML::Touch::edge);
  });
}

std::vector<std::size_t> islands(const io::Layer& input, const Pairs& pairs) {
  std::vector<bool> is_paired(input.features.size());
  for (const auto& [a, b] : pairs) is_paired[a] = is_paired[b] = true;
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < is_paired.size(); ++place) {
    if (!is_paired[place]) places.push_back(place);
  }
  return places;
}

io::Streamed_layer border_layer(const io::Layer& input, const Pairs& pairs, int threads) {
  io::Streamed_layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"a_feature", io::Field_type::integer},
                  {"b_feature", io::Field_type::integer},
                  {"length", io::Field_type::real}};
  append_fields(input, layer, "a_");
  append_fields(input, layer, "b_");
  layer.size = pairs.size();
  const std::shared_ptr<const Shapes> borders =
      std::make_shared<const Shapes>(with_tag_for(threads, [&](auto tag) -> Shapes {
        return ML::common_borders_2<decltype(tag)>(shapes_of(input), pairs);
      }));
  layer.make = [&input, &pairs, borders, lengths = ML::shape_lengths_2(*borders)](
                   std::size_t i, io::Feature& feature) -> void {
    feature = {};
    add_geometry(feature, *borders, i);
    feature.values = {number_value(input, pairs[i][0]), number_value(input, pairs[i][1]), lengths[i]};
    for (const std::uint32_t place : pairs[i]) append_values(feature, {place}, input);
  };
  return layer;
}

}  // namespace markless::map
