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

using Node = CPLXMLNode;

/// Without its prefix. Empty unless the node is an element.
std::string_view name_of(const Node& node) {
  const std::string_view name = node.eType == CXT_Element ? node.pszValue : "";
  return name.substr(name.find(':') + 1);
}

/// Visits a node and those after it, each before its children. GDAL's parser bounds the depth.
void walk(Node* node, const std::function<void(Node&)>& visit) {
  for (; node != nullptr; node = node->psNext) {
    visit(*node);
    walk(node->psChild, visit);
  }
}

/// The driver takes any three numbers for a position, and skips what is no number. Returns whether commas
/// alone part some positions.
bool check_positions(std::string_view text) {
  bool is_run = false;
  while (!(text = trim(text)).empty()) {
    const std::string_view start = text;
    std::size_t count = 0;
    for (bool goes_on = true; goes_on && !text.empty(); ++count) {
      const std::string_view word = text.substr(0, text.find_first_of(", \t\n"));
      if (!parse_double(word)) throw Content_error(in_quotes(word) + " in the coordinates is not a number");
      text = trim(text.substr(word.size()));
      if ((goes_on = starts_with(text, ","))) text = trim(text.substr(1));
    }
    if (count != 2 && count % 3 != 0)
      throw Content_error(
          "a position is two or three numbers with commas between them, and white space "
          "parts the positions; found " +
          in_quotes(start));
    is_run = is_run || count > 3;
  }
  return is_run;
}

/// Returns whether it has changed the tree, as the next function does.
bool prepare_kml(Node& root, std::set<std::string>& fields, Layer_head& head) {
  bool is_changed = false;
  walk(&root, [&](Node& node) -> void {
    const std::string_view name = name_of(node);
    if (name == "NetworkLink") head.warn_once("its network links are not followed");
    if (name == "GroundOverlay") head.warn_once("its ground overlays are left out");
    if (name == "Data" || name == "SimpleData") fields.insert(CPLGetXMLValue(&node, "name", ""));
    for (Node *child = node.psChild, *ring = nullptr; child != nullptr; child = child->psNext) {
      if (name == "coordinates" && child->eType == CXT_Text && check_positions(child->pszValue))
        head.warn_once("some positions have commas between them, and are read as three numbers each");
      if (name != "innerBoundaryIs" || name_of(*child) != "LinearRing") continue;
      if (ring != nullptr) {
        // The further holes move to a boundary of their own, which is visited next.
        Node* const next = CPLCreateXMLNode(nullptr, CXT_Element, node.pszValue);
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
bool prepare_gpx(Node& root) {
  walk(&root, [](Node& node) -> void {
    const std::string_view name = name_of(node);
    if ((name == "trkpt" || name == "rtept") && !parse_double(trim(CPLGetXMLValue(&node, "ele", ""))))
      CPLSetXMLValue(&node, "ele", "nan");
    if (name != "extensions") return;
    std::vector<std::pair<std::string, std::string>> values;
    walk(node.psChild, [&values](Node& leaf) -> void {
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
      CPLCreateXMLElementAndValue(&node, key.c_str(), text.append(text_mark).c_str());
  });
  return true;
}

void check_gml(Node& root, Layer_head& head) {
  static const std::set<std::string_view> kinds = {
      "Point",          "LineString",       "Curve",      "Polygon",         "Surface",    "Solid",
      "CompositeCurve", "CompositeSurface", "MultiPoint", "MultiLineString", "MultiCurve", "MultiPolygon",
      "MultiSurface",   "MultiGeometry"};
  const auto is_geometry = [](const Node& node) -> bool {
    return kinds.count(name_of(node)) > 0 &&
           (starts_with(node.pszValue, "gml") || name_of(node) == node.pszValue);
  };
  std::set<std::string> systems;
  std::size_t crowded = 0;
  walk(&root, [&](Node& node) -> void {
    if (const char* system = is_geometry(node) ? CPLGetXMLValue(&node, "srsName", nullptr) : nullptr)
      systems.insert(system);
    std::size_t geometries = 0;
    for (const Node* field = node.psChild; field != nullptr; field = field->psNext) {
      // The parts of one geometry are its members.
      if (lower(name_of(*field)).find("member") != std::string::npos) continue;
      for (const Node* value = field->psChild; value != nullptr; value = value->psNext)
        geometries += is_geometry(*value) ? 1 : 0;
    }
    crowded += geometries > 1 ? 1 : 0;
  });
  if (crowded > 0)
    head.warn("features with several geometries, of which only one is read: " + std::to_string(crowded));
  for (const std::string& system : systems) {
    if (system != *systems.begin() && !same_crs(named_crs(system), named_crs(*systems.begin()), true))
      return head.warn("its geometries are in different coordinate systems, such as " +
                       name_list({*systems.begin(), system}) + ", and are read as they stand");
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
    if (is_bulge || curved.count(entity) > 0) head.warn_once(arcs_as_chords);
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

std::set<std::string> prepare_text(std::string& text, Input_format format, Layer_head& head) {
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
      check_gml(*tree, head);
    } else if (format == Input_format::gpx ? prepare_gpx(*tree) : prepare_kml(*tree, fields, head)) {
      text = taken_text(CPLSerializeXMLTree(tree.get()));
    }
  }
  text.insert(0, R"(<?xml version="1.0" encoding="UTF-8"?>)");
  return fields;
}

}  // namespace markless::io::internal
