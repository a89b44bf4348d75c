// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/read.h>

#include <io/internal/Gdal.h>
#include <io/internal/decode.h>
#include <io/internal/files.h>
#include <io/internal/formats.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <filesystem>
#include <optional>
#include <utility>

namespace markless::io {
namespace {

using namespace internal;
namespace fs = std::filesystem;

void check_options(const Read_options& options) {
  if (!options.format.empty() && !named_format(options.format))
    throw Usage_error("unknown format " + in_quotes(options.format) + "; --format takes " + format_names);
  if (options.x_column.empty() != options.y_column.empty()) {
    throw Usage_error("--columns takes two columns, as X,Y");
  }
  const std::string mark = lower(options.decimal);
  if (!mark.empty() && mark != "point" && mark != "comma" && mark != "." && mark != ",") {
    throw Usage_error("--decimal takes point or comma, not " + in_quotes(options.decimal));
  }
  check_encoding(options.encoding);
}

// GDAL is to take XML as the UTF-8 that it now is. An entity may point to another file, or unfold without
// end.
std::string prepared_xml(std::string_view text, const std::string& source) {
  if (const std::size_t at = text.find("<!ENTITY"); at != std::string_view::npos)
    throw Input_error(line_place(source, line_at(text, at)), "XML that declares entities is not read");
  text = trim(text);
  if (const std::size_t end = text.find("?>"); starts_with(text, "<?xml ") && end != std::string_view::npos)
    text.remove_prefix(end + 2);
  return std::string(R"(<?xml version="1.0" encoding="UTF-8"?>)").append(text);
}

// GDAL takes white space at the end of a line for part of its keyword.
std::string prepared_dxf(std::string_view text) {
  std::string lines;
  while (!text.empty()) lines.append(trim(take_line(text))) += '\n';
  return lines;
}

void parse_text(std::string bytes, const Read_options& options, Layer& layer) {
  if (options.format.empty()) refuse_foreign_binary(bytes, layer.source);
  const std::string text = decode_text(std::move(bytes), layer.source, options.encoding, layer.warnings);
  const auto chosen = named_format(options.format);
  const Input_format format = chosen ? *chosen : text_format(text, layer.source);
  if (trim(text).empty()) {
    // In WKT this is a list of no geometries. It may still be what a failed export leaves.
    if (format != Input_format::wkt) throw Input_error(layer.source, "the input is empty");
    layer.warnings.push_back(layer.source + ": the input is empty");
  }
  switch (format) {
    case Input_format::geojson:
      if (!parse_geojson(text, layer))
        gdal().parse({{"topojson", text}}, Input_format::topojson, options, layer);
      return;
    case Input_format::wkt:
      return parse_wkt(text, layer);
    case Input_format::table:
      return parse_table(text, options, layer);
    case Input_format::off:
      return parse_off(text, layer);
    case Input_format::obj:
      return parse_obj(text, layer);
    case Input_format::ply:
      return parse_ply(trim(text), layer);
    case Input_format::stl:
      return parse_stl(text, layer);
    case Input_format::poly:
      return parse_poly(text, layer);
    case Input_format::dxf:
      return gdal().parse({{"dxf", prepared_dxf(text)}}, format, options, layer);
    case Input_format::kml:
    case Input_format::gpx:
    case Input_format::gml:
      return gdal().parse({{format == Input_format::kml ? "kml" : "xml", prepared_xml(text, layer.source)}},
                          format, options, layer);
    default:
      throw Input_error(layer.source, "this is text, and not in the format that --format names");
  }
}

Layer parse_bytes(std::string bytes, const std::string& source, const Read_options& options) {
  Layer layer;
  layer.source = source;
  if (is_gzip(bytes)) bytes = gunzip(bytes, source);
  if (binary_format(bytes, source, options.format) == Input_format::zip) {
    parse_zip(bytes, options, layer);
  } else {
    parse_plain(std::move(bytes), options, layer);
  }
  return layer;
}

}  // namespace

void internal::parse_plain(std::string bytes, const Read_options& options, Layer& layer) {
  const std::optional<Input_format> format = binary_format(bytes, layer.source, options.format);
  if (is_gzip(bytes) || format == Input_format::zip)
    throw Input_error(layer.source, "an archive within an archive; unpack the outer one first");
  if (!format) return parse_text(std::move(bytes), options, layer);
  switch (*format) {
    case Input_format::shapefile:
      throw Input_error(
          layer.source,
          "a Shapefile is several files, and must be given by the name of its .shp file, or zipped");
    case Input_format::xlsx:
      throw Input_error(layer.source, "the file is damaged, or is no XLSX workbook");
    case Input_format::ply:
      return parse_ply(bytes, layer);
    case Input_format::stl:
      return parse_stl(std::move(bytes), layer);
    default:
      gdal().parse({{*format == Input_format::flatgeobuf   ? "fgb"
                     : *format == Input_format::geopackage ? "gpkg"
                                                           : "sqlite",
                     bytes}},
                   *format, options, layer);
  }
}

Layer parse_layer(std::string_view bytes, const std::string& source, const Read_options& options) {
  check_options(options);
  check_file_size(bytes.size(), source);
  return parse_bytes(std::string(bytes), source, options);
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
    const std::string head = read_bytes(path, source, 100);
    check_file_size(fs::file_size(path, error), source);
    const std::string suffix = extension(path);
    if (suffix == "dbf" || suffix == "shx" || suffix == "prj") {
      throw Input_error(source, "this is one part of a Shapefile; give the .shp file");
    }
    const std::optional<Input_format> format =
        is_gzip(head) ? std::nullopt : binary_format(head, source, options.format);
    // GDAL reads these from the disk, where a database may have a journal and a Shapefile has its other
    // parts.
    if (format >= Input_format::shapefile && format <= Input_format::flatgeobuf) {
      // GDAL takes a relative name such as "GPKG:x" for a connection string.
      const std::string absolute = fs::absolute(path, error).string();
      require_local(absolute);
      Layer layer;
      layer.source = source;
      gdal().read(absolute, *format, options, layer);
      return layer;
    }
  }
  return parse_bytes(read_bytes(path, source), source, options);
}

}  // namespace markless::io
