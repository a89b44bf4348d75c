// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_ROWS_H
#define MARKLESS_IO_INTERNAL_TABLE_ROWS_H

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// One record of a table.
struct Row {
  /// Without their quotation marks, and trimmed unless quoted. They are parts of the text, or of `rewritten`.
  std::vector<std::string_view> cells;
  /// Where the record begins; a quoted cell may span lines.
  std::size_t line = 0;
  /// It begins with '#', and not with a spreadsheet's error value.
  bool is_comment = false;
  /// A line feed ends it, so it is not cut short.
  bool is_terminated = false;
  /// The cells that do not stand in the text as they are, such as one with a doubled quotation mark.
  std::vector<std::shared_ptr<const std::string>> rewritten = {};

  /// A row that refers to these strings.
  static Row of(const std::vector<std::string>& strings) { return {{strings.begin(), strings.end()}}; }
  std::vector<std::string> strings() const { return {cells.begin(), cells.end()}; }

  /// The cell in a column; empty beyond the last.
  std::string_view cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  /// The number of cells up to the last that is not empty.
  std::size_t width() const;
};

/// Splits delimited text into rows, leaving out those whose cells are all empty.
class Row_reader {
public:
  /// A space as `delimiter` stands for any run of spaces and tabs.
  Row_reader(std::string_view text, char delimiter) : m_rest(text), m_delimiter(delimiter) {}

  /// False at the end. Throws `Content_error` for an unclosed quotation or too many cells, with `row.line`
  /// set.
  bool next(Row& row);

private:
  bool is_padding(char c) const { return c == ' ' || (c == '\t' && m_delimiter != '\t'); }
  void skip_padding();
  std::string_view take_quoted(Row& row);
  std::string_view take_plain();
  std::string_view take_cell(Row& row);
  void take_row(Row& row);
  std::size_t left_in_line() const { return static_cast<std::size_t>(m_line_end - m_rest.data()); }
  void find_line_end() { m_line_end = m_rest.data() + std::min(m_rest.size(), m_rest.find('\n')); }

  std::string_view m_rest;
  /// The next line feed in `m_rest`, or its end.
  const char* m_line_end = nullptr;
  char m_delimiter;
  std::size_t m_line = 1;
};

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_ROWS_H
