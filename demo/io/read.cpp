// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/read.h>

#include <io/internal/Gdal.h>
#include <io/internal/decode.h>
#include <io/internal/files.h>
#include <io/internal/foreign_formats.h>
#include <io/internal/limits.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <filesystem>
#include <map>
#include <optional>

namespace markless::io {
namespace {

using namespace internal;
using namespace std::string_view_literals;
namespace fs = std::filesystem;

constexpr std::string_view packed_signature = "\x89MKL";

std::optional<Input_format> named_format(const std::string& name) {
  static const std::map<std::string, Input_format> formats = {{"geojson", Input_format::geojson},
                                                              {"json", Input_format::geojson},
                                                              {"geojsonl", Input_format::geojson},
                                                              {"geojsons", Input_format::geojson},
                                                              {"shapefile", Input_format::shapefile},
                                                              {"shp", Input_format::shapefile},
                                                              {"geopackage", Input_format::geopackage},
                                                              {"gpkg", Input_format::geopackage},
                                                              {"flatgeobuf", Input_format::flatgeobuf},
                                                              {"fgb", Input_format::flatgeobuf},
                                                              {"wkt", Input_format::wkt},
                                                              {"off", Input_format::off},
                                                              {"csv", Input_format::table},
                                                              {"tsv", Input_format::table},
                                                              {"xy", Input_format::table},
                                                              {"xyz", Input_format::table}};
  const auto found = formats.find(lower(name));
  return found == formats.end() ? std::nullopt : std::optional(found->second);
}

void check_options(const Read_options& options) {
  if (!options.format.empty() && !named_format(options.format)) {
    throw Usage_error(
        "unknown format " + in_quotes(options.format) +
        "; --format takes geojson, shapefile, geopackage, flatgeobuf, wkt, csv, tsv, xy or off");
  }
  if (options.x_column.empty() != options.y_column.empty()) {
    throw Usage_error("--columns takes two columns, as X,Y");
  }
  const std::string mark = lower(options.decimal);
  if (!mark.empty() && mark != "point" && mark != "comma" && mark != "." && mark != ",") {
    throw Usage_error("--decimal takes point or comma, not " + in_quotes(options.decimal));
  }
  check_encoding(options.encoding);
}

bool is_binary(Input_format format) {
  return format == Input_format::shapefile || format == Input_format::geopackage ||
         format == Input_format::flatgeobuf;
}

// The binary format that the options, the first bytes or the extension call for, in that order.
std::optional<Input_format> binary_format(std::string_view head, const std::string& source,
                                          const Read_options& options) {
  if (options.format.empty()) {
    if (starts_with(head, "SQLite format 3\0"sv)) return Input_format::geopackage;
    if (starts_with(head, "fgb\3fgb")) return Input_format::flatgeobuf;
    if (starts_with(head, "\0\0\x27\x0A"sv)) return Input_format::shapefile;
  }
  if (starts_with(head, packed_signature) || (options.format.empty() && extension(source) == "mkl"))
    throw Input_error(source,
                      "a packed map, which only the jobs traverse, locate and pack read as their map, and "
                      "only from a regular file");
  if (starts_with(head, "PK\3\4") || starts_with(head, "\x1F\x8B")) {
    throw Input_error(source, "a compressed file or a spreadsheet; unpack it, or save it as CSV, first");
  }
  const auto format = named_format(options.format.empty() ? extension(source) : options.format);
  return format && is_binary(*format) ? format : std::nullopt;
}

// Content that shows its format goes before the extension, which is often .txt or simply wrong.
Input_format text_format(std::string_view whole, const std::string& source) {
  std::string_view text = whole;
  while (starts_with(text = trim(text), "#")) take_line(text);
  const auto by_extension = named_format(extension(source));
  if (starts_wkt(text)) return Input_format::wkt;
  if (starts_off(text.substr(0, text.find('\n')))) return Input_format::off;
  const bool opens_json = starts_with(text, "{") || starts_with(text, "[") || starts_with(text, "\x1E");
  // A table's title or first cell may be in brackets too.
  if (opens_json && by_extension != Input_format::table) return Input_format::geojson;
  if (starts_with(text, "<") && by_extension != Input_format::table) {
    throw Input_error(source, "XML formats such as KML, GML, SVG and VRT are not supported");
  }
  refuse_foreign_text(whole, source);
  return by_extension.value_or(Input_format::table);
}

void parse_text(std::string_view bytes, const Read_options& options, Layer& layer) {
  if (options.format.empty()) refuse_foreign_binary(bytes, layer.source);
  const std::string text = decode_text(bytes, layer.source, options.encoding, layer.warnings);
  const auto chosen = named_format(options.format);
  const Input_format format = chosen ? *chosen : text_format(text, layer.source);
  if (trim(text).empty()) {
    // In WKT this is a list of no geometries. It may still be what a failed export leaves.
    if (format != Input_format::wkt) throw Input_error(layer.source, "the input is empty");
    layer.warnings.push_back(layer.source + ": the input is empty");
  }
  switch (format) {
    case Input_format::geojson:
      return parse_geojson(text, layer);
    case Input_format::wkt:
      return parse_wkt(text, layer);
    case Input_format::off:
      return parse_off(text, layer);
    default:
      return parse_table(text, options, layer);
  }
}

}  // namespace

Layer parse_layer(std::string_view bytes, const std::string& source, const Read_options& options) {
  check_options(options);
  check_file_size(bytes.size(), source);
  Layer layer;
  layer.source = source;
  const auto format = binary_format(bytes, source, options);
  if (format == Input_format::shapefile) {
    throw Input_error(source, "a Shapefile is several files, and must be given by the name of its .shp file");
  }
  if (format) {
    gdal().parse(bytes, *format, options, layer);
  } else {
    parse_text(bytes, options, layer);
  }
  return layer;
}

bool is_packed_map(const std::string& path) {
  require_local(path);
  std::error_code error;
  if (path == "-" || !fs::is_regular_file(path, error)) return path != "-" && extension(path) == "mkl";
  return extension(path) == "mkl" || read_bytes(path, path, packed_signature.size()) == packed_signature;
}

Layer read_layer(const std::string& path, const Read_options& options) {
  check_options(options);
  require_local(path);
  const std::string source = path == "-" ? "standard input" : path;
  std::error_code error;
  // A pipe can be read only once, so only a regular file is looked at first.
  if (path != "-" && fs::is_regular_file(path, error)) {
    const std::string head = read_bytes(path, source, 16);
    check_file_size(fs::file_size(path, error), source);
    const std::string suffix = extension(path);
    if (suffix == "dbf" || suffix == "shx" || suffix == "prj") {
      throw Input_error(source, "this is one part of a Shapefile; give the .shp file");
    }
    if (const auto format = binary_format(head, source, options)) {
      // GDAL takes a relative name such as "GPKG:x" for a connection string.
      const std::string absolute = fs::absolute(path, error).string();
      require_local(absolute);
      Layer layer;
      layer.source = source;
      gdal().read(absolute, *format, options, layer);
      return layer;
    }
  }
  return parse_layer(read_bytes(path, source, max_file_size + 1), source, options);
}

}  // namespace markless::io
