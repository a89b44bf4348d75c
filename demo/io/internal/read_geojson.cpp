// SPDX-License-Identifier: GPL-3.0-or-later
// Our own parser: it names the line or feature at fault, where GDAL's drops a bad geometry and reads on.
#include <io/crs.h>
#include <io/internal/assemble.h>
#include <io/internal/formats.h>
#include <io/internal/json.h>
#include <io/internal/limits.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace markless::io::internal {
namespace {

using Node = Json_document::Node;
using Kind = Json_document::Kind;

// Gathers the features' properties into columns. A column's type is known only once all are seen.
class Property_table {
public:
  explicit Property_table(const Json_document& json) : m_json(json) {}

  // Adds the properties of the layer's next feature.
  void add_row(std::optional<Node> properties) {
    if (properties) {
      for (Node key = *properties + 1; key != m_json.end(*properties); key = m_json.end(key + 1)) {
        const auto [entry, is_new] = m_index.try_emplace(m_json.text(key), m_columns.size());
        if (is_new) m_columns.push_back({m_json.text(key)});
        m_columns[entry->second].note(m_json, key + 1);
        m_cells.push_back({m_rows, entry->second, key + 1});
      }
    }
    check_attribute_count(++m_rows, m_columns.size());
  }

  void fill(Layer& layer) const {
    for (const Column& column : m_columns) layer.fields.push_back({std::string(column.name), column.type()});
    layer.features.resize_columns(m_columns.size());
    for (const Cell& cell : m_cells)
      layer.features.column(cell.column).set(cell.row, value(cell.node, layer.fields[cell.column].type));
  }

private:
  struct Column {
    std::string_view name;
    unsigned kinds = 0;
    bool fits_double = true;

    static unsigned bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }

    void note(const Json_document& json, Node node) {
      if (json.kind(node) != Kind::null) kinds |= bit(json.kind(node));
      if (json.kind(node) == Kind::integer && !is_exact_as_double(json.integer(node))) fits_double = false;
    }

    Field_type type() const {
      if (kinds == 0 || kinds == bit(Kind::string)) return Field_type::string;
      if (kinds == bit(Kind::boolean)) return Field_type::boolean;
      if (kinds == bit(Kind::integer)) return Field_type::integer;
      const bool all_numbers = (kinds & ~(bit(Kind::integer) | bit(Kind::real))) == 0;
      return all_numbers && fits_double ? Field_type::real : Field_type::json;
    }
  };

  struct Cell {
    std::size_t row, column;
    Node node;
  };

  Value value(Node node, Field_type type) const {
    if (m_json.kind(node) == Kind::null) return {};
    if (type == Field_type::boolean) return m_json.integer(node) != 0;
    if (type == Field_type::integer) return m_json.integer(node);
    if (type == Field_type::real) return *m_json.number(node);
    return type == Field_type::string ? std::string(m_json.text(node)) : m_json.dump(node);
  }

  const Json_document& m_json;
  std::unordered_map<std::string_view, std::size_t> m_index;
  std::vector<Column> m_columns;
  std::vector<Cell> m_cells;
  std::size_t m_rows = 0;
};

// Parsing takes long and needs much memory. So a large text gets a quick look first, which only counts the
// members of its "properties".
void check_property_counts(std::string_view text, const std::string& source) {
  constexpr std::size_t large = std::size_t{1} << 24;
  std::size_t depth = 0, members = 0, widest = 0, features = 0;
  std::string_view key;
  for (std::size_t i = 0; text.size() > large && i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') {
      const std::size_t start = ++i;
      while (i < text.size() && text[i] != '"') i += text[i] == '\\' ? 2 : 1;
      key = text.substr(start, i - start);
    } else if (c == '{' && (depth > 0 || key == "properties")) {
      if (depth++ > 0) continue;
      members = 0;
      ++features;
    } else if (c == '}' && depth > 0) {
      --depth;
      key = {};
    } else if (c == ',') {
      key = {};
    } else if (c == ':' && depth == 1) {
      widest = std::max(widest, ++members);
      if (widest > max_fields || features * widest > max_values)
        with_source(line_place(source, line_at(text, i)),
                    [&]() -> void { check_attribute_count(features, widest); });
    }
  }
}

class Geojson_reader {
public:
  Geojson_reader(std::string_view text, Layer& layer)
      : m_json(text, layer.source), m_layer(layer), m_properties(m_json) {}

  bool read() {
    try {
      if (m_json.size() > 0 && m_json.find(0, "type") && type_of(0) == "topology") {
        check_topology();
        return false;
      }
      for (Node root = 0; root != m_json.size(); root = m_json.end(root)) {
        if (m_json.kind(root) == Kind::array) {
          for_each(root, [&](Node item) { read_object(item); });
        } else {
          read_object(root);
        }
      }
    } catch (const Content_error& error) {
      throw Input_error(m_label.empty() ? m_layer.source : m_layer.source + ": " + m_label, error.what());
    }
    m_properties.fill(m_layer);
    if (!m_crs) m_layer.crs_wkt = wgs84_wkt();
    return true;
  }

private:
  template <class Visit>
  void for_each(Node array, Visit visit) const {
    if (m_json.kind(array) != Kind::array) {
      throw Content_error("expected an array, found " + in_quotes(m_json.dump(array)));
    }
    for (Node item = array + 1; item != m_json.end(array); item = m_json.end(item)) visit(item);
  }

  Node require(Node object, std::string_view key) const {
    if (const auto found = m_json.find(object, key)) return *found;
    throw Content_error("not GeoJSON: expected an object with the member " + in_quotes(key));
  }

  // A member that is there and not null.
  std::optional<Node> present(std::optional<Node> object, std::string_view key) const {
    const auto found = object ? m_json.find(*object, key) : std::nullopt;
    return found && m_json.kind(*found) != Kind::null ? found : std::nullopt;
  }

  std::string type_of(Node object) const { return lower(trim(m_json.text(require(object, "type")))); }

  // GDAL's driver bridges a missing arc, and skips nested collections and positions with a height.
  void check_topology() const {
    std::int64_t arcs = 0;
    if (const auto all = present(0, "arcs"))
      for_each(*all, [&](Node arc) {
        ++arcs;
        check_leaves(arc, 0);
      });
    const Node objects = require(0, "objects");
    const Node step = m_json.kind(objects) == Kind::object ? 1 : 0;
    for (Node key = objects + 1; key != m_json.end(objects); key = m_json.end(key + step)) {
      const auto check = [&](Node geometry) -> void {
        if (const auto points = present(geometry, "coordinates")) check_leaves(*points, 0);
        if (const auto numbers = present(geometry, "arcs")) check_leaves(*numbers, arcs + 1);
        if (const auto own = present(geometry, "properties");
            own && present(geometry, "id") && member_of(*own, "id"))
          m_layer.warn_once("the id of a geometry is left out where it has a property \"id\" too");
        if (geometry != key + step && present(geometry, "geometries"))
          m_layer.warn("a collection within a collection is left out: " + in_quotes(m_json.dump(geometry)),
                       "nested");
      };
      check(key + step);
      if (const auto members = present(key + step, "geometries")) for_each(*members, check);
    }
  }

  // The innermost arrays are positions or, if `arcs_end` is not 0, numbers of arcs.
  void check_leaves(Node array, std::int64_t arcs_end) const {
    for (Node node = array; node != m_json.end(array); ++node) {
      if (const auto arc = m_json.number(node);
          arc && arcs_end > 0 && (*arc < 0 ? -*arc : *arc + 1) >= arcs_end)
        throw Content_error("there is no arc " + m_json.dump(node));
      if (arcs_end == 0 && m_json.end(node) - node > 3 && m_json.number(node + 1))
        throw Content_error("TopoJSON with heights is not read, and " + m_json.dump(node) + " has one");
    }
  }

  void refuse_other_json(Node object) const {
    if (!m_json.find(object, "type")) {
      if (m_json.find(object, "geometrytype") || m_json.find(object, "spatialreference")) {
        throw Content_error(unsupported_format("Esri JSON"));
      }
      if (m_json.find(object, "asset")) throw Content_error(unsupported_format("glTF"));
    } else if (type_of(object) == "cityjson") {
      throw Content_error(unsupported_format("CityJSON"));
    }
  }

  void read_object(Node object) {
    refuse_other_json(object);
    if (type_of(object) != "featurecollection") return read_feature(object);
    read_crs(object);
    for_each(require(object, "features"), [&](Node feature) { read_feature(feature); });
  }

  // The member of the 2008 specification, which projected data still carries.
  void read_crs(Node object) {
    const auto crs = m_json.find(object, "crs");
    if (!crs) return;
    std::string stated = m_json.dump(*crs);
    if (m_crs == stated) return;
    if (m_crs) throw Content_error("a second, different \"crs\"; a file has one coordinate system");
    m_crs = std::move(stated);
    const auto properties = present(crs, "properties");
    if (const auto name = m_json.kind(*crs) == Kind::string ? crs : present(properties, "name")) {
      set_named_crs(m_layer, std::string(m_json.text(*name)));
    } else if (const auto code = present(properties, "code")) {
      set_named_crs(m_layer, "EPSG:" + (m_json.text(*code).empty() ? m_json.dump(*code)
                                                                   : std::string(m_json.text(*code))));
    } else if (m_json.kind(*crs) != Kind::null) {
      m_layer.warn(
          "the \"crs\" gives no name and links are not followed, so the coordinate "
          "system is unknown");
    }
  }

  // A feature, or a bare geometry.
  void read_feature(Node object) {
    m_label = feature_label(++m_count, {});
    m_feature = {};
    m_member = 0;
    const bool is_feature = type_of(object) == "feature";
    auto properties = is_feature ? present(object, "properties") : std::nullopt;
    if (properties && m_json.kind(*properties) != Kind::object) {
      // PHP writes an empty object as [].
      if (m_json.dump(*properties) != "[]") throw Content_error("\"properties\" is not an object");
      properties.reset();
    }
    if (const auto name = properties ? member_of(*properties, "name") : std::nullopt)
      m_label = feature_label(m_count, m_json.text(*name));
    if (is_feature) read_crs(object);
    read_geometry(is_feature ? require(object, "geometry") : object);
    if (const auto id = present(object, "id")) m_feature.id = identifier(*id);
    if (!m_feature.empty()) m_properties.add_row(properties);
    m_feature.label = std::exchange(m_label, {});
    add_feature(m_layer, std::move(m_feature));
  }

  // Not by find(): "name" and "NAME" may both be properties.
  std::optional<Node> member_of(Node properties, std::string_view name) const {
    for (Node key = properties + 1; m_json.kind(properties) == Kind::object && key != m_json.end(properties);
         key = m_json.end(key + 1)) {
      if (lower(m_json.text(key)) == name) return key + 1;
    }
    return std::nullopt;
  }

  Value identifier(Node id) const {
    if (m_json.kind(id) == Kind::integer) return m_json.integer(id);
    if (m_json.kind(id) == Kind::real) return *m_json.number(id);
    return m_json.kind(id) == Kind::string ? std::string(m_json.text(id)) : m_json.dump(id);
  }

  Point read_position(Node array) const {
    if (m_json.kind(array) == Kind::array && m_json.end(array) - array > 2) {
      const auto x = m_json.number(array + 1), y = m_json.number(array + 2);
      if (x && y)
        return finite_point(*x, *y, m_json.end(array) - array > 3 ? m_json.number(array + 3) : std::nullopt);
    }
    throw Content_error("expected a position [x, y] of numbers, found " + in_quotes(m_json.dump(array)));
  }

  void read_point(Node array) {
    const bool is_empty = m_json.kind(array) == Kind::array && m_json.end(array) == array + 1;
    if (!is_empty) m_feature.points.push_back(read_position(array));
  }

  Path read_path(Node array) const {
    Path path;
    for_each(array, [&](Node position) { path.push_back(read_position(position)); });
    return path;
  }

  void read_polygon(Node array, std::size_t member) {
    std::vector<Path> rings;
    for_each(array, [&](Node ring) { rings.push_back(read_path(ring)); });
    add_polygon(m_feature, std::move(rings), member);
  }

  // The document's limit on nesting bounds the recursion.
  void read_geometry(Node geometry) {
    if (m_json.kind(geometry) == Kind::null) return;
    const std::string type = type_of(geometry);
    read_crs(geometry);
    if (type == "geometrycollection") {
      return for_each(require(geometry, "geometries"), [&](Node member) { read_geometry(member); });
    }
    const bool is_multi = starts_with(type, "multi");
    const std::string part = is_multi ? type.substr(5) : type;
    if (part != "point" && part != "linestring" && part != "polygon") {
      refuse_geometry_type(m_json.text(require(geometry, "type")));
    }
    const Node coordinates = require(geometry, "coordinates");
    if (m_json.kind(coordinates) == Kind::null) return;
    const std::size_t member = part == "polygon" ? m_member++ : 0;
    const auto read_part = [&](Node array) {
      if (part == "point") return read_point(array);
      if (part == "polygon") return read_polygon(array, member);
      add_line(m_feature, read_path(array));
    };
    if (is_multi) return for_each(coordinates, read_part);
    read_part(coordinates);
  }

  const Json_document m_json;
  Layer& m_layer;
  Property_table m_properties;
  std::optional<std::string> m_crs;
  Feature m_feature;
  std::string m_label;
  std::size_t m_count = 0, m_member = 0;
};

}  // namespace

bool parse_geojson(std::string_view text, Layer& layer) {
  check_property_counts(text, layer.source);
  return Geojson_reader(text, layer).read();
}

}  // namespace markless::io::internal
