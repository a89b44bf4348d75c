// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_GEOMETRY_H
#define MARKLESS_IO_INTERNAL_TABLE_GEOMETRY_H

#include <io/internal/table_layout.h>

#include <optional>
#include <string_view>

// Finds WKT in the first rows of a table.
namespace markless::io::internal {

/// A table that has a column of geometry.
struct Geometry_table {
  /// With `geometry` set.
  Table_layout layout;
  /// How many columns hold WKT.
  std::size_t wkt_columns = 0;
  /// The chosen column has WKT other than single points.
  bool has_shapes = false;
};

/// Looks for a column that holds WKT or is named as geometry. Of `delimiters`, the earlier wins a tie.
std::optional<Geometry_table> find_geometry_table(std::string_view text, std::string_view delimiters);

/// The first line with WKT anywhere in it, whether or not that fills a cell.
std::optional<std::size_t> find_line_with_wkt(std::string_view text);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_GEOMETRY_H
