// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/write.h>

#include <io/Deferred_signals.h>
#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>
#include <io/internal/files.h>

#include <cmath>
#include <filesystem>

namespace markless::io {
namespace {

using namespace internal;
namespace fs = std::filesystem;

void check_path(const Path& path, std::size_t least, bool has_z) {
  if (path.size() < least) throw Content_error("a line or ring has fewer than two points");
  for (const Point& p : path) {
    finite_point(p.x, p.y);
    if (has_z && !std::isfinite(p.z)) throw Content_error("a height is not finite");
  }
}

// Nothing is written that would not read back.
void check_geometry(const Feature& feature, bool has_z) {
  check_path(feature.points, 0, has_z);
  for (const Path& line : feature.lines) check_path(line, 2, has_z);
  for (const Polygon& polygon : feature.polygons) {
    if (polygon.rings.empty()) throw Content_error("a polygon has no ring");
    for (const Path& ring : polygon.rings) {
      check_path(ring, 2, has_z);
      if (ring.front() != ring.back()) throw Content_error("a ring is not closed");
    }
  }
}

struct Format_name {
  Output_format format;
  const char *extension, *title;
};

constexpr std::array<Format_name, 11> output_formats = {{{Output_format::svg, "svg", "SVG"},
                                                         {Output_format::geojson, "geojson", "GeoJSON"},
                                                         {Output_format::geojson, "json", "GeoJSON"},
                                                         {Output_format::geopackage, "gpkg", "GeoPackage"},
                                                         {Output_format::shapefile, "shp", "Shapefile"},
                                                         {Output_format::flatgeobuf, "fgb", "FlatGeobuf"},
                                                         {Output_format::csv, "csv", "CSV"},
                                                         {Output_format::wkt, "wkt", "WKT"},
                                                         {Output_format::off, "off", "OFF"},
                                                         {Output_format::obj, "obj", "OBJ"},
                                                         {Output_format::ply, "ply", "PLY"}}};

void note_geometry_only(const Layer_head& layer, bool has_ids, Output_format format, Warnings& losses) {
  const bool has_attributes = has_ids || !layer.fields.empty();
  if (!has_attributes && layer.crs_wkt.empty()) return;
  const std::string lost = !has_attributes         ? "the coordinate system"
                           : layer.crs_wkt.empty() ? "attributes"
                                                   : "attributes or the coordinate system";
  losses.insert(losses.begin(), title_of(format) + (" cannot hold " + lost) + "; GeoJSON and GeoPackage can");
}

// An existing database is changed through SQLite. Renaming a new file over it would lose its other layers,
// and its journal or log would be applied to the new file. Returns false if there is no database.
bool update_geopackage(const std::string& path, const Streamed_layer& layer, Warnings& losses) {
  std::error_code error;
  // SQLite keeps its journals beside the file that a link leads to.
  const std::string target = fs::exists(path, error) ? fs::canonical(path, error).string() : path;
  if (fs::is_regular_file(target, error) && read_bytes(target, path, 15) == "SQLite format 3") {
    require_local(target);
    gdal().write(target, Output_format::geopackage, layer, fs::path(path).stem().string(), true, losses);
    return true;
  }
  for (const char* suffix : {"-wal", "-journal"}) {
    if (fs::file_size(target + suffix, error) > 0 && !error)
      throw Content_error(
          "a " + std::string(suffix) +
          " file of another database lies beside it; close the program that uses it, or remove it");
  }
  return false;
}

void write_through_gdal(const std::string& path, Output_format format, const Streamed_layer& layer,
                        Warnings& losses) {
  if (format == Output_format::geopackage && update_geopackage(path, layer, losses)) return;
  Scratch_folder folder(path);
  require_local(folder.file());
  gdal().write(folder.file(), format, layer, fs::path(path).stem().string(), false, losses);
  if (format != Output_format::shapefile) return folder.commit();
  // The last ones are indices and a second copy of the system, which other programs add.
  folder.commit(
      {"shx", "dbf", "prj", "cpg", "qpj", "qix", "sbn", "sbx", "fbn", "fbx", "ain", "aih", "idm", "ind"});
}

void write_as_text(const std::string& path, Output_format format, const Streamed_layer& layer,
                   Warnings& losses) {
  Output_file file(path);
  if (format == Output_format::geojson) {
    write_geojson(layer, file, losses);
  } else if (format == Output_format::csv) {
    write_csv(layer, file, losses);
  } else if (format == Output_format::wkt) {
    write_wkt(layer, file);
  } else {
    write_mesh(layer, format, file, losses);
  }
  file.finish();
  file.commit();
}

}  // namespace

const char* internal::title_of(Output_format format) {
  return std::find_if(output_formats.begin(), output_formats.end(),
                      [format](const Format_name& name) -> bool { return name.format == format; })
      ->title;
}

internal::Parts internal::parts_of(const Feature& feature) {
  Parts parts;
  if (!feature.points.empty()) parts.push_back({0, 0, feature.points.size()});
  if (!feature.lines.empty()) parts.push_back({1, 0, feature.lines.size()});
  for (std::size_t i = 0; i < feature.polygons.size(); ++i) {
    if (i == 0 || feature.polygons[i].member != feature.polygons[i - 1].member) parts.push_back({2, i, 0});
    ++parts.back().size;
  }
  return parts;
}

void check_packed_path(const std::string& path) {
  internal::require_local(path);
  if (internal::extension(path) != "mkl")
    throw Usage_error(printable(path, 200) + ": the name of a packed map ends in .mkl");
}

Output_format output_format(const std::string& path) {
  if (path == "-") return Output_format::geojson;
  for (const Format_name& name : output_formats) {
    if (extension(path) == name.extension) return name.format;
  }
  throw Usage_error(path + ": unknown output format; use one of .svg, " + layer_extensions);
}

bool holds_attributes(Output_format format) {
  return format == Output_format::geojson || format == Output_format::geopackage ||
         format == Output_format::shapefile || format == Output_format::flatgeobuf ||
         format == Output_format::csv;
}

Warnings write_layer(const std::string& path, const Streamed_layer& layer,
                     const std::function<void(double)>& show_share) {
  const Output_format format = output_format(path);
  if (format == Output_format::svg)
    throw Usage_error(path + ": SVG is a picture, and cannot be written as a layer");
  require_local(path);
  bool has_ids = false;
  const auto make_and_check = [&](std::size_t place, Feature& feature) -> void {
    check_not_interrupted(path);
    if (show_share && place % 256 == 0) show_share(static_cast<double>(place) / layer.size);
    layer.make(place, feature);
    has_ids = has_ids || !std::holds_alternative<std::monostate>(feature.id);
    try {
      check_geometry(feature, layer.writes_heights);
    } catch (const Content_error& error) {
      throw Input_error(path + ": cannot write " + feature_label(place + 1, {}), error.what());
    }
  };
  const bool needs_gdal = format == Output_format::geopackage || format == Output_format::shapefile ||
                          format == Output_format::flatgeobuf;
  Warnings losses;
  try {
    const Deferred_signals deferred;
    (needs_gdal ? write_through_gdal : write_as_text)(path, format, {layer, layer.size, make_and_check},
                                                      losses);
  } catch (const Content_error& error) {
    throw Input_error(path + ": cannot write", error.what());
  }
  if (!holds_attributes(format)) note_geometry_only(layer, has_ids, format, losses);
  for (Warning& loss : losses) loss.text.insert(0, (path == "-" ? "standard output" : path) + ": ");
  return losses;
}

void write_text_file(const std::string& path, std::string_view text) {
  require_local(path);
  const Deferred_signals deferred;
  Output_file file(path);
  file.write(text);
  file.finish();
  file.commit();
}

}  // namespace markless::io
