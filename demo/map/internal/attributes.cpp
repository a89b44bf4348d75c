// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/attributes.h>

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <set>

namespace markless::map {

void append_fields(const io::Layer& input, io::Layer& output, const std::string& prefix) {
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
  std::vector<io::Value> values =
      places.empty() ? std::vector<io::Value>() : input.features[places.front()].values;
  values.resize(input.fields.size());
  feature.values.insert(feature.values.end(), values.begin(), values.end());
}

io::Value number_list(const std::vector<std::size_t>& places, const io::Layer& input) {
  if (places.empty()) return {};
  std::string list;
  for (const std::size_t place : places)
    list += (list.empty() ? "" : ",") + std::to_string(input.features[place].number);
  return list;
}

const std::string& crs_of(const io::Layer& first, const io::Layer& second) {
  return first.crs_wkt.empty() ? second.crs_wkt : first.crs_wkt;
}

void drop_vanished(io::Layer& layer, const std::vector<bool>& was_empty) {
  const auto end =
      std::remove_if(layer.features.begin(), layer.features.end(), [&](const io::Feature& feature) -> bool {
        return feature.empty() && (was_empty.empty() || !was_empty[&feature - layer.features.data()]);
      });
  if (end == layer.features.end()) return;
  layer.warnings.push_back("features that are thinner than the rounding, and so left out: " +
                           std::to_string(layer.features.end() - end));
  layer.features.erase(end, layer.features.end());
}

}  // namespace markless::map
