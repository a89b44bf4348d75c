// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/internal/scan.h>
#include <io/packed_attributes.h>

#include <zlib.h>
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

/// Of versions 1 and 2.
constexpr std::array<std::string_view, 2> first_lines = {"markless attributes 1\n",
                                                         "markless attributes 2\n"};

/// Deflate shrinks nothing by more than this factor.
constexpr std::size_t best_compression = 1032;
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

/// 0 for metadata that some other program wrote.
int version_of(std::string_view metadata) {
  return internal::starts_with(metadata, first_lines[0])   ? 1
         : internal::starts_with(metadata, first_lines[1]) ? 2
                                                           : 0;
}

std::string deflated(const std::string& text) {
  uLongf size = compressBound(text.size());
  std::string bytes(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(bytes.data()), &size, reinterpret_cast<const Bytef*>(text.data()),
               text.size()) != Z_OK)
    throw std::runtime_error("the attributes cannot be compressed");
  bytes.resize(size);
  return bytes;
}

std::string inflated(std::string_view bytes, std::size_t expected) {
  require(expected > 0 && expected / best_compression <= bytes.size());
  std::string text(expected, '\0');
  uLongf size = expected;
  require(uncompress(reinterpret_cast<Bytef*>(text.data()), &size,
                     reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) == Z_OK &&
          size == expected);
  return text;
}

/// Each number but the first is stored as the step from the one before, which compresses to almost nothing.
std::int64_t step_between(std::size_t previous, std::size_t number) {
  return static_cast<std::int64_t>(std::uint64_t{number} - previous);
}

std::size_t after_step(std::size_t previous, const Json& step) {
  require(step.is_number_integer());
  return static_cast<std::size_t>(previous + static_cast<std::uint64_t>(step.get<std::int64_t>()));
}

/// Version 2: the step to its number, its label, id and values, and the coordinates of its points. A label
/// that holds the number is cut in two there.
Json row_of(const Feature& feature, std::size_t previous, bool with_points) {
  const std::string number = std::to_string(feature.number);
  const std::size_t cut = feature.label.find(number);
  Json label = Json::array({feature.label.substr(0, cut)}), values = Json::array(), points = Json::array();
  if (cut != std::string::npos) label.push_back(feature.label.substr(cut + number.size()));
  for (const Value& value : feature.values) values.push_back(json_of(value));
  for (const Point& p : feature.points) {
    if (with_points) points.insert(points.end(), {p.x, p.y});
  }
  return Json::array({step_between(previous, feature.number), label, json_of(feature.id), values, points});
}

std::vector<Value> values_of(const Json& json, std::vector<Field>& fields) {
  require(list_of(json).size() <= fields.size());
  std::vector<Value> values;
  for (const Json& entry : json) {
    Field_type& type = fields[values.size()].type;
    // Some maps of version 2 call the whole numbers of a table "string".
    if (type == Field_type::string && entry.is_number_integer()) type = Field_type::integer;
    const std::size_t index = values.emplace_back(value_of(entry)).index();
    require(index == 0 || index == static_cast<std::size_t>(std::min(type, Field_type::string)) + 1);
  }
  return values;
}

Feature feature_of_row(const Json& row, Layer& layer) {
  Feature feature;
  feature.number =
      after_step(layer.features.empty() ? 0 : layer.features.number(layer.features.size() - 1), row.at(0));
  feature.label = row.at(1).at(0).get<std::string>();
  if (row.at(1).size() > 1)
    feature.label += std::to_string(feature.number) + row.at(1).at(1).get<std::string>();
  feature.id = value_of(row.at(2));
  feature.values = values_of(row.at(3), layer.fields);
  const Json& points = list_of(row.at(4));
  for (std::size_t i = 0; i < points.size(); i += 2)
    feature.points.push_back({points.at(i).get<double>(), points.at(i + 1).get<double>()});
  return feature;
}

/// Version 1.
Feature feature_of_object(const Json& json, Layer& layer) {
  Feature feature;
  feature.number = size_of(json.at("number"));
  feature.label = json.at("label").get<std::string>();
  feature.id = value_of(json.at("id"));
  feature.values = values_of(json.at("values"), layer.fields);
  return feature;
}

void read_features(std::string_view text, int version, const Json& head, std::size_t feature_count,
                   Packed_attributes& result) {
  Layer& layer = result.layer;
  for (const Json& field : list_of(head.at("fields"))) {
    const auto type = std::find(type_names.begin(), type_names.end(), field.at("type").get<std::string>());
    require(type != type_names.end());
    layer.fields.push_back(
        {field.at("name").get<std::string>(), static_cast<Field_type>(type - type_names.begin())});
  }
  const std::string rows = version == 1 ? "" : inflated(text, size_of(head.at("size")));
  if (version > 1) text = rows;
  const Json places = next_line(text);
  while (!text.empty())
    layer.features.push_back((version == 1 ? feature_of_object : feature_of_row)(next_line(text), layer));
  for (const Json& place : list_of(places)) {
    const std::size_t previous = result.places.empty() ? 0 : result.places.back();
    require(result.places.emplace_back(version == 1 ? size_of(place) : after_step(previous, place)) <
            layer.features.size());
  }
  require(result.places.size() >= feature_count);
  result.has_all_points = version > 1 && head.at("points").get<bool>();
}

void make_bare_features(std::size_t count, Packed_attributes& result) {
  if (count > most_bare_features)
    throw Input_error(result.layer.source, "over the limit of " + std::to_string(most_bare_features) +
                                               " features for a packed map without attributes");
  result.places.resize(count);
  std::iota(result.places.begin(), result.places.end(), 0);
  for (const std::size_t place : result.places) {
    Feature feature;
    feature.number = place + 1;
    feature.label = "feature " + std::to_string(feature.number);
    result.layer.features.push_back(feature);
  }
}

}  // namespace
}  // namespace packed

std::string encode_attributes(const Layer& layer, const std::vector<std::size_t>& places, bool with_points) {
  using packed::Json;
  Json fields = Json::array();
  for (const Field& field : layer.fields)
    fields.push_back(
        {{"name", field.name}, {"type", packed::type_names.at(static_cast<std::size_t>(field.type))}});
  Json steps = Json::array();
  for (std::size_t i = 0; i < places.size(); ++i)
    steps.push_back(packed::step_between(i == 0 ? 0 : places[i - 1], places[i]));
  std::string rows = packed::line_of(steps);
  std::size_t previous = 0;
  for (const Feature& feature : layer.features)
    rows += packed::line_of(packed::row_of(feature, std::exchange(previous, feature.number), with_points));
  const Json head = {{"crs", layer.crs_wkt},
                     {"skipped", layer.skipped},
                     {"fields", fields},
                     {"points", with_points},
                     {"size", rows.size()}};
  return std::string(packed::first_lines[1]) + packed::line_of(head) + packed::deflated(rows);
}

std::string upgrade_attributes(std::string_view metadata, std::size_t feature_count,
                               const std::string& source) {
  if (packed::version_of(metadata) != 1) return std::string(metadata);
  const Packed_attributes old = decode_attributes(metadata, feature_count, source, true);
  return encode_attributes(old.layer, old.places, false);
}

Packed_attributes decode_attributes(std::string_view metadata, std::size_t feature_count,
                                    const std::string& source, bool with_features) {
  Packed_attributes result;
  result.layer.source = source;
  const int version = packed::version_of(metadata);
  if (version == 0) {
    if (with_features) packed::make_bare_features(feature_count, result);
    return result;
  }
  metadata.remove_prefix(packed::first_lines[0].size());
  const char* const damaged = "the packed map is damaged: its attributes are malformed";
  try {
    const packed::Json head = packed::next_line(metadata);
    result.layer.crs_wkt = head.at("crs").get<std::string>();
    result.layer.skipped = packed::size_of(head.at("skipped"));
    if (with_features) packed::read_features(metadata, version, head, feature_count, result);
  } catch (const packed::Json::exception&) {
    throw Input_error(source, damaged);
  } catch (const packed::Damage&) {
    throw Input_error(source, damaged);
  }
  return result;
}

}  // namespace markless::io
