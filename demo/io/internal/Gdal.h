// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_GDAL_H
#define MARKLESS_IO_INTERNAL_GDAL_H

#include <io/internal/readers.h>
#include <io/internal/writers.h>
#include <parts/Entry.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// The other files of a Shapefile that are read.
inline constexpr std::array<const char*, 4> shapefile_companions = {"shx", "dbf", "prj", "cpg"};

struct File_in_memory {
  /// In lower case, without the dot.
  std::string extension;
  std::string_view bytes;
};

struct Zip_member {
  /// With its folders.
  std::string name;
  /// Unpacked.
  std::uint64_t size;
};

/// Everything that needs GDAL.
///
/// GDAL brings over a hundred libraries, and loading them takes longer than most jobs on a packed map or a
/// text file. So the code in `io/gdal/` is a part of its own, which `gdal()` loads when it is first called.
class Gdal {
public:
  virtual ~Gdal() = default;

  /// Reads a file in a binary format. `path` is absolute and local.
  virtual void read(const std::string& path, Input_format format, const Read_options& options,
                    Layer& layer) const = 0;
  /// As `read`, for a file in memory, which may be text in UTF-8. The companions of a Shapefile follow it.
  virtual void parse(const std::vector<File_in_memory>& files, Input_format format,
                     const Read_options& options, Layer& layer) const = 0;

  // The next ones throw `Content_error`.

  /// The files of a zip archive, without its folders.
  virtual std::vector<Zip_member> list_zip(std::string_view archive) const = 0;
  /// Never more than `member.size` bytes.
  virtual std::string unzip(std::string_view archive, const Zip_member& member) const = 0;
  /// A sheet of an XLSX workbook, with tabs between its cells and a line for each row.
  virtual std::string sheet(std::string_view workbook, const std::string& name) const = 0;
  /// Makes a GeoPackage, a Shapefile or a FlatGeobuf file, in a folder that has nothing else.
  virtual void create(const std::string& path, Output_format format, const Streamed_layer& layer,
                      const std::string& table, Losses& losses) const = 0;
  /// Replaces or adds one layer of an existing GeoPackage, in one transaction. If it throws, the file holds
  /// what it held before.
  virtual void update_geopackage(const std::string& path, const Streamed_layer& layer,
                                 const std::string& table, Losses& losses) const = 0;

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

inline const parts::Entry<const Gdal&()> gdal_part{"gdal", "gdal_part"};

/// Throws `Part_error` if that part or GDAL cannot be loaded. Safe to call from any thread.
const Gdal& gdal();

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_GDAL_H
