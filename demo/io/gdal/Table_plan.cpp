// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/Table_plan.h>

#include <io/internal/limits.h>
#include <io/text.h>

#include <charconv>
#include <cmath>

namespace markless::io::internal {
namespace {

/// The bytes that a Shapefile has for the name of a field, and for a value.
constexpr std::size_t longest_name = 10, longest_value = 254;

/// Before and after the point, so that the number reads back the same.
std::pair<int, int> digits_of(double value) {
  std::array<char, 400> buffer{};
  const char* const end =
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed).ptr;
  const char* const point = std::find(std::as_const(buffer).data(), end, '.');
  return {static_cast<int>(point - buffer.data()),
          static_cast<int>(std::max<std::ptrdiff_t>(end - point - 1, 0))};
}

void widen(Table_plan::Column& column, const Value& value) {
  const double* const real = std::get_if<double>(&value);
  const auto [whole, fraction] =
      real != nullptr && column.type == Field_type::real
          ? digits_of(*real)
          : std::pair(static_cast<int>(std::min(format_value(value).size(), longest_value)), 0);
  column.width = std::max(column.width, whole);
  column.precision = std::max(column.precision, fraction);
}

/// Cuts between characters, and ends in a number if that is needed to keep the names apart.
std::string short_name(const std::string& name, std::set<std::string>& taken) {
  for (std::size_t count = 1;; ++count) {
    const std::string suffix = count == 1 ? "" : '_' + std::to_string(count);
    std::string cut = std::string(utf8_prefix(name, longest_name - suffix.size())) + suffix;
    std::replace(cut.begin(), cut.end(), ':', '_');
    if (taken.insert(lower(cut)).second) return cut;
  }
}

/// What all the features have in common.
struct Survey {
  void add(const Feature& feature) {
    const Parts parts = parts_of(feature);
    for (std::size_t dimension = 0; dimension < 3; ++dimension) {
      const auto has_it = [dimension](const Part& part) -> bool { return part.dimension == dimension; };
      features[dimension] += std::any_of(parts.begin(), parts.end(), has_it) ? 1 : 0;
    }
    for (const Part& part : parts) is_multi[part.dimension] = is_multi[part.dimension] || part.size > 1;
    has_collections = has_collections || parts.size() > 1;
    if (std::holds_alternative<std::monostate>(feature.id)) return;
    if (!id) id = Table_plan::Column{"id", Field_type::integer};
    if (!std::holds_alternative<std::int64_t>(feature.id)) id->type = Field_type::string;
    id->width =
        std::max(id->width, static_cast<int>(std::min(format_value(feature.id).size(), longest_value)));
  }

  /// By dimension.
  std::array<std::size_t, 3> features{};
  std::array<bool, 3> is_multi{};
  bool has_collections = false;
  std::optional<Table_plan::Column> id;
};

void fit_shapefile(std::vector<Table_plan::Column>& columns, Warnings& losses) {
  if (columns.size() > 255)
    losses.emplace_back("many programs read only the first 255 fields of a Shapefile");
  for (Table_plan::Column& column : columns) {
    if (column.type == Field_type::real) {
      constexpr int room = longest_value - 1;
      column.width = std::min(column.width, room - 1);
      column.precision = std::min(column.precision, room - column.width);
      column.width += 1 + column.precision;
    } else if (column.type == Field_type::integer && column.width > 18) {
      // GDAL would read such a column back as doubles.
      column.type = Field_type::string;
      losses.emplace_back(
          "the field " + in_quotes(column.name) + " has very long integers, and is written as text",
          "long integers");
    } else if (column.type > Field_type::date) {
      column.type = Field_type::string;
    }
  }
}

}  // namespace

Table_plan::Table_plan(const Streamed_layer& layer, Output_format format, Warnings& losses) {
  const bool is_shapefile = format == Output_format::shapefile;
  const auto check_size = [&](std::size_t size) -> void {
    // SQLite's limit is 2,000, with the key and the geometry. The header of a .dbf file has at most 65,535
    // bytes.
    const std::size_t most = format == Output_format::geopackage ? 1998
                             : is_shapefile                      ? 2046
                                                                 : max_fields + 1;
    if (size > most)
      throw Content_error(std::to_string(size) + " columns are over a " + title_of(format) + "'s limit of " +
                          std::to_string(most) + "; GeoJSON can hold them");
  };
  check_size(layer.fields.size());
  for (const Field& field : layer.fields) {
    if (!key && lower(field.name) == "fid" && field.type == Field_type::integer) key = columns.size();
    columns.push_back({field.name, field.type});
  }
  Survey survey;
  std::int64_t last_key = 0;
  layer.for_each([&](const Feature& feature) -> void {
    survey.add(feature);
    // GDAL takes a feature with a million parts for a damaged one.
    if (constexpr std::size_t most = 999'990;
        format == Output_format::flatgeobuf && feature.polygons.size() > most)
      throw Content_error("a feature of " + std::to_string(feature.polygons.size()) +
                          " polygons is over the limit of " + std::to_string(most) +
                          " that GDAL reads in FlatGeobuf; a GeoPackage can hold it");
    for (std::size_t i = 0; is_shapefile && i < std::min(columns.size(), feature.values.size()); ++i)
      widen(columns[i], feature.values[i]);
    const std::int64_t* const number =
        key && *key < feature.values.size() ? std::get_if<std::int64_t>(&feature.values[*key]) : nullptr;
    if (number == nullptr || *number <= std::exchange(last_key, *number)) key.reset();
  });
  if (survey.id) columns.push_back(*survey.id);
  check_size(columns.size());
  if (is_shapefile) fit_shapefile(columns, losses);

  std::set<std::string> short_names;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string given = columns[i].name,
                      plain = given.empty() ? "field" : printable(given, given.size());
    columns[i].name = is_shapefile ? short_name(plain, short_names) : names.claim(plain);
    if (columns[i].name != given && i < layer.fields.size())
      losses.push_back(renaming(given, columns[i].name));
  }

  is_empty = survey.features == decltype(survey.features){};
  const std::size_t highest = survey.features[2] > 0 ? 2 : survey.features[1] > 0 ? 1 : 0;
  const bool is_mixed =
      survey.has_collections || std::count(survey.features.begin(), survey.features.end(), 0) != 2;
  if (is_shapefile || !is_mixed) type = geometry_type(highest, survey.is_multi[highest]);
  type = OGR_GT_SetModifier(type, layer.writes_heights ? 1 : 0, 0);
  if (!is_shapefile) return;
  only_dimension = highest;
  for (std::size_t dimension = 0; dimension < highest; ++dimension) {
    if (survey.features[dimension] > 0)
      losses.emplace_back(std::string("a Shapefile holds one kind of geometry; features whose ") +
                          (dimension == 0 ? "points" : "lines") +
                          " are left out: " + std::to_string(survey.features[dimension]));
  }
}

}  // namespace markless::io::internal
