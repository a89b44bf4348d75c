// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_GDAL_H
#define MARKLESS_IO_INTERNAL_GDAL_H

#include <io/internal/readers.h>
#include <io/internal/writers.h>
#include <parts/Entry.h>

namespace markless::io::internal {

/// Everything that needs GDAL. It brings over a hundred libraries, and loading them takes longer than most
/// jobs on a text file. So the code in `io/gdal/` is a part of its own, which `gdal()` loads when first
/// called.
struct Gdal {
  /// Reads a file in a binary format. `path` is absolute and local.
  Layers (*read)(const std::string& path, Input_format, const Read_options&, Layer head);
  /// The same for a file in memory, which may be text in UTF-8.
  Layers (*parse)(std::string bytes, Input_format, const Read_options&, Layer head);
  /// The same for a workbook or another zip archive.
  Layers (*parse_zip)(std::string_view bytes, const Read_options&, const std::string& source);
  /// Adds a geometry in WKT or hexadecimal WKB to a feature. Returns its SRID, or 0. Throws `Content_error`.
  int (*parse_geometry)(const std::string& text, Feature&, Layer_head&);
  /// Makes a GeoPackage, a Shapefile or a FlatGeobuf file, in a folder that has nothing else. If it
  /// `updates`, it replaces or adds one layer of a GeoPackage in one transaction. Throws `Content_error`.
  void (*write)(const std::string& path, Output_format, const Streamed_layer&, const std::string& table,
                bool updates, Warnings& losses);

  /// The system of a URN or of WKT, as in `Layer::crs_wkt`. Empty if there is none.
  std::string (*find_crs)(const std::string& urn_or_wkt);
  /// A code such as "EPSG:3857", and a name for people. Either may be empty.
  std::pair<std::string, std::string> (*code_and_title)(const std::string& crs_wkt);
  bool (*are_equivalent)(const std::string& a, const std::string& b, bool ignores_heights);
  /// As in io/crs.h.
  void (*reproject)(Layer&, const std::string& crs_wkt);
  Box (*box_in)(const std::string& crs_wkt, const Selection&);
};

inline const parts::Entry<const Gdal&()> gdal_part{"gdal", "gdal_part"};

/// Throws `Part_error` if that part or GDAL cannot be loaded. Safe to call from any thread.
const Gdal& gdal();

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_GDAL_H
