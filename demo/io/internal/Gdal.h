// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_GDAL_H
#define MARKLESS_IO_INTERNAL_GDAL_H

#include <io/internal/readers.h>
#include <io/internal/writers.h>

#include <string>
#include <string_view>

namespace markless::io::internal {

/// Everything that needs GDAL.
///
/// GDAL brings over a hundred libraries, and loading them takes longer than most jobs on a packed map or a
/// text file. So the code in `io/gdal/` is a module of its own, which `gdal()` loads when it is first called.
class Gdal {
public:
  virtual ~Gdal() = default;

  /// Reads a file in a binary format. `path` is absolute and local.
  virtual void read(const std::string& path, Input_format format, const Read_options& options,
                    Layer& layer) const = 0;
  /// As `read`, for a GeoPackage or FlatGeobuf in memory.
  virtual void parse(std::string_view bytes, Input_format format, const Read_options& options,
                     Layer& layer) const = 0;
  /// A writer, as in writers.h. Throws `Content_error` if GDAL fails.
  virtual std::string geopackage(const Layer& layer, const std::string& table, Losses& losses) const = 0;
  /// Replaces or adds one layer of an existing GeoPackage, in one transaction. It asks `is_interrupted` now
  /// and then. If it throws `Content_error`, the file holds what it held before.
  virtual void update_geopackage(const std::string& path, const Layer& layer, const std::string& table,
                                 Losses& losses, bool (*is_interrupted)()) const = 0;

  // Coordinate systems, as in `Layer::crs_wkt`. A result is empty if there is no such system.

  virtual std::string crs_of_wkt(const std::string& wkt) const = 0;
  virtual std::string crs_of_urn(const std::string& urn) const = 0;
  /// Without its heights.
  virtual std::string plane_of_crs(const std::string& crs_wkt) const = 0;
  /// Such as "EPSG:3857".
  virtual std::string code_of_crs(const std::string& crs_wkt) const = 0;
  virtual std::string title_of_crs(const std::string& crs_wkt) const = 0;
  virtual bool are_equivalent(const std::string& a, const std::string& b) const = 0;
};

/// Throws `std::runtime_error` if the module or GDAL cannot be loaded. Safe to call from any thread.
const Gdal& gdal();

}  // namespace markless::io::internal

/// The one name that the module exports.
extern "C" const markless::io::internal::Gdal* markless_gdal();

#endif  // MARKLESS_IO_INTERNAL_GDAL_H
