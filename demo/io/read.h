// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_READ_H
#define MARKLESS_IO_READ_H

#include <io/error.h>
#include <io/layer.h>

#include <array>

namespace markless::io {

/// What `--format` takes, for people.
inline constexpr const char* format_names =
    "geojson, shapefile, geopackage, flatgeobuf, spatialite, kml, gpx, gml, topojson, dxf, wkt, csv, tsv, "
    "xy, xlsx, off, obj, ply, stl or poly";

/// The least x and y, and the greatest.
using Box = std::array<double, 4>;

/// Which features are wanted, and in which system: `--crs`, `--input-crs`, `--bbox` and `--where`.
struct Selection {
  std::string crs_wkt, input_crs_wkt;
  std::optional<Box> box;
  /// Names of fields, and their values.
  std::vector<std::pair<std::string, std::string>> where;
};

/// Settles what a file leaves open. An empty member means "detect", and one that does not apply to the
/// file's format is ignored, so one set of options serves all the files of a job.
struct Read_options {
  /// `--format`: one of `format_names`, or a file extension of one of them.
  std::string format;
  /// `--layer`: the name of a layer, of a sheet, or of a file in an archive.
  std::string layer;
  /// `--all-layers`; and whether `layer` may be meant for another file of the job.
  bool all_layers = false, shares_layer = false;
  /// `--columns X,Y`: a table's coordinate columns, by name or by number from 1. Give both or neither.
  std::string x_column, y_column;
  /// `--decimal`: a table's decimal mark, "point" or "comma" (also "." or ",").
  std::string decimal;
  /// `--encoding`: the code page of text that is neither UTF-8 nor UTF-16, such as "windows-1252".
  std::string encoding;
  /// `--text`: the fields whose cells are never taken for numbers.
  std::vector<std::string> text_fields;
  /// Only a hint: a file with an index leaves out features that are not wanted. `map::read_input` does the
  /// rest.
  Selection selection;
};

/// Whether a file is a `.mkl` file, by its first bytes or its name. Such a file is no layer.
bool is_packed_map(const std::string& path);

/// Reads a local file, or standard input for "-". Throws `Input_error` unless the whole of it is readable,
/// and `Usage_error` for a malformed option. doc/formats.md gives the detection rules and the limits.
/// There is one layer, or with `all_layers` one or more.
Layers read_layers(const std::string& path, const Read_options& options);

inline Layer read_layer(const std::string& path, const Read_options& options = {}) {
  return std::move(read_layers(path, options).front());
}

/// As `read_layer`, for a file's contents in memory. `source` names them in messages, and its extension
/// helps detection. A Shapefile, being several files, can be read this way only from a zip archive.
Layer parse_layer(std::string_view bytes, const std::string& source, const Read_options& options = {});

}  // namespace markless::io

#endif  // MARKLESS_IO_READ_H
