// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_rows.h>

#include <io/internal/assemble.h>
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
std::string Row_reader::take_quoted() {
  std::string cell;
  for (;;) {
    const std::size_t close = m_rest.find('"', 1);
    if (close == std::string_view::npos) throw Content_error("a quotation mark is never closed");
    cell += m_rest.substr(1, close - 1);
    m_rest.remove_prefix(close + 1);
    if (!starts_with(m_rest, "\"")) return cell;
    cell += '"';
  }
}

std::string Row_reader::take_cell(bool may_span_lines) {
  // In a comment, a lone quotation mark must not swallow the rows below.
  const bool is_quoted =
      starts_with(m_rest, "\"") && (may_span_lines || m_rest.find('"', 1) < m_rest.find('\n'));
  std::string cell = is_quoted ? take_quoted() : "";
  const auto line_feeds = static_cast<std::size_t>(std::count(cell.begin(), cell.end(), '\n'));
  m_line += line_feeds;
  std::size_t size = 0;
  while (size < m_rest.size() && !ends_cell(m_rest[size])) ++size;
  const std::string_view plain = trim(m_rest.substr(0, size));
  // What closed the quotation is then the opening mark of a later row's cell.
  if (line_feeds > 0 && !plain.empty()) throw Content_error("a quotation mark is not closed in its cell");
  m_rest.remove_prefix(size);
  return cell.append(plain);
}

void Row_reader::take_row(Row& row) {
  row.cells.clear();
  row.line = m_line;
  skip_padding();
  row.is_comment = starts_with(m_rest, "#");
  for (;;) {
    row.cells.push_back(take_cell(!row.is_comment));
    check_attribute_count(1, row.cells.size());
    if (m_rest.empty() || m_rest.front() == '\n') break;
    m_rest.remove_prefix(1);
    skip_padding();
    if (m_delimiter == ' ' && (m_rest.empty() || m_rest.front() == '\n' || starts_with(m_rest, "# "))) break;
  }
  if (row.is_comment && is_error_value(row.cells.front())) row.is_comment = false;
  row.is_terminated = m_rest.find('\n') != std::string_view::npos;
  take_line(m_rest);
  ++m_line;
}

}  // namespace markless::io::internal
