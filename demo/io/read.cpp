// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/read.h>

#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>
#include <io/internal/decode.h>
#include <io/internal/files.h>

#include <filesystem>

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
  if (!options.encoding.empty() && !is_known_encoding(options.encoding))
    throw Usage_error("unknown encoding " + in_quotes(options.encoding) +
                      "; --encoding takes a name such as windows-1252");
}

Layers parse_text(std::string bytes, const Read_options& options, Layer layer) {
  if (options.format.empty()) refuse_foreign_binary(bytes, layer.source);
  std::string text = decode_text(std::move(bytes), options.encoding, layer);
  const auto chosen = named_format(options.format);
  const Input_format format = chosen ? *chosen : text_format(text, layer.source);
  if (trim(text).empty()) {
    // In WKT this is a list of no geometries. It may still be what a failed export leaves.
    if (format != Input_format::wkt) throw Input_error(layer.source, "the input is empty");
    layer.warn("the input is empty");
  }
  if (format >= Input_format::shapefile)
    throw Input_error(layer.source, "this is text, and not in the format that --format names");
  if (format >= Input_format::kml && format <= Input_format::dxf)
    return gdal().parse(std::move(text), format, options, std::move(layer));
  if (format == Input_format::geojson && !parse_geojson(text, layer))
    return gdal().parse(std::move(text), Input_format::topojson, options, std::move(layer));
  if (format == Input_format::wkt) parse_wkt(text, layer);
  if (format == Input_format::table) parse_table(text, options, layer);
  if (format == Input_format::off) parse_off(text, layer);
  if (format == Input_format::obj) parse_obj(text, layer);
  if (format == Input_format::ply) parse_ply(trim(text), layer);
  if (format == Input_format::stl) parse_stl(text, layer);
  if (format == Input_format::poly) parse_poly(text, layer);
  return one_layer(std::move(layer));
}

Layers parse_bytes(std::string bytes, const std::string& source, const Read_options& options) {
  Layer head;
  head.source = source;
  if (is_gzip(bytes)) bytes = gunzip(bytes, source);
  if (binary_format(bytes, source, options.format) == Input_format::zip)
    return gdal().parse_zip(bytes, options, source);
  return parse_plain(std::move(bytes), options, std::move(head));
}

}  // namespace

const Gdal& internal::gdal() {
  try {
    return gdal_part();
  } catch (const parts::Outdated_error&) {
    throw;
  } catch (const parts::Part_error& error) {
    throw parts::Part_error(std::string("this file needs GDAL, but ") + error.what());
  }
}

Layers internal::parse_plain(std::string bytes, const Read_options& options, Layer head) {
  const std::optional<Input_format> format = binary_format(bytes, head.source, options.format);
  if (is_gzip(bytes) || format == Input_format::zip)
    throw Input_error(head.source, "an archive within an archive; unpack the outer one first");
  if (!format) return parse_text(std::move(bytes), options, std::move(head));
  if (format == Input_format::shapefile)
    throw Input_error(
        head.source,
        "a Shapefile is several files, and must be given by the name of its .shp file, or zipped");
  if (format == Input_format::xlsx)
    throw Input_error(head.source, "the file is damaged, or is no XLSX workbook");
  if (format > Input_format::shapefile)
    return gdal().parse(std::move(bytes), *format, options, std::move(head));
  format == Input_format::ply ? parse_ply(bytes, head) : parse_stl(std::move(bytes), head);
  return one_layer(std::move(head));
}

std::optional<std::size_t> Layer_head::find_field(const std::string& wanted) const {
  const auto is_like = [](char given, char own) -> bool {
    return lower({&given, 1}) == lower({&own, 1}) || (given == '_' && !is_letter(own) && !is_digit(own));
  };
  std::vector<std::size_t> similar;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const std::string& own = fields[i].name;
    if (own == wanted) return i;
    if (std::equal(wanted.begin(), wanted.end(), own.begin(), own.end(), is_like)) similar.push_back(i);
  }
  return similar.size() == 1 ? std::optional(similar.front()) : std::nullopt;
}

Layer parse_layer(std::string_view bytes, const std::string& source, const Read_options& options) {
  check_options(options);
  check_file_size(bytes.size(), source);
  return std::move(parse_bytes(std::string(bytes), source, options).front());
}

bool is_packed_map(const std::string& path) {
  require_local(path);
  std::error_code error;
  if (path == "-" || !fs::is_regular_file(path, error)) return path != "-" && extension(path) == "mkl";
  return extension(path) == "mkl" || read_bytes(path, path, packed_signature.size()) == packed_signature;
}

Layers read_layers(const std::string& path, const Read_options& options) {
  check_options(options);
  require_local(path);
  const std::string source = path == "-" ? "standard input" : path;
  std::error_code error;
  if (fs::exists(fs::path(path) / "a00000001.gdbtable", error))
    throw Input_error(source, unsupported_format("File Geodatabase"));
  // A pipe can be read only once, so only a regular file is looked at first.
  if (path != "-" && fs::is_regular_file(path, error)) {
    const std::string head = read_bytes(path, source, 100);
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
      return gdal().read(absolute, *format, options, std::move(layer));
    }
  }
  return parse_bytes(read_bytes(path, source), source, options);
}

}  // namespace markless::io
