// SPDX-License-Identifier: GPL-3.0-or-later
// GeoJSON and WKT, which nest coordinates alike and differ in punctuation.
#include <io/crs.h>
#include <io/internal/assemble.h>
#include <io/internal/crs_names.h>
#include <io/internal/json.h>
#include <io/internal/writers.h>
#include <io/text.h>

#include <array>
#include <cmath>
#include <set>

namespace markless::io::internal {
namespace {

class Geometry_writer {
public:
  enum class Syntax { json, wkt };

  Geometry_writer(Syntax syntax, const Layer& layer, std::string& out)
      : m_json(syntax == Syntax::json), m_has_z(layer.writes_heights), m_out(out) {}

  void write(const Feature& feature) {
    const std::vector<Part> parts = parts_of(feature);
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
      if (i > 0) m_out += m_json ? "," : ", ";
      write_item(i);
    }
    m_out += m_json ? ']' : ')';
  }

  void write_position(const Point& p) {
    if (m_json)
      return write_list(m_has_z ? 3 : 2, [&](std::size_t i) {
        m_out += json_real(i == 0 ? p.x : i == 1 ? p.y : p.z);
      });
    m_out.append(format_double(p.x)).append(" ").append(format_double(p.y));
    if (m_has_z) m_out.append(" ").append(format_double(p.z));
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
};

std::string json_value(const Value& value, Field_type type, bool& saw_non_finite) {
  if (const auto* text = std::get_if<std::string>(&value)) {
    return type == Field_type::json && is_json(*text) ? *text : json_string(*text);
  }
  if (const auto* real = std::get_if<double>(&value)) {
    if (std::isfinite(*real)) return json_real(*real);
    saw_non_finite = true;
    return "null";
  }
  return std::holds_alternative<std::monostate>(value) ? "null" : format_value(value);
}

// RFC 7946 knows only WGS 84. The 2008 specification names any other system, and has null for an unknown one.
std::string crs_member(const std::string& crs_wkt) {
  if (crs_wkt.empty()) return R"("crs":null,)";
  if (same_crs(crs_wkt, wgs84_wkt())) return {};
  return R"("crs":{"type":"name","properties":{"name":)" + json_string(crs_name(crs_wkt)) + "}},";
}

// JSON keys are case-sensitive, so only an exact repeat is renamed.
std::vector<std::string> property_keys(const Layer& layer, Losses& losses) {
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
    keys.push_back(json_string(name) + ':');
  }
  return keys;
}

}  // namespace

std::string to_geojson(const Layer& layer, Losses& losses) {
  const std::vector<std::string> keys = property_keys(layer, losses);
  std::string out = R"({"type":"FeatureCollection",)" + crs_member(layer.crs_wkt) + R"("features":[)";
  bool saw_non_finite = false;
  for (const Feature& feature : layer.features) {
    out.append(&feature == &layer.features.front() ? "\n" : ",\n").append(R"({"type":"Feature",)");
    if (!std::holds_alternative<std::monostate>(feature.id)) {
      out.append("\"id\":").append(json_value(feature.id, Field_type::string, saw_non_finite)).append(",");
    }
    out += R"("properties":{)";
    for (std::size_t i = 0; i < keys.size(); ++i) {
      out.append(i == 0 ? "" : ",").append(keys[i]);
      out += i < feature.values.size() ? json_value(feature.values[i], layer.fields[i].type, saw_non_finite)
                                       : "null";
    }
    out += R"(},"geometry":)";
    Geometry_writer(Geometry_writer::Syntax::json, layer, out).write(feature);
    out += '}';
  }
  if (saw_non_finite)
    losses.emplace_back("JSON cannot hold infinite or NaN attributes; they are written as null");
  out += "\n]}\n";
  return out;
}

std::string to_wkt(const Layer& layer) {
  std::string out;
  for (const Feature& feature : layer.features) {
    Geometry_writer(Geometry_writer::Syntax::wkt, layer, out).write(feature);
    out += '\n';
  }
  return out;
}

}  // namespace markless::io::internal
