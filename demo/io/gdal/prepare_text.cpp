// SPDX-License-Identifier: GPL-3.0-or-later
// What the drivers of text formats get wrong, and have no option for.
#include <io/crs.h>
#include <io/gdal/datasets.h>
#include <io/internal/scan.h>

#include <cpl_minixml.h>

#include <cmath>
#include <functional>

namespace markless::io::internal {
namespace {

/// Without its prefix. Empty unless the node is an element.
std::string_view name_of(const CPLXMLNode& node) {
  const std::string_view name = node.eType == CXT_Element ? node.pszValue : "";
  return name.substr(name.find(':') + 1);
}

/// Visits a node and those after it, each before its children. GDAL's parser bounds the depth.
void walk(CPLXMLNode* node, const std::function<void(CPLXMLNode&)>& visit) {
  for (; node != nullptr; node = node->psNext) {
    visit(*node);
    walk(node->psChild, visit);
  }
}

std::string_view text_of(const CPLXMLNode& node, const char* path = nullptr) {
  return trim(CPLGetXMLValue(&node, path, ""));
}

/// The drivers read as much of a coordinate as is a number. Returns how many numbers the first position has,
/// which is all that commas join, and removes it.
std::size_t take_position(std::string_view& text) {
  std::size_t count = 0;
  for (bool goes_on = true; goes_on && !text.empty(); ++count) {
    const std::string_view word = text.substr(0, text.find_first_of(", \t\n"));
    if (!parse_double(word)) throw Content_error(in_quotes(word) + " in the coordinates is not a number");
    text = trim(text.substr(word.size()));
    if ((goes_on = starts_with(text, ","))) text = trim(text.substr(1));
  }
  return count;
}

void check_numbers(std::string_view text, Layer_head& head) {
  while (!text.empty()) {
    if (take_position(text) > 1)
      head.warn_once("some coordinates have commas, which are not read as decimal marks");
  }
}

/// The driver of KML takes any three numbers for a position.
void check_positions(std::string_view text, Layer_head& head) {
  for (std::string_view start = text; !text.empty(); start = text) {
    const std::size_t count = take_position(text);
    if (count != 2 && count % 3 != 0)
      throw Content_error(
          "a position is two or three numbers with commas between them, and white space "
          "parts the positions; found " +
          in_quotes(start));
    if (count > 3)
      head.warn_once("some positions have commas between them, and are read as three numbers each");
  }
}

/// The driver reads 0 for an empty number, and cuts a value to the type of its field. Returns whether this
/// has changed the tree, as the next two functions do.
bool fit_to_schema(CPLXMLNode& value, CPLXMLNode& field) {
  const std::string_view type = text_of(field, "type"), text = text_of(value);
  if (type.find("string") != std::string_view::npos) return false;
  const double number = parse_double(text).value_or(HUGE_VAL);
  const bool is_real = type == "double" || type == "float";
  if (is_real ? std::isfinite(number)
              : std::fabs(number) <= INT32_MAX && std::to_string(std::lround(number)) == text)
    return false;
  return text.empty() ? CPLSetXMLValue(&value, "#name", "") : CPLSetXMLValue(&field, "#type", "string");
}

bool prepare_kml(CPLXMLNode& root, std::set<std::string>& fields, Layer_head& head) {
  static const std::set<std::string_view> skipped = {"GroundOverlay", "PhotoOverlay", "address",
                                                     "phoneNumber"};
  std::map<std::string_view, std::vector<CPLXMLNode*>> schemas;
  bool is_changed = false;
  walk(&root, [&](CPLXMLNode& node) -> void {
    const std::string_view name = name_of(node);
    if (name == "NetworkLink") head.warn_once("its network links are not followed");
    if (skipped.count(name) > 0) head.warn_once("its elements " + in_quotes(name) + " are left out");
    if ((name == "when" || name == "begin" || name == "end") && !text_of(node).empty() &&
        text_of(node).size() < 10)
      head.warn_once("its times that have no day are left out");
    if (name == "coordinates") check_positions(text_of(node), head);
    if (name == "coord") check_numbers(text_of(node), head);
    if (name == "SimpleField") schemas[text_of(node, "name")].push_back(&node);
    if ((name == "Data" || name == "SimpleData") &&
        !text_of(node, name == "Data" ? "value" : nullptr).empty())
      fields.insert(CPLGetXMLValue(&node, "name", ""));
    if (const auto schema = name == "SimpleData" ? schemas.find(text_of(node, "name")) : schemas.end();
        schema != schemas.end())
      for (CPLXMLNode* field : schema->second) is_changed = fit_to_schema(node, *field) || is_changed;
    for (CPLXMLNode *child = node.psChild, *ring = nullptr; child != nullptr; child = child->psNext) {
      const std::string_view part = name_of(*child);
      if (name == "ExtendedData" && !part.empty() && part != "Data" && part != "SchemaData")
        fields.insert(child->pszValue);
      if (name != "innerBoundaryIs" || part != "LinearRing") continue;
      if (ring != nullptr) {
        // The further holes move to a boundary of their own, which is visited next.
        CPLXMLNode* const next = CPLCreateXMLNode(nullptr, CXT_Element, node.pszValue);
        next->psChild = std::exchange(ring->psNext, nullptr);
        next->psNext = std::exchange(node.psNext, next);
        is_changed = true;
        return;
      }
      ring = child;
    }
  });
  return is_changed;
}

/// The driver reads a missing height as 0, and only extensions without children, whose types it guesses.
bool prepare_gpx(CPLXMLNode& root) {
  static const std::set<std::string> own = {"ele", "time", "name", "cmt", "desc",  "src",
                                            "sym", "type", "fix",  "sat", "number"};
  walk(&root, [](CPLXMLNode& node) -> void {
    const std::string_view name = name_of(node);
    if (name == "trkpt" || name == "rtept" || name == "wpt") {
      for (const std::string_view text : {text_of(node, "lon"), text_of(node, "lat")}) {
        if (!parse_double(text)) throw Content_error(in_quotes(text) + " in the coordinates is not a number");
      }
      if (!parse_double(text_of(node, "ele"))) CPLSetXMLValue(&node, "ele", "nan");
    }
    if (name != "extensions") return;
    std::vector<std::pair<std::string, std::string>> values;
    walk(node.psChild, [&values](CPLXMLNode& leaf) -> void {
      const char* const text = CPLGetXMLValue(&leaf, nullptr, nullptr);
      if (text == nullptr || starts_with(leaf.pszValue, "xmlns")) return;
      const auto same = std::find_if(values.begin(), values.end(), [&leaf](const auto& value) -> bool {
        return value.first == leaf.pszValue;
      });
      (same == values.end() ? values.emplace_back(leaf.pszValue, "").second : same->second += "; ") += text;
      check_attribute_count(1, values.size());
    });
    CPLDestroyXMLNode(std::exchange(node.psChild, nullptr));
    for (auto& [key, text] : values)
      CPLCreateXMLElementAndValue(&node, (own.count(lower(key)) > 0 ? "extension_" + key : key).c_str(),
                                  text.append(text_mark).c_str());
  });
  return true;
}

void check_gml(CPLXMLNode& root, bool reprojects, Layer_head& head) {
  static const std::set<std::string_view> kinds = {
      "Point",          "LineString",       "Curve",      "Polygon",         "Surface",    "Solid",
      "CompositeCurve", "CompositeSurface", "MultiPoint", "MultiLineString", "MultiCurve", "MultiPolygon",
      "MultiSurface",   "MultiGeometry"};
  const auto is_geometry = [](const CPLXMLNode& node) -> bool {
    return kinds.count(name_of(node)) > 0 &&
           (starts_with(node.pszValue, "gml") || name_of(node) == node.pszValue);
  };
  std::set<std::string> systems;
  std::size_t crowded = 0;
  walk(&root, [&](CPLXMLNode& node) -> void {
    if (const char* system = is_geometry(node) ? CPLGetXMLValue(&node, "srsName", nullptr) : nullptr)
      systems.insert(system);
    if (starts_with(node.pszValue, "gml") && (name_of(node) == "pos" || name_of(node) == "posList"))
      check_numbers(text_of(node), head);
    std::size_t geometries = 0;
    for (const CPLXMLNode* field = node.psChild; field != nullptr; field = field->psNext) {
      // The parts of one geometry are its members.
      if (lower(name_of(*field)).find("member") != std::string::npos) continue;
      for (const CPLXMLNode* value = field->psChild; value != nullptr; value = value->psNext)
        geometries += is_geometry(*value) ? 1 : 0;
    }
    crowded += geometries > 1 ? 1 : 0;
  });
  if (crowded > 0)
    head.warn("features with several geometries, of which only one is read: " + std::to_string(crowded));
  for (const std::string& system : systems) {
    if (system == *systems.begin() || same_crs(named_crs(system), named_crs(*systems.begin()), true))
      continue;
    const std::string cause = "its geometries are in different coordinate systems, such as " +
                              name_list({*systems.begin(), system});
    if (reprojects) throw Content_error(cause + ", and --crs needs one system for each layer");
    return head.warn(cause + ", and are read as they stand");
  }
}

/// The driver takes white space at the end of a line for part of its keyword, and the end of the file for the
/// end of the drawing. It skips the entities that it does not know.
std::string prepared_dxf(std::string_view text, Layer_head& head) {
  static const std::set<std::string_view> curved = {"ARC", "CIRCLE", "ELLIPSE", "SPLINE"},
                                          known = {"3DFACE",    "ATTDEF",   "ATTRIB", "BLOCK",
                                                   "DIMENSION", "ENDBLK",   "ENDSEC", "HATCH",
                                                   "INSERT",    "LEADER",   "LINE",   "LWPOLYLINE",
                                                   "MLEADER",   "MLINE",    "MTEXT",  "MULTILEADER",
                                                   "POINT",     "POLYLINE", "SEQEND", "SOLID",
                                                   "TEXT",      "TRACE",    "VERTEX", "VIEWPORT"};
  if (text.rfind("EOF") == std::string_view::npos)
    throw Content_error("the DXF file is truncated: it does not end with EOF");
  std::string lines;
  std::map<std::string_view, std::size_t> skipped;
  std::string_view entity, section;
  while (!text.empty()) {
    const std::string_view code = trim(take_line(text)), value = trim(take_line(text));
    lines.append(code).append("\n").append(value) += '\n';
    if (code == "0") entity = value;
    if (entity == "SECTION") section = code == "2" ? value : code == "0" ? "" : section;
    if (entity == "SECTION" || entity == "EOF" || (section != "ENTITIES" && section != "BLOCKS")) continue;
    const bool is_bulge =
        code == "42" && (entity == "LWPOLYLINE" || entity == "VERTEX") && parse_double(value) != 0.0;
    const bool is_round_edge = code == "72" && entity == "HATCH" && parse_count(value) > 1U;
    if (is_bulge || is_round_edge || curved.count(entity) > 0) head.warn_once(arcs_as_chords);
    if (code == "0" && known.count(entity) + curved.count(entity) == 0) ++skipped[entity];
    if (code == "70" && entity == "POLYLINE" && (parse_count(value).value_or(0) & 16) != 0)
      ++skipped["polygon mesh"];
  }
  for (const auto& [kind, count] : skipped)
    head.warn("entities of the kind " + in_quotes(kind) + " are left out: " + std::to_string(count),
              "entity");
  return lines;
}

}  // namespace

std::set<std::string> prepare_text(std::string& text, Input_format format, const Read_options& options,
                                   Layer_head& head) {
  std::set<std::string> fields;
  if (format == Input_format::dxf) text = prepared_dxf(text, head);
  if (format != Input_format::kml && format != Input_format::gpx && format != Input_format::gml)
    return fields;
  // An entity may point to another file, or unfold without end.
  if (const std::size_t at = text.find("<!ENTITY"); at != std::string::npos)
    throw Content_error(line_label(line_at(text, at)) + ": XML that declares entities is not read");
  text = std::string(trim(text));
  if (const std::size_t end = text.find("?>"); starts_with(text, "<?xml ") && end != std::string::npos)
    text.erase(0, end + 2);
  // The driver has the better message for XML that is not well formed.
  const Gdal_messages quiet;
  if (const CPLXMLTreeCloser tree(CPLParseXMLString(text.c_str())); tree) {
    if (format == Input_format::gml) {
      check_gml(*tree, !options.selection.crs_wkt.empty(), head);
    } else if (format == Input_format::gpx ? prepare_gpx(*tree) : prepare_kml(*tree, fields, head)) {
      text = taken_text(CPLSerializeXMLTree(tree.get()));
    }
  }
  text.insert(0, R"(<?xml version="1.0" encoding="UTF-8"?>)");
  return fields;
}

}  // namespace markless::io::internal
