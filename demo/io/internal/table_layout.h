// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_LAYOUT_H
#define MARKLESS_IO_INTERNAL_TABLE_LAYOUT_H

#include <io/read.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// Where a table keeps its geometry.
struct Table_layout {
  /// As `Row_reader` takes it.
  char delimiter = ',';
  /// The column names; empty without a header.
  std::vector<std::string> header;
  /// The number of columns.
  std::size_t width = 0;
  /// The coordinate columns, from 0.
  std::size_t x = 0, y = 1;
  /// The column of heights, which is an attribute too.
  std::optional<std::size_t> z;
  /// The column of WKT, which takes the place of `x` and `y`.
  std::optional<std::size_t> geometry;
  /// The lines before this one are titles and the header.
  std::size_t first_line = 1;
  /// The number of rows, if a line with nothing else states it above them.
  std::optional<std::size_t> stated_count;
};

/// A column of WKT with this name is the geometry, even if other columns have the names of coordinates.
inline constexpr std::string_view sure_geometry_name = "_WKT";

/// 2 if a column's name is that of x or y, such as "lon"; 1 if one of its words is; otherwise 0.
int coordinate_rank(std::string_view name);

/// Works out the layout from the first rows. Throws `Input_error` where they leave it open, and may add a
/// warning to `layer`.
Table_layout detect_layout(std::string_view text, const Read_options& options, Layer& layer);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_LAYOUT_H
