// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/text.h>
#include <map/internal/attributes.h>

#include <boost/algorithm/string/case_conv.hpp>

#include <array>
#include <charconv>
#include <set>

namespace markless::map {

void append_fields(const io::Layer& input, io::Layer_head& output, const std::string& prefix) {
  // GeoPackage ignores letter case.
  std::set<std::string> earlier;
  for (const io::Field& field : output.fields) earlier.insert(boost::to_lower_copy(field.name));
  std::set<std::string> taken = earlier;
  for (const io::Field& field : input.fields) taken.insert(boost::to_lower_copy(prefix + field.name));
  for (io::Field field : input.fields) {
    field.name.insert(0, prefix);
    if (earlier.count(boost::to_lower_copy(field.name)) != 0) {
      do {
        field.name.insert(0, "input_");
      } while (!taken.insert(boost::to_lower_copy(field.name)).second);
    }
    output.fields.push_back(field);
  }
}

void append_values(io::Feature& feature, const std::vector<std::size_t>& places, const io::Layer& input) {
  const std::size_t first = feature.values.size();
  feature.values.resize(first + input.fields.size());
  for (std::size_t field = 0; !places.empty() && field < input.fields.size(); ++field)
    input.features.column(field).load(places.front(), feature.values[first + field]);
}

void append_number(std::size_t number, std::string& list) {
  std::array<char, 24> text = {','};
  const char* const first = text.data() + (list.empty() ? 1 : 0);
  list.append(first, static_cast<std::size_t>(
                         std::to_chars(text.data() + 1, text.data() + text.size(), number).ptr - first));
}

io::Value number_list(const std::vector<std::size_t>& places, const io::Layer& input) {
  if (places.empty()) return {};
  std::string list;
  for (const std::size_t place : places) append_number(input.features.number(place), list);
  return list;
}

const std::string& crs_of(const io::Layer& first, const io::Layer& second) {
  return first.crs_wkt.empty() ? second.crs_wkt : first.crs_wkt;
}

void drop_vanished(io::Layer& layer, const std::vector<bool>& was_empty) {
  const auto has_vanished = [&](std::size_t place) -> bool {
    return layer.features.first_vertex(place) == layer.features.first_vertex(place + 1) &&
           (was_empty.empty() || !was_empty[place]);
  };
  std::size_t count = 0;
  for (std::size_t place = 0; place < layer.features.size(); ++place) count += has_vanished(place) ? 1 : 0;
  if (count == 0) return;
  layer.warnings.emplace_back("features that are thinner than the rounding, and so left out: " +
                              std::to_string(count));
  layer.features.rewrite([&](std::size_t place, io::Feature&) -> bool { return !has_vanished(place); });
}

io::Value number_value(const io::Layer& input, std::size_t place) {
  return static_cast<std::int64_t>(input.features.number(place));
}

Group_key group_key(const io::Layer& input, std::size_t place, const std::vector<std::size_t>& by) {
  Group_key key;
  for (const std::size_t field : by) {
    const io::Value value = input.features.column(field)[place];
    // Zero has two signs.
    key.emplace_back(value.index(), value == io::Value(0.0) ? "0" : io::format_value(value));
  }
  return key;
}

}  // namespace markless::map
