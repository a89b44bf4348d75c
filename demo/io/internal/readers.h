// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_READERS_H
#define MARKLESS_IO_INTERNAL_READERS_H

#include <io/internal/formats.h>
#include <io/read.h>
#include <parts/Entry.h>

#include <string>
#include <string_view>

// One reader per text format. Each fills a layer that has only its `source`, and throws `Input_error`. They
// take what `decode_text` gives.
namespace markless::io::internal {

/// Returns false, and leaves the layer alone, if the text is TopoJSON.
bool parse_geojson(std::string_view text, Layer& layer);
void parse_wkt(std::string_view text, Layer& layer);
void parse_off(std::string_view text, Layer& layer);
inline const parts::Entry<void(std::string_view text, Layer& layer)> parse_obj{"mesh-files", "parse_obj"};
void parse_poly(std::string_view text, Layer& layer);
/// These two take the bytes of the file as they are.
inline const parts::Entry<void(std::string_view bytes, Layer& layer)> parse_ply{"mesh-files", "parse_ply"};
inline const parts::Entry<void(std::string bytes, Layer& layer)> parse_stl{"mesh-files", "parse_stl"};
void parse_table(std::string_view text, const Read_options& options, Layer& layer);

/// Reads a file that is neither compressed nor a Shapefile, in whatever format it has.
void parse_plain(std::string bytes, const Read_options& options, Layer& layer);
/// Reads a workbook, or the one layer of a zip archive that is wanted.
void parse_zip(std::string_view bytes, const Read_options& options, Layer& layer);
/// Throws `Input_error` if the data is damaged, or over the limit for a file once it is unpacked.
std::string gunzip(std::string_view bytes, const std::string& source);

/// Whether `text` begins as a WKT geometry does. A title that begins with "Point" does not.
bool starts_wkt(std::string_view text);

/// As `starts_wkt`, but a position or EMPTY must follow, which rules out a name such as "Point (north)".
bool starts_wkt_data(std::string_view text);

/// The one geometry in a table's cell. `srid` carries the SRID, at first 0, from cell to cell, and `layer`
/// gets its coordinate system. Throws `Content_error`.
Feature parse_wkt_cell(std::string_view cell, std::size_t& srid, Layer& layer);

/// Whether `line` begins with the keyword of an OFF file.
bool starts_off(std::string_view line);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_READERS_H
