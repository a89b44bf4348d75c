// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_numbers.h>

#include <io/error.h>
#include <io/internal/scan.h>

namespace markless::io::internal {
namespace {

// The length of the thousands separator that `text` begins with, or 0.
std::size_t separator_length(std::string_view text, char mark) {
  for (const std::string_view separator : {mark == '.' ? "," : ".", " ", "'", "\u00A0", "\u202F", "\u2019"}) {
    if (starts_with(text, separator)) return separator.size();
  }
  return 0;
}

// Moves the leading digits of `from` to `to`, and counts them.
std::size_t move_digits(std::string_view& from, std::string& to) {
  std::size_t count = 0;
  while (count < from.size() && is_digit(from[count])) ++count;
  to += from.substr(0, count);
  from.remove_prefix(count);
  return count;
}

}  // namespace

std::optional<double> parse_cell(std::string_view cell, char mark) {
  cell = trim(cell);
  if (mark == '.' || cell.find('.') == std::string_view::npos) {
    if (const auto value = parse_double(cell)) return value;
  }
  std::string plain;
  for (const std::string_view sign : {"-", "\u2212", "+"}) {
    if (!starts_with(cell, sign)) continue;
    plain = sign == "+" ? "" : "-";
    cell.remove_prefix(sign.size());
    break;
  }
  const bool leading_zero = starts_with(cell, "0");
  const std::size_t leading = move_digits(cell, plain);
  while (const std::size_t length = separator_length(cell, mark)) {
    cell.remove_prefix(length);
    if (leading_zero || leading < 1 || leading > 3 || move_digits(cell, plain) != 3) return std::nullopt;
  }
  if (!cell.empty() && cell.front() == mark) {
    plain += '.';
    cell.remove_prefix(1);
    // "1," is a cell with a delimiter left on it.
    if (move_digits(cell, plain) == 0 && mark == ',') return std::nullopt;
  }
  if (!cell.empty() && cell.front() != 'e' && cell.front() != 'E') return std::nullopt;
  return parse_double(plain.append(cell));
}

void Mark_detector::observe(std::string_view cell, std::size_t line) {
  const bool has_point = cell.find('.') != std::string_view::npos;
  const bool has_comma = cell.find(',') != std::string_view::npos;
  if (!has_point && !has_comma) return;
  // The usual case, in which this cell can add nothing.
  if (!has_comma && m_point.certain && cell.find('.') == cell.rfind('.')) return;
  const bool by_point = parse_cell(cell, '.').has_value(), by_comma = parse_cell(cell, ',').has_value();
  if (!by_point && !by_comma) return;
  m_saw_both_in_a_cell = m_saw_both_in_a_cell || (has_point && has_comma);
  std::optional<Witness>& witness = by_point && by_comma ? (has_point ? m_point : m_comma).possible
                                                         : (by_point ? m_point : m_comma).certain;
  if (!witness) witness = Witness{std::string(cell), line};
}

char Mark_detector::decide(char delimiter, Layer& layer) const {
  const auto message = [&](const Witness& witness, const std::string& cause) {
    return line_place(layer.source, witness.line) + ": " + in_quotes(witness.cell) + cause;
  };
  // Beside 1,234.5 the cell 1,234 is a whole number. Beside 1.5 it might be anything.
  const auto& point = m_point.certain || m_saw_both_in_a_cell ? m_point.certain : m_point.possible;
  const auto& comma = m_comma.certain || m_saw_both_in_a_cell ? m_comma.certain : m_comma.possible;
  const std::string fix = "give --decimal point or --decimal comma";
  if (point && comma) {
    throw Input_error(message(*comma, " and " + in_quotes(point->cell) + " on " + line_label(point->line) +
                                          " disagree on the decimal mark; correct one, or " + fix));
  }
  if (comma && !m_comma.certain && delimiter != ';') {
    throw Input_error(message(*comma, " may have a decimal comma or a thousands separator; " + fix));
  }
  if (point && !m_point.certain && delimiter == ';') {
    layer.warnings.emplace_back(
        message(*point, " is read with a decimal point; if that separates thousands, give --decimal comma"));
  }
  return comma ? ',' : '.';
}

}  // namespace markless::io::internal
