// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_FORMATS_H
#define MARKLESS_IO_INTERNAL_FORMATS_H

#include <optional>
#include <string>
#include <string_view>

// Telling the format of a file. Many formats that we do not read have rows of numbers, and would pass for a
// table of points, so those are known too.
namespace markless::io::internal {

enum class Input_format {
  // Text.
  geojson,
  topojson,
  wkt,
  table,
  off,
  obj,
  poly,
  kml,
  gpx,
  gml,
  dxf,
  // Binary, or either.
  ply,
  stl,
  shapefile,
  geopackage,
  spatialite,
  flatgeobuf,
  xlsx,
  zip
};

inline bool has_one_layer(Input_format format) {
  return (format >= Input_format::wkt && format <= Input_format::poly) ||
         format == Input_format::flatgeobuf ||
         (format >= Input_format::dxf && format <= Input_format::shapefile);
}

inline constexpr std::string_view packed_signature = "\x89MKL";

inline bool is_gzip(std::string_view bytes) { return bytes.substr(0, 2) == "\x1F\x8B"; }

/// For the first bytes of an SQLite database.
inline bool has_geopackage_mark(std::string_view head) {
  constexpr std::size_t application = 68;
  return head.size() > application && head.substr(application, 2) == "GP";
}

/// The format of a name for `--format`, or of an extension.
std::optional<Input_format> named_format(const std::string& name);

/// The format that is no text and that `chosen` (from `--format`), the first bytes or the extension call for,
/// in that order. `head` is the whole file, or at least its first hundred bytes. Throws `Input_error` for a
/// packed map.
std::optional<Input_format> binary_format(std::string_view head, const std::string& source,
                                          const std::string& chosen);

/// The format of decoded text. Throws `Input_error` for one that we do not read.
Input_format text_format(std::string_view text, const std::string& source);

/// Throws `Input_error` for binary data whose first bytes or extension show a format that we do not read.
void refuse_foreign_binary(std::string_view bytes, const std::string& source);

/// The cause to give for refusing a format.
std::string unsupported_format(std::string_view name);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_FORMATS_H
