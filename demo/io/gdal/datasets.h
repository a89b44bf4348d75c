// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_DATASETS_H
#define MARKLESS_IO_GDAL_DATASETS_H

#include <io/gdal/support.h>
#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <map>
#include <memory>
#include <set>

namespace markless::io::internal {

// The members of `Gdal`, which has their contracts.
Layers read_dataset(const std::string& path, Input_format, const Read_options&, Layer head);
Layers parse_dataset(std::string bytes, Input_format, const Read_options&, Layer head);
Layers parse_zip(std::string_view bytes, const Read_options&, const std::string& source);
int parse_geometry(const std::string& text, Feature&, Layer_head&);
void write_dataset(const std::string& path, Output_format, const Streamed_layer&, const std::string& table,
                   bool updates, Warnings& losses);
std::string find_crs(const std::string& urn_or_wkt);
std::pair<std::string, std::string> code_and_title(const std::string& crs_wkt);
bool are_equivalent(const std::string& a, const std::string& b, bool ignores_heights);
void reproject_layer(Layer&, const std::string& crs_wkt);
Box selected_box(const std::string& crs_wkt, const Selection&);

/// The system as WKT 2; empty for none, and for a GeoPackage's "undefined" ones.
std::string export_crs(const OGRSpatialReference* crs);

/// The system of a `Layer::crs_wkt`, with x before y; empty if the text is not WKT.
OGRSpatialReference import_crs(const std::string& crs_wkt);

/// The contents of some files, by their names or their extensions.
using Files = std::map<std::string, std::string>;

/// The files of a Shapefile that are read, by their extensions.
inline constexpr std::array<const char*, 5> shapefile_parts = {"shp", "shx", "dbf", "prj", "cpg"};

Layers parse_shapefile(const Files& parts, const Read_options& options, Layer head);
Layers parse_workbook(Files members, const Read_options& options, const std::string& source);

/// Put at the end of a value, it keeps a driver from giving that value a type. Unicode keeps it for such use.
inline constexpr std::string_view text_mark = "\uFDD0";

/// Puts a file of KML, GML, GPX or DXF in the form that its driver reads whole, and warns of what it still
/// loses. Returns the names of the fields that the file declares. Throws `Content_error`.
std::set<std::string> prepare_text(std::string& text, Input_format format, const Read_options& options,
                                   Layer_head& head);

struct Driver {
  const char *name, *extension;
};
Driver driver_of(Input_format format);

inline constexpr const char* arcs_as_chords = "its arcs are read as chords of at most 4 degrees";

/// Opens a file with the one driver of its format, so that no content can lead GDAL to a format that refers
/// to other sources. `Closed_world` must be in force. Throws `Content_error`.
GDALDatasetUniquePtr open_dataset(const std::string& path, Input_format format, const Gdal_messages& messages,
                                  const std::string& encoding = {}, bool updates = false);

/// The layers that the options ask for, or else the only one that holds anything, with their names. Throws
/// `Content_error`, and lists the layers, if there is no such layer.
std::vector<std::pair<OGRLayer*, std::string>> choose_layers(GDALDataset& dataset, Input_format format,
                                                             const Read_options& options);

/// Reads the features of one layer, or those that may be selected.
void read_records(OGRLayer& records, Input_format format, const Read_options& options,
                  std::uint64_t file_size, const Gdal_messages& messages, Layer& layer);

/// Adds the parts of a geometry to a feature, with chords for its arcs.
void read_geometry(const OGRGeometry& geometry, Input_format format, Feature& feature, Layer_head& layer);

/// Null for an empty feature. A single part becomes a multi type only if `is_multi`.
std::unique_ptr<OGRGeometry> make_geometry(const Feature& feature, bool is_multi, bool has_z);

/// The type of one part of a dimension, or of several.
OGRwkbGeometryType geometry_type(std::size_t dimension, bool is_multi);

/// Compares the sizes of a dataset's files with what their headers promise. GDAL reads some truncated files
/// without complaint. Throws `Content_error`.
void check_complete(const std::string& path, Input_format format, Layer& layer);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_DATASETS_H
