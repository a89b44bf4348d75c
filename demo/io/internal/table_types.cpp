// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_types.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/internal/table_numbers.h>
#include <io/text.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace markless::io::internal {
namespace {

// A cell as a number where that loses nothing, or else null: 007 and +49 are codes, and so are more digits
// than a double holds.
Value attribute_number(std::string_view cell, char mark) {
  const std::string_view digits = cell.substr(starts_with(cell, "-") ? 1 : 0);
  if (digits.empty() || !is_digit(digits[0]) ||
      (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1]))) {
    return {};
  }
  std::int64_t integer = 0;
  const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), integer);
  if (end == cell.data() + cell.size()) return error == std::errc() ? Value(integer) : Value();
  if (cell.find_first_not_of(std::string("0123456789eE+-") + mark) != std::string_view::npos) return {};
  const auto real = parse_cell(cell, mark);
  return real && std::isfinite(*real) ? Value(*real) : Value();
}

// All the cells of a column of text by one mark, if they are numbers then. Codes such as 007 and +49 are not.
std::optional<std::vector<double>> numbers_by_mark(const Column& column, char mark) {
  std::vector<double> numbers;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::optional<std::string_view> cell = column.text(row);
    if (!cell) continue;
    const std::optional<double> number = parse_cell(*cell, mark);
    const bool is_code =
        starts_with(*cell, "+") || (cell->size() > 1 && cell->front() == '0' && is_digit((*cell)[1]));
    if (!number || is_code || !(std::fabs(*number) < 0x1p53)) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers;
}

// The row of the first cell that has a separator or a decimal comma, or else the size of the column.
std::size_t first_with_separator(const Column& column, std::optional<char> mark) {
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::optional<std::string_view> cell = column.text(row);
    if (cell && (!parse_double(trim(*cell)) || (mark == ',' && cell->find('.') != std::string_view::npos)))
      return row;
  }
  return column.size();
}

}  // namespace

void Table_column::add(std::size_t row, std::string_view cell) {
  if (m_is_whole) {
    // Only a cell that can be made again from its value.
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), integer);
    if (error == std::errc() && end == cell.data() + cell.size() &&
        (cell == "0" || cell[cell[0] == '-' ? 1 : 0] != '0'))
      return values.set_integer(row, integer);
    m_is_whole = false;
    for (std::size_t earlier = 0; earlier < values.size(); ++earlier) {
      if (const Value value = values[earlier]; value != Value())
        values.set_text(earlier, format_value(value));
    }
  }
  values.set_text(row, cell);
}

void infer_type(Layer& layer, std::size_t field, char mark) {
  if (layer.fields[field].type != Field_type::string) return;
  Column &column = layer.features.column(field), numbers;
  numbers.reserve(column.size());
  bool has_integer = false, has_real = false, fits_double = true;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::optional<std::string_view> cell = column.text(row);
    if (!cell) continue;
    const Value number = attribute_number(*cell, mark);
    if (const auto* integer = std::get_if<std::int64_t>(&number)) {
      has_integer = true;
      fits_double = fits_double && is_exact_as_double(*integer);
    } else if (std::holds_alternative<double>(number)) {
      has_real = true;
    } else {
      return;
    }
    numbers.set(row, number);
  }
  if (has_real ? !fits_double : !has_integer) return;
  for (std::size_t row = 0; has_real && has_integer && row < column.size(); ++row) {
    if (std::holds_alternative<std::int64_t>(numbers[row]))
      numbers.set(row, *parse_cell(*column.text(row), mark));
  }
  layer.fields[field].type = has_real ? Field_type::real : Field_type::integer;
  column = std::move(numbers);
}

void infer_separators(Layer& layer, std::size_t field, std::optional<char> mark, char delimiter) {
  if (layer.fields[field].type != Field_type::string) return;
  Column& column = layer.features.column(field);
  std::optional<std::vector<double>> numbers = numbers_by_mark(column, mark.value_or('.'));
  const std::optional<std::vector<double>> by_comma = mark ? std::nullopt : numbers_by_mark(column, ',');
  if (by_comma && delimiter == ';') numbers = by_comma;
  const std::size_t example = numbers ? first_with_separator(column, mark) : column.size();
  if (!numbers || example == column.size()) return;
  if (by_comma && *by_comma != *numbers) {
    layer.warnings.push_back(
        layer.source + ": " + layer.features.label(example) + ": " + in_quotes(*column.text(example)) +
        " may have a decimal comma or a thousands separator, so the column " +
        in_quotes(layer.fields[field].name) + " stays text; give --decimal point or --decimal comma");
    return;
  }
  const bool are_whole =
      std::all_of(numbers->begin(), numbers->end(), [](double x) -> bool { return x == std::floor(x); });
  layer.fields[field].type = are_whole ? Field_type::integer : Field_type::real;
  auto number = numbers->begin();
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (column.text(row))
      column.set(row, are_whole ? Value(static_cast<std::int64_t>(*number++)) : Value(*number++));
  }
}

}  // namespace markless::io::internal
