// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_READERS_H
#define MARKLESS_IO_INTERNAL_READERS_H

#include <io/internal/formats.h>
#include <io/read.h>
#include <parts/Entry.h>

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
/// In the text of a sheet, a cell in quotation marks is never a number, unless it is a coordinate.
void parse_table(std::string_view text, const Read_options& options, Layer& layer, bool is_sheet = false);

/// Reads a file that is neither compressed nor a Shapefile, in whatever format it has.
Layers parse_plain(std::string bytes, const Read_options& options, Layer head);

/// Whether `text` begins as a WKT geometry does. A title that begins with "Point" does not.
bool starts_wkt(std::string_view text);

/// As `starts_wkt`, but a position or EMPTY must follow, which rules out a name such as "Point (north)".
/// Hexadecimal WKB passes too.
bool starts_wkt_data(std::string_view text);

/// The digits of a cell that is hexadecimal WKB, by its first bytes. Empty for any other.
std::string_view wkb_digits(std::string_view cell);

/// The one geometry in a table's cell. `srid` carries the SRID, at first 0, from cell to cell, and `layer`
/// gets its coordinate system. Throws `Content_error`.
Feature parse_wkt_cell(std::string_view cell, std::size_t& srid, Layer& layer);

/// Whether `line` begins with the keyword of an OFF file.
bool starts_off(std::string_view line);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_READERS_H
