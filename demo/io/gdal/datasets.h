// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_DATASETS_H
#define MARKLESS_IO_GDAL_DATASETS_H

#include <io/internal/readers.h>
#include <io/internal/writers.h>

#include <string>
#include <string_view>

// The binary formats. Outside this folder they are reached through `Gdal`, which has the contracts.
namespace markless::io::internal {

void read_dataset(const std::string& path, Input_format format, const Read_options& options, Layer& layer);
void parse_dataset(std::string_view bytes, Input_format format, const Read_options& options, Layer& layer);
std::string to_geopackage(const Layer& layer, const std::string& table, Losses& losses);
void update_geopackage(const std::string& path, const Layer& layer, const std::string& table, Losses& losses,
                       bool (*is_interrupted)());

/// The code page of a Shapefile's text: that of its .cpg file, or else that of its language byte, or else a
/// guess with a warning. Empty for UTF-8.
std::string shapefile_encoding(const std::string& path, Layer& layer);

/// Compares the sizes of a dataset's files with what their headers promise. GDAL reads some truncated files
/// without complaint. Throws `Content_error`.
void check_complete(const std::string& path, Input_format format, Layer& layer);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_DATASETS_H
