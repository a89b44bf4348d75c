// SPDX-License-Identifier: GPL-3.0-or-later
// GeoJSON and WKT, which nest coordinates alike and differ in punctuation.
#include <io/crs.h>
#include <io/internal/assemble.h>
#include <io/internal/json.h>
#include <io/internal/writers.h>
#include <io/text.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <set>
#include <utility>

namespace markless::io::internal {
namespace {

/// The JSON of the positions that were written last. Neighbouring triangles share their corners, and making
/// the digits of a double takes longer than all else.
class Recent_positions {
public:
  /// Appends "[x,y".
  void append(const Point& p, std::string& json) {
    Key key{};
    std::memcpy(&key[0], &p.x, sizeof p.x);
    std::memcpy(&key[1], &p.y, sizeof p.y);
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    Entry& entry = m_entries[((key[0] * golden_ratio >> 7) + key[1]) * golden_ratio >> (64 - bits)];
    if (entry.key != key || entry.json.empty()) {
      entry.key = key;
      append_json_real(p.x, entry.json = '[');
      append_json_real(p.y, entry.json += ',');
    }
    json += entry.json;
  }

private:
  using Key = std::array<std::uint64_t, 2>;
  struct Entry {
    Key key;
    std::string json;
  };

  static constexpr unsigned bits = 12;
  std::vector<Entry> m_entries = std::vector<Entry>(std::size_t{1} << bits);
};

class Geometry_writer {
public:
  /// It writes JSON if it gets `recent`, and otherwise WKT.
  Geometry_writer(bool has_z, std::string& out, Recent_positions* recent = nullptr)
      : m_json(recent != nullptr), m_has_z(has_z), m_out(out), m_recent(recent) {}

  void write(const Feature& feature) {
    const Parts parts = parts_of(feature);
    if (parts.empty()) {
      m_out += m_json ? "null" : "GEOMETRYCOLLECTION EMPTY";
    } else if (parts.size() == 1) {
      write_part(feature, parts.front());
    } else {
      m_out += m_json ? R"({"type":"GeometryCollection","geometries":)" : "GEOMETRYCOLLECTION ";
      if (!m_json && m_has_z) m_out += "Z ";
      write_list(parts.size(), [&](std::size_t i) { write_part(feature, parts[i]); });
      if (m_json) m_out += '}';
    }
  }

private:
  template <class Write_item>
  void write_list(std::size_t size, Write_item write_item) {
    m_out += m_json ? '[' : '(';
    for (std::size_t i = 0; i < size; ++i) {
      if (i > 0) m_out += ',';
      if (i > 0 && !m_json) m_out += ' ';
      write_item(i);
    }
    m_out += m_json ? ']' : ')';
  }

  void write_position(const Point& p) {
    if (m_json) {
      m_recent->append(p, m_out);
      if (m_has_z) append_json_real(p.z, m_out += ',');
      m_out += ']';
    } else {
      append_double(p.x, m_out);
      append_double(p.y, m_out += ' ');
      if (m_has_z) append_double(p.z, m_out += ' ');
    }
  }

  void write_path(const Path& path) {
    write_list(path.size(), [&](std::size_t i) { write_position(path[i]); });
  }

  void write_single(const Feature& feature, std::size_t dimension, std::size_t index) {
    if (dimension == 0) {
      return m_json ? write_position(feature.points[index]) : write_path({feature.points[index]});
    }
    if (dimension == 1) return write_path(feature.lines[index]);
    const std::vector<Path>& rings = feature.polygons[index].rings;
    write_list(rings.size(), [&](std::size_t i) { write_path(rings[i]); });
  }

  void write_part(const Feature& feature, const Part& part) {
    static constexpr std::array<const char*, 3> json_types = {"Point", "LineString", "Polygon"};
    static constexpr std::array<const char*, 3> wkt_types = {"POINT ", "LINESTRING ", "POLYGON "};
    if (m_json) m_out += R"({"type":")";
    if (part.size > 1) m_out += m_json ? "Multi" : "MULTI";
    m_out += (m_json ? json_types : wkt_types)[part.dimension];
    m_out += m_json ? R"(","coordinates":)" : m_has_z ? "Z " : "";
    if (part.size > 1) {
      write_list(part.size, [&](std::size_t i) { write_single(feature, part.dimension, part.begin + i); });
    } else {
      write_single(feature, part.dimension, part.begin);
    }
    if (m_json) m_out += '}';
  }

  bool m_json, m_has_z;
  std::string& m_out;
  Recent_positions* m_recent;
};

void append_value(const Value& value, Field_type type, bool& saw_non_finite, std::string& json) {
  if (const auto* text = std::get_if<std::string>(&value)) {
    if (type != Field_type::json || !is_json(*text)) return append_json_string(*text, json);
    json += *text;
  } else if (const auto* real = std::get_if<double>(&value)) {
    if (std::isfinite(*real)) return append_json_real(*real, json);
    saw_non_finite = true;
    json += "null";
  } else {
    json += std::holds_alternative<std::monostate>(value) ? "null" : format_value(value);
  }
}

// RFC 7946 knows only WGS 84. The 2008 specification names any other system, and has null for an unknown one.
std::string crs_member(const std::string& crs_wkt) {
  if (crs_wkt.empty()) return R"("crs":null,)";
  if (same_crs(crs_wkt, wgs84_wkt())) return {};
  return R"("crs":{"type":"name","properties":{"name":)" + json_string(crs_name(crs_wkt)) + "}},";
}

// JSON keys are case-sensitive, so only an exact repeat is renamed.
std::vector<std::string> property_keys(const Layer_head& layer, Warnings& losses) {
  Unique_names others;
  for (const Field& field : layer.fields) others.claim(valid_utf8(field.name));
  std::set<std::string> seen;
  std::vector<std::string> keys;
  for (const Field& field : layer.fields) {
    std::string name = valid_utf8(field.name);
    if (!seen.insert(name).second) {
      name = others.claim(name);
      losses.push_back(renaming(field.name, name));
    }
    keys.push_back((keys.empty() ? "" : ",") + json_string(name) + ':');
  }
  return keys;
}

}  // namespace

void write_geojson(const Streamed_layer& layer, Output_file& file, Warnings& losses) {
  const std::vector<std::string> keys = property_keys(layer, losses);
  file.text() += R"({"type":"FeatureCollection",)" + crs_member(layer.crs_wkt) + R"("features":[)";
  bool saw_non_finite = false, is_first = true;
  const Value null;
  Recent_positions recent;
  layer.for_each([&](const Feature& feature) -> void {
    std::string& json = file.text();
    json.append(std::exchange(is_first, false) ? "\n" : ",\n").append(R"({"type":"Feature",)");
    if (!std::holds_alternative<std::monostate>(feature.id)) {
      append_value(feature.id, Field_type::string, saw_non_finite, json += R"("id":)");
      json += ',';
    }
    json += R"("properties":{)";
    for (std::size_t i = 0; i < keys.size(); ++i)
      append_value(i < feature.values.size() ? feature.values[i] : null, layer.fields[i].type, saw_non_finite,
                   json += keys[i]);
    json += R"(},"geometry":)";
    Geometry_writer(layer.writes_heights, json, &recent).write(feature);
    json += '}';
  });
  if (saw_non_finite)
    losses.emplace_back("JSON cannot hold infinite or NaN attributes; they are written as null");
  file.text() += "\n]}\n";
}

void append_wkt(const Feature& feature, bool has_z, std::string& text) {
  Geometry_writer(has_z, text).write(feature);
}

void write_wkt(const Streamed_layer& layer, Output_file& file) {
  layer.for_each([&](const Feature& feature) -> void {
    append_wkt(feature, layer.writes_heights, file.text());
    file.text() += '\n';
  });
}

}  // namespace markless::io::internal
