// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_geometry.h>

#include <io/internal/assemble.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>
#include <io/internal/table_numbers.h>
#include <io/internal/table_rows.h>

#include <algorithm>
#include <set>

namespace markless::io::internal {
namespace {

using Rows = std::vector<Row>;

constexpr std::size_t most_rows = 200;

Rows first_rows(std::string_view text, char delimiter) {
  Rows rows;
  Row_reader reader(text, delimiter);
  try {
    for (Row row; rows.size() < most_rows && reader.next(row);) {
      if (!row.is_comment || !(row.cell(0) == "#" || starts_with(row.cell(0), "# "))) rows.push_back(row);
    }
  } catch (const Content_error&) {
    // Under the wrong delimiter this means nothing. Under the right one it recurs when the rows are read.
    return rows;
  }
  return rows;
}

// A wrong delimiter leaves part of a geometry in a cell, or more than the geometry.
bool is_whole_wkt(std::string_view cell) {
  if (!starts_wkt_data(cell)) return false;
  if (!wkb_digits(cell).empty()) return true;
  cell = trim(cell);
  std::size_t depth = 0;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    if (cell[i] == '(') ++depth;
    if (cell[i] == ')' && --depth == 0) return i + 1 == cell.size();
  }
  return depth == 0 && lower(cell.substr(cell.find_last_of(" \t") + 1)) == "empty";
}

bool is_geometry_name(std::string_view cell) {
  static const std::set<std::string> names = {"wkt",      "_wkt",     "geometry", "geom",
                                              "the_geom", "wkt_geom", "geom_wkt", "wkb_geometry"};
  return names.count(lower(trim(cell))) > 0;
}

// The rows as one delimiter splits them, and the length of the WKT in each column.
struct Split {
  char delimiter;
  Rows rows;
  std::vector<std::size_t> wkt_size;
  std::size_t total = 0;
};

Split split_rows(std::string_view text, char delimiter) {
  Split split{delimiter, first_rows(text, delimiter), {}, 0};
  for (const Row& row : split.rows) {
    split.wkt_size.resize(std::max(split.wkt_size.size(), row.cells.size()));
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (!is_whole_wkt(row.cells[i])) continue;
      split.wkt_size[i] += row.cells[i].size();
      split.total += row.cells[i].size();
    }
  }
  return split;
}

Table_layout layout_from(const Row& first, bool is_header, char delimiter, std::size_t column) {
  Table_layout layout;
  layout.delimiter = delimiter;
  if (is_header) layout.header = first.strings();
  layout.width = first.cells.size();
  layout.geometry = column;
  layout.first_line = first.line + (is_header ? 1 : 0);
  return layout;
}

// Above the first WKT may be titles, the header, and rows whose geometry is null or damaged.
Table_layout layout_around(const Split& split, std::size_t column) {
  const auto data = std::find_if(split.rows.begin(), split.rows.end(),
                                 [&](const Row& row) { return starts_wkt_data(row.cell(column)); });
  const Row* header = nullptr;
  for (auto row = split.rows.begin(); row != data; ++row) {
    const std::string_view cell = row->cell(column);
    if (is_geometry_name(cell)) return layout_from(*row, true, split.delimiter, column);
    if (cell.empty() || starts_wkt(cell) || row->cells.size() < data->width()) continue;
    if (header == nullptr || row->width() > header->width()) header = &*row;
  }
  if (header != nullptr) return layout_from(*header, true, split.delimiter, column);
  const auto first = std::find_if(split.rows.begin(), data, [&](const Row& row) {
    return !row.is_comment && row.cells.size() == data->cells.size();
  });
  return layout_from(*first, false, split.delimiter, column);
}

Geometry_table find_by_content(const Split& split) {
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < split.wkt_size.size(); ++i) {
    if (split.wkt_size[i] > 0) columns.push_back(i);
  }
  Geometry_table table{layout_around(split, columns.front()), columns.size(), false};
  const Row header = Row::of(table.layout.header);
  const auto named = std::find_if(columns.begin(), columns.end(),
                                  [&](std::size_t i) { return is_geometry_name(header.cell(i)); });
  const std::size_t column = named == columns.end() ? columns.front() : *named;
  table.layout.geometry = column;
  table.has_shapes = std::any_of(split.rows.begin(), split.rows.end(), [&](const Row& row) {
    return is_whole_wkt(row.cell(column)) &&
           (row.cell(column).find(',') != std::string_view::npos || wkb_digits(row.cell(column)).size() > 82);
  });
  return table;
}

// The first geometries may all be null, damaged or not WKT. That does not make the other columns points.
std::optional<Geometry_table> find_by_name(const Split& split) {
  constexpr std::size_t shortest_hex_wkb = 42;
  if (split.delimiter == ' ') return std::nullopt;  // Its cells may be the words of a title.
  for (auto row = split.rows.begin(); row != split.rows.end(); ++row) {
    if (std::any_of(row->cells.begin(), row->cells.end(), is_number)) break;
    const auto name = std::find_if(row->cells.begin(), row->cells.end(), is_geometry_name);
    if (row->cells.size() < 2 || name == row->cells.end()) continue;
    const auto column = static_cast<std::size_t>(name - row->cells.begin());
    if (const auto next = row + 1; next != split.rows.end()) {
      const std::string_view cell = next->cell(column);
      if (next->cells.size() < row->width() || (is_number(cell) && cell.size() < shortest_hex_wkb)) continue;
    }
    return Geometry_table{layout_from(*row, true, split.delimiter, column), 0, false};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Geometry_table> find_geometry_table(std::string_view text, std::string_view delimiters) {
  std::optional<Geometry_table> best;
  std::size_t most = 0;
  for (const char delimiter : delimiters) {
    const Split split = split_rows(text, delimiter);
    if (split.total > most) {
      most = split.total;
      best = find_by_content(split);
    } else if (!best) {
      best = find_by_name(split);
    }
  }
  return best;
}

std::optional<std::size_t> find_line_with_wkt(std::string_view text) {
  constexpr std::size_t window = 128;
  for (std::size_t number = 1; number <= most_rows && !text.empty(); ++number) {
    const std::string_view line = trim(take_line(text));
    if (starts_with(line, "#")) continue;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const bool starts_word = is_letter(line[i]) && (i == 0 || !is_letter(line[i - 1]));
      if (starts_word && starts_wkt_data(line.substr(i, window))) return number;
    }
  }
  return std::nullopt;
}

}  // namespace markless::io::internal
