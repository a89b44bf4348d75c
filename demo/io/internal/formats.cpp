// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/formats.h>

#include <io/error.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace markless::io::internal {
namespace {

using namespace std::string_view_literals;
using Words = std::vector<std::string>;
using Names = std::map<std::string_view, std::string_view>;

// Each function that returns a format's name returns an empty one if it recognises none.
std::string_view name_by_extension(const std::string& source) {
  static const Names names = {{"vtk", "VTK"},
                              {"msh", "Gmsh"},
                              {"mesh", "Medit"},
                              {"dwg", "DWG"},
                              {"pcd", "PCD"},
                              {"las", "LAS"},
                              {"laz", "LAS"},
                              {"mif", "MapInfo MIF"},
                              {"gmt", "GMT"},
                              {"pbf", "PBF"},
                              {"node", "Triangle .node"},
                              {"ele", "Triangle .ele"},
                              {"wkb", "WKB"},
                              {"gdbtable", "File Geodatabase"}};
  const auto found = names.find(content_extension(source));
  return found == names.end() ? "" : found->second;
}

std::string_view name_by_signature(std::string_view bytes) {
  static const Names names = {{"# vtk DataFile", "VTK"},
                              {"# .PCD", "PCD"},
                              {"$MeshFormat", "Gmsh"},
                              {"# @VGMT", "GMT"},
                              {"%PDF-", "PDF"},
                              {"%!PS", "PostScript"},
                              {"AutoCAD Binary DXF", "binary DXF"}};
  for (const auto& [signature, name] : names) {
    if (starts_with(bytes, signature)) return name;
  }
  return {};
}

// Text could begin with some of these by chance.
std::string_view name_by_binary_signature(std::string_view bytes) {
  static const Names names = {{"LASF", "LAS"},
                              {"II*\0"sv, "TIFF"},
                              {"MM\0*"sv, "TIFF"},
                              {"\x89PNG", "PNG"},
                              {"\xFF\xD8\xFF", "JPEG"},
                              {"PAR1", "Parquet"},
                              {"ARROW1", "Arrow"},
                              {"glTF", "glTF"},
                              {"\x89HDF", "HDF5"},
                              {"\x93NUMPY", "NumPy"},
                              {"\xD0\xCF\x11\xE0", "Microsoft Office"}};
  for (const auto& [signature, name] : names) {
    if (starts_with(bytes, signature)) return name;
  }
  return bytes.size() > 262 && bytes.substr(257, 5) == "ustar" ? "tar" : name_by_signature(bytes);
}

// The first few words, in lower case, of the first lines that are neither blank nor comments.
std::vector<Words> first_lines(std::string_view text) {
  constexpr std::size_t most_lines = 200, most_words = 4;
  std::vector<Words> lines;
  while (!text.empty() && lines.size() < most_lines) {
    std::string_view line = trim(take_line(text));
    if (line.empty() || line.front() == '#') continue;
    Words& words = lines.emplace_back();
    while (!line.empty() && words.size() < most_words) {
      words.push_back(lower(line.substr(0, line.find_first_of(" \t"))));
      line = trim(line.substr(words.back().size()));
    }
  }
  return lines;
}

// A table may have a point named "v", but not only names that are statements of OBJ.
bool is_obj(const std::vector<Words>& lines) {
  static const std::set<std::string> statements = {"v", "vt", "vn", "vp", "f",      "l",
                                                   "p", "o",  "g",  "s",  "mtllib", "usemtl"};
  const auto is_statement = [](const Words& words) { return statements.count(words[0]) > 0; };
  const auto is_vertex = [](const Words& words) {
    return words.size() >= 3 && words[0] == "v" && parse_double(words[1]) && parse_double(words[2]);
  };
  return std::all_of(lines.begin(), lines.end(), is_statement) &&
         std::any_of(lines.begin(), lines.end(), is_vertex);
}

bool in_sequence(const std::vector<Words>& lines, std::string_view first, std::string_view second) {
  return std::adjacent_find(lines.begin(), lines.end(), [&](const Words& a, const Words& b) {
           return a[0] == first && b[0] == second;
         }) != lines.end();
}

std::string_view name_by_keywords(const std::vector<Words>& lines) {
  if (in_sequence(lines, "ncols", "nrows")) return "Esri ASCII grid";
  if (in_sequence(lines, "version", "fields")) return "PCD";
  if (in_sequence(lines, "version", "charset")) return "MapInfo MIF";
  if (!lines.empty() && lines[0][0] == "meshversionformatted") return "Medit";
  return {};
}

// By the name of the root element, without its prefix.
Input_format xml_format(std::string_view text, const std::string& source) {
  std::string_view rest = text;
  const auto skip_past = [&rest](std::string_view end) -> void {
    const std::size_t at = rest.find(end);
    rest.remove_prefix(at == std::string_view::npos ? rest.size() : at + end.size());
  };
  for (skip_past("<"); starts_with(rest, "?") || starts_with(rest, "!"); skip_past("<"))
    skip_past(starts_with(rest, "!--") ? "-->" : ">");
  std::string root = lower(rest.substr(0, rest.find_first_of(" \t\n/>")));
  root.erase(0, root.find(':') + 1);
  if (root == "kml" || root == "document" || root == "folder" || root == "placemark")
    return Input_format::kml;
  if (root == "gpx") return Input_format::gpx;
  if (root != "schema" && rest.substr(0, 1 << 16).find("opengis.net/gml") != std::string_view::npos)
    return Input_format::gml;
  throw Input_error(source,
                    "XML formats other than KML, GML and GPX, such as SVG and VRT, are not supported");
}

// It has no signature, but its header gives its size.
bool is_binary_stl(std::string_view bytes) {
  return bytes.size() > 84 &&
         bytes.size() ==
             84 + std::uint64_t{50} * boost::endian::load_little_u32(
                                          reinterpret_cast<const unsigned char*>(bytes.data()) + 80);
}

void refuse_if_named(std::string_view name, const std::string& source) {
  if (!name.empty()) throw Input_error(source, unsupported_format(name));
}

}  // namespace

std::string unsupported_format(std::string_view name) {
  return "the " + std::string(name) +
         " format is not supported; convert it to GeoJSON, WKT, OFF or CSV first";
}

void refuse_foreign_binary(std::string_view bytes, const std::string& source) {
  if (bytes.substr(0, 1 << 20).find('\0') == std::string_view::npos) return;
  refuse_if_named(name_by_binary_signature(bytes), source);
  refuse_if_named(name_by_extension(source), source);
}

std::optional<Input_format> named_format(const std::string& name) {
  using F = Input_format;
  static const std::map<std::string, F> formats = {
      {"geojson", F::geojson},   {"json", F::geojson},
      {"geojsonl", F::geojson},  {"geojsons", F::geojson},
      {"topojson", F::geojson},  {"shapefile", F::shapefile},
      {"shp", F::shapefile},     {"geopackage", F::geopackage},
      {"gpkg", F::geopackage},   {"spatialite", F::spatialite},
      {"sqlite", F::spatialite}, {"flatgeobuf", F::flatgeobuf},
      {"fgb", F::flatgeobuf},    {"kml", F::kml},
      {"kmz", F::kml},           {"gpx", F::gpx},
      {"gml", F::gml},           {"dxf", F::dxf},
      {"wkt", F::wkt},           {"csv", F::table},
      {"tsv", F::table},         {"xy", F::table},
      {"xyz", F::table},         {"xlsx", F::xlsx},
      {"off", F::off},           {"obj", F::obj},
      {"ply", F::ply},           {"stl", F::stl},
      {"poly", F::poly},
  };
  const auto found = formats.find(lower(name));
  return found == formats.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Input_format> binary_format(std::string_view head, const std::string& source,
                                          const std::string& chosen) {
  if (starts_with(head, "PK\3\4") || starts_with(head, "PK\5\6")) return Input_format::zip;
  const std::optional<Input_format> named = named_format(chosen.empty() ? content_extension(source) : chosen);
  const bool is_binary_ply =
      starts_with(head, "ply") && head.substr(0, 1 << 12).find("\nformat binary") != std::string_view::npos;
  if (is_binary_ply && (chosen.empty() || named == Input_format::ply)) return Input_format::ply;
  if (chosen.empty()) {
    if (starts_with(head, "SQLite format 3\0"sv)) {
      return has_geopackage_mark(head) || named == Input_format::geopackage ? Input_format::geopackage
                                                                            : Input_format::spatialite;
    }
    if (starts_with(head, "fgb\3fgb")) return Input_format::flatgeobuf;
    if (starts_with(head, "\0\0\x27\x0A"sv)) return Input_format::shapefile;
    if (is_binary_stl(head)) return Input_format::stl;
  }
  if (starts_with(head, packed_signature) || (chosen.empty() && extension(source) == "mkl"))
    throw Input_error(source,
                      "a packed map, which only the jobs traverse, locate and pack read as their map, and "
                      "only from a regular file");
  // A file with one of these extensions may well be text, in that format or in another.
  const bool may_be_text = named == Input_format::ply || named == Input_format::stl ||
                           named == Input_format::spatialite || named == Input_format::xlsx;
  if (may_be_text)
    return is_binary_stl(head) || head.substr(0, 100).find("\0\0"sv) != std::string_view::npos ? named
                                                                                               : std::nullopt;
  return named >= Input_format::shapefile ? named : std::nullopt;
}

// Content that shows its format goes before the extension, which is often .txt or simply wrong.
Input_format text_format(std::string_view whole, const std::string& source) {
  std::string_view text = whole;
  while (starts_with(text = trim(text), "#")) take_line(text);
  const auto by_extension = named_format(content_extension(source));
  if (starts_wkt(text)) return Input_format::wkt;
  if (starts_off(text.substr(0, text.find('\n')))) return Input_format::off;
  const bool opens_json = starts_with(text, "{") || starts_with(text, "[") || starts_with(text, "\x1E");
  // A table's title or first cell may be in brackets too.
  if (opens_json && by_extension != Input_format::table) return Input_format::geojson;
  if (starts_with(text, "<") && by_extension != Input_format::table) return xml_format(text, source);
  if (trim(text.substr(0, text.find('\n'))) == "ply") return Input_format::ply;
  refuse_if_named(name_by_signature(whole), source);
  const std::vector<Words> lines = first_lines(text);
  if (is_obj(lines)) return Input_format::obj;
  if (in_sequence(lines, "facet", "outer")) return Input_format::stl;
  if (in_sequence(lines, "0", "section")) return Input_format::dxf;
  refuse_if_named(name_by_keywords(lines), source);
  refuse_if_named(name_by_extension(source), source);
  const bool is_mislabelled = by_extension == Input_format::xlsx ||
                              by_extension == Input_format::spatialite || by_extension == Input_format::kml ||
                              by_extension == Input_format::gpx || by_extension == Input_format::gml;
  return is_mislabelled ? Input_format::table : by_extension.value_or(Input_format::table);
}

}  // namespace markless::io::internal
