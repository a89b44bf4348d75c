// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/foreign_formats.h>

#include <io/error.h>
#include <io/internal/scan.h>

#include <algorithm>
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
  static const Names names = {{"obj", "Wavefront OBJ"},
                              {"ply", "PLY"},
                              {"stl", "STL"},
                              {"vtk", "VTK"},
                              {"msh", "Gmsh"},
                              {"mesh", "Medit"},
                              {"dxf", "DXF"},
                              {"dwg", "DWG"},
                              {"pcd", "PCD"},
                              {"las", "LAS"},
                              {"laz", "LAS"},
                              {"mif", "MapInfo MIF"},
                              {"gmt", "GMT"},
                              {"pbf", "PBF"},
                              {"poly", "Triangle or Osmosis .poly"},
                              {"node", "Triangle .node"},
                              {"ele", "Triangle .ele"},
                              {"wkb", "WKB"}};
  const auto found = names.find(extension(source));
  return found == names.end() ? "" : found->second;
}

std::string_view name_by_signature(std::string_view bytes) {
  static const Names names = {{"ply\n", "PLY"},  {"ply\r", "PLY"},        {"# vtk DataFile", "VTK"},
                              {"# .PCD", "PCD"}, {"$MeshFormat", "Gmsh"}, {"# @VGMT", "GMT"},
                              {"%PDF-", "PDF"},  {"%!PS", "PostScript"},  {"AutoCAD Binary DXF", "DXF"}};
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
  return name_by_signature(bytes);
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

std::string_view name_by_keywords(std::string_view text) {
  const std::vector<Words> lines = first_lines(text);
  const auto in_sequence = [&](std::string_view first, std::string_view second) {
    return std::adjacent_find(lines.begin(), lines.end(), [&](const Words& a, const Words& b) {
             return a[0] == first && b[0] == second;
           }) != lines.end();
  };
  if (is_obj(lines)) return "Wavefront OBJ";
  if (in_sequence("facet", "outer")) return "STL";
  if (in_sequence("0", "section")) return "DXF";
  if (in_sequence("ncols", "nrows")) return "Esri ASCII grid";
  if (in_sequence("version", "fields")) return "PCD";
  if (in_sequence("version", "charset")) return "MapInfo MIF";
  if (!lines.empty() && lines[0][0] == "meshversionformatted") return "Medit";
  return {};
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
  if (bytes.find('\0') == std::string_view::npos) return;
  refuse_if_named(name_by_binary_signature(bytes), source);
  refuse_if_named(name_by_extension(source), source);
}

void refuse_foreign_text(std::string_view text, const std::string& source) {
  refuse_if_named(name_by_signature(text), source);
  refuse_if_named(name_by_keywords(text), source);
  refuse_if_named(name_by_extension(source), source);
}

}  // namespace markless::io::internal
