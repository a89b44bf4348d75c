// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_WRITE_H
#define MARKLESS_IO_WRITE_H

#include <io/error.h>
#include <io/layer.h>
#include <io/text.h>

namespace markless::io {

enum class Output_format { svg, geojson, geopackage, shapefile, flatgeobuf, csv, wkt, off, obj, ply };

/// The extensions of the formats that hold a layer, for people.
inline constexpr const char* layer_extensions = ".geojson, .gpkg, .shp, .fgb, .csv, .wkt, .off, .obj, .ply";

/// The format that a path's extension names, in any letter case. "-" is GeoJSON on standard output. Throws
/// `Usage_error` for an unknown one.
Output_format output_format(const std::string& path);

/// Whether the files of a format have fields.
bool holds_attributes(Output_format format);

/// Throws `Usage_error` unless the path ends in .mkl, in any letter case, and `Input_error` if it is not
/// local.
void check_packed_path(const std::string& path);

/// Writes a layer in the format of the path's extension, which must not be SVG, and returns warnings about
/// whatever that format cannot hold. Coordinates read back bit for bit. An existing file is replaced only
/// once the new one is complete; on failure it stays as it was, and `Input_error` is thrown.
/// `show_share` is told now and then how far the writer has come through the features, from 0 to 1.
Warnings write_layer(const std::string& path, const Streamed_layer& layer,
                     const std::function<void(double)>& show_share = {});

inline Warnings write_layer(const std::string& path, const Layer& layer) {
  return write_layer(path, streamed(layer));
}

/// Writes the bytes of `text`, with the same guarantee.
void write_text_file(const std::string& path, std::string_view text);

}  // namespace markless::io

#endif  // MARKLESS_IO_WRITE_H
