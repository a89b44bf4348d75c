// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_DATASETS_H
#define MARKLESS_IO_GDAL_DATASETS_H

#include <io/gdal/support.h>
#include <io/internal/Gdal.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

// The formats that GDAL reads and writes. Outside this folder they are reached through `Gdal`, which has the
// contracts.
namespace markless::io::internal {

void read_dataset(const std::string& path, Input_format format, const Read_options& options, Layer& layer);
void parse_dataset(const std::vector<File_in_memory>& files, Input_format format, const Read_options& options,
                   Layer& layer);
std::vector<Zip_member> zip_members(std::string_view archive);
std::string unzip_member(std::string_view archive, const Zip_member& member);
std::string sheet_as_text(std::string_view workbook, const std::string& name);
void create_dataset(const std::string& path, Output_format format, const Streamed_layer& layer,
                    const std::string& table, Losses& losses);
void replace_table(const std::string& path, const Streamed_layer& layer, const std::string& table,
                   Losses& losses);

/// Opens a file with the one driver of its format, so that no content can lead GDAL to a format that refers
/// to other sources. `Closed_world` must be in force. Throws `Content_error`.
GDALDatasetUniquePtr open_dataset(const std::string& path, Input_format format, const Gdal_messages& messages,
                                  const std::string& encoding = {});

/// The layer of that name or, for an empty name, the only one that holds anything. Throws `Content_error`,
/// and lists the layers, if there is no such layer.
OGRLayer& choose_layer(GDALDataset& dataset, Input_format format, const std::string& wanted);

/// Adds the parts of a geometry to a feature. If it `takes_stubs`, a line of one point is that point.
void read_geometry(const OGRGeometry& geometry, bool takes_stubs, Feature& feature);

/// Null for an empty feature. A single part becomes a multi type only if `is_multi`.
std::unique_ptr<OGRGeometry> make_geometry(const Feature& feature, bool is_multi, bool has_z);

/// The type of one part of a dimension, or of several.
OGRwkbGeometryType geometry_type(std::size_t dimension, bool is_multi);

/// The code page of a Shapefile's text: that of its .cpg file, or else that of its language byte, or else a
/// guess with a warning. Empty for UTF-8.
std::string shapefile_encoding(const std::string& path, Layer& layer);

/// Compares the sizes of a dataset's files with what their headers promise. GDAL reads some truncated files
/// without complaint. Throws `Content_error`.
void check_complete(const std::string& path, Input_format format, Layer& layer);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_DATASETS_H
