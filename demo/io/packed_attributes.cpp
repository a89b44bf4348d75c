// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/internal/scan.h>
#include <io/packed_attributes.h>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>

namespace markless::io {
namespace packed {
namespace {

using Json = nlohmann::json;

constexpr std::string_view first_line = "markless attributes 1\n";
/// In the order of `Field_type`.
constexpr std::array<std::string_view, 9> type_names = {"boolean", "integer",   "real",   "string", "date",
                                                        "time",    "date_time", "binary", "json"};
/// Each would take some hundred bytes of memory, and none of the file.
constexpr std::size_t most_bare_features = 10'000'000;

struct Damage {};

void require(bool is_sound) {
  if (!is_sound) throw Damage();
}

/// JSON has no infinity and no NaN, so such a number is a list of its name.
Json json_of(const Value& value) {
  if (const double* number = std::get_if<double>(&value); number != nullptr && !std::isfinite(*number))
    return Json::array({std::isnan(*number) ? "nan" : *number > 0 ? "inf" : "-inf"});
  return std::visit(
      [](const auto& content) -> Json {
        if constexpr (std::is_same_v<decltype(content), const std::monostate&>) {
          return nullptr;
        } else {
          return content;
        }
      },
      value);
}

Value value_of(const Json& json) {
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number_integer()) return json.get<std::int64_t>();
  if (json.is_number()) return json.get<double>();
  if (json.is_string()) return json.get<std::string>();
  const std::string name = json.at(0).get<std::string>();
  return name == "nan" ? std::numeric_limits<double>::quiet_NaN() : name == "inf" ? HUGE_VAL : -HUGE_VAL;
}

std::size_t size_of(const Json& json) {
  require(json.is_number_unsigned());
  return json.get<std::size_t>();
}

const Json& list_of(const Json& json) {
  require(json.is_array());
  return json;
}

std::string line_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}
Json next_line(std::string_view& text) { return Json::parse(internal::take_line(text)); }

Feature feature_of(const Json& json, const std::vector<Field>& fields) {
  Feature feature;
  feature.number = size_of(json.at("number"));
  feature.label = json.at("label").get<std::string>();
  feature.id = value_of(json.at("id"));
  require(list_of(json.at("values")).size() <= fields.size());
  for (const Json& entry : json.at("values")) {
    const std::size_t type =
        static_cast<std::size_t>(std::min(fields[feature.values.size()].type, Field_type::string));
    const Value& value = feature.values.emplace_back(value_of(entry));
    require(value.index() == 0 || value.index() == type + 1);
  }
  return feature;
}

void read_features(std::string_view text, const Json& head, std::size_t feature_count,
                   Packed_attributes& result) {
  Layer& layer = result.layer;
  for (const Json& field : list_of(head.at("fields"))) {
    const auto type = std::find(type_names.begin(), type_names.end(), field.at("type").get<std::string>());
    require(type != type_names.end());
    layer.fields.push_back(
        {field.at("name").get<std::string>(), static_cast<Field_type>(type - type_names.begin())});
  }
  const Json places = next_line(text);
  while (!text.empty()) layer.features.push_back(feature_of(next_line(text), layer.fields));
  for (const Json& place : list_of(places))
    require(result.places.emplace_back(size_of(place)) < layer.features.size());
  require(result.places.size() >= feature_count);
}

void make_bare_features(std::size_t count, Packed_attributes& result) {
  if (count > most_bare_features)
    throw Input_error(result.layer.source, "over the limit of " + std::to_string(most_bare_features) +
                                               " features for a packed map without attributes");
  result.places.resize(count);
  std::iota(result.places.begin(), result.places.end(), 0);
  for (const std::size_t place : result.places) {
    Feature& feature = result.layer.features.emplace_back();
    feature.number = place + 1;
    feature.label = "feature " + std::to_string(feature.number);
  }
}

}  // namespace
}  // namespace packed

std::string encode_attributes(const Layer& layer, const std::vector<std::size_t>& places) {
  using packed::Json;
  Json fields = Json::array();
  for (const Field& field : layer.fields)
    fields.push_back(
        {{"name", field.name}, {"type", packed::type_names.at(static_cast<std::size_t>(field.type))}});
  std::string text(packed::first_line);
  text += packed::line_of({{"crs", layer.crs_wkt}, {"skipped", layer.skipped}, {"fields", fields}});
  text += packed::line_of(places);
  for (const Feature& feature : layer.features) {
    Json values = Json::array();
    for (const Value& value : feature.values) values.push_back(packed::json_of(value));
    text += packed::line_of({{"number", feature.number},
                             {"label", feature.label},
                             {"id", packed::json_of(feature.id)},
                             {"values", values}});
  }
  return text;
}

Packed_attributes decode_attributes(std::string_view metadata, std::size_t feature_count,
                                    const std::string& source, bool with_features) {
  Packed_attributes result;
  result.layer.source = source;
  if (!internal::starts_with(metadata, packed::first_line)) {
    if (with_features) packed::make_bare_features(feature_count, result);
    return result;
  }
  metadata.remove_prefix(packed::first_line.size());
  const char* const damaged = "the packed map is damaged: its attributes are malformed";
  try {
    const packed::Json head = packed::next_line(metadata);
    result.layer.crs_wkt = head.at("crs").get<std::string>();
    result.layer.skipped = packed::size_of(head.at("skipped"));
    if (with_features) packed::read_features(metadata, head, feature_count, result);
  } catch (const packed::Json::exception&) {
    throw Input_error(source, damaged);
  } catch (const packed::Damage&) {
    throw Input_error(source, damaged);
  }
  return result;
}

}  // namespace markless::io
