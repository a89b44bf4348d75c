// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/write.h>

#include <io/Deferred_signals.h>
#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>
#include <io/internal/files.h>
#include <io/internal/scan.h>
#include <io/internal/writers.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace markless::io {
namespace {

using namespace internal;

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

void note_geometry_only(const Layer& layer, const std::string& format, Losses& losses) {
  const bool has_ids = std::any_of(layer.features.begin(), layer.features.end(), [](const Feature& feature) {
    return !std::holds_alternative<std::monostate>(feature.id);
  });
  const bool has_attributes = has_ids || !layer.fields.empty();
  if (!has_attributes && layer.crs_wkt.empty()) return;
  const std::string lost = !has_attributes         ? "the coordinate system"
                           : layer.crs_wkt.empty() ? "attributes"
                                                   : "attributes or the coordinate system";
  losses.push_back(format + " cannot hold " + lost + "; GeoJSON and GeoPackage can");
}

// An existing database is changed through SQLite. Renaming a new file over it would lose its other layers,
// and its journal or log would be applied to the new file.
void write_geopackage(const std::string& path, const Layer& layer, Losses& losses) {
  namespace fs = std::filesystem;
  const std::string table = fs::path(path).stem().string();
  std::error_code error;
  // SQLite keeps its journals beside the file that a link leads to.
  const std::string target = fs::exists(path, error) ? fs::canonical(path, error).string() : path;
  if (fs::is_regular_file(target, error) && read_bytes(target, path, 15) == "SQLite format 3") {
    require_local(target);
    const Deferred_signals deferred;
    return gdal().update_geopackage(target, layer, table, losses, Deferred_signals::is_pending);
  }
  for (const char* suffix : {"-wal", "-journal"}) {
    if (fs::file_size(target + suffix, error) > 0 && !error)
      throw Content_error(
          "a " + std::string(suffix) +
          " file of another database lies beside it; close the program that uses it, or remove it");
  }
  write_text_file(path, gdal().geopackage(layer, table, losses));
}

std::string encode(const std::string& path, Output_format format, const Layer& layer, Losses& losses) {
  switch (format) {
    case Output_format::geojson:
      return to_geojson(layer, losses);
    case Output_format::wkt:
      note_geometry_only(layer, "WKT", losses);
      return to_wkt(layer);
    case Output_format::off:
      note_geometry_only(layer, "OFF", losses);
      return to_off(layer, losses);
    default:
      throw Usage_error(path + ": SVG is a picture, and cannot be written as a layer");
  }
}

}  // namespace

std::vector<internal::Part> internal::parts_of(const Feature& feature) {
  std::vector<Part> parts;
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
  const std::string suffix = extension(path);
  if (suffix == "svg") return Output_format::svg;
  if (suffix == "geojson" || suffix == "json") return Output_format::geojson;
  if (suffix == "gpkg") return Output_format::geopackage;
  if (suffix == "wkt") return Output_format::wkt;
  if (suffix == "off") return Output_format::off;
  throw Usage_error(path + ": unknown output format; use .svg, .geojson, .json, .gpkg, .wkt or .off");
}

std::vector<std::string> write_layer(const std::string& path, const Layer& layer) {
  const Output_format format = output_format(path);
  require_local(path);
  for (std::size_t i = 0; i < layer.features.size(); ++i) {
    try {
      check_geometry(layer.features[i], layer.writes_heights);
    } catch (const Content_error& error) {
      throw Input_error(path + ": cannot write " + feature_label(i + 1, {}), error.what());
    }
  }
  Losses losses;
  try {
    if (format == Output_format::geopackage) {
      write_geopackage(path, layer, losses);
    } else {
      write_text_file(path, encode(path, format, layer, losses));
    }
  } catch (const Content_error& error) {
    throw Input_error(path + ": cannot write", error.what());
  }
  for (std::string& loss : losses) loss.insert(0, path + ": ");
  return losses;
}

}  // namespace markless::io
