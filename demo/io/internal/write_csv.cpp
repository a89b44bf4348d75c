// SPDX-License-Identifier: GPL-3.0-or-later
// GDAL's CSV driver rounds coordinates, and lets a spreadsheet run users' text as formulas.
#include <io/internal/assemble.h>
#include <io/internal/table_layout.h>
#include <io/internal/writers.h>
#include <io/text.h>

#include <algorithm>

namespace markless::io::internal {
namespace {

class Csv_writer {
public:
  Csv_writer(const Streamed_layer& layer, Warnings& losses) : m_layer(layer), m_losses(losses) {
    m_has_only_points = !layer.writes_heights;
    for (const Field& field : layer.fields) m_is_ascii = m_is_ascii && is_ascii(field.name);
    layer.for_each([this](const Feature& feature) -> void { survey(feature); });
  }

  void write(Output_file& file) {
    // Without a byte-order mark, Excel reads UTF-8 in the computer's own code page.
    if (!m_is_ascii) file.text() += "\xEF\xBB\xBF";
    write_header(file.text());
    m_layer.for_each([&](const Feature& feature) -> void { write_row(feature, file.text()); });
    if (m_guarded > 0)
      m_losses.emplace_back(
          "a spreadsheet would take some text for a formula; cells with an apostrophe put first: " +
          std::to_string(m_guarded));
    if (!m_layer.crs_wkt.empty())
      m_losses.emplace_back("CSV cannot hold the coordinate system; GeoJSON and GeoPackage can");
  }

private:
  void survey(const Feature& feature) {
    const auto is_plain = [](const Value& value) -> bool {
      return !std::holds_alternative<std::string>(value) || is_ascii(std::get<std::string>(value));
    };
    m_has_only_points =
        m_has_only_points && feature.points.size() == 1 && feature.lines.empty() && feature.polygons.empty();
    m_has_ids = m_has_ids || !std::holds_alternative<std::monostate>(feature.id);
    m_is_ascii = m_is_ascii && is_plain(feature.id) &&
                 std::all_of(feature.values.begin(), feature.values.end(), is_plain);
  }

  void write_header(std::string& text) {
    // The reader must not take a field such as "lon" or "site_x" for the geometry.
    int rank = 0;
    for (const Field& field : m_layer.fields) rank = std::max(rank, coordinate_rank(field.name));
    m_has_only_points = m_has_only_points && rank < 2;
    Unique_names names;
    if (m_has_only_points) {
      text += names.claim("x") + ',' + names.claim("y");
    } else {
      text += names.claim(rank > 0 ? std::string(sure_geometry_name) : "WKT");
    }
    for (const Field& field : m_layer.fields) {
      const std::string name = names.claim(field.name);
      if (name != field.name) m_losses.push_back(renaming(field.name, name));
      append_text(name, text += ',');
    }
    if (m_has_ids) append_text(names.claim("id"), text += ',');
    text += "\r\n";
  }

  void write_row(const Feature& feature, std::string& text) {
    if (m_has_only_points) {
      append_double(feature.points[0].x, text);
      append_double(feature.points[0].y, text += ',');
    } else {
      append_wkt(feature, m_layer.writes_heights, text += '"');
      text += '"';
    }
    for (std::size_t i = 0; i < m_layer.fields.size(); ++i) {
      text += ',';
      if (i < feature.values.size()) append_cell(feature.values[i], text);
    }
    if (m_has_ids) append_cell(feature.id, text += ',');
    text += "\r\n";
  }

  void append_cell(const Value& value, std::string& text) {
    if (const auto* words = std::get_if<std::string>(&value)) return append_text(*words, text);
    text += format_value(value);
  }

  void append_text(const std::string& words, std::string& text) {
    constexpr std::string_view formula_starts = "=+-@\t\r\n";
    text += '"';
    const std::size_t first = words.find_first_not_of(' ');
    if (first != std::string::npos && formula_starts.find(words[first]) != std::string_view::npos) {
      text += '\'';
      ++m_guarded;
    }
    for (const char c : valid_utf8(words)) {
      if (c == '"') text += c;
      text += c == '\0' ? ' ' : c;
    }
    text += '"';
  }

  const Streamed_layer& m_layer;
  Warnings& m_losses;
  bool m_has_only_points, m_has_ids = false, m_is_ascii = true;
  std::size_t m_guarded = 0;
};

}  // namespace

void write_csv(const Streamed_layer& layer, Output_file& file, Warnings& losses) {
  Csv_writer(layer, losses).write(file);
}

}  // namespace markless::io::internal
