// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_rows.h>

#include <io/internal/assemble.h>
#include <io/internal/limits.h>
#include <io/internal/scan.h>

#include <algorithm>

namespace markless::io::internal {

namespace {

// What a spreadsheet exports for a failed formula, such as #DIV/0! or #N/A, in any of its languages.
bool is_error_value(std::string_view cell) {
  if (cell.size() < 3 ||
      cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?", 1) != std::string_view::npos) {
    return false;
  }
  return cell.back() == '!' || cell.back() == '?' || starts_with(cell, "#N/") || cell == "#NV";
}

}  // namespace

std::size_t Row::width() const {
  std::size_t size = cells.size();
  while (size > 0 && trim(cells[size - 1]).empty()) --size;
  return size;
}

bool Row_reader::next(Row& row) {
  while (!m_rest.empty()) {
    take_row(row);
    if (row.width() > 0) return true;
  }
  return false;
}

void Row_reader::skip_padding() {
  while (!m_rest.empty() && is_padding(m_rest.front())) m_rest.remove_prefix(1);
}

// A quotation mark inside is doubled.
std::string_view Row_reader::take_quoted(Row& row) {
  std::size_t close = 0;
  bool has_marks = false;
  for (;; ++close, has_marks = true) {
    close = m_rest.find('"', close + 1);
    if (close == std::string_view::npos) throw Content_error("a quotation mark is never closed");
    if (!starts_with(m_rest.substr(close + 1), "\"")) break;
  }
  const std::string_view cell = m_rest.substr(1, close - 1);
  const bool spans_lines = close > left_in_line();
  m_rest.remove_prefix(close + 1);
  if (spans_lines) {
    m_line += static_cast<std::size_t>(std::count(cell.begin(), cell.end(), '\n'));
    find_line_end();
  }
  const std::string_view tail = take_plain();
  // What closed the quotation is then the opening mark of a later row's cell.
  if (spans_lines && !tail.empty()) throw Content_error("a quotation mark is not closed in its cell");
  if (!has_marks && tail.empty()) return cell;
  std::string whole;
  for (std::size_t i = 0; i < cell.size(); i += cell[i] == '"' ? 2 : 1) whole += cell[i];
  return *row.rewritten.emplace_back(std::make_shared<const std::string>(whole.append(tail)));
}

std::string_view Row_reader::take_plain() {
  std::string_view cell = m_rest.substr(0, left_in_line());
  const auto is_blank = [](char c) -> bool { return c == ' ' || c == '\t'; };
  cell = cell.substr(
      0, m_delimiter != ' '
             ? cell.find(m_delimiter)
             : static_cast<std::size_t>(std::find_if(cell.begin(), cell.end(), is_blank) - cell.begin()));
  m_rest.remove_prefix(cell.size());
  return trim(cell);
}

std::string_view Row_reader::take_cell(Row& row) {
  // In a comment, a lone quotation mark must not swallow the rows below.
  const bool is_quoted =
      starts_with(m_rest, "\"") && (!row.is_comment || m_rest.substr(0, left_in_line()).rfind('"') > 0);
  return is_quoted ? take_quoted(row) : take_plain();
}

void Row_reader::take_row(Row& row) {
  row.cells.clear();
  row.rewritten.clear();
  row.line = m_line;
  find_line_end();
  skip_padding();
  row.is_comment = starts_with(m_rest, "#");
  for (;;) {
    row.cells.push_back(take_cell(row));
    if (row.cells.size() > max_fields) check_attribute_count(1, row.cells.size());
    if (left_in_line() == 0) break;
    m_rest.remove_prefix(1);
    skip_padding();
    if (m_delimiter == ' ' && (left_in_line() == 0 || starts_with(m_rest, "# "))) break;
  }
  if (row.is_comment && is_error_value(row.cells.front())) row.is_comment = false;
  row.is_terminated = left_in_line() < m_rest.size();
  m_rest.remove_prefix(left_in_line() + (row.is_terminated ? 1 : 0));
  ++m_line;
}

}  // namespace markless::io::internal
